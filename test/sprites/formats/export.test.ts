import { parseXml } from "@rgrove/parse-xml";
import { describe, expect, test } from "vitest";
import { formatOfFile } from "../../../src/sprites/formats/table.js";
import { parseSprite } from "../../../src/sprites/read.js";
import { stillSprite } from "../../../src/sprites/sprite.js";
import { formatSprite } from "../../../src/sprites/write.js";
import { emulator, feed, screenOf } from "../../support/emulator.js";

const BLINK = parseSprite("@sprite\n--- frame 1s..2s\n(o.o)\nfloor\n--- frame 500ms\n(-.-)\nfloor\n");
const svg = (text, options = {}) => formatSprite(parseSprite(text), "svg", options);

function elements(markup, name) {
  const under = (node) => (node.children ?? []).flatMap((child) => [child, ...under(child)]);
  return under(parseXml(markup)).filter((node) => node.name === name);
}

test("an extension names a format", () => {
  expect(["a.TXT", "b.ansi", "c.x.htm", "d.png", "svg", "e.svg/f"].map((name) => formatOfFile(name)?.name)).toEqual(["text", "ansi", "html", "png", undefined, undefined]);
});

test("a view is written without the grid around it", () => {
  const view = parseSprite("abc\ndef").frames[0].grid.view({ x: 1, y: 1, width: 1, height: 1 });
  expect(formatSprite(stillSprite(view), "svg")).toBe(svg("e"));
});

describe.each(["svg", "html"])("%s", (format) => {
  test("keeps art, title and font from becoming markup", () => {
    const attack = `"'}</style></title><script>&`;
    const page = formatSprite(parseSprite(`${attack}\uffff`), format, { title: attack, font: attack });
    expect(page).not.toMatch(/<script|\uffff/);
    expect(page.match(/<\/style>|<\/title>/g)).toEqual(["</title>", "</style>"]);
  });

  test("animates by CSS, with the middle of a range, unless motion is unwelcome", () => {
    const page = formatSprite(BLINK, format);
    expect(page).toContain("animation:2000ms step-end infinite");
    expect(page).toContain("{0%{visibility:visible}75%{visibility:hidden}}");
    expect(page).toContain("{75%{visibility:visible}100%{visibility:hidden}}");
    expect(page).toContain("@media (prefers-reduced-motion:reduce){.a{animation:none!important}}");
    expect(formatSprite(parseSprite("still"), format)).not.toContain("animation");
  });

  test("refuses a scale that makes no sense", () => {
    expect(() => formatSprite(BLINK, format, { scale: Number.NaN })).toThrow("bad scale NaN");
  });
});

describe("svg", () => {
  test("puts each character on its columns, after wide ones too", () => {
    const texts = elements(svg('猫<&"😺x'), "text").map(({ text, attributes }) => [text, attributes.x, attributes.textLength]);
    expect(texts.sort((a, b) => a[1] - b[1])).toEqual([["猫", "9", undefined], ['<&"', "18", "27"], ["😺", "54", undefined], ["x", "63", undefined]]);
  });

  test("draws a run of blocks or lines as one rectangle", () => {
    expect(elements(svg("▀▀▀ ──"), "path").map(({ attributes }) => attributes.d)).toEqual(["M0 -14H27v9H0", "M36 -6H54v1H36"]);
  });

  test("shown below its own size, it smooths its lines, which would fall between the pixels, but not its blocks", () => {
    const markup = svg("▀─", { scale: 2 });
    expect(elements(markup, "path").map(({ attributes }) => attributes.class)).toEqual([undefined, "t"]);
    expect(markup).toMatch(/viewBox="-9 -9 36 36".*@media \(max-width:35px\)\{\.t\{shape-rendering:auto\}\}/s);
  });

  test("writes a row once, however many frames have it and wherever it stands", () => {
    const row = "a row that scrolls down the screen, frame by frame";
    const frames = Array.from({ length: 50 }, (_, n) => `--- frame\n${"\n".repeat(n % 5)}${row}\n`);
    const markup = svg(`@sprite\n${frames.join("")}`);
    expect(elements(markup, "text").map(({ text }) => text)).toEqual([row]);
    expect(elements(markup, "use")).toHaveLength(5);
  });

  test("takes a font and a scale", () => {
    const markup = svg("ab", { font: "Fira Code", scale: 2 });
    expect(parseXml(markup).root.attributes).toMatchObject({ width: "72", height: "72" });
    expect(markup).toContain('15px "Fira Code",');
  });
});

test("html holds the art as text, with boxes for what another font may draw", () => {
  const page = formatSprite(parseSprite("\n\x1b[7m猫\x1b[0;31m▀ a"), "html");
  expect(page).toContain('<pre>\n\n<span style="color:#181818;background:#d0d0d0"><i class="w">猫</i></span><span style="color:#cd3131"><i class="b7eo">▀</i> a</span>\n</pre>');
});

test("a cast plays each frame at its time in a terminal", async () => {
  const [header, ...events] = formatSprite(BLINK, "cast", { title: "cat" }).trimEnd().split("\n").map((line) => JSON.parse(line));
  expect(header).toEqual({ version: 2, width: 5, height: 2, duration: 2, title: "cat" });
  const term = emulator(header.width, header.height);
  const seen = [];
  for (const [time, kind, data] of events) {
    await feed(term, data);
    seen.push([time, kind, screenOf(term)]);
  }
  expect(seen).toEqual([
    [0, "o", ["(o.o)", "floor"]],
    [1.5, "o", ["(-.-)", "floor"]],
    [2, "o", ["(-.-)", "floor"]],
  ]);
});
