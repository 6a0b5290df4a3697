import { toAnsi } from "../../grid/ansi/ansi-text.js";
import type { Sprite } from "../sprite.js";
import type { FileFormat } from "./format.js";
import { rowFormat } from "./rows/row-format.js";
import { TERMINAL } from "./rows/virtual-terminal.js";
import type { Source } from "./source.js";

export const ansi = {
  name: "ansi",
  label: "text with colour escapes",
  extensions: [".ans", ".ansi"],
  holds: ["colors"],
  recognizes: ({ text }: Source): boolean => text.includes("\x1b["),
  ...rowFormat(() => TERMINAL),
  write: ({ frames }: Sprite): string => toAnsi(frames[0].grid),
} as const satisfies FileFormat;
