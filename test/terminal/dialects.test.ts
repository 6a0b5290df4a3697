// Where real terminals depart from xterm. The bytes are those that each was seen to send.
import { PassThrough } from "node:stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { formatSprite, Grid, InputDecoder, isKeyPress, isKeyRelease, isKeyRepeat, Renderer, Terminal, toAnsi } from "../../src/index.js";
import { stillSprite } from "../../src/sprites/sprite.js";
import { dialectOf } from "../../src/terminal/dialect.js";
import { BarePastes } from "../../src/terminal/input/bare-pastes.js";
import { EventQueue } from "../../src/terminal/input/event-queue.js";
import { chordOf } from "../../src/terminal/input/events.js";
import { HeldKeys } from "../../src/terminal/input/held-keys.js";
import { latinKey } from "../../src/terminal/input/stand-ins.js";
import { colorDepthOf } from "../../src/terminal/output/color-support.js";
import { playground } from "../playground/support.js";
import { KEY, open } from "../support/commands.js";
import { emulator, feed, screenOf } from "../support/emulator.js";
import { events } from "../support/input.js";

function terminalIn(env) {
  for (const [name, value] of Object.entries({ STY: "", TMUX: "", TERM_PROGRAM: "", ...env })) vi.stubEnv(name, value);
  const [input, output] = [new PassThrough(), new PassThrough()];
  const terminal = new Terminal({ input, output });
  onTestFinished(() => {
    terminal.close();
    vi.unstubAllEnvs();
  });
  return { terminal, input, output };
}

describe("keys", () => {
  test.each([
    ["\x1b\x1b[D", ["Alt-Left"]], ["\x1b\x1bOD", ["Alt-Left"]], ["\x1b\x1b[3~", ["Alt-Delete"]], ["\x1b\x1b[15~x", ["Alt-F5", "x"]],
    ["\x1b\x1b", ["Esc", "Esc"]], ["\x1b\x1b\x1b[A", ["Esc", "Alt-Up"]], ["\x1b\x1b[1;5D", ["Esc", "Ctrl-Left"]], ["\x1b\x1b[27u", ["Esc", "Esc"]],
    ["\x1b\x1b[<0;1;1M", ["Esc", "mouse"]], ["\x1b\x1b[I", ["Esc", "focus"]], ["\x1b\x1b[200~a\x1b[201~", ["Esc", "paste"]], ["\x1b\x1b[", ["Esc", "Alt-["]],
  ])("%j is %j, wherever it is split", (text, chords) => {
    const bytes = Buffer.from(text);
    for (let cut = 0; cut < bytes.length; cut++) {
      const decoder = new InputDecoder();
      const all = [...decoder.push(bytes.subarray(0, cut)), ...decoder.push(bytes.subarray(cut)), ...decoder.flush()];
      expect(all.map((event) => chordOf(event) ?? event.type)).toEqual(chords);
    }
  });

  test.each([["st-256color", ["Delete", "Ctrl-Delete", "x"]], ["xterm-kitty", ["F1"]]])("CSI P and CSI M in %s are %j", async (TERM, chords) => {
    const { terminal, input } = terminalIn({ TERM });
    input.end("\x1b[P\x1b[Mx");
    const seen = [];
    for await (const event of terminal) seen.push(chordOf(event));
    expect(seen).toEqual(chords);
  });

  test.each([
    ["\x03", "Ctrl-c", true], ["\x03", "ctrl+c", true], ["\x03", "c", true], ["c", "Ctrl-c", false], ["\r", "Enter", true], ["\r", "enter", true],
    ["Q", "Q", true], ["Q", "q", true], ["q", "Q", false], ["\x1b", "Esc", true], ["\x1b[Z", "Tab", false], ["q", "no such key", false],
  ])("isKeyPress of %j and %s is %s", (bytes, key, matches) => {
    expect(isKeyPress(events(bytes)[0], key)).toBe(matches);
  });

  test("repeats and releases have guards, also for `filter`", () => {
    const held = events("\x1b[D\x1b[1;1:2D\x1b[1;1:3D");
    expect(held.map((event) => [isKeyRepeat(event, "Left"), isKeyRelease(event, "Left"), isKeyRelease(event, "Up")])).toEqual([
      [false, false, false], [true, false, false], [false, true, false],
    ]);
    expect(held.filter(isKeyRelease)).toHaveLength(1);
  });
});

describe("in the playground", () => {
  test.each([
    ["Alt-c does nothing", "wone\x1bc two", ["one two"]],
    ["Alt-b goes a word back", "wone two\x1bbbig ", ["one big two"]],
    ["Alt-f goes a word on", "wa/b c\x1bb\x1bb\x1bf!", ["a/b! c"]],
    ["urxvt's Alt-Left goes a word back", "wone two\x1b\x1b[D_", ["one _two"]],
    ["Alt-Backspace deletes a word", "wone two \x1b\x7fsix", ["one six"]],
    ["Alt-d deletes the next", "wone two\x1bb\x1bb\x1bd1", ["1 two"]],
    ["kitty's Shift-Backspace and Shift-Enter work", "wAB\x1b[127;2u\x1b[13;2uC", ["A", "C"]],
    ["Cyrillic is text", "wфыва", ["фыва"]],
  ])("while typing, %s", (_, keys, picture) => {
    const app = playground();
    app.type(keys, KEY.escape);
    expect(app.picture()).toEqual(picture);
  });

  test("an Alt key that does nothing while typing says so", () => {
    const app = playground();
    app.type("wone\x1bc");
    expect(app.text()).toContain("Alt-c does nothing while you type. Esc ends the text.");
  });

  test.each([
    ["an unbound Alt key is Esc and that key", ["s", "\x1bt", "\r"], ["s", KEY.escape, "t", "\r"]],
    ["and so it closes a dialog first", ["?", "\x1bt", "\r"], ["t", "\r"]],
    ["kitty's Alt key is not", ["s", "\x1b[116;3u", "\r"], ["s", "\r"]],
    ["urxvt's Alt-Left keeps what floats", ["s", "\x1b\x1b[D", "\r"], ["s", "\r"]],
    ["a keypad's LF stamps", ["s", "\n", "\x1b[27u"], ["s", "\r"]],
    ["Cyrillic letters are the keys that they are on", ["е", "ддД", "\r"], ["t", "llL", "\r"]],
  ])("%s", (_, keys, plain) => {
    const [app, expected] = [playground(), playground()];
    app.type(...keys);
    expected.type(...plain);
    expect(expected.picture().length).toBeGreaterThan(2);
    expect([app.picture(), app.editor.floating]).toEqual([expected.picture(), undefined]);
  });

  test("another script is explained, until the next key", () => {
    const app = playground();
    app.type("ש");
    expect(app.text()).toContain("The keys are Latin letters");
    app.type("l");
    expect(app.text()).not.toContain("layout");
    expect([latinKey("с", { LANG: "ru_RU.UTF-8" }), latinKey("с", { LANG: "sr_RS.UTF-8" })]).toEqual(["c", undefined]);
  });

  test("the mouse can be left to the terminal, and Ctrl-L repaints", async () => {
    const app = open("draw", ["square"], { env: { DOODLEBUDDY_MOUSE: "0" } });
    await app.see("Stamp");
    expect(app.term.modes.mouseTrackingMode).toBe("none");
    await feed(app.term, "\x1b[5;2HGARBAGE");
    await app.see("GARBAGE");
    app.type("\x0c");
    await app.lose("GARBAGE");
    await app.see("Stamp");
  });
});

describe("GNU screen and Windows", () => {
  test.each([
    [{ TERM: "screen.xterm-256color", STY: "1.pts", COLORTERM: "truecolor" }, "linux", "256"],
    [{ TERM: "screen", COLORTERM: "truecolor" }, "linux", "256"],
    [{ TERM: "screen-256color", TMUX: "/tmp/t", COLORTERM: "truecolor" }, "linux", "truecolor"],
    [{}, "win32", "truecolor"],
    [{}, "linux", "16"],
  ])("%j on %s has %s colours", (env, platform, depth) => {
    expect(colorDepthOf(true, env, platform)).toBe(depth);
  });

  test("screen is cleared on the way out, and is handed a copy in pieces", () => {
    const { terminal, output } = terminalIn({ TERM: "screen", STY: "1.pts" });
    terminal.copy("x".repeat(3000));
    terminal.flush();
    const pieces = String(output.read()).split("\x1b\\").slice(0, -1);
    expect(pieces.every((piece) => piece.startsWith("\x1bP") && piece.length < 256)).toBe(true);
    expect(pieces.map((piece) => piece.slice(2)).join("")).toBe(`\x1b]52;c;${btoa("x".repeat(3000))}\x07`);
    terminal.setModes({ alternateScreen: true });
    terminal.close();
    expect(String(output.read())).toContain("\x1b[2J\x1b[H\x1b[?1049l");
  });

  test("before Node 22.17, a paste on Windows is known by its speed", async () => {
    expect(["20.19.0", "22.16.0", "22.17.0", "24.1.0", "24.2.0"].map((node) => dialectOf({}, "win32", node).hasBarePastes)).toEqual([true, true, false, true, false]);
    const kinds = async (text) => {
      const input = new PassThrough();
      const queue = Object.assign(new EventQueue(input), { barePastes: new BarePastes() });
      input.write(text);
      await queue.wait(1000);
      queue.end();
      return queue.take();
    };
    expect(await kinds("cat\rquit")).toEqual({ type: "paste", text: "cat\nquit" });
    for (const keys of ["llllllllllll", "st", "\x1b[A\x1b[B\x1b[C"]) expect((await kinds(keys)).type).toBe("key");
  });
});

test.each(["☰", "🫠", "⌚"])("%s does not shift its row where the terminal measures it otherwise", async (char) => {
  const grid = new Grid(8, 1);
  const end = grid.putString(0, 0, `${char}ab`);
  const term = emulator(8, 1);
  term.unicode.activeVersion = "6";
  await feed(term, new Renderer().render(grid));
  expect([end, term.buffer.active.getLine(0).getCell(3).getChars()]).toEqual([4, "b"]);
});

test.each(["truecolor", "16", "none"])("blink and hidden reach a terminal of %s colours, and no file", async (colors) => {
  const grid = new Grid(3, 1);
  [{ blink: true }, { hidden: true, bg: "red" }, { bg: "red" }].forEach((style, x) => void grid.putChar(x, 0, "abc"[x], style));
  expect(grid.getStyle(1, 0)).toEqual({ bg: 1, hidden: true });
  const term = emulator(3, 2);
  await feed(term, toAnsi(grid, colors));
  const cells = [0, 1, 2].map((x) => term.buffer.active.getLine(0).getCell(x));
  expect([screenOf(term)[0], ...cells.map((cell) => [!!cell.isBlink(), !!cell.isInvisible()])]).toEqual(["abc", [true, false], [false, true], [false, false]]);
  expect(formatSprite(stillSprite(grid), "text")).toBe("a c\n");
});

describe("held keys", () => {
  /** Whether a key is down at each time, given what arrives when. */
  function downAt(times, arrivals, key = "Left") {
    const held = new HeldKeys();
    return times.map((now, index) => {
      for (const [at, bytes] of arrivals) if (at <= now && at > (times[index - 1] ?? -1)) for (const event of events(bytes)) held.handle(event, at);
      held.advance(now);
      return held.isDown(key);
    });
  }

  test("without releases, last as long as they repeat, or until another key", () => {
    expect(downAt([10, 140, 160], [[0, KEY.left]])).toEqual([true, true, false]);
    expect(downAt([10, 200, 280, 400], [0, 100, 180, 260].map((at) => [at, KEY.left]))).toEqual([true, true, true, false]);
    expect(downAt([10, 30], [[0, KEY.left], [20, KEY.right]])).toEqual([true, false]);
    expect(downAt([10], [[0, "ф"]], "a")).toEqual([true]);
  });

  test("with releases, last until then, and a tap between two steps is seen once", () => {
    const release = "\x1b[1;1:3D";
    expect(downAt([10, 5000, 6000], [[0, release + KEY.left + KEY.up], [5500, release]])).toEqual([true, true, false]);
    expect(downAt([10, 20], [[0, KEY.left + release]])).toEqual([true, false]);
    expect(downAt([10, 30], [[0, release + KEY.left], [20, "\x1b[O"]])).toEqual([true, false]);
  });
});
