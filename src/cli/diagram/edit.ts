import { locate, quote, UsageError } from "../../base/errors.js";
import { isSamePoint, type Point, shifted } from "../../base/geometry.js";
import type { Diagram } from "../../diagram/diagram.js";
import { allows, checkAllowed, hasBoxes, newRegion, spanning } from "../../embedded/choose.js";
import { withDiagram } from "../../embedded/edit.js";
import type { FilePicture } from "../../embedded/file-picture.js";
import type { HostFile } from "../../embedded/host-file.js";
import { Region } from "../../embedded/region.js";
import { ChoiceError } from "../usage.js";
import { BoxChooser, type Candidate, candidatesIn } from "./pick-box.js";
import { checkWritable, type DiagramFileFlags, deliver, parsePlace, readPlace } from "./place.js";

export interface AddFlags extends DiagramFileFlags {
  readonly after?: string;
  readonly below?: string;
}

const isTable = (picture: FilePicture): boolean => picture instanceof Region && picture.isTable;

/** Where a box goes that is next to no other: in the one diagram that there is, or else in a new one at the end. */
function pictureToAddTo(file: HostFile, pictures: readonly FilePicture[], isNamed: boolean): FilePicture {
  const diagrams =
    isNamed || !file.host ? pictures.slice(0, 1) : pictures.filter((picture) => hasBoxes(picture) && !isTable(picture));
  const sure = diagrams.filter((picture) => allows(picture, "edit", isNamed));
  if (sure.length > 1 && !file.isPlain)
    throw new ChoiceError(
      `${file.name} has ${sure.length} diagrams; name one:`,
      sure.map(({ line }) => `  ${file.name}:${line}`),
    );
  const end = { start: file.host ? file.lines.length : 0, end: file.host ? file.lines.length : 0 };
  const picture = sure.at(-1) ?? (file.host?.newBlock ? undefined : diagrams[0]) ?? newRegion(file, end);
  const isCode =
    picture instanceof Region &&
    !allows(picture, "edit", false) &&
    (picture.kind === "code" || file.host?.isCode || !isNamed);
  if (isCode && !hasBoxes(picture) && picture.kind !== "string")
    throw new UsageError(`${file.name} has code there, and no diagram; name a line of a comment, as ${file.name}:LINE`);
  checkAllowed(file, picture, "edit", isNamed);
  return picture;
}

/** The boxes as those of one picture, which for two diagrams of one comment or block is both. */
function together(file: HostFile, boxes: readonly Candidate[], names: readonly string[]): readonly Candidate[] {
  const [first, second] = boxes;
  if (!first || !second || first.picture === second.picture) return boxes;
  const both = spanning(file, first.picture, second.picture);
  const all = both ? candidatesIn([both], false) : [];
  return boxes.map(({ picture, index }) => {
    const wanted = shifted(picture.diagram.boxes[index] as Point, picture.origin(false));
    const same = all.findLast((box) => isSamePoint(box, wanted));
    if (!same) throw new UsageError(`${names.map(quote).join(" and ")} are in different diagrams`);
    return same;
  });
}

function edit(
  text: string,
  names: readonly string[],
  flags: DiagramFileFlags,
  change: (diagram: Diagram, ...boxes: number[]) => Diagram,
): void {
  const place = parsePlace(text);
  checkWritable(place, flags);
  deliver(place, flags, () => {
    const file = readPlace(place, { encoding: flags.encoding }, names.length === 0);
    const chooser = locate({ file: file.name }, () => new BoxChooser(file, place.line));
    const boxes = together(file, chooser.pick(names), names);
    const picture = boxes[0]?.picture ?? pictureToAddTo(file, chooser.pictures, place.line !== undefined);
    const row = picture.diagram.boxes[boxes[0]?.index ?? -1]?.y ?? 0;
    const isWhole = picture.line === undefined || (file.isPlain && place.line === undefined);
    return locate({ file: file.name, line: isWhole ? undefined : (picture.line ?? 1) + row }, () =>
      withDiagram(file, picture, change(picture.diagram, ...boxes.map(({ index }) => index))),
    );
  });
}

export const move = (place: string, box: string, { x, y }: Point, flags: DiagramFileFlags): void =>
  edit(place, [box], flags, (diagram, index) => diagram.move(index, x, y));

export const rename = (place: string, box: string, text: string, flags: DiagramFileFlags): void =>
  edit(place, [box], flags, (diagram, index) => diagram.rename(index, text));

export function add(place: string, text: string, flags: AddFlags): void {
  const origin = flags.after ?? flags.below;
  const side = flags.after === undefined ? "below" : "after";
  edit(place, origin === undefined ? [] : [origin], flags, (diagram, index) => diagram.add(text, { [side]: index }));
}

export const connect = (
  place: string,
  from: string,
  to: string,
  flags: DiagramFileFlags & { readonly label?: string },
): void => edit(place, [from, to], flags, (diagram, first, second) => diagram.connect(first, second, flags.label));

export const remove = (place: string, box: string, flags: DiagramFileFlags): void =>
  edit(place, [box], flags, (diagram, index) => diagram.delete(index));
