// Builds the library (dist/, plain ESM with types) and the two commands (dist/bin/, bundled).
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const COMMANDS = ["draw", "buddy"];

/**
 * Loads two modules at their first use, as each pulls in Node's network code: node:child_process, which commander has
 * for a feature that we do not use, and picocolors, which makes `process.stdout`.
 */
const lazyModules = {
  name: "lazy-modules",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(node:child_process|picocolors)$/ }, ({ namespace, path }) =>
      namespace === "lazy" ? undefined : { path, namespace: "lazy" },
    );
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require("${path}")[name] });`,
      resolveDir: ".",
    }));
  },
};

/**
 * Parsing a whole command takes longer than `draw square -p` or `buddy status` may. So each command has a small bundle
 * without anything behind an `import()`, and at the first of those it starts over in the whole one. An action must
 * therefore do nothing that shows before its first `import()`.
 */
const handOverTo = (file) => ({
  name: "hand-over",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ kind, namespace, path }) => {
      if (namespace === "hand-over") return { path, external: true };
      return kind === "dynamic-import" ? { path: file, namespace: "hand-over" } : undefined;
    });
    // A module with a `then` that never calls back keeps the small bundle from going on.
    onLoad({ filter: /./, namespace: "hand-over" }, () => ({
      contents: `export const then = () => require("./${file}");`,
    }));
  },
});

/** CommonJS, because Node starts it faster than ESM. Returns the files that went in. */
async function bundle(name, file, ...plugins) {
  const { metafile } = await build({
    entryPoints: [`src/cli/${name}.ts`],
    outfile: `dist/bin/${file}`,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    minifyIdentifiers: plugins.length > 0,
    metafile: true,
    define: { "import.meta.url": "__moduleUrl" },
    banner: {
      js: '#!/usr/bin/env node\n"use strict";const __moduleUrl=require("node:url").pathToFileURL(__filename);',
    },
    plugins: [lazyModules, ...plugins],
  });
  chmodSync(`dist/bin/${file}`, 0o755);
  return Object.keys(metafile.inputs);
}

async function buildCommand(name) {
  const whole = `${name}-whole.cjs`;
  await bundle(name, `${name}.cjs`, handOverTo(whole));
  return bundle(name, whole);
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
writeLicences((await Promise.all(COMMANDS.map(buildCommand))).flat());
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });
