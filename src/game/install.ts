import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { InputError } from "../primitives/errors.js";
import { isFolder, withFile, writeAtomic } from "../sprites/files.js";
import { loadPack, spriteFiles } from "./pack.js";
import { PET_TOML } from "./pet-toml.js";
import { fileInside, findPet, installedFolder, type KnownPet, knownPets } from "./pets.js";
import { isPlainFileName, plainText, timeStamp } from "./state.js";

/** The files of a pet's folder, by name. */
export type PetFiles = ReadonlyMap<string, Uint8Array>;

/** A pet that is one file becomes a folder in which that file is `idle`. */
export function filesOf(path: string): PetFiles {
  const read = (file: string): Uint8Array => withFile(file, "read", () => readFileSync(file));
  if (!isFolder(path))
    return new Map([[`idle${/^\.(sprite|ans|3a)$/i.test(extname(path)) ? extname(path) : ".txt"}`, read(path)]]);
  const settings = existsSync(join(path, PET_TOML)) ? [fileInside(path, PET_TOML)] : [];
  return new Map([...spriteFiles(path), ...settings].map((file) => [basename(file), read(file)]));
}

/** A pet in the user's folder. */
export interface Installed extends KnownPet {
  /** Where the different files that it had before now are. */
  readonly replaced?: string | undefined;
}

function holds(path: string, files: PetFiles): boolean {
  const there = filesOf(path);
  return (
    there.size === files.size &&
    [...files].every(([name, bytes]) => Buffer.compare(there.get(name) ?? Buffer.of(), bytes) === 0)
  );
}

/** Puts a pet's files in the user's folder. Those of a pet with the same name, which may have been edited, are kept. */
export function installPet(wanted: string, files: PetFiles): Installed {
  const plain = plainText(wanted).replace(/[/\\:]|^\./g, "-") || "pet";
  const name = findPet(plain.toLowerCase())?.shipped ? `my-${plain}` : plain;
  const root = installedFolder();
  const path = join(root, name);
  const old = findPet(name);
  if (old && holds(old.path, files)) return old;
  const staging = join(root, `.${name}.${process.pid}.new`);
  const replaced = old && join(root, ".replaced", timeStamp(), basename(old.path));
  withFile(path, "write", () => {
    try {
      mkdirSync(staging, { recursive: true });
      for (const [file, bytes] of files) {
        if (!isPlainFileName(file)) throw new InputError("a pet's file may not have this name", { file });
        writeAtomic(join(staging, file), bytes);
      }
      if (old && replaced) {
        mkdirSync(dirname(replaced), { recursive: true });
        renameSync(old.path, replaced);
      }
      renameSync(staging, path);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
  return { name, path, shipped: false, replaced };
}

/** The pet at `path`, which is first copied to the user's folder unless it is there already, or shipped. */
export function keepPet(path: string): Installed {
  const { name } = loadPack(path);
  const real = realpathSync(path);
  return (
    knownPets().find((pet) => existsSync(pet.path) && realpathSync(pet.path) === real) ??
    installPet(name, filesOf(path))
  );
}

/** `name`, or `name-2` and so on if that is taken. */
export function unusedPetName(name: string): string {
  let free = name;
  for (let number = 2; findPet(free); number++) free = `${name}-${number}`;
  return free;
}
