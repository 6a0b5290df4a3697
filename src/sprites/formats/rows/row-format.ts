import { type Sprite, stillSprite } from "../../sprite.js";
import type { FileFormat } from "../format.js";
import type { Source } from "../source.js";
import { rewriteRows } from "./rewrite-rows.js";
import { type Dialect, paint } from "./virtual-terminal.js";

/** Reading and editing for a still picture that a terminal could print. Such formats differ only in their dialect. */
export function rowFormat(
  dialectOf: (source: Source) => Dialect,
): Required<Pick<FileFormat, "edit">> & { read(source: Source): Sprite } {
  const wrapping = (source: Source): Dialect => {
    const dialect = dialectOf(source);
    return { ...dialect, wrap: source.options.width ?? dialect.wrap };
  };
  return {
    read: (source) => stillSprite(paint(source.lines, wrapping(source))),
    edit: ({ source, before, after, colored }) =>
      rewriteRows(source.lines, wrapping(source), {
        before: before.frames[0].grid,
        after: after.frames[0].grid,
        colored,
      }),
  };
}
