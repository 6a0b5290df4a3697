import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError, quote } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { displayName } from "../../files/read-file.js";
import { isFolder } from "../../files/system.js";
import { checkPack, checkWhen, loadPack, looksLikePack, type Pack } from "../../game/packs/pack.js";
import { PET_TOML } from "../../game/packs/pet-toml.js";
import { isScriptName } from "../../sprites/formats/draw.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { loadSprite } from "../../sprites/read.js";
import { warningsAbout } from "../../sprites/warnings.js";
import { MarkupView } from "../../ui/markup/markup-view.js";
import { describeSize } from "../buddy/look.js";
import { EXIT } from "../main.js";
import { whileReading } from "../progress.js";
import { colorsFor, note, print } from "../stdio.js";
import { loadScript } from "./script.js";

const isMarkupName = (name: string): boolean => /\.(xml|tml)$/i.test(name);

function checkMarkup(file: string): InputError[] {
  for (const warning of MarkupView.load(file).warnings) note(`warning: ${warning}`);
  return [];
}

function noteSize(path: string, look: Pick<Pack, "idle">): void {
  const size = describeSize(look);
  if (size) note(`note: ${displayName(path)}: ${size}`);
}

function checkPet(folder: string): InputError[] {
  const problems = checkPack(folder);
  const pack = problems.length === 0 ? whileReading((listeners) => loadPack(folder, listeners)) : undefined;
  if (pack) noteSize(folder, pack);
  if (pack?.ownFace)
    note(
      `note: ${folder}: its face is ${quote(pack.ownFace.text)}; a line such as face = "o.o" in ${PET_TOML} overrules that`,
    );
  return problems;
}

function problemsOf(path: string, options: ReadOptions): InputError[] {
  try {
    if (basename(path) === PET_TOML) return checkPet(dirname(path));
    if (path !== "-" && isFolder(path)) {
      if (looksLikePack(path)) return checkPet(path);
      const files = readdirSync(path).filter((name) => isMarkupName(name) || isScriptName(name));
      if (files.length > 0) return files.flatMap((name) => problemsOf(join(path, name), options));
    } else if (isMarkupName(path)) return checkMarkup(path);
    else if (isScriptName(path)) {
      loadScript(path);
      return [];
    }
    const sprite = whileReading((listeners) => loadSprite(path, { ...options, ...listeners }));
    for (const { message } of warningsAbout(path, sprite)) note(`warning: ${message}`);
    noteSize(path, { idle: sprite });
    return checkWhen(path, sprite);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [error];
  }
}

export function check(paths: readonly string[], options: ReadOptions): void {
  for (const path of paths) {
    const problems = problemsOf(path, options);
    for (const { message } of problems) note(message);
    if (problems.length > 0) process.exitCode = EXIT.fault;
    else print(`${paths.length > 1 ? `${printable(path)}: ` : ""}${colorsFor("stdout").green("ok")}\n`);
  }
}
