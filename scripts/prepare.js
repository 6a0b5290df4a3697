// Fetches what npm leaves out and the build needs, and then builds.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import util from "node:util";

const npm = (words) => execSync(`npm ${words} --global=false --include=dev --ignore-scripts`, { stdio: "inherit" });

/** The bundler's native code for this machine, as `name@version`, if it is not installed. */
function missingBinding() {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const ownLibc = process.report.getReport().header.glibcVersionRuntime ? "glibc" : "musl";
  const suits = ({ os, cpu, libc = [ownLibc] }) =>
    os?.includes(process.platform) && cpu?.includes(process.arch) && libc.includes(ownLibc);
  const [path, entry] =
    Object.entries(packages).find(([path, entry]) => path.includes("@rolldown/binding-") && suits(entry)) ?? [];
  return path && !existsSync(path) ? `${path.replace("node_modules/", "")}@${entry.version}` : undefined;
}

// The bundler imports this, and would stop with a SyntaxError.
if (!util.styleText) {
  console.error(
    `doodlebuddy: building needs Node 20.12, 21.7 or later, and this is ${process.version}; a tarball that was packed there runs on any Node 20`,
  );
  process.exit(1);
}

// npm runs `prepare` without the dev dependencies when it installs from git with --global.
if (!["rolldown", "typescript"].every((tool) => existsSync(`node_modules/${tool}`))) npm("ci");

// The binding is optional and asks for Node 20.19 or 22.12, so npm skips it on older ones, where it works all the same.
const binding = missingBinding();
if (binding) npm(`install ${binding} --no-save --no-audit --no-fund --loglevel=error`);

await import("./build.js");
