import type { Frame, Sprite } from "../sprite.js";
import type { FileFormat, WriteOptions } from "./format.js";
import { BASELINE, svgRow } from "./web/svg-row.js";
import {
  BACKGROUND,
  CELL,
  checkScale,
  escapeMarkup,
  FOREGROUND,
  fontFamily,
  framesByItem,
  rounded,
  Timeline,
} from "./web/web.js";

/** Below this length, a strip is shorter written again than referred to. */
const WORTH_SHARING = 48;

/** Part of a row, and the frames that have it there. */
interface Strip {
  readonly depth: number;
  readonly y: number;
  readonly markup: string;
  readonly shownIn: number[];
}

/** Every distinct strip, from back to front. A border or a sky then stays put while the text on its row changes. */
function stripsOf(frames: readonly Frame[]): Strip[] {
  const itemsOf = ({ grid }: Frame): string[] =>
    Array.from({ length: grid.height }, (_, y) => svgRow(grid, y)).flatMap((parts, y) =>
      parts.flatMap((markup, depth) => (markup ? [`${depth}${y} ${markup}`] : [])),
    );
  return [...framesByItem(frames.map(itemsOf))]
    .map(([item, shownIn]) => {
      const gap = item.indexOf(" ");
      const y = Number(item.slice(1, gap)) * CELL.height + BASELINE;
      return { depth: Number(item[0]), y, markup: item.slice(gap + 1), shownIn };
    })
    .sort((a, b) => a.depth - b.depth);
}

/**
 * An SVG with no script, which a README can show. A strip is written once however many frames have it, and strips that
 * come and go together share one animation.
 */
function writeSvg({ frames }: Sprite, { font, scale, title }: WriteOptions): string {
  const zoom = checkScale(scale);
  const strips = stripsOf(frames);

  const seen = new Set<string>();
  const ids = new Map<string, string>();
  for (const { markup } of strips) {
    if (seen.has(markup) && !ids.has(markup) && markup.length > WORTH_SHARING) ids.set(markup, `r${ids.size}`);
    seen.add(markup);
  }

  const layers = new Map<string, { shownIn: number[]; elements: string[] }>();
  for (const { depth, y, markup, shownIn } of strips) {
    const key = `${depth} ${shownIn}`;
    const layer = layers.get(key) ?? { shownIn, elements: [] };
    layers.set(key, layer);
    const id = ids.get(markup);
    layer.elements.push(id ? `<use href="#${id}" y="${y}"/>` : `<g transform="translate(0 ${y})">${markup}</g>`);
  }
  const timeline = new Timeline(frames);
  const groups = Array.from(
    layers.values(),
    ({ shownIn, elements }) => `<g${timeline.attributesFor(shownIn)}>${elements.join("\n")}</g>`,
  );

  const { margin } = CELL;
  const width = frames[0].grid.width * CELL.width + 2 * margin;
  const height = frames[0].grid.height * CELL.height + 2 * margin;
  const size = `width="${rounded(width * zoom)}" height="${rounded(height * zoom)}"`;
  const view = `viewBox="${-margin} ${-margin} ${width} ${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${view} role="img" fill="${FOREGROUND}" xml:space="preserve">`,
    title && `<title>${escapeMarkup(title)}</title>`,
    `<style>text{font:${CELL.fontSize}px ${fontFamily(font)};font-variant-ligatures:none;white-space:pre}`,
    ".m{text-anchor:middle}.b{font-weight:bold}.i{font-style:italic}",
    "path{shape-rendering:crispEdges}.c{fill:none;shape-rendering:auto}",
    // Crisp lines that are thinner than a pixel vanish, as when a README shrinks the image to fit.
    `@media (max-width:${width - 1}px){.t{shape-rendering:auto}}`,
    `${timeline.css}</style>`,
    `<rect x="${-margin}" y="${-margin}" width="${width}" height="${height}" rx="6" fill="${BACKGROUND}"/>`,
    ids.size > 0 && `<defs>${Array.from(ids, ([markup, id]) => `<g id="${id}">${markup}</g>`).join("\n")}</defs>`,
    ...groups,
    "</svg>\n",
  ]
    .filter(Boolean)
    .join("\n");
}

export const svg = {
  name: "svg",
  label: "an SVG image",
  extensions: [".svg"],
  holds: ["colors", "frames"],
  write: writeSvg,
} as const satisfies FileFormat;
