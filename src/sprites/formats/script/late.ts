// The commands load this only when a sprite turns out to be a script: see scripts/build.js.

export { spriteOfScript } from "./world.js";
