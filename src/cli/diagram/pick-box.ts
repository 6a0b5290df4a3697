// BOX: which box of which diagram a word means.

import { quote, UsageError } from "../../base/errors.js";
import { contains, type Rect, shifted } from "../../base/geometry.js";
import { printable } from "../../base/printable.js";
import { allows, checkAllowed, hasBoxes, isRagged, picturesIn, regionsAt } from "../../embedded/choose.js";
import { paragraphAt } from "../../embedded/diagram-rows.js";
import type { FilePicture } from "../../embedded/file-picture.js";
import type { HostFile } from "../../embedded/host-file.js";
import { holdsLine } from "../../embedded/passage.js";
import { Region } from "../../embedded/region.js";
import { ChoiceError } from "../usage.js";

/** A box, at the place that `show` gives for it. */
export interface Candidate extends Rect {
  readonly picture: FilePicture;
  readonly index: number;
  readonly label: string;
}

const MOST_LISTED = 30;

export const oneLine = (label: string): string => printable(label.replace(/\n+/g, " "));

const loose = (label: string): string => label.trim().replace(/\s+/g, " ");

export const candidatesIn = (pictures: readonly FilePicture[], isNamed: boolean): Candidate[] =>
  pictures.flatMap((picture) =>
    picture.diagram.boxes.map((box, index) => ({ ...shifted(box, picture.origin(isNamed)), picture, index })),
  );

/** The boxes that a name fits, by the first rule that any does. */
function fitting(candidates: readonly Candidate[], name: string): Candidate[] {
  const wanted = loose(name);
  const [, x, y] = /^(\d+), ?(\d+)$/.exec(wanted) ?? [];
  const under = candidates.filter((box) => contains(box, { x: Number(x), y: Number(y) }));
  const rules = [
    // In a table, the corner of one cell is on the walls of others; in a frame, the smallest box is the innermost.
    () => under.filter((box) => box.x === Number(x) && box.y === Number(y)).slice(-1),
    () => candidates.filter(({ label }) => loose(label) === wanted),
    () => under.sort((a, b) => a.width * a.height - b.width * b.height).slice(0, 1),
    () => candidates.filter(({ label }) => wanted !== "" && loose(label).includes(wanted)),
    () => candidates.filter(({ label }) => wanted !== "" && loose(label).toLowerCase().includes(wanted.toLowerCase())),
  ];
  return rules.map((rule) => rule()).find((found) => found.length > 0) ?? [];
}

/** Why a file shows no boxes, and what would help; empty if nothing would. */
export function hintFor(file: HostFile, pictures: readonly FilePicture[], isNamed: boolean): string {
  const ragged = pictures.find((picture) => allows(picture, "tidy", true) && isRagged(picture));
  const place =
    ragged?.line === undefined || (!isNamed && allows(ragged, "tidy", false)) ? "" : ` ${file.name}:${ragged.line}`;
  if (ragged) return `; their walls are ragged, so try "draw tidy${place}"`;
  const inCode = file.regions.find((region) => !allows(region, "edit", true) && hasBoxes(region));
  return inCode
    ? `; those at line ${inCode.line} are ${inCode.kind === "diff" ? "in a diff" : "in lines of code"}, which an edit would break`
    : "";
}

/** The boxes to look among, from those that are most likely meant to the least. */
export class BoxChooser {
  readonly pictures: readonly FilePicture[];
  private readonly file: HostFile;
  private readonly isNamed: boolean;
  private readonly all: readonly Candidate[];
  private readonly circles: readonly (readonly Candidate[])[];

  constructor(file: HostFile, line: number | undefined) {
    this.file = file;
    this.isNamed = line !== undefined;
    this.pictures = line === undefined ? picturesIn(file) : regionsAt(file, line);
    this.all = candidatesIn(this.pictures, this.isNamed);
    const [first] = this.pictures;
    if (line === undefined || !(first instanceof Region)) {
      this.circles = [this.all.filter(({ picture }) => allows(picture, "edit", false))];
      return;
    }
    const own = this.all.filter(({ picture }) => picture === first);
    const rows = paragraphAt(first.body, line - first.line);
    this.circles = [own.filter(({ index }) => holdsLine(rows, first.diagram.boxes[index]?.y ?? 0)), own];
  }

  /** A name means the box that it fits best. Only among several such does it count where they are. */
  private best(name: string, near: readonly Candidate[] = []): Candidate[] {
    const found = fitting(fitting(near, name).length > 0 ? near : this.all, name);
    const nearest = this.circles
      .map((circle) => found.filter((box) => circle.includes(box)))
      .find((boxes) => boxes.length > 0);
    return nearest ?? found;
  }

  private only(name: string, found: readonly Candidate[]): Candidate {
    if (found.length === 1) return found[0] as Candidate;
    if (this.all.length === 0)
      throw new UsageError(
        `no box fits ${quote(name)}, as none was found${hintFor(this.file, this.pictures, this.isNamed)}`,
      );
    const listed = found.length > 0 ? found : this.all;
    const rows = listed
      .slice(0, MOST_LISTED)
      .map(({ x, y, label }) => `  ${`${x},${y}`.padEnd(8)} ${oneLine(label)}`.trimEnd());
    const more = listed.length > MOST_LISTED ? [`  and ${listed.length - MOST_LISTED} more`] : [];
    const reason =
      found.length > 0
        ? `${found.length} boxes fit ${quote(name)}; give more of a label, or X,Y:`
        : `no box fits ${quote(name)}; there are:`;
    throw new ChoiceError(reason, [...rows, ...more]);
  }

  /** Throws `InputError` unless each name means one box, in a diagram that may be edited. */
  pick(names: readonly string[]): Candidate[] {
    // A name that only one diagram has settles which diagram the other names are looked for in.
    const [sure] = names.map((name) => this.best(name)).find((found) => found.length === 1) ?? [];
    const near = this.all.filter(({ picture }) => picture === sure?.picture);
    const boxes = names.map((name) => this.only(name, this.best(name, near)));
    for (const { picture } of boxes) checkAllowed(this.file, picture, "edit", this.isNamed);
    return boxes;
  }
}
