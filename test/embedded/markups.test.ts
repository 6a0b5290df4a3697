import { describe, expect, test } from "vitest";
import { regionsAt } from "../../src/embedded/choose.js";
import { tidyFile } from "../../src/embedded/tidy.js";
import { findDiagrams } from "../../src/index.js";
import { edited, editedAt, GROWN, hostFile, kindsIn, lines, PAIR, RAGGED, renaming, STRAIGHT, tidied } from "./support.js";

/** `@` is where the diagram goes, and what stands before it stands before each row. */
const filled = (source, rows) => source.replace(/^(.*)@\n/m, (_, prefix) => lines(rows, prefix));

describe.each([
  ["a.md", "# T\n\n```text\n@\n```\nafter  \n"],
  ["a.md", "````\n```\n\n@\n`````\n\n| a |\n"],
  ["a.md", "```\n    ```\n\n@\n```\n"],
  ["a.md", "- ```python\n  x = 1\n\ntext\n\n```text\nnote\n@\n```\n"],
  ["a.md", "```\n@\n"],
  ["a.md", "1. ~~~\n   @\n   ~~~\n"],
  ["a.md", "  ```\n @\n  ```\n"],
  ["a.md", "> - a\n>\n>   ```\n>   @\n>   ```\n"],
  ["a.md", "1. Step one:\n\n       @\n\n2. Step two\n"],
  ["a.md", "- a\n\n\t\t@\n"],
  ["a.md", "a\n\n\t@\n\nb\n"],
  ["a.md", "Some words.\n@\n\nafter\n\n---\n"],
  ["a.md", "> @\n"],
  ["a.md", "- item\n\n  @\n"],
  ["a.md", "<pre>\n@\n</pre>\n\nhi\n"],
  ["a.md", "---\ntitle: x\n# @\n---\n"],
  ["a.md", "---\n\n```\n@\n```\n\n---\n"],
  ["a.md", "```js\nlet a;\n// @\nlet b;\n```\n"],
  ["a.md", "```bash\n@\n```\n"],
  ["a.qmd", '```{python}\ndef f():\n    """\n    @\n    """\n```\n'],
  ["a.md", "```{code-block} c\nint x;\n// @\n```\n"],
  ["a.rst", "Title\n~~~~~\n\nFlow::\n\n    @\n\nAfter.\n\nOther\n~~~~~\n"],
  ["a.rst", "* In a list::\n\n    @\n\n  Still in it.\n"],
  ["a.rst", ".. note::\n\n   .. code-block:: text\n      :caption: x\n\n      @\n\n   Words.\n"],
  ["a.rst", ".. ditaa::\n   @\n"],
  ["a.rst", ".. code:: python\n\n   x = 1\n   # @\n"],
  ["a.adoc", "= T\n\n----\n@\n----\n\nText.\n"],
  ["a.adoc", "Head\n----\n\n[ditaa]\n....\n@\n....\n"],
  ["a.adoc", "[source,ruby]\n.Title\n------\nx = 1\n# @\n------\n"],
  ["a.adoc", "Text:\n\n  @\n\nMore.\n"],
  ["a.adoc", "////\n@\n////\n"],
  ["a.adoc", "// @\n"],
  ["a.adoc", "|===\n| a | b\n|===\n\n```\n@\n```\n"],
  ["a.org", "* T\n  #+BEGIN_EXAMPLE\n  @\n  #+END_EXAMPLE\n"],
  ["a.org", "#+begin_src ditaa :file a.png\n@\n#+end_src\n"],
  ["a.org", "#+begin_src python\nx = 1\n# @\n#+end_src\n"],
  ["a.org", "Text\n: @\n"],
  ["a.org", "#+title: x\n# @\n"],
  ["a.txt", "Title\n=====\n@\n=====\nThe words that follow.\n"],
  ["a.txt", "   The figure:\n\n   @\n"],
  ["a.txt", "Title\n~~~~\n\n- ```\n  @\n  ```\n"],
  ["a.txt", "> ```\n> @\n> ```\n"],
  ["a.txt", "Quoted:\n> @\n"],
  ["README", "@\n"],
  ["flow.diag", "@\n"],
  ["", "  // @\n"],
  ["", "/*\n * @\n */\nint x;\n"],
  ["", " * @\n"],
])("%s: %j", (name, source) => {
  test("only the rows of its diagram change", () => {
    expect(edited(name, filled(source, PAIR))).toBe(filled(source, GROWN));
    expect(tidied(name, filled(source, RAGGED))).toBe(filled(source, STRAIGHT));
  });

  test("its line ends, its byte-order mark and its last line stay", () => {
    const windows = (rows) => `\ufeff${filled(source, rows).replaceAll("\n", "\r\n").slice(0, -2)}`;
    expect(edited(name, windows(PAIR))).toBe(windows(GROWN));
  });
});

test.each([
  ["a.md", "---\nbanner: |\n  @\n---\n\n# T\n", "value"],
  ["a.md", "+++\nbanner = '''\n@\n'''\n+++\n", "string"],
  ["a.md", "```python\ndef f():\n    '''Use:\n    ```\n    '''\nx = \"\"\"\n@\n\"\"\"\n```\n", "string"],
  ["a.md", '~~~c++\nauto s = R"(\n@\n)";\n~~~\n', "string"],
  ["a.md", '```\nx = """\n@\n"""\n```\n', "sample"],
  ["a.md", "```js\nLayout\n@\n```\n", "sample"],
  ["a.md", "```cobol\nLayout\n@\n```\n", "sample"],
  ["a.md", "```console\n$ show\n\n@\n```\n", "output"],
  ["a.md", "```output\n@\n```\n", "output"],
  ["a.md", "```diff\n @\n```\n", "diff"],
  ["a.rst", '.. code-block:: python\n\n   x = """\n   @\n   """\n', "string"],
  ["a.rst", ".. testcode::\n\n   x = '''\n   @\n   '''\n", "string"],
  ["a.rst", ".. testoutput::\n\n   @\n", "output"],
  ["a.rst", ".. raw:: html\n\n   @\n", "string"],
  ["a.rst", ">>> show()\n@\n", "output"],
  ["a.adoc", "[source,python]\n----\nx = '''\n@\n'''\n----\n", "string"],
  ["a.adoc", "++++\n@\n++++\n", "string"],
  ["a.org", "#+RESULTS:\n: @\n", "output"],
  ["a.org", "#+RESULTS:\n#+begin_example\n@\n#+end_example\n", "output"],
  ["a.org", "#+begin_export html\n@\n#+end_export\n", "string"],
  ["a.patch", " # @\n", "diff"],
  ["", "--- a/x\n+++ b/x\n@@ -1,3 +1,3 @@ f\n # @\n", "diff"],
  ["a.txt", "mysql> select 1;\n@\n", "output"],
  ["a.xyz", "let x\n# @\n", "unsure"],
  ["a.xyz", "# @\n", "unsure"],
  ["Earthfile", "A:\n@\n", "unsure"],
  ["run", "#!/bin/odd\n@\n", "unsure"],
])("%s: %j is not tidied, as it is in a %s", (name, source, kind) => {
  expect(kindsIn(name, filled(source, PAIR))).toEqual([kind]);
  expect(tidied(name, filled(source, RAGGED))).toBe(filled(source, RAGGED));
});

test("a diagram after a program's output is one again", () => {
  expect(kindsIn("a.txt", `Run:\n$ show\n${lines(PAIR)}\n${lines(PAIR)}`)).toEqual(["output", "prose"]);
  expect(kindsIn("a.txt", `@@ -1 +1 @@\n${lines(PAIR, " ")}So\n${lines(PAIR)}`)).toEqual(["diff", "prose"]);
});

test("in a file of unknown kind, tidy says how to name a ragged diagram, and then mends it", () => {
  const text = (rows) => `let x\n${lines(rows, "# ")}`;
  expect(tidyFile(hostFile("a.xyz", text(RAGGED))).findings).toEqual([
    { kind: "passed over", line: 2, reason: "this looks ragged, but the kind of file is not known; to tidy it, name it as a.xyz:2" },
  ]);
  expect(tidyFile(hostFile("a.xyz", text(STRAIGHT))).findings).toEqual([]);
  expect(tidyFile(hostFile("a.c", `#if 0\n${lines(RAGGED)}#endif\n`)).findings).toEqual([]);
  expect(tidied("a.xyz", text(RAGGED), { line: 3 })).toBe(text(STRAIGHT));
});

test("tidy tells the line of what it mends, and of what it leaves", () => {
  const text = `Words.\n\n${lines(RAGGED)}\nAnd then:\n\n+-----+\n| one  |\n| two |\n`;
  expect(tidyFile(hostFile("a.txt", text)).findings).toEqual([
    { kind: "mended", line: 4, reason: "this diagram is ragged" },
    { kind: "left", line: 9, reason: "this box has no bottom edge that meets both of its walls" },
  ]);
  expect(tidyFile(hostFile("a.txt", lines(STRAIGHT)), undefined, "heavy").findings[0].reason).toBe("this diagram is ragged, or not drawn with the heavy pen");
  expect(tidied("a.txt", `${lines(RAGGED)}And:\n${lines(RAGGED)}`, { line: 5 })).toBe(`${lines(RAGGED)}And:\n${lines(STRAIGHT)}`);
});

test("a sprite is tidied as a whole, and an animation is not", () => {
  expect(tidied("a.txt", `@sprite\n--- frame\n${lines(RAGGED)}`)).toBe(`@sprite\n--- frame\n${lines(STRAIGHT)}`);
  const animation = `@sprite\n--- frame\n${lines(RAGGED)}--- frame\nx\n`;
  expect(tidied("a.txt", animation)).toBe(animation);
  expect(() => edited("a.txt", animation.replace("one ", "one"), renaming("x"))).toThrow("this is an animation");
  expect(() => regionsAt(hostFile("a.txt", animation), 3)).toThrow("which opens only as a whole; leave out the line");
});

describe("tables", () => {
  const table = ["+-----+-----+", "| a   | b   |", "+=====+=====+", "| d   | c   |", "+-----+-----+"];

  test.each([["a.rst", lines(table)], ["a.rst", lines(STRAIGHT)], ["a.org", lines(STRAIGHT)], ["a.md", lines(table)], ["a.py", `"""\n${lines(table)}"""\n`]])(
    "one in %s keeps its pen, and stays a table",
    (name, text) => {
      expect(tidied(name, text, { pen: "rounded" })).toBe(text);
      expect(edited(name, text, renaming("x"))).toContain("x ");
      for (const change of [(diagram) => diagram.add("x", { after: diagram.boxes.length - 1 }), (diagram) => diagram.move(0, 2, 0)])
        expect(() => edited(name, text, change)).toThrow("this is a table, and would no longer be read as one");
    },
  );

  test("a ragged one is straightened, and one in a code block is a diagram", () => {
    expect(tidied("a.rst", lines(RAGGED), { pen: "rounded" })).toBe(lines(STRAIGHT));
    expect(tidied("a.rst", `::\n\n${lines(table, "  ")}`, { pen: "single" })).toContain("┌─");
    expect(tidied("a.md", lines(STRAIGHT), { pen: "single" })).toContain("┌─");
  });
});

describe("HTML", () => {
  const pre = (rows) => `<pre>\n${lines(rows)}</pre>\n`;

  test("tags and entities are no columns to tidy", () => {
    for (const row of ["| <b>API</b>   |", "| a &lt; b |"]) expect(tidied("a.md", pre(["+-------+", row, "+-------+"]))).toBe(pre(["+-------+", row, "+-------+"]));
  });

  test("a diagram with entities is edited as it shows, and keeps them", () => {
    const rows = ["+---+    +---+", "| a |&lt;--&gt;| b |", "+---+    +---+", "     <i>x</i> &copy;"];
    expect(edited("a.md", pre(rows), renaming("<T> &"))).toBe(
      pre(["+-------+    +---+", "| &lt;T&gt; & |&lt;--&gt;| b |", "+-------+    +---+", "     <i>x</i> &copy;"]),
    );
  });

  test("a comment takes lines, but no arrow that would end it", () => {
    const comment = (rows) => `<!--\n${lines(rows)}-->\n\nhi\n`;
    expect(edited("a.md", comment(STRAIGHT), (diagram) => diagram.add("b"))).toBe(comment([...STRAIGHT, "", "+---+", "| b |", "+---+"]));
    expect(() => edited("a.md", comment(STRAIGHT), (diagram) => diagram.add("b", { after: 0 }))).toThrow('"-->" would end the comment');
  });

  test("a blank row that would end a block of HTML is refused", () => {
    expect(() => edited("a.md", `<div>\n${pre(STRAIGHT)}</div>\n`, (diagram) => diagram.add("b"))).toThrow("would no longer be read as a part of a code block");
  });
});

describe("the rows of a diagram", () => {
  /** Marks the lines of each region with its number. */
  function marked(text, name = "a.txt") {
    const { regions, lines: all } = hostFile(name, text);
    return all.map((line, index) => `${regions.findIndex(({ start, end }) => start <= index && index < end) + 1 || "."} ${line}`.trimEnd());
  }
  const check = (rows, name) => expect(marked(lines(rows.map((row) => row.slice(2))), name)).toEqual(rows);

  test("sentences and captions part two diagrams, and blank lines do not", () => {
    check([
      ". Old:",
      "1 +---+",
      "1 | a |",
      "1 +---+",
      "1",
      "1 +---+",
      "1 | b |",
      "1 +---+",
      ". New",
      "2 +---+",
      "2 | c |",
      "2 +---+",
      ".",
      ".   Flags are joined with | in this one",
      ". A box begins with +-- and goes on",
      ". -----",
      ". @param x   the first",
    ]);
  });

  test("labels, rulers and notes belong to it", () => {
    check([
      ". The header has this layout",
      "1 0   1   2",
      "1 +---+---+",
      "1 | a | b |  the rest of this is a note that",
      "1 +-+-+---+",
      "1   |        goes on in the row below it",
      "1 sent when the queue is full",
      "1   |",
      "1 =========",
      "1   v",
      "1 client",
      "1              one more note at the side",
      ". Then it is dropped.",
    ]);
  });

  test("a word that a line leads to belongs to it, and a sentence there does not", () => {
    check([". Start here.", "1 user", "1  |", "1 +--+", "1 |  |", "1 +--+", "1  |", ". All of this is then sent on"]);
    check(["1 +--+", "1 |  |", "1 +--+", "1  |", ". See below:"]);
    check(["1 +--+", "1 |  |", "1 +--+", ". 説明。", ".", ". 次の図"]);
  });

  test("a few rows of labels hold it together, and more do not", () => {
    check(["1 +--+", "1 +--+", "1", "1       a", "1       b", "1       c", "1", "1 +--+", "1 +--+"]);
    check(["1 +--+", "1 +--+", ".", ".       a", ".       b", ".       c", ".       d", ".", "2 +--+", "2 +--+"]);
    check(["1 +--+", "1 +--+", ".", ".    Or else:", ".", "2 +--+", "2 +--+"]);
    check(["1 +--+", "1 +--+", ".", ". ------", ".", "2 +--+", "2 +--+"]);
    check(["1 +--+", "1 +--+", ".        a b c d e f g h i"]);
  });

  test.each([
    ["#####", "# a #", "# b #", "# c #", "#####"],
    ["*****", "* a *", "*****"],
    [".....", ": a :", ":...:"],
    [" --- ", "| a |", " --- "],
    ["▛▀▀▀▜", "▌ a ▐", "▙▄▄▄▟"],
    ["+ - +", "' a '", "+ - +"],
    ["/---\\", "| a |", "\\---/"],
    ["\x1b[31m+---+\x1b[0m", "\x1b[31m|\x1b[0m a |", "+---+"],
  ])("a box of %s is found whole between sentences", (...rows) => {
    const [found] = findDiagrams(`Above it.\n${lines(rows)}Below it.\n`);
    expect(found.diagram.boxes).toMatchObject([{ x: 0, y: 0, height: rows.length }]);
    expect(found.diagram.toGrid().height).toBe(rows.length);
  });

  test("a gap in an arrow is the same in every host", () => {
    const text = lines(["+---+", "| A |", "+---+", "  |", "  v", "", "+---+", "| B |", "+---+"]);
    for (const name of ["a.txt", "a.md"])
      for (const line of [1, 6, 9]) expect(regionsAt(hostFile(name, text), line)[0].diagram.connectors).toMatchObject([{ from: 0, to: 1 }]);
  });

  test("in Markdown, a first row that stands far in is still a row, and a list or a quote keeps its own", () => {
    check(["1       +---+", "1 +---->| a |", "1 |     +---+"], "a.md");
    check(["1     +--+", "1     +--+", ".", "2 +--+", "2 +--+", ".", "3 > +--+", "3 > +--+", "4 - +--+", "4   +--+", "5 - +--+", "5   +--+"], "a.md");
  });

  test.each([["a.rs", "// Flow:\n//\n", "// "], ["a.c", "/*\n", "    "], ["a.py", '  """\n', "  "], ["a.md", "```\n", ""]])("in %s, there and back changes nothing", (name, head, prefix) => {
    const text = `${head}${lines(STRAIGHT, prefix)}${{ "a.c": "*/", "a.py": '  """' }[name] ?? ""}\n`;
    const [dx, dy] = [3, name === "a.py" ? 0 : 2];
    expect(edited(name, edited(name, text, (diagram) => diagram.move(0, dx, dy)), (diagram) => diagram.move(0, -dx, -dy))).toBe(text);
  });

  test("a blank row has no blanks after its marker, and a row that stays keeps those that it had", () => {
    expect(edited("a.rs", "// +---+  \n// | a |\n//\x20+---+\n", (diagram) => diagram.add("b"))).toBe("// +---+  \n// | a |\n// +---+\n//\n// +---+\n// | b |\n// +---+\n");
  });

  test("a tab in a row leads to the column of the file", () => {
    expect(findDiagrams("// +----+\n// | a\t|\n// +----+\n", { file: "a.c" })[0].diagram.boxes).toMatchObject([{ label: "a", width: 6 }]);
  });
});

describe("a line", () => {
  const two = `// Old:\n//\n${lines(["+---+", "| a |", "+---+"], "// ")}//\n// New:\n//\n${lines(["+---+", "| b |", "+---+"], "// ")}//\n// End.\npackage p\n`;
  const labelsAt = (name, text, line) => regionsAt(hostFile(name, text), line).map(({ diagram }) => diagram.boxes.map(({ label }) => label).join());

  test("names one diagram of a comment: its own, the next, or the last", () => {
    expect([1, 5, 6, 9, 13].map((line) => labelsAt("a.go", two, line).join())).toEqual(["a,b", "a,b", "b,a", "b,a", "b,a"]);
  });

  test("names a block by what opens or closes it, and a paragraph only from inside", () => {
    expect([1, 5].map((line) => labelsAt("a.md", `\`\`\`\n${lines(STRAIGHT)}\`\`\`\n`, line))).toEqual([["one"], ["one"]]);
    expect([1, 3, 4, 7, 8].map((line) => labelsAt("a.txt", `Words.\n\nSee:\n${lines(STRAIGHT)}\nMore.\n`, line)[0])).toEqual(["", "one", "one", "", ""]);
    expect(labelsAt("a.rst", `Flow::\n\n${lines(STRAIGHT, "  ")}`, 1)).toEqual(["one"]);
  });

  test("counts cells from the corner of its comment or block, or of a diagram that is in none", () => {
    const originAt = (name, text, line) => regionsAt(hostFile(name, text), line)[0].origin(true);
    expect(originAt("a.go", two.replaceAll(/\/\/ (?=[+|])/g, "//   "), 9)).toEqual({ x: 2, y: 8 });
    expect(originAt("a.txt", `\n\n${lines(STRAIGHT, "  ")}`, 3)).toEqual({ x: -2, y: -2 });
    expect(regionsAt(hostFile("a.go", two), 9)[0].origin(false)).toEqual({ x: 3, y: 8 });
  });

  const BOX = ["┌───┐", "│ x │", "└───┘"];
  test.each([
    ["a.md", "a\n\nb\n", 2, "a\n\n```text\n@\n```\n\nb\n"],
    ["a.md", "a\n", 2, "a\n\n```text\n@\n```\n"],
    ["a.md", "a\n```\n```\nb\n", 3, "a\n```\n@\n```\nb\n"],
    ["a.rst", "a\n\nb\n", 2, "a\n\n::\n\n   @\n\nb\n"],
    ["a.adoc", "", 1, "....\n@\n....\n"],
    ["a.org", "a\n\n\n", 3, "a\n\n#+begin_example\n@\n#+end_example\n"],
    ["a.rs", "// a\n//\n// b\nfn f() {}\n", 2, "// a\n//\n// @\n//\n// b\nfn f() {}\n"],
    ["a.rs", "fn e() {}\n  //\nfn f() {}\n", 2, "fn e() {}\n  // @\nfn f() {}\n"],
    ["a.rs", "// a\nfn f() {}\n", 1, "// a\n//\n// @\nfn f() {}\n"],
    ["a.c", "/*\n *\n */\n", 2, "/*\n * @\n */\n"],
    ["a.py", '  """\n  """\n', 1, '  """\n  @\n  """\n'],
    ["a.txt", "a\nb\n\nc\n", 1, "a\nb\n\n@\n\nc\n"],
  ])("begins a diagram in %s: %j", (name, text, line, wanted) => {
    expect(editedAt(name, text, line, (diagram) => diagram.add("x"))).toBe(filled(wanted, BOX));
  });

  test.each([[0, "there is no line 0; the file has 2"], [4, "there is no line 4; the file has 2"], [1, "1: no diagram can be on this line"]])("%i is refused", (line, reason) => {
    expect(() => regionsAt(hostFile("a.md", "# Title\ntext\n"), line)).toThrow(reason);
  });
});

test("what an editor sends is its one comment or block, if it is only that", () => {
  const bodyOf = (text) => hostFile("", text).onlyRegion?.body;
  expect(bodyOf("\n  // a\n  //\n")).toEqual(["a", ""]);
  expect(bodyOf("```\na\n```\n")).toEqual(["a"]);
  expect(bodyOf("/*\n * a\n */\n")).toEqual(["a"]);
  for (const text of ["a\n", "```\na\n```\nb\n", ""]) expect(bodyOf(text)).toBeUndefined();
});

test("a diagram past the limits is refused at its line, and a long line of no diagram is passed over", () => {
  const wide = (row) => `text\n\n\`\`\`\n${lines([row, row])}\`\`\`\n`;
  expect(() => tidied("a.md", wide(`+${"-".repeat(10_001)}+`))).toThrow("a.md:4: too large: more than 10,000 columns");
  expect(tidyFile(hostFile("a.md", wide(`| ... ${"x".repeat(10_001)} |`))).findings).toEqual([]);
});
