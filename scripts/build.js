// Builds the library (dist/, plain ESM with types) and the two commands (dist/bin/, bundled).
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, transform } from "esbuild";

const COMMANDS = ["draw", "buddy"];

/**
 * Node starts CommonJS faster than ESM, and a command should parse only the code that it runs. esbuild splits code
 * for ESM alone, so the chunks are made as ESM and then converted one by one.
 */
async function buildCommands() {
  const { outputFiles, metafile } = await build({
    entryPoints: Object.fromEntries(COMMANDS.map((name) => [name, `src/cli/${name}.ts`])),
    outdir: "dist/bin",
    outExtension: { ".js": ".cjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    metafile: true,
    write: false,
  });
  mkdirSync("dist/bin", { recursive: true });
  for (const file of outputFiles) {
    const isCommand = COMMANDS.includes(basename(file.path, ".cjs"));
    const { code } = await transform(file.text, {
      format: "cjs",
      target: "node20",
      minifyWhitespace: true,
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "__moduleUrl" },
      banner: [
        isCommand ? "#!/usr/bin/env node" : "",
        '"use strict";',
        file.text.includes("import.meta.url") ? 'const __moduleUrl=require("node:url").pathToFileURL(__filename);' : "",
      ].join("\n"),
    });
    writeFileSync(file.path, code, { mode: isCommand ? 0o755 : 0o644 });
  }
  return Object.keys(metafile.inputs);
}

function writeLicences(inputs) {
  const packages = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = [...packages].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? readFileSync(join(folder, file), "utf8") : license}`;
  });
  writeFileSync("dist/bin/LICENSES.txt", notices.join("\n\n---\n\n"));
}

rmSync("dist", { recursive: true, force: true });
writeLicences(await buildCommands());
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });
