// Changing one diagram of a file, for the commands and the library alike.

import { InputError, locate } from "../base/errors.js";
import type { Diagram } from "../diagram/diagram.js";
import { findRagged } from "../diagram/tidy/ragged.js";
import type { Grid } from "../grid/grid.js";
import { changedRows } from "../sprites/formats/rows/row-keys.js";
import { allows, hasBoxes, picturesIn } from "./choose.js";
import type { FilePicture } from "./file-picture.js";
import { HostFile } from "./host-file.js";
import { type Revised, revise } from "./write-back.js";

/** An edit takes the walls of a ragged box for text, and would push some of them and not others. */
function checkStraight(before: Grid, after: Grid): void {
  const ragged = findRagged(before);
  if (!ragged) return;
  const rows = [...changedRows(before, after, false)];
  if (ragged.boxes.some(({ y, height }) => rows.some((row) => row >= y && row < y + height)))
    throw new InputError('a box beside this one is ragged, and would be torn; straighten it first with "draw tidy"');
}

/** The file with an edit of one of its diagrams in its place. Throws `InputError`. */
export function withDiagram(file: HostFile, picture: FilePicture, diagram: Diagram): Revised {
  if (picture.sprite.frames.length > 1)
    throw new InputError('this is an animation; change its frames with "draw edit"');
  const grid = diagram.toGrid();
  checkStraight(picture.grid, grid);
  return revise(file, [[picture, picture.showing(grid)]]);
}

/** A diagram in the text of a file. */
export interface FoundDiagram {
  /** The line of its first row, counted from 1. */
  readonly line: number;
  readonly diagram: Diagram;
  /** The whole text with this diagram changed, and nothing else. Throws `InputError` if the rest would be harmed. */
  replace(changed: Diagram): string;
}

/**
 * The diagrams in Markdown, in the comments of source code, or in any other text. The name of its `file` says which of
 * those it is. Diagrams in strings and in a program's output are left out. Throws `InputError`.
 */
export function findDiagrams(
  text: string,
  { file: name = "" }: { readonly file?: string | undefined } = {},
): FoundDiagram[] {
  const place = { file: name || undefined };
  return locate(place, () => {
    const file = new HostFile(Buffer.from(text), name, { encoding: "utf-8" });
    const pictures = picturesIn(file).filter((picture) => allows(picture, "edit", false) && hasBoxes(picture));
    return pictures.map((picture) => ({
      line: picture.line ?? 1,
      diagram: picture.diagram,
      replace: (changed) =>
        locate({ ...place, line: picture.line }, () =>
          Buffer.from(withDiagram(file, picture, changed).bytes).toString(),
        ),
    }));
  });
}
