// Builds the library (dist/, plain ESM with types), the two commands (dist/bin/: a launcher each, and their chunks)
// and the font (dist/font/).
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "rolldown";
import { writeFont } from "./font.js";

const COMMANDS = ["draw", "buddy"];
const LAZY = "\0lazy:";

/**
 * Modules that are loaded at their first use by one importer, as they pull in Node's network code: commander has
 * node:child_process for a feature that we do not use, and picocolors makes `process.stdout`.
 */
const LAZY_IMPORTS = { "node:child_process": "commander", picocolors: "stdio.ts" };

const lazyModules = {
  name: "lazy-modules",
  resolveId: (id, importer) =>
    Object.hasOwn(LAZY_IMPORTS, id) && importer.includes(LAZY_IMPORTS[id]) ? LAZY + id : null,
  load: (id) =>
    id.startsWith(LAZY)
      ? `module.exports = new Proxy({}, { get: (_, name) => require("${id.slice(LAZY.length)}")[name] });`
      : null,
};

const LATE = ["image/images", "imported/late", "script/late"].map((name) => resolve(`src/sprites/formats/${name}.ts`));
const LATE_PREFIX = "\0late:";

/**
 * Reading a sprite cannot wait for an `import()`, but the code for images would cost every text 7 ms, and that for other
 * programs' files more. So the functions of those modules become ones that load them: through `import()`, to have a
 * chunk made, which is then turned into a plain `require`.
 */
const lateModules = {
  name: "late-modules",
  resolveId(id, importer) {
    const file = importer && id.startsWith(".") && resolve(importer, "..", id.replace(/\.js$/, ".ts"));
    return LATE.includes(file) ? LATE_PREFIX + LATE.indexOf(file) : null;
  },
  load(id) {
    if (!id.startsWith(LATE_PREFIX)) return null;
    const file = LATE[id.slice(LATE_PREFIX.length)];
    const names = [...readFileSync(file, "utf8").matchAll(/\{ (.*) \}/g)].flatMap(([, list]) => list.split(", "));
    const callers = names.map((name) => `export const ${name} = (...args) => late().${name}(...args);`);
    return `const late = () => AT_ONCE(import(${JSON.stringify(file)}));\n${callers.join("\n")}`;
  },
  renderChunk: (code) => code.replace(/AT_ONCE\(Promise\.resolve\(\)\.then\(\(\) => (require\("[^"]+"\))\)\)/g, "$1"),
};

/** The launcher reads chunks as Latin-1, which is the quickest, and V8 then keeps one byte for each character. */
const asciiOnly = {
  name: "ascii-only",
  generateBundle(_, chunks) {
    const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const chunk of Object.values(chunks)) chunk.code = chunk.code.replace(/[^\0-\x7f]/g, escaped);
  },
};

/** CommonJS, because Node starts it faster than ESM. Each `import()` becomes a chunk that is read only when needed. */
async function bundle(input, { define, ...output }) {
  const result = await build({
    input,
    platform: "node",
    plugins: [lazyModules, lateModules, asciiOnly],
    transform: { target: "node20", define },
    output: {
      format: "cjs",
      strict: true,
      dir: "dist/bin",
      minify: { mangle: { keepNames: true } },
      comments: false,
      ...output,
    },
  });
  return result.output;
}

/** Returns the files that went in. */
async function buildCommand(name) {
  const chunks = await bundle(`src/cli/${name}.ts`, {
    entryFileNames: `${name}.main.cjs`,
    chunkFileNames: `${name}.[name].cjs`,
    // Were the launcher to add these, the copy would bring on a collection of garbage, which takes 3 ms.
    postBanner: "(function(exports,require,module,__filename,__dirname){",
    postFooter: "})",
  });
  const hash = createHash("sha256")
    .update(chunks.map(({ code }) => code).join())
    .digest("base64");
  await bundle("src/cli/launch.ts", {
    entryFileNames: `${name}.cjs`,
    postBanner: "#!/usr/bin/env node",
    define: { COMMAND_NAME: JSON.stringify(name), BUILD_HASH: JSON.stringify(hash) },
  });
  chmodSync(`dist/bin/${name}.cjs`, 0o755);
  return chunks.flatMap(({ moduleIds }) => moduleIds);
}

function writeLicences(inputs) {
  const folders = inputs.map((path) => path.replaceAll("\\", "/").match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/));
  const notices = [...new Set(folders.flatMap((match) => match ?? []))].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? readFileSync(join(folder, file), "utf8") : license}`;
  });
  writeFileSync("dist/bin/LICENSES.txt", notices.join("\n\n---\n\n"));
}

rmSync("dist", { recursive: true, force: true });
await writeFont("dist/font");
writeLicences((await Promise.all(COMMANDS.map(buildCommand))).flat());
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });
