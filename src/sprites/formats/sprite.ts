import { linesOf } from "../limits.js";
import type { Sprite } from "../sprite.js";
import type { EditContext, FileFormat, WriteContext } from "./format.js";
import type { Source } from "./source.js";
import { isSpriteFile, readSpriteFile } from "./sprite-file/read.js";
import { writeSprite } from "./sprite-file/write.js";

export const sprite = {
  name: "sprite",
  label: "an @sprite file",
  extensions: [".sprite"],
  holds: ["colors", "frames", "header"],
  recognizes: ({ text }: Source): boolean => isSpriteFile(text),
  read: ({ text }: Source): Sprite => readSpriteFile(text).sprite,
  write: (picture: Sprite, context: WriteContext): string => writeSprite(picture, context),
  edit: (context: EditContext): string[] => linesOf(writeSprite(context.after, context)),
  takeOver(context: EditContext): string[] {
    const typed = { grid: context.before.frames[0].grid, art: context.source.lines, mask: [] };
    return linesOf(writeSprite(context.after, context, [typed]));
  },
} as const satisfies FileFormat;
