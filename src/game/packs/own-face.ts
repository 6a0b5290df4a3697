// How art without a face slot shows its feelings with the eyes that it has.

import { quote } from "../../base/errors.js";
import type { Grid } from "../../grid/grid.js";
import { clusters } from "../../grid/text-width.js";
import type { Sprite } from "../../sprites/sprite.js";
import { type Face, faceNamed, findFace, partsOf, textOfFace } from "./find-face.js";
import { eyesOf, type Faces, type PetToml } from "./pet-toml.js";

/** The face of a sprite that has no slot for one. */
export interface OwnFace {
  /** As it stands in the first frame that has it, and in which row. */
  readonly text: string;
  readonly row: number;
  /** Eye, mouth and eye at rest; or only the eyes. */
  readonly parts: readonly string[];
  /** Where it is in each frame that has it. */
  readonly places: ReadonlyMap<Grid, Face>;
}

/** What `face` in `pet.toml` says for art that is to be left as it is. */
export const NO_FACE = "none";

export const missingFace = (text: string): string =>
  `the face ${quote(text)} is not in the art; copy it from eye to eye`;

/** Throws `InputError` if the face that `pet.toml` names is not in the art. */
export function ownFaceOf({ frames, slots }: Sprite, toml: PetToml): OwnFace | undefined {
  const named = toml.face.text("").trim();
  if (slots?.face !== undefined || named === NO_FACE) return undefined;
  const faces = frames.map(({ grid }) => ({ grid, face: named ? faceNamed(grid, named) : findFace(grid) }));
  const { grid, face } = faces.find((each) => each.face) ?? {};
  if (named && !face) throw toml.face.error(missingFace(named));
  if (!grid || !face) return undefined;
  const isAsWide = (other: Face | undefined): other is Face =>
    other !== undefined && other.right - other.left === face.right - face.left;
  // In a frame where it blinks or has moved, it is known by its width.
  const places = faces.flatMap((each): [Grid, Face][] => {
    const place = each.face ?? findFace(each.grid);
    return isAsWide(place) ? [[each.grid, place]] : [];
  });
  return { text: textOfFace(grid, face), row: face.y, parts: partsOf(grid, face), places: new Map(places) };
}

/** Its face for each expression: other eyes, round its own mouth. */
export function facesWith({ parts }: OwnFace): Faces {
  const withEyes = (eyes: string): string => {
    const [left, right] = clusters(eyes).map((eye, side) => (eye === "o" ? parts.at(-side) : eye));
    return [left, ...parts.slice(1, -1), right].join("");
  };
  const table = (ascii: boolean): Faces["faces"] =>
    Object.fromEntries(eyesOf(ascii).map(([expression, eyes]) => [expression, withEyes(eyes)]));
  return { faces: table(false), asciiFaces: table(true) };
}

/** A frame with another face. What is the same as at rest is left, so that art which blinks by itself goes on doing so. */
export function withOwnFace(grid: Grid, { parts, places }: OwnFace, face: string, blinking: boolean): Grid {
  const place = places.get(grid);
  const wanted = clusters(face);
  if (!place || wanted.length < 2) return grid;
  const copy = grid.clone();
  const put = (x: number | undefined, char: string | undefined, atRest: string | undefined): void => {
    if (x !== undefined && char && char !== atRest)
      copy.view({ x, y: place.y, width: 1, height: 1 }).putChar(0, 0, char, grid.getStyle(x, place.y));
  };
  put(place.left, blinking ? "-" : wanted[0], parts[0]);
  put(place.right, blinking ? "-" : wanted.at(-1), parts.at(-1));
  if (wanted.length === 3) put(place.mouth, wanted[1], parts[1]);
  return copy;
}
