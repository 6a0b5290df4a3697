import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import envPaths from "env-paths";

/** A path in the installed package. Sources, library and commands all lie two folders below its root. */
export function packagePath(...parts: string[]): string {
  return join(fileURLToPath(new URL("../..", import.meta.url)), ...parts);
}

/** Where a user's settings or data live: `DOODLEBUDDY_HOME` for both, or else the platform's usual folders. */
export function userFolder(kind: "config" | "data"): string {
  const home = process.env.DOODLEBUDDY_HOME;
  return home ? resolve(home) : envPaths("doodlebuddy", { suffix: "" })[kind];
}
