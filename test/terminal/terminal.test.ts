import { PassThrough, Writable } from "node:stream";
import { expect, onTestFinished, test } from "vitest";
import { Grid, Terminal } from "../../src/index.js";
import { colorDepthOf } from "../../src/terminal/output/color-support.js";
import { emulator, feed, screenOf } from "../support/emulator.js";

/** A terminal wired to an emulator, which answers its queries. */
function wired({ answers = true, colors = "256" } = {}) {
  const term = emulator(20, 5);
  const input = new PassThrough();
  const writes = [];
  const output = new Writable({
    write(chunk, _encoding, done) {
      writes.push(chunk.toString());
      term.write(chunk);
      done();
    },
  });
  if (answers) term.onData((reply) => input.write(reply));
  const terminal = new Terminal({ input, output, colors });
  onTestFinished(() => terminal.close());
  const shown = async () => {
    terminal.flush();
    await feed(term, "");
    return screenOf(term);
  };
  return { terminal, term, input, output, writes, shown };
}

test("output is queued until it is flushed, and then is one write", async () => {
  const { terminal, writes, shown } = wired();
  const { cursor } = terminal;
  cursor.moveTo(4, 1);
  terminal.print("a");
  cursor.save();
  cursor.moveBy(-3, 1);
  terminal.print("b");
  cursor.moveByLines(-2);
  terminal.print("c");
  cursor.moveToColumn(7);
  terminal.print("d");
  cursor.restore();
  terminal.print("e");
  expect(writes).toEqual([]);
  expect(await shown()).toEqual(["c      d", "    ae", "  b", "", ""]);
  expect(writes).toHaveLength(1);
});

test.each([
  ["all", ["", "", ""]], ["line", ["abc", "", "ghi"]], ["up", ["", "  f", "ghi"]], ["down", ["abc", "d", ""]], ["right", ["abc", "d", "ghi"]],
])("clearing %s", async (what, expected) => {
  const { terminal, shown } = wired();
  terminal.print("abc\ndef\nghi");
  terminal.cursor.moveTo(1, 1);
  terminal.clear(what);
  expect((await shown()).slice(0, 3)).toEqual(expected);
});

test("the screen scrolls both ways", async () => {
  const { terminal, shown } = wired();
  terminal.print("a\nb\nc");
  terminal.scroll(1);
  terminal.scroll(-2);
  expect(await shown()).toEqual(["", "", "b", "c", ""]);
});

test("printed text and titles stay text, in colours that the terminal has", () => {
  const { terminal, writes } = wired();
  terminal.print("a\x1b[2J", { fg: "#ff8700", underline: true });
  terminal.setModes({ title: "x\x07\x1b]52;" });
  terminal.requestSize(100, 30);
  terminal.flush();
  expect(writes).toEqual(["\x1b[4;38;5;208ma?[2J\x1b[m\x1b[22;2t\x1b]2;x??]52;\x07\x1b[8;30;100t"]);
});

test("closing puts back every mode that was changed", () => {
  const { terminal, writes } = wired();
  terminal.setModes({ alternateScreen: true, mouse: "moves", paste: true, focus: true, keyboard: "releases", wrap: false, cursor: false, cursorShape: "bar", cursorBlink: true, title: "t" });
  terminal.flush();
  terminal.close();
  terminal.close();
  expect(writes.map((write) => write.replaceAll("\x1b[", " "))).toEqual([
    " ?1000h ?1002h ?1003h ?1006h ?2004h ?1004h ?1049h >31u ?7l 5 q ?25l 22;2t\x1b]2;t\x07",
    " <u ?1000l ?1002l ?1003l ?1006l ?2004l ?1004l ?1049l ?7h 0 q ?25h 23;2t",
  ]);
});

test("a frame is one synchronized write, and an unchanged one is none", () => {
  const { terminal, writes } = wired();
  const grid = new Grid(20, 5);
  grid.putString(0, 0, "hi");
  terminal.draw(grid);
  terminal.draw(grid);
  expect(writes).toHaveLength(1);
  expect(writes[0]).toMatch(/^\x1b\[\?2026h.*hi.*\x1b\[\?2026l$/);
});

test("the cursor's position is read, and keys typed meanwhile are kept", async () => {
  const { terminal, input } = wired();
  terminal.cursor.moveTo(1, 0);
  input.write("k");
  expect(await terminal.cursor.position(20_000)).toEqual({ x: 1, y: 0 });
  expect(await terminal.read()).toMatchObject({ key: "k" });
  expect(await terminal.poll(0)).toBeUndefined();
  expect(await wired({ answers: false }).terminal.cursor.position(10)).toBeUndefined();
});

test("events can be polled, awaited and iterated, until the input ends", async () => {
  const { terminal, input, output } = wired();
  expect(await terminal.poll(5)).toBeUndefined();
  input.write("\x1b");
  expect(await terminal.read()).toMatchObject({ key: "escape" });
  output.emit("resize");
  input.end("a".repeat(100_000));
  const types = [];
  for await (const event of terminal) types.push(event.type);
  expect([types[0], types.length]).toEqual(["resize", 100_001]);
  expect([terminal.size, terminal.isTty]).toEqual([{ width: 80, height: 24 }, false]);
});

test.each([
  [true, { TERM: "xterm" }, "16"],
  [true, { TERM: "tmux-256color" }, "256"],
  [true, { TERM: "xterm-256color", COLORTERM: "truecolor" }, "truecolor"],
  [true, { TERM: "xterm-256color", TERM_PROGRAM: "Apple_Terminal" }, "256"],
  [true, { TERM: "linux", COLORTERM: "truecolor" }, "16"],
  [true, { TERM: "dumb" }, "none"],
  [true, { TERM: "xterm", NO_COLOR: "1" }, "none"],
  [true, { TERM: "xterm", NO_COLOR: "" }, "16"],
  [true, { TERM: "xterm", FORCE_COLOR: "0" }, "none"],
  [false, { TERM: "xterm", CI: "true" }, "none"],
  [false, { FORCE_COLOR: "1" }, "16"],
  [false, { FORCE_COLOR: "3", NO_COLOR: "1" }, "truecolor"],
])("a tty (%s) with %o has the depth %s", (isTty, env, depth) => {
  expect(colorDepthOf(isTty, env)).toBe(depth);
});
