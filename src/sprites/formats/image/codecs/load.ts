import { createRequire } from "node:module";
import { packagePath } from "../../../../files/folders.js";

interface Libraries {
  pngjs: typeof import("pngjs");
  "jpeg-js": typeof import("jpeg-js");
}

/** Loads a codec at its first use, so that text costs none. `import()` would make `loadSprite` asynchronous. */
export const load = <Name extends keyof Libraries>(name: Name): Libraries[Name] =>
  createRequire(packagePath("package.json"))(name);
