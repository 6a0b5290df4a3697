// Which diagrams of a file are straightened, and what is said of the others.

import { tidy } from "../diagram/tidy/tidy.js";
import type { LinePen } from "../grid/line-glyphs.js";
import { changedRows } from "../sprites/formats/rows/row-keys.js";
import type { Sprite } from "../sprites/sprite.js";
import { allows, checkAllowed, isRagged, picturesIn, regionsAt } from "./choose.js";
import type { FilePicture } from "./file-picture.js";
import type { HostFile } from "./host-file.js";
import { UNKNOWN } from "./hosts/table.js";
import { Region } from "./region.js";

export interface TidyFinding {
  /** `passed over` is for what may be no diagram at all, and so fails no check. */
  readonly kind: "mended" | "left" | "passed over";
  readonly line: number;
  readonly reason: string;
}

/** The pictures to change, and what was found. With a `line`, only the diagram there. Throws `InputError`. */
export function tidyFile(
  file: HostFile,
  line: number | undefined,
  pen: LinePen | undefined,
): { edits: [FilePicture, Sprite][]; findings: TidyFinding[] } {
  const isNamed = line !== undefined;
  const edits: [FilePicture, Sprite][] = [];
  const findings: TidyFinding[] = [];
  for (const picture of isNamed ? regionsAt(file, line).slice(0, 1) : picturesIn(file)) {
    const top = picture.line ?? 1;
    if (isNamed) checkAllowed(file, picture, "tidy", true);
    if (!allows(picture, "tidy", isNamed)) {
      const reason = `this looks ragged, but the kind of file is not known; to tidy it, name it as ${file.name}:${top}`;
      if (file.host === UNKNOWN && allows(picture, "tidy", true) && isRagged(picture))
        findings.push({ kind: "passed over", line: top, reason });
      continue;
    }
    const region = picture instanceof Region ? picture : undefined;
    if (picture.sprite.frames.length > 1 || region?.hasMarkup) continue;
    const ownPen = region?.isTable ? undefined : pen;
    const { grid, flaws } = tidy(picture.grid, ownPen);
    if (grid !== picture.grid) {
      const [row = 0] = changedRows(picture.grid, grid, false);
      edits.push([picture, picture.showing(grid)]);
      const reason = `this diagram is ragged${ownPen ? `, or not drawn with the ${ownPen} pen` : ""}`;
      findings.push({ kind: "mended", line: top + row, reason });
    }
    for (const { y, reason } of flaws) findings.push({ kind: "left", line: top + y, reason });
  }
  return { edits, findings };
}
