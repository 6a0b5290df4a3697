// What `draw` and `buddy` are: this runs a command's chunks, with the code that V8 compiled for them on an earlier run.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { CodeCache, cacheFolderFor } from "../files/code-cache.js";

// The build fills these in.
declare const COMMAND_NAME: string;
declare const BUILD_HASH: string;

// Each subcommand has a cache of its own, which holds only the functions that it ran.
const [subcommand = "default"] = /^[a-z]{1,16}$/.exec(process.argv[2] ?? "") ?? [];
const folder = cacheFolderFor(__dirname);
const cache = new CodeCache(
  folder && join(folder, `${COMMAND_NAME}-${subcommand}-${process.versions.modules}.bin`),
  `${BUILD_HASH} ${process.version} ${process.arch}`,
);
const modules = new Map<string, { exports: unknown }>();

function requireChunk(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  const loaded = modules.get(name);
  if (loaded) return loaded.exports;
  const module = { exports: {} };
  const filename = join(__dirname, name);
  modules.set(name, module);
  const source = readFileSync(filename, "latin1");
  // Text would pay for reading the code for images with the rest of the cache, and an image gains little by it.
  const script = name.endsWith(".images.cjs")
    ? new Script(source, { filename })
    : cache.compile(name, source, filename);
  script.runInThisContext()(module.exports, requireChunk, module, filename, __dirname);
  return module.exports;
}

process.once("exit", (code) => {
  if (code === 0) cache.save();
});
requireChunk(`./${COMMAND_NAME}.main.cjs`);
