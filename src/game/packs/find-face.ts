// Finding the eyes in art that does not say where they are.

import type { Grid } from "../../grid/grid.js";
import { findText } from "../../sprites/slots.js";

/** A face in a row of a picture, by the columns of its parts. */
export interface Face {
  readonly y: number;
  readonly left: number;
  readonly right: number;
  readonly mouth: number | undefined;
}

/** Eyes that are little else, and those that are as often ears, whiskers or lines. */
const ROUND_EYES = "oO0@•●◕◔◉⊙°ʘಠöòó・･";
const OTHER_EYES = "^*-=.·'`xXuUT;>◠◡˘≧ㅇ";
const MISMATCHED = ["oO", "Oo", "><", "òó", "óò", "≧≦", "o-", "-o", "^-", "-^", "o0", "0o", "`'", "'`"];
const MOUTHS = "._-,wvuoO0^~=3xYVWωᴥ‿◡▽∀ᆺﻌｪㅅェ•·";
const CHEEKS = " ~*#";
const SIDES = ["()", "[]", "{}", "<>", "||", "/\\", "\\/", "ʕʔ", "UU", "==", "││", "██"];
/** The most cells between the eyes, and between an eye and the side of the head. */
const [WIDEST_GAP, WIDEST_CHEEK] = [5, 3];
const LEAST_SCORE = 4;
/** No pet is larger, and each cell is tried several times. */
const MOST_CELLS = 40_000;

/** Stands for the second cell of a wide character. */
const SECOND = "\0";

const isWordy = (char: string): boolean => /[\p{L}\p{N}]/u.test(char);

/** The face whose eyes are in these columns, with its mouth if one stands between them. */
function faceBetween(grid: Grid, y: number, left: number, right: number): Face {
  const middle = (left + right) / 2;
  return { y, left, right, mouth: Number.isInteger(middle) && grid.getChar(middle, y) !== "" ? middle : undefined };
}

/** How like a face the cells from `left` to `right` are; 0 if they are none. */
function scoreOf(row: readonly string[], left: number, right: number): number {
  const [first = "", second = "", before = " ", after = " "] = [row[left], row[right], row[left - 1], row[right + 1]];
  const between = row.slice(left + 1, right).join("");
  const mouth = between.replaceAll(SECOND, "").trim();
  const isRound = ROUND_EYES.includes(first) || ROUND_EYES.includes(second);
  const isPair = first === second ? first !== ">" : MISMATCHED.includes(first + second);
  const isCentred = between.trimStart().length === between.trimEnd().length;
  const isMouth = mouth === "" || (mouth.length === 1 ? MOUTHS.includes(mouth) : /^(_+|\.\.|--|\\\/)$/.test(mouth));
  if (!isPair || !isCentred || !isMouth || mouth === first || before === first || after === second) return 0;

  const side = (from: number, step: number): string[] =>
    Array.from({ length: WIDEST_CHEEK + 1 }, (_, index) => row[from + step * (index + 1)] ?? " ").filter(
      (char) => !CHEEKS.includes(char),
    );
  const [[leftSide = ""], [rightSide = ""]] = [side(left, -1), side(right, 1)];
  const isInHead = SIDES.includes(leftSide + rightSide);
  // Outside a head, these are numbers, words and shading.
  if (!isInHead && (isWordy(before) || isWordy(after) || /^(0\.|@\.)/.test(first + between))) return 0;
  const hasMouth = mouth.length === 1;
  const isAlone = before === " " && after === " ";
  const eyes = isRound ? 2 : first === "^" || mouth === "_" ? 1 : 0;
  const head = leftSide === "(" && rightSide === ")" ? 3 : isInHead ? 2 : isAlone ? 1 : 0;
  // The faces that people type: `o.o`, `^_^`, `O_O`.
  const isTyped = between.length === 1 && hasMouth && eyes > 0;
  return eyes + head + Number(hasMouth) + Number(isTyped) - Number(between.length > 3);
}

/** cowsay puts its words above the animal, between a row of `_` and one of `-`, and they may have a face in them. */
function rowsOfBubble(grid: Grid): number {
  const top = grid.view({ ...grid.area, height: Math.min(grid.height, MOST_CELLS / grid.width) }).toString();
  return /^ _+\n([<|/\\] .*\n)+ -+\n/.exec(top)?.[0].match(/\n/g)?.length ?? 0;
}

/** The likeliest face, and of two as likely the higher; undefined if nothing is like one. */
export function findFace(grid: Grid): Face | undefined {
  let best: { face: Face; score: number } | undefined;
  for (let y = rowsOfBubble(grid); y < Math.min(grid.height, MOST_CELLS / grid.width); y++) {
    const row = Array.from({ length: grid.width }, (_, x) => grid.getChar(x, y) || SECOND);
    row.forEach((char, left) => {
      // A wide eye could not be swapped for another.
      if (!(ROUND_EYES + OTHER_EYES).includes(char) || row[left + 1] === SECOND) return;
      for (let right = left + 1; right <= left + WIDEST_GAP + 1 && right < row.length; right++) {
        const score = scoreOf(row, left, right);
        if (score >= LEAST_SCORE && score > (best?.score ?? 0))
          best = { face: faceBetween(grid, y, left, right), score };
      }
    });
  }
  return best?.face;
}

/** The face that its owner pointed out: the first and last characters of `text` are its eyes. */
export function faceNamed(grid: Grid, text: string): Face | undefined {
  const [place] = findText(grid, text);
  return place && place.width >= 2 ? faceBetween(grid, place.y, place.x, place.x + place.width - 1) : undefined;
}

/** Eye, mouth and eye; or only the eyes. */
export const partsOf = (grid: Grid, { y, left, mouth, right }: Face): string[] =>
  [left, mouth, right].flatMap((x) => (x === undefined ? [] : grid.getChar(x, y)));

/** The face as it stands in the art. */
export const textOfFace = (grid: Grid, { y, left, right }: Face): string =>
  grid
    .view({ x: left, y, width: right - left + 1, height: 1 })
    .toString()
    .trimEnd();
