import { lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { InputError } from "../../base/errors.js";
import { packagePath } from "../../files/folders.js";
import { withFile } from "../../files/system.js";
import { print } from "../stdio.js";
import { shellWord, UsageError } from "../usage.js";

type Files = [path: string, content: string][];

const exists = (path: string): boolean =>
  withFile(path, "write", () => lstatSync(path, { throwIfNoEntry: false })) !== undefined;
const template = (...parts: string[]): string => readFileSync(packagePath("templates", ...parts), "utf8");
const copiesOf = (name: string, folder: string): Files =>
  readdirSync(packagePath("templates", name)).map((file) => [join(folder, file), template(name, file)]);

/** Writes all of the files, or none if any of them is there already. */
function create(files: Files): void {
  const taken = files.find(([path]) => exists(path));
  if (taken)
    throw new InputError("it already exists, and nothing was written; choose another name", { file: taken[0] });
  for (const [path, content] of files) {
    withFile(path, "write", () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { flag: "wx" });
    });
  }
}

/** The app depends on this very copy of doodlebuddy, linked as npm would, so that it runs at once and offline. */
function createApp(folder: string, name: string): void {
  const manifest = {
    name:
      basename(resolve(folder))
        .toLowerCase()
        .replace(/[^a-z\d]+/g, "-")
        .replace(/^-|-$/g, "") || "app",
    private: true,
    type: "module",
    scripts: { start: "node app.js" },
    dependencies: { doodlebuddy: `file:${resolve(packagePath())}` },
  };
  create([...copiesOf(name, folder), [join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`]]);
  const link = join(folder, "node_modules", "doodlebuddy");
  if (exists(link)) return;
  withFile(link, "write", () => {
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve(packagePath()), link, "junction");
  });
}

export function drawNew(kind: "sprite" | "pet" | "app", name: string, flags: { readonly template?: string }): void {
  if (name.trim() === "") throw new UsageError("the name is empty");
  if (flags.template && kind !== "app") throw new UsageError('--template goes with "draw new app"');
  const path = kind === "sprite" && extname(name) === "" ? `${name}.sprite` : name;
  if (kind === "sprite") create([[path, template("starter.sprite")]]);
  else if (kind === "pet") create(copiesOf("pet", path));
  else createApp(path, flags.template ?? "simple");
  const shown = shellWord(path);
  const next = {
    sprite: `Edit it in any editor, and watch it change: draw sprite ${shown} --watch`,
    pet: `Edit its files, and watch it change: buddy play --pet ${shown}`,
    app: `Run it: cd ${shown} && npm start`,
  };
  print(`Made ${shown}\n${next[kind]}\n`);
}
