// A pet with its art as one JSON file, to carry to another machine.
import { existsSync } from "node:fs";
import { InputError, quote } from "../../base/errors.js";
import { artLimit, displayName, readBytes } from "../../files/read-file.js";
import { attempt } from "../../files/system.js";
import { drawingPath, gardenFiles, writeDrawing } from "../garden/drawings.js";
import {
  BrokenArtError,
  filesOf,
  type Installed,
  installedName,
  installPet,
  type PetFiles,
  whyBroken,
} from "../packs/install.js";
import { storedNames } from "../packs/kept-files.js";
import { findInstalled, findPet } from "../packs/pets.js";
import { withDrawingsRenamed } from "../rules/garden.js";
import { DEFAULT_PET, newborn, type PetState } from "../rules/state.js";
import {
  EXPORT_VERSION,
  formatExport,
  LOOK_FORMAT,
  type Look,
  PET_FORMAT,
  readExportOrArt,
  unpackArt,
} from "./gift.js";
import { parseJson } from "./read-save.js";
import { checkVersion, fromSave, isRecord, toSave } from "./save-format.js";
import { setAside, updateSave } from "./write-save.js";

/** What an import did. */
export interface Imported {
  readonly state: PetState;
  /** The export of the pet that was here. */
  readonly replaced: string | undefined;
  readonly art: Installed | undefined;
  readonly notice: string | undefined;
}

/** Art that cannot be read is left out, and `warn` is told: it must not keep the pet itself from being saved. */
export function lookOf({ pet: name }: PetState, warn: (problem: InputError) => void): Look {
  const pet = findPet(name);
  try {
    return { name, files: pet && !pet.shipped ? filesOf(pet.path, warn) : new Map() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(error);
    return { name, files: new Map() };
  }
}

function gardenOf({ drawings }: PetState, warn: (problem: InputError) => void): PetFiles {
  const files = new Map<string, Uint8Array>();
  for (const { file } of drawings.filter((drawing) => existsSync(drawingPath(drawing.file)))) {
    try {
      files.set(file, readBytes(drawingPath(file), artLimit));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(error);
    }
  }
  return files;
}

/** With `artAsIs`, an import takes the art without checking it. */
function packPet(state: PetState, art: PetFiles, garden: PetFiles, artAsIs: boolean): string {
  return formatExport(PET_FORMAT, { save: toSave(state), ...(artAsIs && { artAsIs }) }, { art, garden });
}

/** Art that does not load goes along as it is, since a slip in one line is no reason to leave it out of a backup. */
export function exportPet(state: PetState, warn: (problem: InputError) => void): string {
  const { files } = lookOf(state, warn);
  return packPet(state, files, gardenOf(state, warn), files.size > 0 && whyBroken(files) !== undefined);
}

/** The pet that an import replaces, which must be able to come back whatever state its art is in. */
function packReplaced(state: PetState): string {
  const ignore = (): void => {};
  try {
    return packPet(state, lookOf(state, ignore).files, gardenOf(state, ignore), true);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${state.name}, who is here, cannot be set aside, so nothing was changed: ${error.reason}`);
  }
}

/** A pet and its drawings, with the names that those get in the garden here. */
function asStoredHere(state: PetState, garden: PetFiles): { state: PetState; garden: PetFiles } {
  const names = storedNames(
    state.drawings.map(({ file }) => file),
    gardenFiles(),
  );
  const nameOf = (file: string): string => (garden.has(file) ? (names.get(file) ?? file) : file);
  return {
    state: withDrawingsRenamed(state, nameOf),
    garden: new Map([...garden].map(([file, bytes]) => [nameOf(file), bytes])),
  };
}

interface PetExport {
  readonly state: PetState;
  readonly files: PetFiles;
  readonly garden: PetFiles;
  readonly artAsIs: boolean;
  readonly isBareSave: boolean;
}

function readExport(path: string): PetExport {
  const file = displayName(path);
  const json = parseJson(readExportOrArt(path), file);
  // A bare save is a pet without its art.
  const isBareSave = isRecord(json) && "bornAt" in json;
  const data = isBareSave ? { format: PET_FORMAT, version: EXPORT_VERSION, save: json } : json;
  if (isRecord(data) && data.format === LOOK_FORMAT)
    throw new InputError('this is only a look; give it to your pet with "buddy adopt --pet FILE"', { file });
  if (!isRecord(data) || data.format !== PET_FORMAT)
    throw new InputError('this is not a file from "buddy export"', { file });
  checkVersion(data.version, EXPORT_VERSION, file);
  return {
    ...asStoredHere(fromSave(data.save, file), unpackArt(data.garden)),
    files: unpackArt(data.art),
    artAsIs: data.artAsIs === true,
    isBareSave,
  };
}

/** Why exporting `state` over a file would lose what is in it; undefined if that is an earlier export of this pet. */
export function whyNotReplace(path: string, state: PetState): string | undefined {
  const there = attempt(() => readExport(path));
  if (!there || there.isBareSave) return "it already exists and is not an earlier export";
  const old = there.state;
  const isUntouched = old.last.count === 0 && old.name === newborn(0).name && old.pet === DEFAULT_PET;
  if (isUntouched) return undefined;
  if (old.bornAt !== state.bornAt) return `it holds another pet, ${old.name}, whom "buddy import" would bring here`;
  const isAhead = old.meals > state.meals || old.pats > state.pats || old.careDays > state.careDays;
  const hasMore =
    old.owned.some((id) => !state.owned.includes(id)) ||
    old.drawings.some(({ file }) => !state.drawings.some((drawing) => drawing.file === file));
  if (isAhead || hasMore) return `it holds progress that ${state.name} lacks here, which "buddy import" would bring`;
  const lost = [...there.garden.keys()].find((file) => !existsSync(drawingPath(file)));
  if (lost !== undefined) return `it holds the drawing ${quote(lost)}, which is gone from this machine`;
  const lacksArt =
    there.files.size > 0 && [old.pet, installedName(old.pet)].includes(state.pet) && !findInstalled(state.pet);
  return lacksArt ? `it holds the art of "${old.pet}", which is gone from this machine` : undefined;
}

function installArt({ state, files, artAsIs }: PetExport, file: string): Installed {
  try {
    return installPet(state.pet, files, { mayBeBroken: artAsIs });
  } catch (error) {
    if (!(error instanceof BrokenArtError)) throw error;
    const reason = `its art does not load (${error.message}), so nothing was changed; --without-art brings the pet alone`;
    throw new InputError(reason, { file });
  }
}

/** Makes the pet in `path` the user's pet. The one before it is first exported. */
export function importPet(path: string, saveFile: string, { withoutArt = false } = {}): Imported {
  const exported = readExport(path);
  const { state: incoming, files, garden } = exported;
  let replaced: string | undefined;
  let art: Installed | undefined;
  const { state, notice } = updateSave(saveFile, (old) => {
    // The old pet's art is read first, as the new art may have the same name.
    const packed = old && packReplaced(old);
    if (files.size > 0 && !withoutArt) art = installArt(exported, displayName(path));
    replaced = packed && setAside(saveFile, "replaced", packed);
    for (const { file } of incoming.drawings) {
      const bytes = garden.get(file);
      if (bytes) writeDrawing(file, bytes);
    }
    const lacksLook = withoutArt && !findPet(incoming.pet);
    return { ...incoming, pet: art?.name ?? (lacksLook ? DEFAULT_PET : incoming.pet) };
  });
  return { state, replaced, art, notice };
}
