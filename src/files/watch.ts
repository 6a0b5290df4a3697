import { type FSWatcher, readdirSync, readlinkSync, realpathSync, statSync, watch } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { attempt } from "./system.js";

const DEBOUNCE_MS = 50;
const POLL_MS = 500;
const MOST_LINKS = 8;

/** Whether a file's name is that of a hidden file, or of an editor's swap file or backup. */
export function isScratchFile(name: string): boolean {
  return /^[.#]|~$|\.(sw[a-px]|bak|tmp|orig)$|^4913$/i.test(name);
}

/** The path itself and, for a folder, its files. */
function membersOf(path: string): string[] {
  const names = attempt(() => readdirSync(path)) ?? [];
  return [path, ...names.filter((name) => !isScratchFile(name)).map((name) => join(path, name))];
}

/** Text that differs after every save. */
function fingerprint(path: string): string {
  const describe = (member: string): string => {
    const stats = attempt(() => statSync(member));
    return `${member} ${stats?.isFile() ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs] : stats?.ino}`;
  };
  return membersOf(path).map(describe).join("\n");
}

/**
 * For each folder to watch, the names in it that matter. Files are watched through their folders, since a save by
 * rename leaves a watch on the file itself with the old, nameless one.
 */
function placesOf(path: string): Map<string, Set<string>> {
  const places = new Map<string, Set<string>>();
  for (const member of membersOf(path)) {
    let link: string | undefined = member;
    for (let hops = 0; link !== undefined && hops < MOST_LINKS; hops++) {
      let entry: string = link;
      while (dirname(entry) !== entry && !attempt(() => statSync(dirname(entry)))) entry = dirname(entry);
      const folder = dirname(entry);
      places.set(folder, (places.get(folder) ?? new Set<string>()).add(basename(entry)));
      link = attempt(() => resolve(realpathSync(folder), readlinkSync(entry)));
    }
  }
  if (attempt(() => statSync(path).isDirectory())) places.set(path, places.get(path) ?? new Set());
  return places;
}

/**
 * Calls `onChange` soon after a file, or any file directly in a folder, is saved, made or deleted. Returns the function
 * that stops it. It never throws, and never keeps the process alive.
 */
export function watchPath(path: string, onChange: () => void): () => void {
  const target = resolve(path);
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let seen = fingerprint(target);

  function stop(): void {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
    watchers = [];
  }

  function checkIn(milliseconds: number): void {
    clearTimeout(timer);
    timer = setTimeout(check, milliseconds).unref();
  }

  function check(): void {
    // What a link points to, or which folders exist, may have changed.
    start();
    const before = seen;
    seen = fingerprint(target);
    if (seen !== before) onChange();
  }

  function start(): void {
    stop();
    const places = placesOf(target);
    for (const [folder, names] of places) {
      const matters = (name: string): boolean =>
        names.has(name) || name === basename(folder) || (folder === target && !isScratchFile(name));
      const listener = (_: unknown, name: string | null): void => {
        if (name === null || matters(name)) checkIn(DEBOUNCE_MS);
      };
      const watcher = attempt(() => watch(folder, { persistent: false }, listener));
      if (watcher) watchers.push(watcher.on("error", () => checkIn(POLL_MS)));
      else checkIn(POLL_MS);
    }
    // A folder that was made before its parent was watched would never be heard of.
    if ([...placesOf(target).keys()].some((folder) => !places.has(folder))) checkIn(DEBOUNCE_MS);
  }

  start();
  if (fingerprint(target) !== seen) checkIn(DEBOUNCE_MS);
  return stop;
}
