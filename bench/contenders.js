// Each contender takes a workload, makes its styles beforehand, and returns a function from a frame to UTF-8 bytes.
import { createRequire } from "node:module";
import { PassThrough, Writable } from "node:stream";
import { Grid, Renderer, rgb } from "../dist/index.js";

const requirePeer = createRequire(new URL("peers/package.json", import.meta.url));

export function doodlebuddy(width, height, workload) {
  const grid = new Grid(width, height);
  const renderer = new Renderer({ colors: "truecolor" });
  const styles = workload.styles.map(({ fg, bg }) => ({ fg, bg: Array.isArray(bg) ? rgb(...bg) : bg }));
  return (frame) => {
    for (const { x, y, text, style } of frame) {
      if (text.length === 1) grid.putChar(x, y, text, styles[style]);
      else grid.putString(x, y, text, styles[style]);
    }
    return renderer.render(grid);
  };
}

/** A stream that keeps what is written, as one string. */
function sink(columns, rows) {
  const stream = Object.assign(new Writable(), { isTTY: true, columns, rows, text: "" });
  stream.write = (data) => {
    stream.text += data;
    return true;
  };
  stream.take = () => {
    const bytes = Buffer.from(stream.text);
    stream.text = "";
    return bytes;
  };
  return stream;
}

/** Cells go straight into `screen.lines`, which is faster than its widgets. It has no 24-bit colour. */
function blessed(width, height, workload) {
  if (Array.isArray(workload.styles[0].bg)) return undefined;
  const output = sink(width, height);
  const wide = workload.frames[0][0].text > "~~";
  const options = { input: new PassThrough(), output, terminal: "xterm", forceUnicode: true, fullUnicode: wide };
  const screen = requirePeer("blessed").screen(options);
  screen.program.flush();
  screen.program.useBuffer = false;
  screen.tput.colors = 256;
  output.take();
  const styles = workload.styles.map(({ fg, bg }) => (fg << 9) | bg);
  const step = wide ? 2 : 1;
  return (frame) => {
    for (const { x, y, text, style } of frame) {
      const line = screen.lines[y];
      const attribute = styles[style];
      for (let index = 0; index < text.length; index++) {
        const cell = line[x + index * step];
        cell[0] = attribute;
        cell[1] = text[index];
      }
      line.dirty = true;
    }
    screen.draw(0, height - 1);
    return output.take();
  };
}

function terminalKit(width, height, workload) {
  const kit = requirePeer("terminal-kit");
  const output = sink(width, height);
  const truecolor = Array.isArray(workload.styles[0].bg);
  const generic = truecolor ? "xterm-truecolor" : "xterm-256color";
  const term = kit.createTerminal({
    stdin: new PassThrough(),
    stdout: output,
    stderr: output,
    generic,
    appId: generic,
    isTTY: true,
    processSigwinch: false,
  });
  Object.assign(term, { width, height });
  const buffer = new (truecolor ? kit.ScreenBufferHD : kit.ScreenBuffer)({ dst: term, width, height });
  const styles = workload.styles.map(({ fg, bg }) =>
    buffer.object2attr(truecolor ? { bgColor: { r: bg[0], g: bg[1], b: bg[2] } } : { color: fg, bgColor: bg }),
  );
  return (frame) => {
    for (const { x, y, text, style } of frame) buffer.put({ x, y, attr: styles[style] }, text);
    buffer.draw({ delta: true });
    return output.take();
  };
}

export const PEERS = { blessed, "terminal-kit": terminalKit };
