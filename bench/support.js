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
