import unicode11 from "@xterm/addon-unicode11";
import headless from "@xterm/headless";

export function emulator(cols, rows) {
  const term = new headless.Terminal({ cols, rows, allowProposedApi: true });
  term.loadAddon(new unicode11.Unicode11Addon());
  term.unicode.activeVersion = "11";
  return term;
}

export const feed = (term, data) => new Promise((resolve) => term.write(data, resolve));

/** The visible rows of an emulator, without trailing blanks. */
export function screenOf(term) {
  const buffer = term.buffer.active;
  return Array.from({ length: term.rows }, (_, y) =>
    (buffer.getLine(buffer.baseY + y)?.translateToString(true) ?? "").replace(/ +$/, ""),
  );
}
