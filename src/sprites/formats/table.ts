import { threeA } from "./3a.js";
import { ansi, replay } from "./ansi.js";
import { cast } from "./cast.js";
import { dos, dosExport } from "./dos.js";
import { draw } from "./draw.js";
import type { Feature, FileFormat } from "./format.js";
import { html } from "./html.js";
import { gif, jpeg, png } from "./image-formats.js";
import { asciicast, bin, cow, durdraw, mirc, packed, xbin } from "./imported/formats.js";
import { refuseUnreadable } from "./imported/unreadable.js";
import { logo } from "./logo.js";
import type { Source } from "./source.js";
import { sprite } from "./sprite.js";
import { svg } from "./svg.js";
import { text } from "./text.js";

/** Every format, from the most general on. A file is in the last one that recognises it, so binary ones go at the end. */
// biome-ignore format: text, exports, and binary files.
const ROWS = [
  text, ansi, replay, logo, dos, mirc, cow, asciicast, durdraw, threeA, sprite, draw,
  svg, html, cast, dosExport,
  bin, xbin, packed, png, gif, jpeg,
] as const;

export const FORMATS: readonly FileFormat[] = ROWS;

/** A format of text that a sprite can be written in. */
export type Format = Extract<(typeof ROWS)[number], { write(...args: never[]): string }>["name"];

export type WritableFormat = FileFormat & Required<Pick<FileFormat, "write">>;

export const WRITABLE = FORMATS.filter((format): format is WritableFormat => format.write !== undefined);

export const PLAIN_TEXT: WritableFormat = text;

/** The format that a file is in, by its content. Throws `InputError` for one that cannot be read, and for binary data. */
export function recognize(source: Source): FileFormat {
  refuseUnreadable(source);
  return FORMATS.findLast((format) => format.recognizes?.(source)) ?? PLAIN_TEXT;
}

/** In lower case, with its dot; empty if the name has none. */
export const extensionOf = (file: string): string => /\.\w+$/.exec(file)?.[0].toLowerCase() ?? "";

/** The format to write a file in, by its extension. */
export function formatOfFile(file: string): WritableFormat | undefined {
  return WRITABLE.find(({ extensions }) => extensions.includes(extensionOf(file)));
}

/** Whether a file has the extension of a format that can be read, or with `"export"`, of one that cannot. */
export function isNamedAs(kind: "art" | "export", file: string): boolean {
  return FORMATS.some(
    ({ extensions, read }) => extensions.includes(extensionOf(file)) && Boolean(read) === (kind === "art"),
  );
}

export const isImageName = (file: string): boolean =>
  FORMATS.some(({ extensions, open }) => open && extensions.includes(extensionOf(file)));

/** The simplest format that holds these features, and that can be written and opened again. */
export function simplestHolding(features: readonly Feature[]): WritableFormat {
  return WRITABLE.find(({ read, holds }) => read && features.every((feature) => holds.includes(feature))) ?? sprite;
}

/** The usual extension of each format that can be written. */
export const writableExtensions = (): string[] => WRITABLE.flatMap(({ extensions }) => extensions.slice(0, 1));
