import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { InputError } from "../../base/errors.js";
import { tooLarge } from "../../base/limits.js";
import { loosely, oneOf, unknownWord } from "../../base/suggest.js";
import { portableName } from "../../files/portable-name.js";
import { artLimit, readBytes } from "../../files/read-file.js";
import { attempt, isFolder, withFile } from "../../files/system.js";
import { isScratchFile } from "../../files/watch.js";
import { inkedArea } from "../../grid/inked-area.js";
import { isImageName, isNamedAs } from "../../sprites/formats/table.js";
import { SPRITE_LIMITS } from "../../sprites/limits.js";
import type { Sprite } from "../../sprites/sprite.js";
import { EMOTIONS, EXPRESSIONS, ROLES, type Role } from "../rules/emotions.js";
import { flawsOf, type Graph } from "../rules/graph.js";
import type { Lessons } from "../rules/growth.js";
import { defaultGraph, reactionsOf, readGraph } from "./graph-file.js";
import { type LookOptions, readLook } from "./look.js";
import { facesWith, NO_FACE, type OwnFace, ownFaceOf } from "./own-face.js";
import {
  descriptionOf,
  type Faces,
  facesOf,
  PET_TOML,
  type PetToml,
  readPetToml,
  type Speech,
  speechOf,
} from "./pet-toml.js";
import { fileInside, petNameOf } from "./pets.js";

/** One sprite of a pet. */
export interface Animation {
  readonly name: string;
  readonly sprite: Sprite;
  readonly roles: readonly Role[];
  /** The days of care after which the pet knows it. */
  readonly learnedAfter: number;
}

/** A pet's art at one size. */
interface Form {
  readonly idle: Sprite;
  readonly animations: readonly Animation[];
  /** The face of an idle picture that has no slot for one. */
  readonly ownFace: OwnFace | undefined;
}

/** A pet's look and voice, read from one sprite file or a folder. */
export interface Pack extends Faces, Form {
  readonly name: string;
  readonly description: string;
  /** Whether its `pet.toml` says to leave the face of its art alone. */
  readonly isFaceless: boolean;
  /** The same pet with its art for large windows, if it has any. */
  readonly large: Pack | undefined;
  /** Those of its animations that it has to learn. */
  readonly lessons: Lessons;
  readonly speech: Speech;
  readonly graph: Graph;
}

/** `fatal` is false for a flaw that a pet can live with, such as a sprite that is never shown. */
type Report = (problem: InputError, fatal: boolean) => void;

const MOST_FILES = 500;
const NOT_ART = /^(readme|licen[cs]e|copying)\b|\.(md|toml|json|db|ini)$/i;

const LARGE = /\.large$/i;

/** `happy-2.sprite` and `happy.large.sprite` are other sprites for `happy`. */
const stemOf = (file: string): string =>
  parse(file)
    .name.replace(LARGE, "")
    .replace(/[-_ ]?\d+$/, "");
const roleOf = (word: string): Role | undefined => ROLES.find((role) => role === loosely(word));

function candidateNames(folder: string): string[] {
  const all = withFile(folder, "read", () => readdirSync(folder)).filter(
    (name) => !isScratchFile(name) && !NOT_ART.test(name) && !isNamedAs("export", name),
  );
  // Any other image is taken for a preview, such as `happy.gif` beside the `happy.sprite` that it was made from.
  const drawn = new Set(all.flatMap((name) => (isImageName(name) ? [] : parse(name).name)));
  const names = all.filter((name) => !isImageName(name) || (roleOf(stemOf(name)) && !drawn.has(parse(name).name)));
  if (names.length > MOST_FILES) throw new InputError(`a pet has at most ${MOST_FILES} files`, { file: folder });
  return names.sort();
}

/** The names of the sprite files in a pet's folder. */
export function artNames(folder: string, candidates: readonly string[] = candidateNames(folder)): string[] {
  return candidates.filter((name) => attempt(() => statSync(join(folder, name)).isFile()));
}

function spriteFiles(folder: string, report: Report): string[] {
  const candidates = candidateNames(folder);
  for (const file of candidates.map((name) => join(folder, name))) {
    if (!existsSync(file)) report(new InputError("this link leads nowhere", { file }), false);
  }
  return artNames(folder, candidates).map((name) => fileInside(folder, name));
}

function rolesOf(file: string, sprite: Sprite, report: Report): Role[] {
  const words = sprite.when ?? [stemOf(file)];
  return words.flatMap((word) => {
    const role = roleOf(word);
    const otherwise = sprite.when
      ? `use one of: ${ROLES.join(", ")}`
      : 'name the file after one, or add a "when:" line';
    if (!role)
      report(unknownWord("emotion", word, ROLES, { file, line: sprite.header?.lineOf.when ?? 1, otherwise }), false);
    return role ?? [];
  });
}

function graphOf({ transitions }: PetToml, report: Report): Graph {
  const graph = { ...defaultGraph(), ...readGraph(transitions) };
  const { traps, unreachable } = flawsOf(graph);
  const rows = new Map(transitions.entries("emotion", EMOTIONS));
  const row = traps.map((trap) => rows.get(trap)).find(Boolean) ?? transitions;
  if (traps.length > 0) report(row.error(`a trap: the pet never gets out of ${traps.join(", ")}`), false);
  if (unreachable.length > 0)
    report(transitions.error(`unreachable: nothing leads to ${unreachable.join(", ")}`), false);
  return graph;
}

/** `pet.toml` may know a file by the name that it had before it was stored, such as `aux` for `my-aux`. */
function animationNamed(word: string, names: readonly string[]): string {
  const spells = (spelling: string): boolean => names.some((name) => loosely(name) === loosely(spelling));
  return oneOf("animation", !spells(word) && spells(portableName(word)) ? portableName(word) : word, names);
}

function readAnimations(path: string, { learn }: PetToml, report: Report, options: LookOptions): Animation[] {
  const load = (file: string): Sprite => readLook(readBytes(file, artLimit), file, file === path, options);
  if (!isFolder(path)) return [{ name: "idle", sprite: load(path), roles: ["idle"], learnedAfter: 0 }];
  const files = spriteFiles(path, report);
  const names = files.map((file) => parse(file).name);
  const lessons = new Map(learn.fields().map((field) => [field.read(() => animationNamed(field.key, names)), field]));
  const skips = options.skipsLarge && names.includes("idle") && names.includes("idle.large");
  let cells = 0;
  return files
    .filter((file) => !skips || !LARGE.test(parse(file).name))
    .flatMap((file) => {
      const { name } = parse(file);
      if (cells > SPRITE_LIMITS.cells) throw tooLarge(SPRITE_LIMITS.cells, "cells over all of a pet's sprites");
      try {
        const sprite = load(file);
        const { width, height } = sprite.frames[0].grid;
        const lesson = lessons.get(name) ?? lessons.get(name.replace(LARGE, ""));
        cells += width * height * sprite.frames.length;
        return [{ name, sprite, roles: rolesOf(file, sprite, report), learnedAfter: lesson?.amount() ?? 0 }];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        // Such an image may be an old preview, beside a pet that is whole without it.
        report(error, !isImageName(file) || name === "idle");
        return [];
      }
    });
}

const idleOf = (animations: readonly Animation[]): Sprite | undefined =>
  animations.find(({ roles }) => roles.includes("idle"))?.sprite;

function formOf(path: string, animations: readonly Animation[], faceOf: (idle: Sprite) => OwnFace | undefined): Form {
  const idle = idleOf(animations);
  if (!idle) throw new InputError("a pet's folder needs a sprite named idle, such as idle.txt", { file: path });
  if (!idle.frames.some(({ grid }) => inkedArea(grid)))
    throw new InputError("the pet's picture is blank", { file: path });
  return { idle, animations, ownFace: faceOf(idle) };
}

function readPack(path: string, report: Report, options: LookOptions = {}): Pack {
  const toml = readPetToml(path, options.onWarning);
  const all = readAnimations(path, toml, report, options);
  const [usual, large] = [false, true].map((isLarge) => all.filter(({ name }) => LARGE.test(name) === isLarge)) as [
    Animation[],
    Animation[],
  ];
  const hasBoth = idleOf(usual) !== undefined && idleOf(large) !== undefined;
  if (!hasBoth && idleOf(usual) && large.length > 0)
    report(
      new InputError("large art needs its own idle, such as idle.large.txt; until then it shows at every size", {
        file: path,
      }),
      false,
    );
  const form = formOf(path, hasBoth ? usual : all, (idle) => ownFaceOf(idle, toml));
  const { animations, ownFace } = form;
  // Only `buddy react` needs these, and it has no one to tell of a fault.
  reactionsOf(toml);
  const pack: Pack = {
    ...form,
    large: undefined,
    name: petNameOf(path, isFolder(path)),
    description: descriptionOf(toml),
    isFaceless: toml.face.text("").trim() === NO_FACE,
    lessons: new Map(animations.flatMap(({ name, learnedAfter }) => (learnedAfter > 0 ? [[name, learnedAfter]] : []))),
    ...facesOf(toml, ownFace && facesWith(ownFace)),
    speech: speechOf(toml),
    graph: graphOf(toml, report),
  };
  if (!hasBoth) return pack;
  const renamed = large.map((animation) => ({ ...animation, name: animation.name.replace(LARGE, "") }));
  // The `face` line tells of the usual art, unless it says that there is none.
  const grown = formOf(path, renamed, (idle) => ownFaceOf(idle, pack.isFaceless ? toml : readPetToml(undefined)));
  return { ...pack, large: { ...pack, ...grown, ...facesOf(toml, grown.ownFace && facesWith(grown.ownFace)) } };
}

/** Throws `InputError` at the first fault that the pet cannot live with. */
export function loadPack(path: string, options?: LookOptions): Pack {
  const report: Report = (problem, fatal) => {
    if (fatal) throw problem;
  };
  return readPack(path, report, options);
}

/** Everything that is wrong with a pet. */
export function checkPack(path: string): InputError[] {
  const problems: InputError[] = [];
  try {
    readPack(path, (problem) => problems.push(problem));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A broken idle sprite has been reported as that, and is not missing too.
    const known = error.file === path && problems.some(({ file = "" }) => /^idle\b/i.test(basename(file)));
    if (!known) problems.push(error);
  }
  return problems;
}

/** Whether a folder is meant as a pet, rather than as frames. */
export function looksLikePack(folder: string): boolean {
  const names = withFile(folder, "read", () => readdirSync(folder));
  return names.some(
    (name) => name === PET_TOML || [...EXPRESSIONS, "idle", "walk"].includes(parse(name).name.toLowerCase()),
  );
}

/** What is wrong with the `when:` line of a sprite that stands alone. */
export function checkWhen(file: string, sprite: Sprite): InputError[] {
  const problems: InputError[] = [];
  if (sprite.when) rolesOf(file, sprite, (problem) => problems.push(problem));
  return problems;
}
