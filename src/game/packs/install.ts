import { existsSync, lstatSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { basename, extname, join, parse } from "node:path";
import { InputError } from "../../base/errors.js";
import { decodeText } from "../../files/encoding/decode.js";
import { inTemporaryFolder, makeUserFolder } from "../../files/folders.js";
import { imageKindOf } from "../../files/image-kind.js";
import { twinOf } from "../../files/portable-name.js";
import { artLimit, readBytes } from "../../files/read-file.js";
import { attempt, isFolder, withFile } from "../../files/system.js";
import { renameWithRetry, writeAtomic } from "../../files/write-file.js";
import { isNamedAs } from "../../sprites/formats/table.js";
import { formatSprite } from "../../sprites/write.js";
import { isPlainFileName } from "../rules/state.js";
import { faceNamed } from "./find-face.js";
import { firstFree, pruneRetired, retire, storableName, storedNames } from "./kept-files.js";
import { isKeptAsSprite, type LookOptions, readLook } from "./look.js";
import { missingFace, NO_FACE } from "./own-face.js";
import { artNames, loadPack } from "./pack.js";
import { PET_TOML } from "./pet-toml.js";
import {
  fileInside,
  findInstalled,
  installedFolder,
  installedPets,
  isReservedName,
  type KnownPet,
  knownPets,
  petNameOf,
} from "./pets.js";

/** The files of a pet's folder, by name. */
export type PetFiles = ReadonlyMap<string, Uint8Array>;

/** A pet in the user's folder. */
export interface Installed extends KnownPet {
  /** Where the different files that it had before now are. */
  readonly replaced?: string | undefined;
}

/** Art that a pet could not be shown with. */
export class BrokenArtError extends InputError {}

function rethrow(problem: InputError): never {
  throw problem;
}

/**
 * A pet that is one file becomes a folder in which that file is `idle`, and an image becomes a sprite, which its owner can
 * edit. `skip` hears of files that cannot be read.
 */
export function filesOf(path: string, skip: (problem: InputError) => void = rethrow, options?: LookOptions): PetFiles {
  const files = new Map<string, Uint8Array>();
  const add = (name: string, locate: () => string): void => {
    try {
      const file = locate();
      const bytes = readBytes(file, artLimit);
      const look = isKeptAsSprite(bytes, file) && readLook(bytes, file, file === path, options);
      if (look) files.set(`${parse(name).name}.sprite`, Buffer.from(formatSprite(look, "sprite")));
      else files.set(name, bytes);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skip(error);
    }
  };
  if (!isFolder(path)) add(`idle${isNamedAs("art", path) ? extname(path) : ".txt"}`, () => path);
  else {
    const settings = existsSync(join(path, PET_TOML)) ? [PET_TOML] : [];
    for (const name of [...artNames(path), ...settings]) add(name, () => fileInside(path, name));
  }
  return files;
}

function asStored(files: PetFiles): PetFiles {
  const names = storedNames([...files.keys()]);
  return new Map([...files].map(([file, bytes]) => [names.get(file) ?? file, bytes]));
}

function holds(path: string, files: PetFiles): boolean {
  const there = attempt(() => asStored(filesOf(path)));
  const isThere = ([name, bytes]: [string, Uint8Array]): boolean =>
    Buffer.from(bytes).equals(there?.get(name) ?? Buffer.of());
  return there?.size === files.size && [...asStored(files)].every(isThere);
}

/** The first name after `wanted` that every file system takes and tells from the others there, and that `suits`. */
function firstName(wanted: string, suits: (name: string) => boolean): string {
  // A pet keeps the name that it has, even one that a new pet would not get.
  if (findInstalled(wanted) && !isReservedName(wanted.toLowerCase()) && suits(wanted)) return wanted;
  const plain = storableName(wanted) || "pet";
  const entries = attempt(() => readdirSync(installedFolder())) ?? [];
  const others = [...entries, ...installedPets().map(({ name }) => name)];
  return firstFree(
    isReservedName(plain.toLowerCase()) ? `my-${plain}` : plain,
    (name) => !twinOf(name, others) && suits(name),
  );
}

/** The name that a pet is installed under, in the place of any that has just that name. */
export const installedName = (wanted: string): string => firstName(wanted, () => true);

export function writePet(folder: string, files: PetFiles): void {
  makeUserFolder(folder);
  for (const [file, bytes] of asStored(files)) {
    if (!isPlainFileName(file)) throw new InputError("a pet's file may not have this name", { file });
    writeAtomic(join(folder, file), bytes, { ownedLikeFolder: true });
  }
}

/** Checks that a folder which was just written makes a pet. */
function checkStaged(folder: string): void {
  try {
    loadPack(folder);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const file = error.file === folder ? undefined : error.file && basename(error.file);
    throw new BrokenArtError(error.reason, { file, line: error.line });
  }
}

/** Why `installPet` would refuse these files, if it would. */
export function whyBroken(files: PetFiles): string | undefined {
  try {
    inTemporaryFolder((folder) => {
      writePet(folder, files);
      checkStaged(folder);
    });
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

interface InstallOptions {
  readonly mayBeBroken?: boolean;
  /** See `pruneRetired`. */
  readonly since?: number;
}

/** Puts a pet's files in the user's folder. Those of a pet with the same name, which may have been edited, are kept. */
export function installPet(
  wanted: string,
  files: PetFiles,
  { mayBeBroken = false, since }: InstallOptions = {},
): Installed {
  const name = installedName(wanted);
  const path = join(installedFolder(), name);
  const old = findInstalled(name);
  const staging = join(installedFolder(), `.${process.pid}.new`);
  return withFile(path, "write", () => {
    try {
      rmSync(staging, { recursive: true, force: true });
      writePet(staging, files);
      if (!mayBeBroken) checkStaged(staging);
      if (old && holds(old.path, files)) return old;
      // What has the name may be no pet at all, such as a link that leads nowhere.
      const inTheWay = [...new Set([old?.path ?? path, path])].filter((taken) =>
        lstatSync(taken, { throwIfNoEntry: false }),
      );
      const retired = inTheWay.map(retire);
      renameWithRetry(staging, path);
      for (const copy of retired) pruneRetired(copy, since);
      return { name, path, shipped: false, replaced: old && retired[0] };
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}

/** The files with a `pet.toml` that names this face. */
function withFace(files: PetFiles, face: string): PetFiles {
  const old = decodeText(files.get(PET_TOML) ?? new Uint8Array());
  const tables = /^\s*\[|$(?![\s\S])/m.exec(old)?.index;
  const kept = old.slice(0, tables).replace(/^\s*face\s*=.*\n?/m, "") + old.slice(tables);
  return new Map([...files, [PET_TOML, Buffer.from(`face = ${JSON.stringify(face)}\n${kept}`)]]);
}

interface KeepOptions extends LookOptions {
  readonly face?: string;
  /** The name of a look from an export, which takes a free name rather than replace another. */
  readonly giftName?: string | undefined;
}

/**
 * Reads the pet at `path`, which can be slow. The function that it returns copies the pet to the user's folder, unless it
 * is there already or shipped, and is for the holder of the save's lock.
 */
export function petKeeper(path: string, { face, giftName, ...options }: KeepOptions = {}): () => Installed {
  const isImage = !isFolder(path) && imageKindOf(readBytes(path, artLimit)) !== undefined;
  // A fault is best told with the file's own name, but a photo is too slow to read twice.
  const idle = isImage ? undefined : loadPack(path, options).idle;
  if (face !== undefined && idle?.slots?.face !== undefined)
    throw new InputError('its face is set by a "slot face:" line, so change that instead', { file: path });
  if (face !== undefined && face !== NO_FACE && !idle?.frames.some(({ grid }) => faceNamed(grid, face.trim())))
    throw new InputError(missingFace(face), { file: path });
  const real = realpathSync(path);
  const known = knownPets().find((pet) => realpathSync(pet.path) === real);
  if (known && face === undefined) return () => known;
  const files = filesOf(path, rethrow, options);
  const ownName = petNameOf(path, isFolder(path));
  const faced = face === undefined ? files : withFace(files, face);
  return () =>
    installPet(giftName === undefined ? ownName : nameFor(giftName, files), faced, { since: performance.timeOrigin });
}

/** `wanted`, or `wanted-2` and so on if another look has that name. One that has these very `files` is no other. */
export function nameFor(wanted: string, files?: PetFiles): string {
  return firstName(wanted, (name) => {
    const pet = findInstalled(name);
    return !pet || (files !== undefined && holds(pet.path, files));
  });
}
