import type { Sprite } from "../sprite.js";
import type { FileFormat } from "./format.js";
import { rowFormat } from "./rows/row-format.js";
import { TERMINAL } from "./rows/virtual-terminal.js";

export const text = {
  name: "text",
  label: "plain text",
  extensions: [".txt"],
  holds: [],
  recognizes: (): boolean => true,
  ...rowFormat(() => TERMINAL),
  write: ({ frames }: Sprite): string => frames[0].grid.toString(),
} as const satisfies FileFormat;
