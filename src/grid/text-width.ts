import { clusterAt, glyphOfCluster, NOTHING, widthOf } from "./glyph.js";

/** Splits text into what each cell would show: a letter with its accents, a whole emoji. Controls are left out. */
export function clusters(text: string): string[] {
  const found: string[] = [];
  for (let index = 0; index < text.length; ) {
    const cluster = clusterAt(text, index);
    index += cluster.length;
    if (glyphOfCluster(cluster) !== NOTHING) found.push(cluster);
  }
  return found;
}

/** The columns that one line of text takes in a `Grid`. */
export function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (let index = 0; index < text.length; ) {
    const cluster = clusterAt(text, index);
    index += cluster.length;
    width += widthOf(glyphOfCluster(cluster));
  }
  return width;
}

/** As much of `text` as fits in `width` columns, ending in `ellipsis` if any was cut. */
export function truncate(text: string, width: number, ellipsis = "…"): string {
  if (textWidth(text) <= width) return text;
  let room = width - textWidth(ellipsis);
  if (room < 0) return "";
  let kept = "";
  for (const cluster of clusters(text)) {
    room -= textWidth(cluster);
    if (room < 0) break;
    kept += cluster;
  }
  return kept + ellipsis;
}

/** `text` with spaces after it, up to `width` columns. */
export function padEnd(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - textWidth(text)));
}

export const TAB_WIDTH = 8;

/** How many columns a tab at `column` moves on. */
export const toTabStop = (column: number): number => TAB_WIDTH - (column % TAB_WIDTH);

function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  let column = 0;
  return line.replace(/([^\t]*)\t|[^\t]+$/g, (whole, before: string | undefined) => {
    if (before === undefined) return whole;
    column += textWidth(before);
    const gap = toTabStop(column);
    column += gap;
    return before + " ".repeat(gap);
  });
}

/** The lines of `text`, with any line ends, and with tabs turned into spaces. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/).map(expandTabs);
}

/** Breaks text into lines of at most `width` columns, between words where it can. */
export function wrapText(text: string, width: number): string[] {
  return splitLines(text).flatMap((paragraph) => {
    const lines: string[] = [];
    let line = "";
    let used = 0;
    for (const word of paragraph.match(/ *[^ ]+/g) ?? []) {
      const breaks = used > 0 && used + textWidth(word) > width;
      let fresh = breaks;
      for (const cluster of clusters(breaks ? word.trimStart() : word)) {
        if (used > 0 && (fresh || used + textWidth(cluster) > width)) {
          lines.push(line);
          line = "";
          used = 0;
        }
        fresh = false;
        line += cluster;
        used += textWidth(cluster);
      }
    }
    return [...lines, line];
  });
}
