import { cpus } from "node:os";
import { inPackage } from "../scripts/simulate.js";

export const bin = (name) => inPackage(`dist/bin/${name}.cjs`);
export const median = (values) => percentile(values, 0.5);
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
export const verdict = (met) => (met ? "met" : "MISSED");

/** Prints a Markdown table under a heading that names the machine. */
export function printTable(title, header, rows) {
  console.log(`\n${title} (Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model})\n`);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}

/** `send` gives a view some input, and returns the time from its bytes to those of the frame, which is left in `grid`. */
export function eventTimer({ source, view }, width, height) {
  const [decoder, renderer, grid] = [new source.InputDecoder(), new source.Renderer(), new source.Grid(width, height)];
  view.resize(grid.area);
  view.draw(grid);
  const send = (input) => {
    const start = performance.now();
    for (const event of decoder.push(Buffer.from(input))) view.handle(event, 0);
    view.tick(0);
    grid.clear();
    view.draw(grid);
    renderer.render(grid);
    return performance.now() - start;
  };
  return { send, grid };
}
