import type { Sprite } from "../sprite.js";
import type { FileFormat, SpriteLoader } from "./format.js";
import { spriteOfScript } from "./script/late.js";
import type { Source } from "./source.js";

/** Only its name tells a script from a picture of words. */
export const isScriptName = (file: string): boolean => /\.draw$/i.test(file);

export const draw = {
  name: "draw",
  label: "a script of shapes",
  extensions: [".draw"],
  holds: ["colors", "frames"],
  recognizes: ({ file }: Source): boolean => isScriptName(file),
  read: (source: Source, load: SpriteLoader): Sprite => spriteOfScript(source, load),
} as const satisfies FileFormat;
