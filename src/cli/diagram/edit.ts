import { InputError, locate, quote } from "../../base/errors.js";
import { contains, type Point } from "../../base/geometry.js";
import type { Diagram } from "../../diagram/diagram.js";
import { displayName } from "../../files/read-file.js";
import { writeAtomic } from "../../files/write-file.js";
import { newFence, syntaxOfSource } from "../../sprites/excerpt.js";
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
  if (
    only &&
    !only.excerpt &&
    syntaxOfSource(file) === "code" &&
    only.diagram.boxes.length === 0 &&
    file.text.trim() !== ""
  )
    throw new UsageError(
      `${file.file} has no diagram; to begin one in a comment, name a line of that, as ${file.file}:LINE`,
    );
  return only ?? new Picture(file, newFence(file, file.lines.length, file.lines.length));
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
      ...box,
      x: box.x + origin.x,
      y: box.y + origin.y,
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
      const changed = change(picture.diagram, ...boxes.map(({ index }) => index));
      return Picture.fileWith(file, [[picture, picture.showing(changed.toGrid())]]);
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
