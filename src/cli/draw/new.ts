import { lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { InputError, quote, UsageError } from "../../base/errors.js";
import { packagePath } from "../../files/folders.js";
import { portableName, twinOf } from "../../files/portable-name.js";
import { attempt, withFile } from "../../files/system.js";
import { note, print } from "../stdio.js";
import { shellWord } from "../usage.js";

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

/** Why the parts of a path that are not there yet could not be carried to every system. */
function whyNotPortable(path: string): string | undefined {
  const [folder, name] = [dirname(path), basename(path)];
  if (folder === path || exists(path)) return undefined;
  if (portableName(name) !== name) return `Windows does not allow the name ${quote(name)}`;
  const twin = twinOf(name, attempt(() => readdirSync(folder)) ?? []);
  return twin ? `Windows or macOS would take ${quote(name)} and ${quote(twin)} for one name` : whyNotPortable(folder);
}

export function drawNew(kind: "sprite" | "pet" | "app", name: string, flags: { readonly template?: string }): void {
  if (name.trim() === "") throw new UsageError("the name is empty");
  if (flags.template && kind !== "app") throw new UsageError('--template goes with "draw new app"');
  const path = kind === "sprite" && extname(name) === "" ? `${name}.sprite` : name;
  const flaw = attempt(() => whyNotPortable(resolve(path)));
  // Node can make such a file on Windows, where few other programs can then open or delete it.
  if (flaw && process.platform === "win32") throw new InputError(`${flaw}; choose another`, { file: path });
  if (kind === "sprite") create([[path, template("starter.sprite")]]);
  else if (kind === "pet") create(copiesOf("pet", path));
  else createApp(path, flags.template ?? "simple");
  if (flaw) note(`draw: warning: ${flaw}`);
  const shown = shellWord(path);
  const next = {
    sprite: `Edit it in any editor, and watch it change: draw sprite ${shown} --watch`,
    pet: `Edit its files, and watch it change: buddy play --pet ${shown}`,
    app: `Run it: cd ${shown} && npm start`,
  };
  print(`Made ${shown}\n${next[kind]}\n`);
}
