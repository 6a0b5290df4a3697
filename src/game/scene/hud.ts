import type { Grid } from "../../grid/grid.js";
import type { Style } from "../../grid/style.js";
import { textWidth } from "../../grid/text-width.js";
import { LOW } from "../rules/graph.js";
import { feelingOf, type Status } from "../rules/status.js";

function meter(grid: Grid, x: number, y: number, value: number, cells: number, glyphs: string, style: Style): number {
  const filled = Math.round((value * cells) / 10);
  const end = grid.putString(x, y, glyphs.charAt(0).repeat(filled), style);
  return grid.putString(end, y, glyphs.charAt(1).repeat(cells - filled), { dim: true });
}

/** Two rows: energy and the feeling; then happiness, fullness and coins. `note` stands in for the feeling. */
export function drawHud(grid: Grid, status: Status, note?: string): void {
  const { width } = grid;
  const cells = width >= 36 ? 10 : 5;
  const gauge = (x: number, y: number, label: string, value: number, length: number): number =>
    meter(grid, grid.putString(x, y, `${label} `, { dim: true }), y, value, length, "■·", {
      fg: value < LOW ? "red" : "green",
    });
  const right = (y: number, label: string, style: Style): number => {
    grid.putString(width - textWidth(label) - 1, y, ` ${label}`, style);
    return width - textWidth(label);
  };
  const feeling = note ?? feelingOf(status);
  const room = width - textWidth(feeling) - 8;
  const energyEnd = gauge(0, 0, "Energy", status.energy, room >= cells ? cells : 5);
  right(0, note || textWidth(feeling) < width - energyEnd ? feeling : (status.need ?? status.emotion), { bold: true });
  const heartsEnd = meter(grid, 0, 1, status.happiness, cells, "♥·", { fg: "red" });
  const coinsStart = right(1, `¤ ${status.coins}`, { fg: 172, bold: true });
  const spare = coinsStart - heartsEnd - 9;
  if (spare >= 5) gauge(heartsEnd + 2, 1, "Food", status.fullness, spare >= 10 ? 10 : 5);
}
