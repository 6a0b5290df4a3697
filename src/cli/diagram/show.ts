import { locate } from "../../base/errors.js";
import { shifted } from "../../base/geometry.js";
import type { Connector, Graph } from "../../diagram/graph.js";
import { hasBoxes, picturesIn, regionsAt } from "../../embedded/choose.js";
import type { FilePicture } from "../../embedded/file-picture.js";
import { displayName } from "../../files/read-file.js";
import { padEnd } from "../../grid/text-width.js";
import { note, print, warn } from "../stdio.js";
import { hintFor, oneLine } from "./pick-box.js";
import { type DiagramFileFlags, parsePlace, readPlace } from "./place.js";

export const firstRow = (label: string): string => oneLine(label.split("\n")[0] ?? "");

function merged(pictures: readonly FilePicture[], isNamed: boolean): Graph {
  const boxes: Graph["boxes"][number][] = [];
  const connectors: Connector[] = [];
  for (const picture of pictures) {
    const origin = picture.origin(isNamed);
    const shift = (index: number | null): number | null => (index === null ? null : index + boxes.length);
    for (const each of picture.diagram.connectors)
      connectors.push({ ...each, from: shift(each.from), to: shift(each.to) });
    for (const box of picture.diagram.boxes) boxes.push(shifted(box, origin));
  }
  return { boxes, connectors };
}

function table({ boxes, connectors }: Graph): string {
  const counts = new Map<string, number>();
  for (const { label } of boxes) counts.set(firstRow(label), (counts.get(firstRow(label)) ?? 0) + 1);
  const nameOf = (index: number | null): string => {
    const box = index === null ? undefined : boxes[index];
    if (!box) return "(loose end)";
    const name = firstRow(box.label);
    return name && counts.get(name) === 1 ? name : `${name} (${box.x},${box.y})`.trim();
  };
  const places = boxes.map(({ x, y, width, height }) => [`${x},${y}`, `${width}x${height}`] as const);
  const [first, second] = [0, 1].map((column) =>
    places.reduce((most, place) => Math.max(most, place[column]?.length ?? 0), 0),
  ) as [number, number];
  const boxRows = places.map(
    ([at, size], index) => `${padEnd(at, first)}  ${padEnd(size, second)}  ${oneLine(boxes[index]?.label ?? "")}`,
  );
  const arrows = { none: "--", to: "->", both: "<->" };
  const connectorRows = connectors.map(
    ({ from, to, heads, label }) => `${nameOf(from)} ${arrows[heads]} ${nameOf(to)}${label && `: ${oneLine(label)}`}`,
  );
  return [...boxRows, ...(boxes.length > 0 && connectors.length > 0 ? [""] : []), ...connectorRows]
    .map((row) => `${row.trimEnd()}\n`)
    .join("");
}

export function show(text: string, { json, encoding }: DiagramFileFlags & { readonly json?: boolean }): void {
  const place = parsePlace(text);
  const { line } = place;
  const file = readPlace(place, { encoding, onWarning: warn });
  const pictures = locate({ file: file.name }, () =>
    line === undefined ? picturesIn(file) : regionsAt(file, line).slice(0, 1),
  );
  const graph = merged(
    pictures.filter((picture) => line !== undefined || file.isPlain || hasBoxes(picture)),
    line !== undefined,
  );
  if (json) print(`${JSON.stringify(graph)}\n`);
  else if (graph.boxes.length > 0) print(table(graph));
  else note(`draw: no boxes were found in ${displayName(text)}${hintFor(file, pictures, line !== undefined)}`);
}
