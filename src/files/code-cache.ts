// V8's compiled code for a bundle, kept between runs. Node has this built in only from version 22.8.
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { userFolder } from "./folders.js";
import { attempt } from "./system.js";

/** A cache is code, so it is neither read from nor left in anyone else's folder, as it would be under `sudo`. */
function isOurs(folder: string): boolean {
  accessSync(folder, constants.W_OK);
  return process.geteuid === undefined || statSync(folder).uid === process.geteuid();
}

function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

/** Beside the bundle, so that it goes when the package does; or else among the user's caches, if anywhere. */
export function cacheFolderFor(bundleFolder: string): string | undefined {
  if (attempt(() => isOurs(bundleFolder))) return join(bundleFolder, ".cache");
  return attempt(() => (isOurs(nearestExisting(userFolder("cache"))) ? userFolder("cache") : undefined));
}

/** The name and length of each script's code. */
type Index = [name: string, length: number][];

/**
 * A file is its key, and then twice over: a line with the index, and all of the code. V8 checks only the length of a
 * source, and may crash on damaged code; comparing two copies is quicker than loading a module that hashes.
 */
function readCodes(file: string, key: string): Map<string, Buffer> {
  const codes = new Map<string, Buffer>();
  const bytes = readFileSync(file);
  const middle = (bytes.length + key.length) >> 1;
  const body = bytes.subarray(key.length, middle);
  if (bytes.toString("latin1", 0, key.length) !== key || !body.equals(bytes.subarray(middle))) return codes;
  let start = body.indexOf("\n") + 1;
  for (const [name, length] of JSON.parse(body.toString("latin1", 0, start)) as Index) {
    codes.set(name, body.subarray(start, start + length));
    start += length;
  }
  return codes;
}

/** Nothing about it ever fails: with a cache that is stale, damaged or cannot be written, a command is only slower. */
export class CodeCache {
  private readonly file: string | undefined;
  private readonly key: string;
  private readonly codes: Map<string, Buffer>;
  private readonly scripts = new Map<string, Script>();
  private isComplete = true;

  /** `key` is ASCII that differs whenever a source or Node does. */
  constructor(file: string | undefined, key: string) {
    this.file = file;
    this.key = `${key}\n`;
    this.codes = (file === undefined ? undefined : attempt(() => readCodes(file, this.key))) ?? new Map();
  }

  compile(name: string, source: string, filename: string): Script {
    const cachedData = this.codes.get(name);
    const script = new Script(source, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) this.isComplete = false;
    this.scripts.set(name, script);
    return script;
  }

  /** Writes the cache anew if it lacked a script. Of two processes that race, one wins whole. */
  save(): void {
    const { file, key, codes } = this;
    if (file === undefined || this.isComplete) return;
    for (const [name, script] of this.scripts) codes.set(name, script.createCachedData());
    const index: Index = Array.from(codes, ([name, code]) => [name, code.length]);
    const body = Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...codes.values()]);
    const temporary = `${file}.${process.pid}.tmp`;
    try {
      mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      writeFileSync(temporary, Buffer.concat([Buffer.from(key), body, body]), { mode: 0o600 });
      renameSync(temporary, file);
    } catch {
      attempt(() => rmSync(temporary));
    }
  }
}
