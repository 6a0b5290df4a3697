import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { regionsAt } from "../../src/embedded/choose.js";
import { withDiagram } from "../../src/embedded/edit.js";
import { FilePicture } from "../../src/embedded/file-picture.js";
import { guard, harmToBlocks } from "../../src/embedded/guard.js";
import { tidyFile } from "../../src/embedded/tidy.js";
import { rebase, revise, writeBack } from "../../src/embedded/write-back.js";
import { updateFile } from "../../src/files/update-file.js";
import { InputError, parseSprite } from "../../src/index.js";
import { scratch } from "../support/commands.js";
import { bytesEditedAt, GROWN, grow, hostFile, lines, PAIR, RAGGED, renaming, STRAIGHT } from "./support.js";

function revisedAt(name, text, line, change = grow) {
  const file = hostFile(name, text);
  const [region] = regionsAt(file, line);
  return withDiagram(file, region, change(region.diagram));
}

describe("encodings", () => {
  const pair = (first, second, width = 4) => [`+${"-".repeat(width + 2)}+    +---+`, `| ${first} |--->| ${second} |`, `+${"-".repeat(width + 2)}+    +---+`];
  const second = (label) => (diagram) => diagram.rename(1, label);

  test.each([["shift_jis", "行政"], ["shift_jis", "注文"], ["shift_jis", "唖あ"], ["gbk", "服务"], ["gbk", "协议"], ["big5", "服務"], ["cp949", "똠방"], ["euc-jp", "注文"], ["windows-1251", "шлюз"], ["latin1", "café"]])(
    "words in %s stay whole without its name: %s",
    (encoding, word) => {
      const bytes = (rows) => iconv.encode(`${lines(rows, "// ")}char *s = "${word}";\n`, encoding);
      expect(bytesEditedAt("a.c", bytes(pair(word, "B")), 1, second("C"))).toEqual(bytes(pair(word, "C")));
      expect(bytesEditedAt("a.c", bytes(pair(word, "B")), 1, (diagram) => diagram.move(0, 0, 1))).toSatisfy((result) => result.includes(iconv.encode(`| ${word} |`, encoding)));
    },
  );

  test("new text past ASCII needs the encoding's name, and then is written in it", () => {
    const bytes = (rows) => iconv.encode(lines(rows), "gbk");
    for (const label of ["网", "é"]) expect(() => bytesEditedAt("a.txt", bytes(pair("服务", "B")), 1, second(label))).toThrow(/a.txt:1: the file's encoding is not known for sure, .*--encoding/);
    expect(bytesEditedAt("a.txt", bytes(pair("服务", "B")), 1, renaming("网关"), { encoding: "gbk" })).toEqual(bytes(pair("网关", "B")));
  });

  test("CP949 has all the syllables", () => {
    const bytes = (word) => iconv.encode(lines(pair(word, "B")), "cp949");
    expect(parseSprite(bytes("똠방"), { encoding: "cp949" }).frames[0].grid.toString()).toContain("똠방");
    expect(bytesEditedAt("a.txt", bytes("똠방"), 1, renaming("뷁가"), { encoding: "euc-kr" })).toEqual(bytes("뷁가"));
  });

  test("boxes show that a file is CP437, so that it may get more lines", () => {
    const result = bytesEditedAt("a.txt", iconv.encode(lines(["┌───┐", "│ a │", "└───┘"]), "cp437"), 1, renaming("é b"));
    expect(iconv.decode(result, "cp437")).toBe(lines(["┌─────┐", "│ é b │", "└─────┘"]));
  });

  test.each(["# -*- coding: latin-1 -*-\n", "#!/bin/python\n# vim: set fileencoding=cp1252 :\n", "# -*- coding: iso-latin-1-unix -*-\n"])("a file that declares its encoding keeps it: %j", (header) => {
    const text = `${header}${lines(STRAIGHT, "# ")}`;
    const file = hostFile("a.py", text);
    expect(() => revise(file, tidyFile(file, undefined, "rounded").edits)).toThrow('the file is in windows-1252, which has no "╭"; convert it to UTF-8 first');
    expect(bytesEditedAt("a.py", text, 3, renaming("thé"))).toEqual(Buffer.from(text.replace("one", "thé"), "latin1"));
  });

  test("a declaration counts only where the bytes allow it", () => {
    const html = (charset, label) => `<meta charset="${charset}">\n<pre>\n${lines(STRAIGHT).replace("one", label)}</pre>\n`;
    expect(bytesEditedAt("a.html", html("latin1", "one"), 3, renaming("thé"))).toEqual(Buffer.from(html("latin1", "thé"), "latin1"));
    for (const text of [html("latin1", "été"), html("utf-16", "one"), html("odd", "one")]) expect(bytesEditedAt("a.html", text, 3, renaming("thé")).toString()).toContain("thé");
    expect(() => bytesEditedAt("a.html", html("us-ascii", "one"), 3, renaming("thé"))).toThrow("--encoding");
  });

  test("UTF-16 stays", () => {
    const bytes = (rows) => Buffer.from(`\ufeffx\r\n${lines(rows, "// ", "\r\n")}y`, "utf16le");
    expect(bytesEditedAt("a.cs", bytes(PAIR), 2)).toEqual(bytes(GROWN));
  });

  test("a bad byte stays outside the changed rows, and stops a change to its own", () => {
    const bytes = (rows, note = "") => Buffer.concat([Buffer.from(`// ─────\n//\n// So:\n${lines(rows, "// ")}`.replace("b |", `b |${note}`)), Buffer.from("x = '\xff';\n", "latin1")]);
    expect(bytesEditedAt("a.c", bytes(PAIR), 4)).toEqual(bytes(GROWN));
    const bad = Buffer.from(bytes(PAIR, "     Z").toString("latin1").replace("Z", "\xff"), "latin1");
    expect(() => bytesEditedAt("a.c", bad, 4, renaming("x"))).toThrow("a.c:5: this row has bytes that would be lost in utf-8");
  });

  test("art in a format of its own keeps its encoding too", () => {
    const file = hostFile("a.sprite", Buffer.from(`@sprite\n# caf\xe9\n--- frame\n${lines(STRAIGHT)}`, "latin1"));
    expect(() => revise(file, tidyFile(file, undefined, "rounded").edits)).toThrow('a.sprite: the file is in windows-1252, which has no "╭"');
  });
});

describe("the guard", () => {
  const HOSTS = [
    ["a.py", (rows) => ["def f():", '    """Flow.', "", ...rows.map((row) => `    ${row}`), '    """', "    return 1"]],
    ["a.c", (rows) => ["int a;", "/*", ...rows.map((row) => ` * ${row}`), " */", "int b;"]],
    ["a.go", (rows) => ["// Flow:", "//", ...rows.map((row) => `//\t${row}`), "package p"]],
    ["a.md", (rows) => ["> - a", ">", ">   ```", ...rows.map((row) => `>   ${row}`), ">   ```", "", "b"]],
    ["a.rst", (rows) => ["Flow::", "", ...rows.map((row) => `   ${row}`), "", "b"]],
    ["a.yml", (rows) => ["a: |", ...rows.map((row) => `  ${row}`), "b: 1"]],
  ];
  const files = fc
    .record({ host: fc.constantFrom(...HOSTS), ends: fc.array(fc.constantFrom("\n", "\r\n"), { minLength: 1, maxLength: 4 }), isOpen: fc.boolean(), note: fc.constantFrom("", " \xe9", " \x8d\x73\x81\x5b", " \xe2\x94\x80") })
    .map(({ host: [name, host], ends, isOpen, note }) => {
      const all = host(PAIR).map((line, index, { length }) => (index === length - 1 ? line + note : line) + (isOpen && index === length - 1 ? "" : ends[index % ends.length]));
      const top = all.findIndex((line) => line.includes("+"));
      const bytesOf = (part) => Buffer.from(part.join(""), "latin1");
      return { name, top, bytes: bytesOf(all), head: bytesOf(all.slice(0, top)), tail: bytesOf(all.slice(top + 3)) };
    });
  const labels = fc.array(fc.constantFrom("a", "b c", " ", "\n", "*/", '"""', "\\", "```", "é", "-->", "#"), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(""));
  const changes = fc.oneof(
    labels.map(renaming),
    labels.map((label) => (diagram) => diagram.add(label, { below: 0 })),
    fc.tuple(fc.nat(1), fc.integer({ min: -6, max: 6 }), fc.integer({ min: -3, max: 5 })).map((move) => (diagram) => diagram.move(...move)),
    fc.constant((diagram) => diagram.delete(0)),
  );

  test("whatever the edit, it is refused or every byte round the diagram stays", () => {
    let done = 0;
    fc.assert(fc.property(files, changes, ({ name, top, bytes, head, tail }, change) => {
      let result;
      try {
        result = bytesEditedAt(name, bytes, top + 1, change);
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      done++;
      expect([result.subarray(0, head.length), result.subarray(result.length - tail.length)]).toEqual([head, tail]);
    }));
    expect(done).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 2);
  });

  test("any byte that is changed, lost or added outside the diagram is caught", () => {
    fc.assert(fc.property(files, fc.nat(), fc.constantFrom("", "x", "xy", "\n", "\r"), ({ name, top, bytes, head, tail }, seed, put) => {
      const { before, bytes: good, changes } = revisedAt(name, bytes, top + 1);
      const offset = seed % (head.length + tail.length);
      const at = offset < head.length ? offset : good.length - tail.length + offset - head.length;
      const bad = Buffer.concat([good.subarray(0, at), Buffer.from(put), good.subarray(at + 1)]);
      fc.pre(!bad.equals(good));
      expect(() => guard(before, before.withBytes(bad, { encoding: before.source.decoded.encoding }), changes)).toThrow(InputError);
    }));
  });

  test.each([
    ["a lost byte-order mark", (text) => text.slice(1), "2: the file round the diagram would change"],
    ["an added end-of-file mark", (text) => `${text}\x1a`, "2: the file round the diagram would change"],
    ["another line", (text) => text.replace("int b", "int c"), "5: this line is outside the diagram, and would change"],
    ["rows other than were meant", (text) => text.replace("| c", "| d"), "2: the new rows cannot be written in utf-8"],
  ])("%s is named", (_, spoil, reason) => {
    const { before, bytes, changes } = revisedAt("a.c", `\ufeffint a;\n${lines(PAIR, "// ")}int b;\n`, 2);
    expect(() => guard(before, before.withBytes(Buffer.from(spoil(bytes.toString()))), changes)).toThrow(reason);
  });

  test("rows that would change what the lines after them are, are caught though no rule knows of them", () => {
    const before = hostFile("a.c", `/*\n${lines(PAIR)}*/\nint a;\n// b\n`);
    const [{ passage }] = before.regions;
    const caught = (rows, isSpare) => () => guard(before, before.withBytes(Buffer.from(`/*\n${lines(rows)}*/\nint a;\n// b\n`)), [{ start: 1, end: 4, lines: rows, passage, isSpare }]);
    expect(caught(["a */", "b"], () => false)).toThrow("2: the new rows would no longer be read as a part of a comment");
    expect(caught(['*/ R"('], () => true)).toThrow("5: this line is outside the diagram, and would be read as something else");
  });

  test("a save of a whole file is told what it does to the lines that were not drawn on", () => {
    const harmOf = (name, before, after) => harmToBlocks(hostFile(name, before), hostFile(name, after));
    expect(harmOf("a.c", "/*\n*/\nint a;\n\n// b\n", "x\n/*\n+--\nint a;\n\n// b\n")).toBe("Saving breaks a comment or a block, so that line 3 is read as something else.");
    expect(harmOf("a.md", "```\n\n```\n", "``` +--+\n\n```\n")).toContain("breaks a code fence");
    expect(harmOf("a.md", "``` a|b\n\n```\nb\n", "``` a|b\n+--+\n+--+\n```\nb\n")).toBeUndefined();
    expect(harmOf("a.txt", "```\n\n```\n", "``` +--+\n\n```\n")).toBeUndefined();
  });
});

describe("a file that has changed since it was read", () => {
  const onto = (revised, text) => Buffer.from(rebase(revised, Buffer.from(text)).bytes).toString();
  const code = (rows, before = "fn a() {}\n", after = "fn b() {}\n") => before + lines(rows, "// ") + after;
  const STALE = "a.rs:2: this diagram has changed on the disk since it was read";

  test("gets the change if the diagram is intact, even with other lines right beside it", () => {
    const revised = revisedAt("a.rs", code(PAIR), 2);
    for (const round of [["use x;\n\nfn z() {}\n", "fn y() {}\n"], ["// A sentence.\n", ""], ["", "// More words.\n"]]) expect(onto(revised, code(PAIR, ...round))).toBe(code(GROWN, ...round));
  });

  test.each([
    ["changed", code(STRAIGHT)],
    ["gone", ""],
    ["grown", code([...PAIR, "  |", "  v"])],
    ["in a string now", code(PAIR, 'let s = "\n', '";\n')],
    ["there twice, alike", code(PAIR, "x\n", "y\n").repeat(2)],
  ])("is refused if the diagram is %s", (_, text) => {
    expect(() => onto(revisedAt("a.rs", code(PAIR), 2), text)).toThrow(STALE);
  });

  test("of two diagrams that are alike, the one that was edited is changed", () => {
    const both = (first, second, top = "") => top + code(first) + code(second, "fn c() {}\n", "fn d() {}\n");
    expect(onto(revisedAt("a.rs", both(PAIR, PAIR), 7), both(PAIR, PAIR, "\n".repeat(5)))).toBe(both(PAIR, GROWN, "\n".repeat(5)));
    expect(onto(revisedAt("a.rs", both(PAIR, PAIR), 2), code(PAIR, "fn c() {}\n", "fn d() {}\n") + code(PAIR))).toBe(code(PAIR, "fn c() {}\n", "fn d() {}\n") + code(GROWN));
    expect(() => onto(revisedAt("a.rs", both(PAIR, PAIR), 2), both(STRAIGHT, PAIR))).toThrow(STALE);
  });

  test("an empty block is found by the lines round it", () => {
    const revised = revisedAt("a.md", "a\n```\n```\n", 2, (diagram) => diagram.add("x"));
    expect(onto(revised, "z\n\na\n```\n```\n")).toBe("z\n\na\n```\n┌───┐\n│ x │\n└───┘\n```\n");
    expect(() => onto(revised, "a\n```\ntheirs\n```\n")).toThrow("has changed");
    expect(() => onto(revisedAt("a.txt", "", 1, (diagram) => diagram.add("x")), "theirs\n")).toThrow("has changed");
  });

  test("several changes follow their diagrams, which may have changed places", () => {
    const [first, second] = [(rows) => `One:\n${lines(rows)}`, (rows) => `Two:\n${lines(rows).replace("one", "two")}`];
    const file = hostFile("a.txt", first(RAGGED) + second(RAGGED));
    expect(onto(revise(file, tidyFile(file).edits), second(RAGGED) + first(RAGGED))).toBe(second(STRAIGHT) + first(STRAIGHT));
  });

  test("art that is one picture is refused", () => {
    const file = hostFile("a.sprite", `@sprite\n--- frame\n${lines(PAIR)}`);
    const picture = new FilePicture(file.source);
    expect(() => onto(withDiagram(file, picture, grow(picture.diagram)), "@sprite\n")).toThrow("a.sprite: this file has changed on the disk");
  });

  test("is written with both changes, and nothing is left beside it", () => {
    const folder = scratch({ "a.rs": code(PAIR, "theirs\n"), "a.rs.lock": "a user's own" });
    writeBack(join(folder, "a.rs"), revisedAt("a.rs", code(PAIR), 2));
    expect(readFileSync(join(folder, "a.rs"), "utf8")).toBe(code(GROWN, "theirs\n"));
    expect(readdirSync(folder).sort()).toEqual(["a.rs", "a.rs.lock"]);
  });
});

describe("updating a file", () => {
  const appending = (bytes) => Buffer.concat([bytes, Buffer.from("ours")]);

  test("a save by another program at the last moment is kept", () => {
    const path = join(scratch({ a: "old " }), "a");
    updateFile(path, readFileSync, (bytes) => {
      if (String(bytes) === "old ") writeFileSync(path, "theirs ");
      return appending(bytes);
    });
    expect(readFileSync(path, "utf8")).toBe("theirs ours");
  });

  test("one that never stops is not overwritten", () => {
    const path = join(scratch({ a: "" }), "a");
    const change = (bytes) => {
      writeFileSync(path, `${bytes}x`);
      return appending(bytes);
    };
    expect(() => updateFile(path, readFileSync, change)).toThrow("another program keeps changing it");
    expect(readFileSync(path, "utf8")).toBe("xxxxx");
  });

  test("it holds a lock meanwhile, and a folder is refused", () => {
    const folder = scratch({ a: "" });
    updateFile(join(folder, "a"), readFileSync, () => Buffer.from(String(existsSync(join(folder, ".a.draw.lock")))));
    expect(readFileSync(join(folder, "a"), "utf8")).toBe("true");
    mkdirSync(join(folder, "b"));
    expect(() => updateFile(join(folder, "b"), readFileSync, appending)).toThrow("it is not a plain file");
  });

  test("what a killed run left is cleared, and nothing else", () => {
    const kept = [`.a.${process.ppid}.tmp`, ".a.999999998.saved", ".a.mine.tmp", ".a.999999998.tmp.txt", ".b.999999998.tmp", "a"];
    const folder = scratch(Object.fromEntries([...kept, ".a.999999999.tmp", `.a.${process.pid}.tmp`].map((name) => [name, ""])));
    updateFile(join(folder, "a"), readFileSync, appending);
    expect(readdirSync(folder).sort()).toEqual(kept.sort());
  });
});
