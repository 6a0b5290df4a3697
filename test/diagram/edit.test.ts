import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { insertLane } from "../../src/diagram/edit/lanes.js";
import { find } from "../../src/diagram/find/find.js";
import { EAST } from "../../src/diagram/sides.js";
import { armsOf } from "../../src/grid/line-glyphs.js";
import { Diagram, InputError, parseSprite } from "../../src/index.js";
import { art, diagram, labels, lattices, links, linksOf } from "./support.js";

const CHAIN = diagram(art`
  ┌───┐  go   ┌───┐    ┌───┐
  │ a ├──────►│ b ├───►│ c │
  └───┘       └─┬─┘    └───┘
                │ on
                ▼
              ┌───┐
              │ d │
              └───┘
`);

const FORK = diagram(art`
        +---+
        | a |
        +-+-+
          |
    +-----+-----+
    v     v     v
  +---+ +---+ +---+
  | b | | c | | d |
  +---+ +---+ +---+
`);

const FRAMED = diagram(art`
  +------- site -------+
  | +---+     +---+    |   +---+
  | | a |---->| b |----+-->| c |
  | +---+     +---+    |   +---+
  +--------------------+
`);

const TABLE = diagram(art`
  +-------+---------+-------+
  | name  |  state  |  size |
  +-------+---------+-------+
  | ab    |   up    |     1 |
  +-------+---------+-------+
`);

describe("move", () => {
  test("connectors follow, with their heads and labels", () => {
    expect(CHAIN.move("a", 0, 4)).toMatchInlineSnapshot(`
      .        go   ┌───┐    ┌───┐
      .   ┌────────►│ b ├───►│ c │
      .   │         └─┬─┘    └───┘
      .   │           │ on
      . ┌─┴─┐         ▼
      . │ a │       ┌───┐
      . └───┘       │ d │
      .             └───┘
    `);
    expect(CHAIN.move("d", 10, 1)).toMatchInlineSnapshot(`
      . ┌───┐  go   ┌───┐    ┌───┐
      . │ a ├──────►│ b ├───►│ c │
      . └───┘       └─┬─┘    └───┘
      .               │ on
      .               └─────────┐
      .                         ▼
      .                       ┌───┐
      .                       │ d │
      .                       └───┘
    `);
  });

  test("there and back changes nothing", () => {
    expect(CHAIN.move("b", 1, 0).move("b", -1, 0).picture).toBe(CHAIN.picture);
    expect(FORK.move("d", 6, 0).move("d", -6, 0).picture).toBe(FORK.picture);
  });

  test("only its own branch of a fork is laid again", () => {
    expect(FORK.move("d", 8, 2)).toMatchInlineSnapshot(`
      .       +---+
      .       | a |
      .       +-+-+
      .         |
      .   +-----+-------------+
      .   v     v             |
      . +---+ +---+           |
      . | b | | c |           v
      . +---+ +---+         +---+
      .                     | d |
      .                     +---+
    `);
  });

  test("a box that comes close gives up the gaps at its ends rather than be gone round", () => {
    expect(diagram("+---+     +---+\n| a | --> | b |\n+---+     +---+").move("a", 2, 1)).toMatchInlineSnapshot(`
      .           +---+
      .   +---+ +>| b |
      .   | a |-+ +---+
      .   +---+
    `);
  });

  test("a line from the inside of a frame stays inside", () => {
    expect(diagram("+-----------+\n|    +---+  |\n+--->| a |  |\n|    +---+  |\n|           |\n+-----------+").move("a", 1, 1)).toMatchInlineSnapshot(`
      . +-----------+
      . |           |
      . |     +---+ |
      . +---->| a | |
      . |     +---+ |
      . +-----------+
    `);
  });

  test("a frame takes its contents, and the wall that a line left is mended", () => {
    expect(FRAMED.move("site", 0, 4)).toMatchInlineSnapshot(`
      .
      .                          +---+
      .                        +>| c |
      .                        | +---+
      . +------- site -------+ |
      . | +---+     +---+    | |
      . | | a |---->| b |----+-+
      . | +---+     +---+    |
      . +--------------------+
    `);
  });

  test("a line that it lands on goes round", () => {
    expect(diagram(art`
      +---+                 +---+
      | a |---------------->| b |
      +---+                 +---+

                 +---+
                 | x |
                 +---+
    `).move("x", 0, -4)).toMatchInlineSnapshot(`
      . +---+      +---+      +---+
      . | a |-----+| x | +--->| b |
      . +---+     |+---+ |    +---+
      .           |      |
      .           +------+
    `);
  });

  test("a line keeps its dashes, its gaps and its kind of head; a label in it stays in it", () => {
    expect(diagram(art`
      +---+               +---+
      | a | - - - - - - > | b |
      |   |<=== sync =====|   |
      +---+               +---+
    `).move("b", 6, 0)).toMatchInlineSnapshot(`
      . +---+                     +---+
      . | a | - - - - - - - - - > | b |
      . |   |<====== sync ========|   |
      . +---+                     +---+
    `);
    expect(diagram("┌───┐    ┌───┐\n│ a │━━━▶│ b │\n└───┘    └───┘").move("b", -9, 5)).toMatchInlineSnapshot(`
      . ┌───┐
      . │ a │
      . └───┘
      .   ┃
      .   ▼
      . ┌───┐
      . │ b │
      . └───┘
    `);
  });

  test("a long way round that someone drew is kept", () => {
    expect(diagram(art`
        +------------------------------+
        |                              |
        |                              v
      +-+-+                          +---+
      | a |                          | b |
      +---+                          +---+
    `).move("b", 2, 1)).toMatchInlineSnapshot(`
      .   +--------------------------------+
      .   |                                |
      .   |                                |
      . +-+-+                              v
      . | a |                            +---+
      . +---+                            | b |
      .                                  +---+
    `);
  });

  test("past the left edge, the rest moves right", () => {
    expect(CHAIN.move("a", -2, 0).found.boxes.map(({ x }) => x)).toEqual([0, 14, 23, 14]);
  });

  test("colours go along", () => {
    const { grid } = parseSprite("\x1b[31m┌───┐\x1b[0m   ┌───┐\n\x1b[31m│ a ├\x1b[32m──►\x1b[0m│ b │\n\x1b[31m└───┘\x1b[0m   └───┘").frames[0];
    const moved = Diagram.find(grid).move(0, 0, 3).toGrid();
    const colors = (chars) => new Set(Array.from({ length: 200 }, (_, at) => [at % 20, Math.floor(at / 20)]).filter(([x, y]) => x < 8 && chars.includes(moved.getChar(x, y) || "?")).map(([x, y]) => moved.getStyle(x, y).fg));
    expect([colors("a"), colors("►▲")]).toEqual([new Set([1]), new Set([2])]);
  });

  test.each([
    [() => CHAIN.move("b", 6, 0), '"b" would run into "c"'],
    [() => FRAMED.move("b", 6, 0), '"b" would run into the frame of "site"'],
    [() => diagram("+-+\n|a|   some words\n+-+").move("a", 8, 0), '"a" would cover "some words"'],
    [() => CHAIN.move("a", 20_000, 0), "too large: more than 10,000 columns"],
    [() => CHAIN.move("a", 0.5, 0), "0.5 is not a whole number of cells"],
    [() => CHAIN.move("z", 1, 0), "there is no box -1; this diagram has 4"],
  ])("is refused with the reason: %#", (edit, reason) => {
    expect(edit).toThrow(new InputError(reason).message);
  });
});

test("a new column stretches a line that is no connector, on either side of one that crosses it", () => {
  const drawing = find(Diagram.find("+-----+\n|  a  |\n+-----+\n   |\n---+---\n   |\n   v\n").toGrid());
  expect([3, 4].map((column) => insertLane(drawing, EAST, column).toString().split("\n")[4])).toEqual(["----+---", "---+----"]);
});

describe("rename", () => {
  test("the box grows, and pushes only what is in its way", () => {
    expect(CHAIN.rename("b", "a longer\nname")).toMatchInlineSnapshot(`
      . ┌───┐  go   ┌──────────┐    ┌───┐
      . │ a ├──────►│ a longer ├───►│ c │
      . └───┘       │   name   │    └───┘
      .             └─┬────────┘
      .               │ on
      .               ▼
      .             ┌───┐
      .             │ d │
      .             └───┘
    `);
  });

  test("a line that is no connector stays whole where it meets one, and a loose end stays with its word", () => {
    const merge = diagram(art`
      +---+   +---+   +---+
      | a |   | b |   | c |
      +---+   +---+   +---+
        |       |       |
        v       v       v
       one     two    three
        |       |       |
        +-------+-------+
                |
                v
              +---+
              | d |
              +---+
    `);
    expect(merge.rename("a", "a longer name")).toMatchInlineSnapshot(`
      . +---------------+  +---+   +---+
      . | a longer name |  | b |   | c |
      . +---------------+  +---+   +---+
      .   |                  |       |
      .   v                  v       v
      .  one                two    three
      .   |                  |       |
      .   +------------------+-------+
      .                      |
      .                      v
      .                    +---+
      .                    | d |
      .                    +---+
    `);
    expect(merge.rename("b", "a longer name")).toMatchInlineSnapshot(`
      . +---+   +---------------+  +---+
      . | a |   | a longer name |  | c |
      . +---+   +---------------+  +---+
      .   |       |                  |
      .   v       v                  v
      .  one     two               three
      .   |       |                  |
      .   +-------+------------------+
      .           |
      .           v
      .         +---+
      .         | d |
      .         +---+
    `);
    expect(merge.rename("a", "two\nrows")).toMatchInlineSnapshot(`
      . +------+  +---+   +---+
      . | two  |  | b |   | c |
      . | rows |  +---+   +---+
      . +------+    |       |
      .   |         v       |
      .   v        two      v
      .  one        |     three
      .   |         |       |
      .   +---------+-------+
      .             |
      .             v
      .           +---+
      .           | d |
      .           +---+
    `);
  });

  test("no line is made up between two corners that only touched", () => {
    const stacked = diagram(art`
      +---+       +---+
      | ragged |  | t |
      +---+       +---+
          +-----------+
          | a         |
          +-----------+
    `);
    expect(stacked.rename("t", "t\nu").picture).toBe(art`
      +---+       +---+
      | ragged |  | t |
      +---+       | u |
                  +---+
          +-----------+
          | a         |
          +-----------+
    `);
  });

  test("its frame grows, and the title stays in the middle", () => {
    expect(FRAMED.rename("a", "abc")).toMatchInlineSnapshot(`
      . +-------- site --------+
      . | +-----+     +---+    |   +---+
      . | | abc |---->| b |----+-->| c |
      . | +-----+     +---+    |   +---+
      . +----------------------+
    `);
    expect(FRAMED.rename("a", "注文 service")).toMatchInlineSnapshot(`
      . +------------ site -------------+
      . | +--------------+     +---+    |   +---+
      . | | 注文 service |---->| b |----+-->| c |
      . | +--------------+     +---+    |   +---+
      . +-------------------------------+
    `);
  });

  test("a title makes its frame longer", () => {
    expect(FRAMED.rename("site", "a site with a very long name")).toMatchInlineSnapshot(`
      . +-- a site with a very long name --+
      . | +---+     +---+                  |   +---+
      . | | a |---->| b |------------------+-->| c |
      . | +---+     +---+                  |   +---+
      . +----------------------------------+
    `);
  });

  test("a table's column grows, and each cell keeps its alignment", () => {
    expect(TABLE.rename("ab", "abcdefgh").rename("up", "going down").rename("1", "1,000,000")).toMatchInlineSnapshot(`
      . +----------+------------+-----------+
      . | name     |   state    |      size |
      . +----------+------------+-----------+
      . | abcdefgh | going down | 1,000,000 |
      . +----------+------------+-----------+
    `);
  });

  test("a shorter label leaves the box as it is", () => {
    expect(diagram("+----------+\n|  middle  |\n+----------+").rename("middle", "mi").picture).toBe("+----------+\n|    mi    |\n+----------+\n");
  });

  test("a second row of a frame's label pushes what it holds down", () => {
    expect(diagram("+---------+\n| host    |\n| +-----+ |\n| | app | |\n| +-----+ |\n+---------+").rename("host", "host\none")).toMatchInlineSnapshot(`
      . +---------+
      . | host    |
      . | one     |
      . | +-----+ |
      . | | app | |
      . | +-----+ |
      . +---------+
    `);
  });

  test("the lifelines and arrows of a sequence diagram stretch", () => {
    expect(diagram(art`
      +---+     +---+
      | a |     | b |
      +-+-+     +-+-+
        |  hello  |
        |-------->|
        |<--------|
    `).rename("a", "the client")).toMatchInlineSnapshot(`
      . +------------+  +---+
      . | the client |  | b |
      . +-+----------+  +-+-+
      .   |  hello        |
      .   |-------------->|
      .   |<--------------|
    `);
  });

  test("a caption goes with its box, and all of a cell's text with the cell", () => {
    expect(diagram("      two\n+---+-------+\n| a | b   c |\n+---+-------+").rename("a", "abc")).toMatchInlineSnapshot(`
      .         two
      . +-----+-------+
      . | abc | b   c |
      . +-----+-------+
    `);
  });

  test("controls in a label are dropped", () => {
    expect(labels(CHAIN.rename("a", " x\x1b[2Jy\t").found)[0]).toBe("x[2Jy");
  });
});

describe("resize", () => {
  test("larger pushes, and smaller draws the lines after it", () => {
    const larger = CHAIN.resize("b", 9, 5);
    expect(larger).toMatchInlineSnapshot(`
      . ┌───┐  go   ┌───────┐    ┌───┐
      . │ a ├──────►│       ├───►│ c │
      . └───┘       │   b   │    └───┘
      .             │       │
      .             └─┬─────┘
      .               │ on
      .               ▼
      .             ┌───┐
      .             │ d │
      .             └───┘
    `);
    expect(larger.resize("b", 5, 3)).toMatchInlineSnapshot(`
      . ┌───┐  go   ┌───┐        ┌───┐
      . │ a ├──────►│ b ├───────►│ c │
      . └───┘       └─┬─┘        └───┘
      .               │
      .               │
      .               │ on
      .               ▼
      .             ┌───┐
      .             │ d │
      .             └───┘
    `);
  });

  test("words in a bottom edge stay, and no line takes their place", () => {
    const footed = diagram("+---------+\n|    a    |\n+--v1.25--+");
    expect(footed.resize("a", 10, 3).picture).toBe("+--------+\n|   a    |\n+--v1.25-+\n");
    expect(footed.add("b", { below: "a" }).picture).toContain("v1.25");
  });

  test("a box never gets smaller than what it holds", () => {
    expect(() => TABLE.resize("ab", 5, 3)).toThrow('there is no room for the label of "name"');
    expect(() => FRAMED.resize("site", 14, 5)).toThrow('"site" would be too small for what it holds');
  });
});

describe("add and connect", () => {
  test("a diagram from nothing", () => {
    expect(diagram("").add("one").add("two", { after: "one" }).add("three", { below: "two" }).connect("three", "one", "again").add("alone")).toMatchInlineSnapshot(`
      . ┌─────┐     ┌─────┐
      . │ one ├────►│ two │
      . └─────┘     └──┬──┘
      .    ▲           │
      .    │           ▼
      .    │ again ┌───────┐
      .    └───────┤ three │
      .            └───────┘
      .
      . ┌───────┐
      . │ alone │
      . └───────┘
    `);
  });

  test("a new box pushes its neighbours and its frame", () => {
    expect(FRAMED.add("new", { after: "a" })).toMatchInlineSnapshot(`
      . +----------------- site -----------------+
      . | +---+         +-----+         +---+    |   +---+
      . | | a |-------->| new | +------>| b |----+-->| c |
      . | +---+         +-----+ |       +---+    |   +---+
      . |   |                   |                |
      . |   +-------------------+                |
      . +----------------------------------------+
    `);
  });

  test("a new box goes beside a fork, and not into the middle of it", () => {
    expect(FORK.add("e", { below: "a" })).toMatchInlineSnapshot(`
      .       +---+
      .       | a +----------+
      .       +-+-+          |
      .         |            |
      .   +-----+-----+      |
      .   v     v     v      v
      . +---+ +---+ +---+  +---+
      . | b | | c | | d |  | e |
      . +---+ +---+ +---+  +---+
    `);
  });

  test("a frame makes room for a line that would have to leave it", () => {
    expect(FRAMED.connect("b", "a")).toMatchInlineSnapshot(`
      . +------- site -------+
      . |   +---------+      |
      . |   v         |      |
      . | +---+     +---+    |   +---+
      . | | a |---->| b |----+-->| c |
      . | +---+     +---+    |   +---+
      . +--------------------+
    `);
  });

  test("new lines follow the picture's habits", () => {
    expect(diagram(art`
      .---.     .---.
      | a | --> | b |
      '---'     '---'
    `).add("c", { after: "b" })).toMatchInlineSnapshot(`
      . .---.     .---.     .---.
      . | a | --> | b | --> | c |
      . '---'     '---'     '---'
    `);
  });

  test("a line is stretched for its label", () => {
    expect(diagram("+---+  +---+\n| a |  | b |\n+---+  +---+").connect("a", "b", "a long label")).toMatchInlineSnapshot(`
      . +---+ a long label +---+
      . | a +------------->| b |
      . +---+              +---+
    `);
  });

  test("a cell in the middle of a table has nowhere for a line", () => {
    const grid = diagram(`+---+---+---+\n${["abc", "def", "ghi"].map((row) => `| ${[...row].join(" | ")} |\n+---+---+---+\n`).join("")}`);
    expect(() => grid.connect("e", "a")).toThrow('"e" has no free place for a line to meet it');
    expect(() => grid.delete("e")).toThrow('the cells round "e" need its walls');
  });
});

describe("delete", () => {
  test("its connectors and their labels go, and no tee is left", () => {
    expect(CHAIN.delete("b")).toMatchInlineSnapshot(`
      . ┌───┐                ┌───┐
      . │ a │                │ c │
      . └───┘                └───┘
      .
      .
      .             ┌───┐
      .             │ d │
      .             └───┘
    `);
  });

  test("a fork loses one branch, or all of itself with its stem", () => {
    expect(FORK.delete("b").delete("c")).toMatchInlineSnapshot(`
      .       +---+
      .       | a |
      .       +-+-+
      .         |
      .         +-----+
      .               v
      .             +---+
      .             | d |
      .             +---+
    `);
    expect(FORK.delete("a").picture.trim()).toBe("+---+ +---+ +---+\n| b | | c | | d |\n+---+ +---+ +---+");
  });

  test("a frame leaves what it held, and the line through it is mended", () => {
    expect(FRAMED.delete("site")).toMatchInlineSnapshot(`
      .
      .   +---+     +---+        +---+
      .   | a |---->| b |------->| c |
      .   +---+     +---+        +---+
    `);
  });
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
