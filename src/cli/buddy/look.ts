// What `--pet` names.

import { fstatSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError, quote, UsageError } from "../../base/errors.js";
import { formatSides } from "../../base/geometry.js";
import { inTemporaryFolder } from "../../files/folders.js";
import { displayName } from "../../files/read-file.js";
import { isFolder, withFile } from "../../files/system.js";
import { nameFor, writePet } from "../../game/packs/install.js";
import { type LookOptions, readLook, widthFor } from "../../game/packs/look.js";
import { loadPack, type Pack } from "../../game/packs/pack.js";
import type { FixedPack } from "../../game/packs/pack-loader.js";
import { findPet, resolvePet } from "../../game/packs/pets.js";
import { lookIn, readExportOrArt } from "../../game/save/gift.js";
import { sizeForScene } from "../../game/scene/layout.js";
import { bodyOf } from "../../game/scene/portrait.js";
import { inkOf } from "../../grid/inked-area.js";
import type { Sprite } from "../../sprites/sprite.js";
import { formatSprite } from "../../sprites/write.js";
import { whileReading } from "../progress.js";
import { shellWord } from "../usage.js";

const PIPED_NAME = "my-pet";
const USUAL_WINDOW = { width: 80, height: 24 } as const;

/** Faults are told by the name that the user gave, and not by that of the copy. */
function unpacked<Result>(file: string, use: (folder: string) => Result): Result {
  return inTemporaryFolder((folder) => {
    try {
      return withFile(folder, "write", () => use(folder));
    } catch (error) {
      if (!(error instanceof InputError) || (error.file !== undefined && !error.file.startsWith(folder))) throw error;
      const isPart = error.file !== undefined && error.file.slice(folder.length + 1) !== basename(error.file);
      throw new InputError(error.reason, {
        file: isPart ? `${file}: ${basename(error.file)}` : file,
        line: error.line,
      });
    }
  });
}

/**
 * Calls `use` with the file or folder of a look. One that comes from a pipe or an export is unpacked for that time only,
 * and so does not last. `giftName` is the name that an export gives it.
 */
export function withLook<Result>(
  typed: string,
  use: (path: string, lasts: boolean, giftName?: string) => Result,
): Result {
  if (typed === "-" && fstatSync(0).isCharacterDevice() && process.stdin.isTTY)
    throw new UsageError('"--pet -" reads art from a pipe, as in: cowsay hi | buddy play --pet -');
  const path = typed === "-" ? typed : resolvePet(typed);
  if (path !== "-" && isFolder(path)) return use(path, true);
  const file = displayName(path);
  const bytes = readExportOrArt(path);
  const look = lookIn(bytes, file);
  // A pipe, such as `<(cowsay hi)`, cannot be read again.
  if (!look && path !== "-" && statSync(path).isFile()) return use(path, true);
  if (look?.files.size === 0) {
    const known = findPet(look.name);
    if (!known) throw new InputError(`it names the look ${quote(look.name)}, but does not hold its art`, { file });
    return use(known.path, true);
  }
  return unpacked(file, (folder) => {
    const copy = join(folder, look ? nameFor(look.name, look.files) : `${PIPED_NAME}.txt`);
    if (look) writePet(copy, look.files);
    else writeFileSync(copy, bytes);
    return use(copy, false, look?.name);
  });
}

/** The look to use for one command. */
export const loadLook = (typed: string, { width, sheet }: LookOptions = {}): FixedPack =>
  whileReading((listeners) =>
    withLook(typed, (path, lasts) => ({
      pack: loadPack(path, { width, sheet, ...listeners }),
      path: lasts ? path : undefined,
      options: { width, sheet },
    })),
  );

/** An image that is open in the playground, at the size that it would have as a file. */
export function fittedImage(sprite: Sprite): Sprite {
  const { width, height } = inkOf(sprite.frames);
  if (widthFor({ width, height: 2 * height }) === width) return sprite;
  return readLook(formatSprite(sprite, sprite.frames.length > 1 ? "gif" : "png", { pixels: true }), "the image", true);
}

/** What was found of a look's face, and how to overrule that; undefined if there is nothing to say. */
export function describeFace({ ownFace, idle, isFaceless }: Pack, typed: string): string | undefined {
  const adopt = `buddy adopt --pet ${shellWord(typed)} --face`;
  if (ownFace)
    return `Its face is ${quote(ownFace.text)}, in row ${ownFace.row + 1}. If that is wrong: ${adopt} 'EYE TO EYE', or --face none`;
  return idle.slots?.face !== undefined || idle.pixels || isFaceless
    ? undefined
    : `No face was found. If it has one: ${adopt} 'EYE TO EYE'`;
}

/** The window that a look needs, if the usual one is too small. */
export function describeSize(look: Pick<Pack, "idle">): string | undefined {
  const { width, height } = sizeForScene(bodyOf(look));
  if (width <= USUAL_WINDOW.width && height <= USUAL_WINDOW.height) return undefined;
  const alone = formatSides(bodyOf(look));
  return `As a pet it needs a window of ${alone} to be seen whole, and of ${width}x${height} for its garden.`;
}
