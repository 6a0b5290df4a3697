import type { Sprite } from "./sprite.js";
import { BASELINE, svgRow } from "./svg-row.js";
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
} from "./web.js";
import type { WriteOptions } from "./write.js";

/** Below this length, a row is shorter written again than referred to. */
const WORTH_SHARING = 48;

/**
 * An SVG with no script, which a README can show. A row is written once however many frames have it, and rows that
 * come and go together share one animation.
 */
export function writeSvg({ frames }: Sprite, { font, scale, title }: WriteOptions): string {
  const zoom = checkScale(scale);
  const placed = framesByItem(
    frames.map(({ grid }) => Array.from({ length: grid.height }, (_, y) => `${y} ${svgRow(grid, y)}`)),
  );
  const rows = Array.from(placed, ([item, shownIn]) => {
    const gap = item.indexOf(" ");
    return { y: Number(item.slice(0, gap)) * CELL.height + BASELINE, markup: item.slice(gap + 1), shownIn };
  }).filter(({ markup }) => markup !== "");

  const seen = new Set<string>();
  const ids = new Map<string, string>();
  for (const { markup } of rows) {
    if (seen.has(markup) && !ids.has(markup) && markup.length > WORTH_SHARING) ids.set(markup, `r${ids.size}`);
    seen.add(markup);
  }

  const layers = new Map<string, { shownIn: number[]; elements: string[] }>();
  for (const { y, markup, shownIn } of rows) {
    const layer = layers.get(shownIn.join()) ?? { shownIn, elements: [] };
    layers.set(shownIn.join(), layer);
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
    `${timeline.css}</style>`,
    `<rect x="${-margin}" y="${-margin}" width="${width}" height="${height}" rx="6" fill="${BACKGROUND}"/>`,
    ids.size > 0 && `<defs>${Array.from(ids, ([markup, id]) => `<g id="${id}">${markup}</g>`).join("\n")}</defs>`,
    ...groups,
    "</svg>\n",
  ]
    .filter(Boolean)
    .join("\n");
}
