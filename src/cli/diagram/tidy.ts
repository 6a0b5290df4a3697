import { InputError, locate } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { tidy } from "../../diagram/tidy/tidy.js";
import { displayName } from "../../files/read-file.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { excerptAt, excerptsOf, syntaxOfSource } from "../../sprites/excerpt.js";
import { changedRows } from "../../sprites/formats/rows/row-keys.js";
import type { Source } from "../../sprites/formats/source.js";
import type { Sprite } from "../../sprites/sprite.js";
import { errorLine } from "../command.js";
import { EXIT } from "../main.js";
import { note, print, printError } from "../stdio.js";
import { checkWritable, deliver, type EditFlags } from "./edit.js";
import { Picture, type Place, parsePlace, readPlace } from "./place.js";

export interface TidyFlags extends EditFlags {
  readonly check?: boolean;
  readonly pen?: LinePen;
}

function picturesIn(file: Source, line: number | undefined): Picture[] {
  if (line !== undefined) return [new Picture(file, excerptAt(file, line))];
  if (!syntaxOfSource(file)) return [new Picture(file)].filter(({ sprite }) => sprite.frames.length === 1);
  // Blanks in code may matter, so a picture in a string is tidied only if its line is named.
  return excerptsOf(file, { withCode: false }).flatMap((excerpt) => Picture.ifPossible(file, excerpt) ?? []);
}

/** Returns whether it was tidy already. */
function tidyFile(place: Place, flags: TidyFlags): boolean {
  const file = readPlace(place);
  const changed: [Picture, Sprite][] = [];
  let isTidy = true;
  for (const picture of picturesIn(file, place.line)) {
    const { grid, flaws } = tidy(picture.grid, flags.pen);
    const at = (y: number): string => printable(`${file.file}:${picture.line + y}`);
    if (grid !== picture.grid) {
      changed.push([picture, picture.showing(grid)]);
      if (flags.check) {
        const [row = 0] = changedRows(picture.grid, grid, false);
        print(`${at(row)}: this diagram is ragged${flags.pen ? `, or not drawn with the ${flags.pen} pen` : ""}\n`);
      }
    }
    for (const { y, reason } of flaws) {
      if (flags.check) print(`${at(y)}: ${reason}\n`);
      else note(`warning: ${at(y)}: ${reason}; it was left as it is`);
    }
    isTidy &&= grid === picture.grid && flaws.length === 0;
  }
  if (!flags.check) deliver(place.path, file, Picture.fileWith(file, changed), flags);
  return isTidy;
}

/** A file that cannot be read is reported, and the rest are still done. */
export function tidyFiles(texts: readonly string[], flags: TidyFlags): void {
  const places = texts.map(parsePlace);
  for (const { path } of places) checkWritable(path, flags);
  for (const place of places) {
    try {
      const isTidy = locate({ file: displayName(place.path) }, () => tidyFile(place, flags));
      if (flags.check && !isTidy) process.exitCode = EXIT.fault;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printError(errorLine("draw", error.message));
      process.exitCode = EXIT.fault;
    }
  }
}
