import { chownSync, existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { attempt, withFile } from "./system.js";

const NAME = "doodlebuddy";

/** For each kind of folder and platform: the variable that moves it, and where it is in the home folder otherwise. */
const FOLDERS = {
  config: {
    xdg: ["XDG_CONFIG_HOME", ".config"],
    mac: "Library/Preferences",
    windows: ["APPDATA", "AppData/Roaming", "Config"],
  },
  data: {
    xdg: ["XDG_DATA_HOME", ".local/share"],
    mac: "Library/Application Support",
    windows: ["LOCALAPPDATA", "AppData/Local", "Data"],
  },
  cache: {
    xdg: ["XDG_CACHE_HOME", ".cache"],
    mac: "Library/Caches",
    windows: ["LOCALAPPDATA", "AppData/Local", "Cache"],
  },
} as const;

/** A path in the installed package. Sources, library and commands all lie two folders below its root. */
export function packagePath(...parts: string[]): string {
  // Parsing a URL costs a quick command a millisecond, but Node has the other way only from 20.11 on.
  const here = import.meta.dirname ?? dirname(fileURLToPath(import.meta.url));
  return join(here, "../..", ...parts);
}

/** The XDG specification says to ignore a relative path, which the package env-paths does not do. */
function baseFolder(variable: string, inHome: string): string {
  const value = process.env[variable];
  return value && isAbsolute(value) ? value : join(homedir(), inHome);
}

/** One of a user's folders, in the platform's usual place. `DOODLEBUDDY_HOME` stands for both settings and data. */
export function userFolder(kind: keyof typeof FOLDERS): string {
  const { xdg, mac, windows } = FOLDERS[kind];
  if (process.env.DOODLEBUDDY_HOME && kind !== "cache") return resolve(process.env.DOODLEBUDDY_HOME);
  if (process.platform === "darwin") return join(homedir(), mac, NAME);
  if (process.platform === "win32") return join(baseFolder(windows[0], windows[1]), NAME, windows[2]);
  return join(baseFolder(xdg[0], xdg[1]), NAME);
}

/** Makes a folder and its parents, each for the owner of the one above, so that `sudo` does not lock a user out. */
export function makeUserFolder(folder: string, mode = 0o777): void {
  const parent = dirname(folder);
  if (parent !== folder && !existsSync(parent)) makeUserFolder(parent);
  const isNew = mkdirSync(folder, { recursive: true, mode }) !== undefined;
  if (!isNew || process.geteuid?.() !== 0) return;
  const { uid, gid } = statSync(parent);
  attempt(() => chownSync(folder, uid, gid));
}

/** Calls `use` with an empty folder, which is removed afterwards. */
export function inTemporaryFolder<Result>(use: (folder: string) => Result): Result {
  const folder = withFile(tmpdir(), "write", () => mkdtempSync(join(tmpdir(), `${NAME}-`)));
  try {
    return withFile(folder, "write", () => use(folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
