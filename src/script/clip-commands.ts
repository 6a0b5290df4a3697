// `sprite` and `art`: ready cells, from a file or from the line itself.

import { InputError } from "../base/errors.js";
import { formatSides } from "../base/geometry.js";
import { toAnsi } from "../grid/ansi/ansi-text.js";
import { formatColor } from "../grid/color.js";
import type { Grid } from "../grid/grid.js";
import { formatStyle } from "../grid/style.js";
import { padEnd } from "../grid/text-width.js";
import { formatPlace, type LineContext, type ScriptCommand } from "./command.js";
import { FLAGS, PLACING_FLAGS, READING_FLAGS, type ShapeFlags } from "./flags.js";

const CORNER = { x: 0, y: 0 };

/** `--color` and `--bg` are for the cells that have none of their own. */
export function tinted(grid: Grid, { color, bg }: ShapeFlags): Grid {
  const fg = color === "default" ? undefined : color;
  if (fg === undefined && bg === undefined) return grid;
  const copy = grid.clone();
  for (let y = 0; y < copy.height; y++) {
    for (let x = 0; x < copy.width; x++) {
      if (bg !== undefined || !copy.isBlank(x, y)) copy.setStyle(x, y, { fg, bg, ...copy.getStyle(x, y) });
    }
  }
  return copy;
}

/** The one colour of all its characters, if they have no other style; undefined if they differ. */
export function onlyColorOf(grid: Grid): number | "default" | undefined {
  let only: number | "default" | undefined;
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) {
      if (grid.isBlank(x, y)) continue;
      const { fg, ...rest } = grid.getStyle(x, y);
      only ??= fg ?? "default";
      if (only !== (fg ?? "default") || formatStyle(rest) !== "default") return undefined;
    }
  }
  return only ?? "default";
}

export const SPRITE: ScriptCommand = {
  name: "sprite",
  about: "a file beside the script, or a shipped sprite",
  operands: ["<FILE>", "its name"],
  flags: [...READING_FLAGS, ...PLACING_FLAGS, FLAGS.frame],
  read([name = ""], flags, { world, ...setting }: LineContext) {
    const { grids, spaces, isPixelArt, path } = world.sprite(name, flags);
    const frame = flags.frame === undefined ? setting.frame % grids.length : flags.frame - 1;
    const grid = grids[frame];
    if (!grid) throw new InputError(`there is no frame ${flags.frame}; ${name} has ${grids.length}`);
    const { encoding, width, fastfetch, sheet, color, bg } = flags;
    const [colorName, bgName] = [color, bg].map((each) => (typeof each === "number" ? formatColor(each) : undefined));
    const given = {
      encoding,
      width: width?.toString(),
      fastfetch: fastfetch || undefined,
      sheet: sheet && formatSides(sheet),
      color: colorName,
      bg: bgName,
    };
    return {
      figure: {
        kind: "clip",
        at: CORNER,
        grid: tinted(grid, flags),
        spaces,
        isPixelArt,
        of: { name, path, frame, frames: grids.length, flags: given },
      },
    };
  },
  write(figure, setting) {
    if (figure.kind !== "clip" || !figure.of) return undefined;
    const { name, frame, frames, flags } = figure.of;
    const fixed = setting.frame % frames === frame ? undefined : String(frame + 1);
    return { operands: [name], flags: { at: formatPlace(figure.at), frame: fixed, ...flags } };
  },
};

export const ART: ScriptCommand = {
  name: "art",
  about: "rows of characters, which may have colour escapes",
  operands: ["<ROW...>", "its rows"],
  flags: [...PLACING_FLAGS, FLAGS.spaces, FLAGS.halves],
  read: (rows, flags, { world }: LineContext) => ({
    figure: {
      kind: "clip",
      at: CORNER,
      grid: tinted(world.paint(rows), flags),
      spaces: flags.spaces,
      isPixelArt: flags.halves,
    },
  }),
  write(figure) {
    if (figure.kind !== "clip") return undefined;
    const { at, grid, spaces, isPixelArt } = figure;
    const color = onlyColorOf(grid);
    const rows = (color === undefined ? toAnsi(grid) : grid.toString()).split("\n").slice(0, -1);
    while (spaces !== "solid" && rows.length > 1 && rows.at(-1) === "") rows.pop();
    const plain = grid.toString().split("\n");
    return {
      operands: rows.map((row, y) =>
        spaces === "solid" ? row + padEnd(plain[y] ?? "", grid.width).slice(plain[y]?.length) : row,
      ),
      flags: {
        at: formatPlace(at),
        color: typeof color === "number" ? formatColor(color) : undefined,
        spaces: spaces === "edges" || isPixelArt ? undefined : spaces,
        halves: isPixelArt || undefined,
      },
    };
  },
};
