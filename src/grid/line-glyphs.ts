/** The pens whose lines join. */
export const LINE_PENS = ["single", "double", "rounded", "heavy", "ascii"] as const;
/** A pen whose lines join where they meet. */
export type LinePen = (typeof LINE_PENS)[number];

/** The weight of a glyph's north, east, south and west arm: 0 none, 1 light, 2 heavy, 3 double. */
export type Arms = readonly number[];

const TABLE = `
  ─0101 ━0202 │1010 ┃2020 ┌0110 ┍0210 ┎0120 ┏0220 ┐0011 ┑0012 ┒0021 ┓0022 └1100 ┕1200 ┖2100 ┗2200 ┘1001 ┙1002
  ┚2001 ┛2002 ├1110 ┝1210 ┞2110 ┟1120 ┠2120 ┡2210 ┢1220 ┣2220 ┤1011 ┥1012 ┦2011 ┧1021 ┨2021 ┩2012 ┪1022 ┫2022
  ┬0111 ┭0112 ┮0211 ┯0212 ┰0121 ┱0122 ┲0221 ┳0222 ┴1101 ┵1102 ┶1201 ┷1202 ┸2101 ┹2102 ┺2201 ┻2202 ┼1111 ┽1112
  ┾1211 ┿1212 ╀2111 ╁1121 ╂2121 ╃2112 ╄2211 ╅1122 ╆1221 ╇2212 ╈1222 ╉2122 ╊2221 ╋2222 ═0303 ║3030 ╒0310 ╓0130
  ╔0330 ╕0013 ╖0031 ╗0033 ╘1300 ╙3100 ╚3300 ╛1003 ╜3001 ╝3003 ╞1310 ╟3130 ╠3330 ╡1013 ╢3031 ╣3033 ╤0313 ╥0131
  ╦0333 ╧1303 ╨3101 ╩3303 ╪1313 ╫3131 ╬3333
  ╭0110 ╮0011 ╯1001 ╰1100 -0101 |1010 +1111`;

const ARMS_BY_GLYPH = new Map<string, Arms>();
const GLYPH_BY_ARMS = new Map<string, string>();
for (const entry of TABLE.trim().split(/\s+/)) {
  const arms = entry.slice(1);
  ARMS_BY_GLYPH.set(entry.charAt(0), Array.from(arms, Number));
  if (!GLYPH_BY_ARMS.has(arms)) GLYPH_BY_ARMS.set(arms, entry.charAt(0));
}

const ROUNDED: Readonly<Record<string, string>> = { "┌": "╭", "┐": "╮", "┘": "╯", "└": "╰" };

export function weightOf(pen: LinePen): number {
  return pen === "heavy" ? 2 : pen === "double" ? 3 : 1;
}

export function armsOf(glyph: string): Arms | undefined {
  return ARMS_BY_GLYPH.get(glyph);
}

const CHOSEN = new Map<LinePen, string[]>(LINE_PENS.map((pen) => [pen, []]));

/** The glyph with these arms. Where Unicode has none, the pen's weight wins: first along its axis, then everywhere. */
export function glyphWithArms(arms: Arms, pen: LinePen): string {
  const known = CHOSEN.get(pen) ?? [];
  const key = 64 * (arms[0] ?? 0) + 16 * (arms[1] ?? 0) + 4 * (arms[2] ?? 0) + (arms[3] ?? 0);
  known[key] ??= chooseGlyph(arms, pen);
  return known[key];
}

function chooseGlyph(arms: Arms, pen: LinePen): string {
  const [north = 0, east = 0, south = 0, west = 0] = arms;
  if (pen === "ascii") return !(north || south) ? "-" : !(east || west) ? "|" : "+";
  const weight = weightOf(pen);
  const opposite = [south, west, north, east];
  const lone = arms.filter(Boolean).length === 1;
  const evened = arms.map((arm, side) => {
    const other = opposite[side] as number;
    if (lone) return arm || other;
    return arm && other && arm !== other ? weight : arm;
  });
  const glyph =
    GLYPH_BY_ARMS.get(arms.join("")) ??
    GLYPH_BY_ARMS.get(evened.join("")) ??
    (GLYPH_BY_ARMS.get(evened.map((arm) => (arm ? weight : 0)).join("")) as string);
  return (pen === "rounded" && ROUNDED[glyph]) || glyph;
}
