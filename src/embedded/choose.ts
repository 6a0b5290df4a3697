// Which regions of a file are meant, with a line or without, and what may be done to them.

import { InputError } from "../base/errors.js";
import { tidy } from "../diagram/tidy/tidy.js";
import { hasEdge, paragraphAt } from "./diagram-rows.js";
import { FilePicture } from "./file-picture.js";
import type { HostFile } from "./host-file.js";
import { bodyOf, holdsLine, type LineRange, linesIn, PASSAGE_KINDS, type Passage } from "./passage.js";
import { isBlank } from "./prefix.js";
import { Region } from "./region.js";

type Deed = "edit" | "tidy";

/** A line of minified code may look drawn, and be too long to read. What has the edge of a box must be read. */
function isReadable(region: Region): boolean {
  try {
    return region.grid.height > 0;
  } catch (error) {
    if (error instanceof InputError && !region.body.some(hasEdge)) return false;
    throw error;
  }
}

export const hasBoxes = ({ diagram }: FilePicture): boolean => diagram.boxes.length > 0;

export const isRagged = ({ grid }: FilePicture): boolean => tidy(grid).grid !== grid;

const isDiagram = (region: Region): boolean => isReadable(region) && (hasBoxes(region) || isRagged(region));

export function allows(picture: FilePicture, deed: Deed, isNamed: boolean): boolean {
  if (!(picture instanceof Region)) return true;
  const leave = PASSAGE_KINDS[picture.kind][deed];
  return leave === "always" || (leave === "named" && isNamed);
}

/** Throws `InputError` with the reason, and with the way to name it if that would do. */
export function checkAllowed(file: HostFile, picture: FilePicture, deed: Deed, isNamed: boolean): void {
  if (!(picture instanceof Region) || allows(picture, deed, isNamed)) return;
  const { noun } = PASSAGE_KINDS[picture.kind];
  const reason = allows(picture, deed, true)
    ? `this diagram is in ${noun}; to ${deed} it all the same, name it as ${file.name}:${picture.line}`
    : deed === "tidy"
      ? `this is in ${noun}, whose blanks may matter, so it is never tidied`
      : `this is in ${noun}, which an edit would break`;
  throw new InputError(reason, { file: file.name, line: picture.line });
}

/** All that is drawn in a file and is not lines of code. Art has only itself. */
export function picturesIn(file: HostFile): FilePicture[] {
  if (!file.host) return [new FilePicture(file.source)];
  return file.regions.filter((region) => allows(region, "edit", true) && isReadable(region));
}

/** The regions that have boxes, or would once they were tidied. */
export const diagramsIn = (file: HostFile): Region[] =>
  file.regions.filter((region) => allows(region, "edit", true) && isDiagram(region));

/** A place for a first diagram, in the place of these lines, with a blank line between it and any text. */
export function newRegion(file: HostFile, range: LineRange, passage?: Passage): Region {
  const { before = [], prefix = passage?.prefix ?? "", after = [] } = (passage ? undefined : file.host?.newBlock) ?? {};
  const gap = (index: number): string[] => {
    const isInside = !passage || holdsLine(passage, index);
    return isInside && !isBlank(file.lines[index]?.slice(passage?.prefix.length) ?? "")
      ? [passage?.prefix.trimEnd() ?? ""]
      : [];
  };
  const surround = { before: [...gap(range.start - 1), ...before], after: [...after, ...gap(range.end)] };
  const kind = file.host?.isCode ? "unsure" : (file.host?.kind ?? "prose");
  return new Region(file.source, passage ?? { ...range, kind, prefix }, range, { prefix }, surround);
}

/** What to draw on at a line that has no diagram: its block, its comment or its paragraph, or else a new place. */
function blankRegionAt(file: HostFile, index: number, passage: Passage | undefined): Region {
  const line = { start: index, end: Math.min(index + 1, file.lines.length) };
  const isFree = isBlank(file.lines[index] ?? "");
  if (!passage && !isFree) throw new InputError("no diagram can be on this line", { line: index + 1 });
  if (!passage || (isFree && !passage.home && file.host?.newBlock)) return newRegion(file, line);
  if (!holdsLine(passage, index) || (passage.home && passage.role?.includes("block"))) return file.regionOf(passage);
  const body = bodyOf(linesIn(file.lines, passage), passage);
  if (isBlank(body[index - passage.start] as string) && !passage.suffix) return newRegion(file, line, passage);
  if (passage.home) return file.regionOf(passage);
  const { start, end } = paragraphAt(body, index - passage.start);
  return file.regionOf(passage, { start: passage.start + start, end: passage.start + end });
}

/**
 * The region that a line names, counted from 1, and then the other diagrams of its comment or block. A line that is
 * none of a diagram's rows names the next one there, or else the last.
 */
export function regionsAt(file: HostFile, line: number): [Region, ...Region[]] {
  file.checkLine(line);
  const index = line - 1;
  const own = file.passages.find((passage) => holdsLine(passage, index));
  const named = file.passages.filter(({ home }) => home && holdsLine(home, index));
  const passages = named.length === 0 && own ? [own] : named;
  const isBlankLine = own !== undefined && !own.home && isBlank(file.lines[index] as string);
  const { start, end } = paragraphAt(file.lines, index);
  const isNear = (region: Region): boolean =>
    region.passage.home !== undefined ||
    (isBlankLine ? holdsLine(region, index) : region.start < end && start < region.end);
  const diagrams = passages
    .flatMap((passage) => file.regionsIn(passage))
    .filter((region) => isNear(region) && isDiagram(region));
  const chosen = diagrams.find((region) => region.end > index) ?? diagrams.at(-1);
  if (!chosen) return [blankRegionAt(file, index, own && passages.includes(own) ? own : named[0])];
  return [chosen, ...diagrams.filter((region) => region !== chosen)];
}

/** One region for two of the same passage, with the sentences between them; undefined if they are in different ones. */
export function spanning(file: HostFile, a: FilePicture, b: FilePicture): Region | undefined {
  if (!(a instanceof Region && b instanceof Region) || a.passage !== b.passage) return undefined;
  return file.regionOf(a.passage, { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) });
}
