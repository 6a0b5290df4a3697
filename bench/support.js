import { cpus } from "node:os";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const bin = (name) => inPackage(`dist/bin/${name}.cjs`);

/** The exports of some modules of `src`, for what the library does not export. */
export function importSource(...modules) {
  const outfile = inPackage("bench/.cache/source.mjs");
  const contents = modules.map((name) => `export * from "./${name}.js";`).join("\n");
  buildSync({
    stdin: { contents, resolveDir: inPackage("src") },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  return import(pathToFileURL(outfile));
}

export const median = (values) => percentile(values, 0.5);
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
export const verdict = (met) => (met ? "met" : "MISSED");

/** Prints a Markdown table under a heading that names the machine. */
export function printTable(title, header, rows) {
  console.log(`\n${title} (Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model})\n`);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}
