import { expect, test } from "vitest";
import { record } from "../../../src/grid/patch.js";
import { Grid, parseSprite } from "../../../src/index.js";
import { Document } from "../../../src/playground/model/document.js";
import { History } from "../../../src/playground/model/history.js";
import { playground } from "../support.js";

/** A history of numbers that are added to a list. */
function counting(budget) {
  const history = new History(budget);
  const list = [];
  const step = (number, bytes = 10_000) => {
    list.push(number);
    history.add({ bytes, undo: () => list.pop(), redo: () => list.push(number) });
    history.commit();
  };
  const undoAll = () => {
    while (history.undo());
    return [...list];
  };
  return { history, list, step, undoAll };
}

test("a new edit clears redo", () => {
  const app = playground();
  app.type("*l*uj*U");
  expect([app.picture(), app.screen().at(-1)]).toEqual([["*", " *"], "Nothing to redo."]);
});

test("saved is a place in the history, which undo and redo return to and a new edit can cut off", () => {
  const { history, step } = counting();
  const moves = [() => step(1), () => history.markSaved(), () => history.undo(), () => history.redo(), () => step(2), () => history.undo(), () => history.undo(), () => step(3)];
  const states = moves.map((move) => {
    move();
    return history.isSaved;
  });
  expect(states).toEqual([false, true, false, true, false, true, false, false]);
});

test("past its budget the oldest steps go, but never the latest", () => {
  const { history, step, undoAll } = counting(35_000);
  for (const number of [1, 2, 3]) step(number);
  expect(history.hasForgotten).toBe(false);
  step(4);
  expect([undoAll(), history.hasForgotten, history.isSaved]).toEqual([[1], true, false]);
  step(5, 99_000);
  expect(undoAll()).toEqual([1]);
});

test("steps that were undone and replaced no longer count", () => {
  const { history, step, undoAll } = counting(35_000);
  step(1);
  for (let round = 0; round < 9; round++) {
    step(2);
    history.undo();
  }
  expect(undoAll()).toEqual([]);
});

test("a save is still recognised after older steps are forgotten", () => {
  const { history, step, undoAll } = counting(25_000);
  step(1);
  history.markSaved();
  step(2);
  step(3);
  expect([history.isSaved, undoAll(), history.isSaved]).toEqual([false, [1], true]);
});

test("a fill costs memory by the row, and other edits by the cells that they change", () => {
  const grid = new Grid(1000, 1000);
  expect(record(grid, grid.area, () => grid.putString(500, 500, "ab")).byteLength).toBeLessThan(100);
  expect(record(grid, grid.area, () => grid.clear(grid.area, { bg: 1 })).byteLength).toBeLessThan(40_000);
});

test("edits that cannot be packed, and deleted frames, count against the budget", () => {
  const text = "ab".repeat(500);
  const document = new Document(parseSprite(`${text}\n`.repeat(1000)));
  for (const shift of [1, 0]) {
    document.paint(document.area, (grid) => Array.from({ length: 1000 }, (_, y) => grid.putString(shift, y, text)));
    document.history.commit();
  }
  expect([document.history.undo(), document.history.undo()]).toEqual([true, false]);

  const frames = new Document(parseSprite(`${text}\n`.repeat(1000)));
  for (let round = 0; round < 6; round++) {
    frames.addFrame(true);
    frames.deleteFrame();
  }
  expect(frames.history.hasForgotten).toBe(true);
});
