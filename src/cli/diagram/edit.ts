import { InputError, locate, quote } from "../../base/errors.js";
import { contains, type Point, shifted } from "../../base/geometry.js";
import { Diagram } from "../../diagram/diagram.js";
import { findRagged } from "../../diagram/tidy/ragged.js";
import { DRAWN } from "../../files/blocks.js";
import { displayName } from "../../files/read-file.js";
import { writeAtomic } from "../../files/write-file.js";
import type { Grid } from "../../grid/grid.js";
import { inkedArea } from "../../grid/inked-area.js";
import { newFence, syntaxOfSource } from "../../sprites/excerpt.js";
import { changedRows } from "../../sprites/formats/rows/row-keys.js";
import type { Source } from "../../sprites/formats/source.js";
import { note, print } from "../stdio.js";
import { ChoiceError, UsageError } from "../usage.js";
import { Picture, parsePlace, picturesAt, readPlace, type Written } from "./place.js";
import { oneLine, originOf } from "./show.js";

export interface EditFlags {
  readonly write?: boolean;
}

export interface AddFlags extends EditFlags {
  readonly after?: string;
  readonly below?: string;
}

/** A box, at the place that `show` gives for it. */
interface Candidate extends Point {
  readonly picture: Picture;
  readonly index: number;
  readonly label: string;
  readonly width: number;
  readonly height: number;
}

const MOST_LISTED = 30;

const loose = (label: string): string => label.trim().replace(/\s+/g, " ");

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

function pick(candidates: readonly Candidate[], name: string): Candidate {
  const found = fitting(candidates, name);
  if (found.length === 1) return found[0] as Candidate;
  if (candidates.length === 0)
    throw new UsageError(`no box fits ${quote(name)}, as none was found; if their walls are ragged, try "draw tidy"`);
  const listed = found.length > 0 ? found : candidates;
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

/** Where a box goes that is next to no other. */
function pictureToAddTo(file: Source, pictures: readonly Picture[]): Picture {
  const [only, ...others] = pictures;
  if (others.length > 0)
    throw new ChoiceError(
      `${file.file} has ${pictures.length} diagrams; name one:`,
      pictures.map(({ line }) => `  ${file.file}:${line}`),
    );
  const { prefix = "", enders = [] } = only?.excerpt?.block ?? {};
  const isCode = syntaxOfSource(file) === "code" && prefix.trim() === "" && enders.length === 0;
  if (isCode && only?.diagram.boxes.length === 0 && only.grid.toString().trim() !== "")
    throw new UsageError(`${file.file} has code there, and no diagram; name a line of a comment, as ${file.file}:LINE`);
  return only ?? new Picture(file, newFence(file, file.lines.length, file.lines.length));
}

/** Sentences that follow a diagram, as they often do in a comment, stay below it however far it grows down. */
function aboveProse({ grid, diagram }: Picture, change: (diagram: Diagram) => Diagram): Grid {
  const lines = grid.toString().split("\n");
  const last = lines.findLastIndex((line) => DRAWN.test(line));
  const bottom = diagram.boxes.reduce((most, { y, height }) => Math.max(most, y + height - 1), last);
  const first = lines.findIndex((line, y) => y > bottom && (line === "" || /^\S+( \S+){2}/.test(line)));
  if (diagram.boxes.length === 0 || !lines.slice(first).some(Boolean)) return change(diagram).toGrid();
  const picture = change(Diagram.find(grid.view({ ...grid.area, height: first }))).toGrid();
  const { y = 0, height = 0 } = inkedArea(picture) ?? {};
  const top = y + height;
  picture.resize(Math.max(picture.width, grid.width), top + grid.height - first);
  picture.putGrid(0, top, grid.view({ ...grid.area, y: first }), { spaces: "solid" });
  return picture;
}

/** An edit takes the walls of a ragged box for text, and would push some of them and not others. */
function checkStraight(before: Grid, after: Grid): void {
  const ragged = findRagged(before);
  if (!ragged) return;
  const rows = [...changedRows(before, after, false)];
  if (ragged.boxes.some(({ y, height }) => rows.some((row) => row >= y && row < y + height)))
    throw new InputError('a box beside this one is ragged, and would be torn; straighten it first with "draw tidy"');
}

/** Prints a file, or replaces it if it has changed. */
export function deliver(path: string, file: Source, { bytes, losses }: Written, { write }: EditFlags): void {
  if (!write) print(bytes);
  else if (!file.bytes.equals(bytes)) writeAtomic(path, bytes);
  for (const loss of losses) note(`warning: ${file.file}: ${loss}`);
}

export function checkWritable(path: string, { write }: EditFlags): void {
  if (write && path === "-") throw new UsageError("--write needs a file; without it, the result is printed");
}

function edit(
  text: string,
  names: readonly string[],
  flags: EditFlags,
  change: (diagram: Diagram, ...boxes: number[]) => Diagram,
  mayBeNew = false,
): void {
  const place = parsePlace(text);
  checkWritable(place.path, flags);
  const name = displayName(place.path);
  const file = locate({ file: name }, () => readPlace(place, { mayBeNew }));
  const pictures = locate({ file: name }, () => picturesAt(file, place.line));
  const candidates = pictures.flatMap((picture) => {
    const origin = originOf(picture, place.line !== undefined);
    return picture.diagram.boxes.map((box, index) => ({
      ...shifted(box, origin),
      picture,
      index,
    }));
  });
  // A name that only one diagram has settles which diagram the other names are looked for in.
  const [sure] = names.map((name) => fitting(candidates, name)).find((found) => found.length === 1) ?? [];
  const near = candidates.filter(({ picture }) => picture === sure?.picture);
  const boxes = names.map((name) => pick(fitting(near, name).length > 0 ? near : candidates, name));
  const picture = boxes[0]?.picture ?? pictureToAddTo(file, pictures);
  if (boxes.some((box) => box.picture !== picture))
    throw new UsageError(`${names.map(quote).join(" and ")} are in different diagrams`);
  const written = locate(
    {
      file: name,
      line: picture.excerpt && picture.line + (boxes[0] ? (picture.diagram.boxes[boxes[0].index]?.y ?? 0) : 0),
    },
    () => {
      if (picture.sprite.frames.length > 1)
        throw new InputError('this is an animation; change its frames with "draw edit"');
      const changed = aboveProse(picture, (diagram) => change(diagram, ...boxes.map(({ index }) => index)));
      checkStraight(picture.grid, changed);
      return Picture.fileWith(file, [[picture, picture.showing(changed)]]);
    },
  );
  deliver(place.path, file, written, flags);
}

export const move = (place: string, box: string, { x, y }: Point, flags: EditFlags): void =>
  edit(place, [box], flags, (diagram, index) => diagram.move(index, x, y));

export const rename = (place: string, box: string, text: string, flags: EditFlags): void =>
  edit(place, [box], flags, (diagram, index) => diagram.rename(index, text));

export function add(place: string, text: string, flags: AddFlags): void {
  const origin = flags.after ?? flags.below;
  const side = flags.after === undefined ? "below" : "after";
  edit(
    place,
    origin === undefined ? [] : [origin],
    flags,
    (diagram, index) => diagram.add(text, { [side]: index }),
    origin === undefined,
  );
}

export const connect = (
  place: string,
  from: string,
  to: string,
  flags: EditFlags & { readonly label?: string },
): void => edit(place, [from, to], flags, (diagram, first, second) => diagram.connect(first, second, flags.label));

export const remove = (place: string, box: string, flags: EditFlags): void =>
  edit(place, [box], flags, (diagram, index) => diagram.delete(index));
