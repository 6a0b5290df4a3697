// What a case in cases/ cannot say: colours, wrong arguments, and what holds for every diagram.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Intent } from "../../src/diagram/draft/intent.js";
import { insertLane } from "../../src/diagram/edit/lanes.js";
import { find } from "../../src/diagram/find/find.js";
import { EAST } from "../../src/diagram/sides.js";
import { armsOf } from "../../src/grid/line-glyphs.js";
import { Diagram, InputError, parseSprite } from "../../src/index.js";
import { labels, lattices, links, linksOf } from "./support.js";

const PAIR = Diagram.find("+---+   +---+\n| a |-->| b |\n+---+   +---+");

test("colours go along with a box that is moved", () => {
  const { grid } = parseSprite("\x1b[31m┌───┐\x1b[0m   ┌───┐\n\x1b[31m│ a ├\x1b[32m──►\x1b[0m│ b │\n\x1b[31m└───┘\x1b[0m   └───┘").frames[0];
  const moved = Diagram.find(grid).move(0, 0, 3).toGrid();
  const colors = (chars) => new Set(Array.from({ length: 200 }, (_, at) => [at % 20, Math.floor(at / 20)]).filter(([x, y]) => x < 8 && chars.includes(moved.getChar(x, y) || "?")).map(([x, y]) => moved.getStyle(x, y).fg));
  expect([colors("a"), colors("►▲")]).toEqual([new Set([1]), new Set([2])]);
});

test("a part of a cell, and a box that is not there, are refused", () => {
  expect(() => PAIR.move(0, 0.5, 0)).toThrow("0.5 is not a whole number of cells");
  expect(() => PAIR.move(-1, 1, 0)).toThrow("there is no box -1; this diagram has 2");
});

test("controls in a label are dropped", () => {
  expect(labels(PAIR.rename(0, " x\x1b[2Jy\t"))[0]).toBe("x[2Jy");
});

test("an edit that changed a label without meaning to would be refused", () => {
  const spoiled = find(PAIR.rename(1, "x").toGrid());
  expect(() => new Intent(find(PAIR.toGrid())).check(spoiled)).toThrow('the label of "b" would not read as it should');
});

test("a new column stretches a line that is no connector, on either side of one that crosses it", () => {
  const drawing = find(Diagram.find("+-----+\n|  a  |\n+-----+\n   |\n---+---\n   |\n   v\n").toGrid());
  expect([3, 4].map((column) => insertLane(drawing, EAST, column).toString().split("\n")[4])).toEqual(["----+---", "---+----"]);
});

/** The arms of box-drawing characters that lead to nothing. */
function strayArms(grid) {
  const stray = [];
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) {
      const arms = grid.getChar(x, y) > "~" ? armsOf(grid.getChar(x, y)) : undefined;
      if (!arms || (arms[0] === arms[2] && arms[1] === arms[3] && arms[0] * arms[1] === 0)) continue;
      [[0, -1], [1, 0], [0, 1], [-1, 0]].forEach(([dx, dy], side) => {
        const next = grid.getChar(x + dx, y + dy);
        if (arms[side] && !armsOf(next)?.[(side + 2) % 4] && !"▲►▼◄".includes(next || "?")) stray.push([x, y]);
      });
    }
  }
  return stray;
}

test("after any edits, the graph is the one intended, every word is there, and no junction is stray", () => {
  const edits = fc.record({
    kind: fc.constantFrom("move", "move", "resize", "rename", "after", "below", "connect", "delete"),
    first: fc.nat(20), second: fc.nat(20), dx: fc.integer({ min: -9, max: 9 }), dy: fc.integer({ min: -4, max: 4 }), word: fc.constantFrom("", "", " and more", "\n漢字"),
  });
  const counts = { done: 0, refused: 0 };
  fc.assert(fc.property(lattices, fc.array(edits, { minLength: 1, maxLength: 6 }), (start, steps) => {
    let current = Diagram.find(start.text);
    let { names, edges } = start;
    steps.forEach(({ kind, first, second, dx, dy, word }, step) => {
      const own = names.filter((name) => name !== "frame");
      const [a, b] = [own[first % own.length], own[second % own.length]];
      if (!a || (kind === "connect" && a === b)) return;
      const [from, to] = [a, b].map((name) => labels(current).indexOf(name));
      const { width, height } = current.boxes[from];
      const text = `n${step}${word}`;
      const label = dx > 0 ? `l${step}` : "";
      const renamed = (name) => (name === a ? text : name);
      const added = [() => current.add(text, { [kind]: from }), [...names, text], [...edges, { from: a, to: text, label: "" }]];
      const [edit, newNames = names, newEdges = edges] = {
        move: [() => current.move(from, dx, dy)],
        resize: [() => current.resize(from, width + Math.max(dx, -1), height + Math.max(dy, 0))],
        rename: [() => current.rename(from, text), names.map(renamed), edges.map((edge) => ({ ...edge, from: renamed(edge.from), to: renamed(edge.to) }))],
        after: added,
        below: added,
        connect: [() => current.connect(from, to, label), names, [...edges, { from: a, to: b, label }]],
        delete: [() => current.delete(from), names.filter((name) => name !== a), edges.filter((edge) => edge.from !== a && edge.to !== a)],
      }[kind];
      try {
        // Through its text, so that nothing but the characters is carried over.
        current = Diagram.find(String(edit()));
        [names, edges] = [newNames, newEdges];
        counts.done++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (kind !== "move") counts.refused++;
        return;
      }
      const words = (all) => all.match(/[\p{L}\p{N}]+/gu)?.filter((each) => each !== "v").sort() ?? [];
      expect([labels(current).sort(), links(current)]).toEqual([names.toSorted(), linksOf(edges)]);
      expect(words(String(current))).toEqual(words([...names, ...edges.map((edge) => edge.label)].join(" ")));
      expect(strayArms(current.toGrid())).toEqual([]);
    });
  }));
  // Refusing everything would pass all of the above.
  expect(counts.refused).toBeLessThan(counts.done / 20);
});
