// The 3a format ("animated ASCII art"): https://github.com/asciimoth/3a

import type { Sprite } from "../sprite.js";
import { rewrite3a } from "./3a-file/edit.js";
import { read3a } from "./3a-file/read.js";
import type { EditContext, FileFormat } from "./format.js";
import type { Source } from "./source.js";

export const threeA = {
  name: "3a",
  label: "a 3a file",
  extensions: [".3a"],
  holds: ["colors", "frames"],
  extras: "header with any title, author and licence",
  recognizes: ({ text }: Source): boolean => /^@3a[^\S\n]*\n/.test(text.trimStart()),
  read: ({ lines }: Source): Sprite => read3a(lines),
  edit: ({ source, before, after }: EditContext): string[] | undefined => rewrite3a(source.lines, before, after),
} as const satisfies FileFormat;
