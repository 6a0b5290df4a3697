// Putting the user's drawings in the garden.

import { existsSync } from "node:fs";
import { InputError, UsageError } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { isFolder } from "../../files/system.js";
import {
  type Copy,
  copyOfFile,
  copyOfSprite,
  drawingName,
  drawingPath,
  freeDrawingName,
  gardenFiles,
  gardenFolder,
  keepDrawing,
  nameOfDrawing,
  UNNAMED,
} from "../../game/garden/drawings.js";
import { LARGEST_DRAWING } from "../../game/garden/things.js";
import { loadWishes } from "../../game/garden/wish-list.js";
import type { LookOptions } from "../../game/packs/look.js";
import { petNameOf } from "../../game/packs/pets.js";
import { addDrawing, idOfDrawing, type Wish, wishOf } from "../../game/rules/garden.js";
import type { PetState } from "../../game/rules/state.js";
import type { Moment } from "../../game/rules/vitals.js";
import { CHROME_ROWS } from "../../game/scene/layout.js";
import { inkOf } from "../../grid/inked-area.js";
import { padEnd, textWidth } from "../../grid/text-width.js";
import type { Placer } from "../../playground/screen/adoption.js";
import { loadSprite } from "../../sprites/read.js";
import { resolveSprite } from "../../sprites/shipped.js";
import type { Config } from "../config.js";
import { whileReading } from "../progress.js";
import { print } from "../stdio.js";
import { shellWord } from "../usage.js";
import { fittedImage } from "./look.js";
import { refreshPrompt } from "./status/prompt-file.js";
import { readPet } from "./status/status.js";
import { care, savePet } from "./tend.js";

export interface PlaceFlags extends LookOptions {
  readonly name?: string;
  readonly wish?: boolean;
}

/** What placing a drawing did. */
interface Placing {
  readonly file: string;
  readonly replaced: string | undefined;
  readonly wish: Wish | undefined;
}

const USUAL_ROWS = 24;

const todaysWish = (state: PetState, now: number): Wish | undefined => wishOf(state, loadWishes(), now);

function wishToGrant(state: PetState, now: number): Wish {
  const wish = todaysWish(state, now);
  if (wish) return wish;
  throw new InputError("today's wish is granted, and nothing was placed; leave --wish out, or come back tomorrow");
}

/** Keeps the copy. One that is named after today's wish grants it, as does any that `isForWish`. */
function keep(state: PetState, moment: Moment, name: string, copy: Copy, isForWish = false): [PetState, Placing] {
  const today = todaysWish(state, moment.now);
  const kept = keepDrawing(name, copy);
  const hasGranted = state.drawings.some(({ file, wish }) => file === kept.file && wish !== "");
  const wish = !hasGranted && (isForWish || today?.id === name.toLowerCase()) ? today : undefined;
  return [addDrawing(kept.file, wish?.id)(state, moment), { ...kept, wish }];
}

/** The window that a drawing needs, if the usual one is too low. */
function describeHeight(file: string): string | undefined {
  const { height } = inkOf(loadSprite(drawingPath(file)).frames);
  const rows = Math.min(height, LARGEST_DRAWING.height) + CHROME_ROWS;
  const cut = height > LARGEST_DRAWING.height ? `, and only its lowest ${LARGEST_DRAWING.height} ever show` : "";
  return rows > USUAL_ROWS
    ? `It is ${height} rows high, so its top is cut off in a window of fewer than ${rows}${cut}.`
    : undefined;
}

function list(): void {
  const state = readPet();
  const { name, drawings, shown } = state;
  const wish = todaysWish(state, Date.now());
  const known = drawings.map(({ file }) => file);
  const strays = gardenFiles().filter((file) => !known.includes(file));
  const width = Math.max(0, ...[...known, ...strays].map(textWidth));
  const whereIs = (file: string): string =>
    !existsSync(drawingPath(file)) ? "its file is gone" : shown.includes(idOfDrawing(file)) ? "out" : "put away";
  const lines = [
    ...drawings.map(({ file, day }) => `${padEnd(file, width)}  ${day}  ${whereIs(file)}`),
    ...strays.map((file) => `${padEnd(file, width)}  is not placed: buddy place ${shellWord(drawingPath(file))}`),
    drawings.length > 0
      ? `They are kept in ${gardenFolder()}`
      : "None of your drawings is in the garden yet: buddy place FILE",
    wish ? `${name} wishes for ${wish.what}: buddy place FILE --wish` : `${name} will have a new wish tomorrow.`,
  ];
  for (const line of lines) print(`${printable(line)}\n`);
}

export async function place(
  typed: string | undefined,
  { name: given, wish: isForWish, ...options }: PlaceFlags,
): Promise<void> {
  if (typed === undefined && (given !== undefined || isForWish || Object.keys(options).length > 0))
    throw new UsageError('give the drawing to place, as in "buddy place fish.txt"');
  if (typed === undefined) return list();
  // Again under the lock, but a large image should not be read for nothing.
  if (isForWish) wishToGrant(readPet(), Date.now());
  const path = resolveSprite(typed);
  const copy = whileReading((listeners) => copyOfFile(path, { ...options, ...listeners }));
  const own = path === "-" ? UNNAMED : petNameOf(path, isFolder(path));
  const { file, replaced } = await care(
    (state, moment) => {
      const wanted = isForWish ? wishToGrant(state, moment.now) : undefined;
      // What was drawn for a wish is in the album, and a file that only has its name is not a new version of it.
      const isInAlbum = state.drawings.some(
        ({ file, wish }) => wish && nameOfDrawing(file) === own && file !== own + copy.extension,
      );
      const isNew = wanted || path === "-" || isInAlbum;
      const name = given ?? (isNew ? freeDrawingName(wanted?.id ?? own, state.drawings) : own);
      return keep(state, moment, name, copy, isForWish);
    },
    ({ name }, { wish }) => ["excited", wish ? `${name}: "${wish.thanks}"` : `${name} loves it.`],
  );
  const lines = [
    `"${nameOfDrawing(file)}" is in the garden. Visit with: buddy (there, a moves things)`,
    `Its own copy is ${drawingPath(file)}; edit that, or place it again.`,
    describeHeight(file),
    replaced && `The copy that this replaces is kept in ${replaced}; --name would have kept both.`,
  ];
  for (const line of lines) if (line) print(`${printable(line)}\n`);
}

/** For the playground. A file is asked about once, and a drawing without one each time, as it may be a new one by now. */
export function drawingPlacer(config: Config): Placer {
  const placed = new Map<string | undefined, string>();
  let wasAsked = false;
  return {
    clash(wanted) {
      if (wanted === undefined) return placed.get(wanted);
      wasAsked = !placed.has(wanted) && freeDrawingName(wanted, readPet().drawings) !== drawingName(wanted);
      return wasAsked ? drawingName(wanted) : undefined;
    },
    place({ sprite, name: wanted, isImage }, keepBoth) {
      const copy = copyOfSprite(isImage ? fittedImage(sprite) : sprite);
      // A name that was free a moment ago may have been taken since, and nobody agreed to replace that drawing.
      const mayReplace = !keepBoth && (wasAsked || placed.has(wanted));
      const { state, notice, result } = savePet((old, moment) => {
        const name = mayReplace
          ? (placed.get(wanted) ?? drawingName(wanted ?? UNNAMED))
          : freeDrawingName(wanted ?? UNNAMED, old.drawings);
        const [next, placing] = keep(old, moment, name, copy);
        return [next, { ...placing, name }];
      }, config);
      const { name, replaced, wish } = result;
      void refreshPrompt(config);
      placed.set(wanted, name);
      const sentences = [
        `This drawing is in ${state.name}'s garden, as "${name}". Run "buddy" to visit, and place it again after any change.`,
        wish && `It was today's wish: "${wish.thanks}"`,
        replaced && `The one that it replaces is kept in ${replaced}`,
        notice,
      ];
      return sentences.filter(Boolean).join(" ");
    },
  };
}
