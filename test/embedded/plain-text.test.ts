import { describe, expect, test } from "vitest";
import { BOX, drawnAt, partsOf } from "./parts.js";
import { lines } from "./support.js";

describe("what plain text sets apart", () => {
  test.each([
    ["a fence of tildes on the first line", "~~~\nabc\n~~~", ["block: abc"]],
    ["a fence of tildes under a longer line", "Like so\n~~~\nabc\n~~~", ["prose: Like so", "block: abc"]],
    ["tildes that name a language, under a word as long", "Run\n~~~text\na\n~~~", ["prose: Run", "block: a"]],
    ["backticks under a word as long", "Run\n```\na\n```", ["prose: Run", "block: a"]],
    ["a fence that stands further in than its rows", "  ```\n a\n  b\n  ```", ["block: a\n b"]],
    ["a fence that a longer one closes", "```\na\n`````\nwords", ["block: a", "prose: words"]],
    ["a fence in a quotation", "See\n> ```\n> a\n> ```", ["prose: See", "block: a"]],
    ["<pre>", "See\n<pre>\na\n</pre>\nso", ["prose: See", "block: a", "prose: so"]],
    ["<pre> with blanks round its tags", "<PRE>  \na\n  </PRE>", ["block: a"]],
    ["the second <pre>, if the first is not closed", "<pre>\na\n<pre>\nb\n</pre>", ["prose: <pre>\na", "block: b"]],
    ["what a prompt prints, up to a blank line", ">>> f()\n1\n\nso", ["output: 1", "prose: \nso"]],
    ["an indented prompt", "See\n  >>> f()\n  1", ["prose: See", "output: 1"]],
    ["all of a shell's transcript", "$ ls\na\n\nb", ["output: a\n\nb"]],
    ["a hunk of a diff", "@@ -1 +1 @@\n-a\n+b\nso", ["diff: @@ -1 +1 @@\n-a\n+b", "prose: so"]],
    ["a string in triple quotes", 'def f():\n  """\n    a\n  """\nso\nit is', ["prose: def f():", "sample: a", "prose: so\nit is"]],
    ["a template that is assigned", "x = `\na\n`", ["sample: a"]],
    ["a template that is passed", "f(`\na\n`)", ["sample: a"]],
    ["a comment of C", "See\n  /* a\n     b */\nso", ["prose: See", "comment: a\nb", "prose: so"]],
    ["comments of C, one to a line", "/* one */\n/* two */\n/* six */\nso", ["comment: one\ntwo\nsix", "prose: so"]],
    ["the same, indented and with blanks after", "  /* one */  \n  /* two */  ", ["comment: one\ntwo"]],
    ["a comment, but not code before another", "/* a */\nf(); /* b */", ["comment: a", "prose: f(); /* b */"]],
    ["a comment, but not words after another", "/* a */\n/* b */ so", ["comment: a", "code: /* b */ so"]],
    ["text that is all line comments", "# a\n# b", ["comment: a\nb"]],
    ["empty line comments", "#\n#", ["comment: \n"]],
    ["line comments of which one ends in its marker", "# a #\n# b", ["comment: a #\nb"]],
    ["line comments round a box", `See\n${lines(BOX, "# ")}`, ["prose: See", `comment: ${BOX.join("\n")}`]],
  ])("%s", (_, text, parts) => {
    expect(partsOf("a.txt", text)).toEqual(parts);
  });

  test.each([
    ["tildes under headings", "Plan\n~~~~\nwords\n\nNext\n~~~~"],
    ["tildes under indented headings", "  Plan\n  ~~~~\nwords\n\n  Next\n  ~~~~"],
    ["a fence that is never closed", "```\na"],
    ["<pre> that is never closed", "<pre>\na"],
    ["<pre> in a sentence", "Put <pre> before it,\nand after it\n</pre>"],
    ["<pre> that ends after words", "<pre>\na</pre>"],
    ["<pre> round a tag of Javadoc", "<pre>\n{@code\na}\n</pre>"],
    ["strings that end on their lines", 'a = """one"""\nb\nc = """two"""'],
    ["a backtick that words follow", "x = `a\nb\nc`"],
    ["a backtick in a sentence", "Type `\nand then\n`"],
    ["a pattern of file names", "See src/*\nand\n*/a"],
    ["a path at the margin", "src/*\nand\n*/a"],
    ["a comment that is never closed", "/* a\nb"],
    ["the walls of a box of #", "# a #\n# b #"],
    ["the walls of an indented box of *", "  * a *\n  * b *"],
    ["a list among sentences", "See\n* a\n* b\n* c"],
    ["two marked lines, which are too few for a box", "See\n# +--+\n# +--+"],
  ])("nothing for %s", (_, text) => {
    expect(partsOf("a.txt", text)).toEqual([`prose: ${text}`]);
  });
});

describe("rows that plain text cannot take", () => {
  test.each([
    ["a fence", `\`\`\`\n${lines(BOX)}\`\`\`\n`, "````", '"````" would end the block'],
    ["<pre>", `<pre>\n${lines(BOX)}</pre>\n`, "List<T>", '"<T>" would be read as HTML'],
    ["a string", `x = """\n${lines(BOX)}"""\n`, 'a """', "would end the string"],
    ["a string", `x = """\n${lines(BOX)}"""\n`, "a\\n", "would be read as an escape in the string"],
    ["the middle of a comment", lines(BOX, " * "), "a */", '"*/" would end the comment'],
  ])("in %s", (_, text, row, message) => {
    expect(() => drawnAt("a.txt", text, 2, [...BOX, row])).toThrow(message);
  });

  test("a line comment may have the end of a block comment", () => {
    expect(drawnAt("a.txt", lines(BOX, "# "), 2, [...BOX, "a */"])).toBe(lines([...BOX, "a */"], "# "));
  });

  test("<pre> goes on spelling its arrows as entities", () => {
    expect(drawnAt("a.txt", `<pre>\n${lines([...BOX, "  |--&gt;"])}</pre>\n`, 2, [...BOX, "  |--->"])).toBe(`<pre>\n${lines([...BOX, "  |---&gt;"])}</pre>\n`);
  });
});
