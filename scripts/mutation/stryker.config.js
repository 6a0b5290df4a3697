// `npm run mutate`: plants faults, one at a time, in the code that changes users' files, and counts those that a test finds.
import { fileURLToPath } from "node:url";

export default {
  mutate: [
    "src/embedded/**/*.ts",
    "src/files/{write-file,update-file}.ts",
    "src/files/encoding/replace-lines.ts",
    "src/sprites/rewrite.ts",
    "src/playground/files/{drawing-file,region-file,saver}.ts",
  ],
  testRunner: "vitest",
  plugins: [fileURLToPath(import.meta.resolve("@stryker-mutator/vitest-runner"))],
  vitest: { configFile: "scripts/mutation/vitest.config.js" },
  // A fault in a table or a constant needs all the tests run anew, which would take hours.
  ignoreStatic: true,
  // Stryker would rewrite the real one through an API that TypeScript 7 does not have.
  tsconfigFile: "none",
  tempDirName: ".cache/stryker",
  incremental: true,
  incrementalFile: ".cache/mutation.json",
  concurrency: 2,
  reporters: ["clear-text", "progress-append-only"],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 85 },
};
