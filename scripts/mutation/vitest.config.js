// Only tests that call the source can see a fault that is planted in it. Those that run the built commands cannot.
import { defineConfig } from "vitest/config";
import all from "../../vitest.config.js";

const include = [
  "test/embedded/*.test.ts",
  "test/files/{write-file,replacement}.test.ts",
  "test/files/encoding/replace-lines.test.ts",
  "test/sprites/rewrite.test.ts",
  "test/playground/files/{files,regions,saving,drawing-file,questions}.test.ts",
  "test/playground/tools/pixels.test.ts",
];

export default defineConfig({ test: { ...all.test, include, env: { RUNS: "30" } } });
