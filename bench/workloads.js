// A workload is seeded frames, made beforehand. A frame is a list of runs: { x, y, text, style }.
import { seededRandom } from "../dist/base/random.js";

export const FRAMES = 40;

/** Each workload has its `styles`, of 256-colour indexes or `[r, g, b]`; a run's `style` is an index into them. */
export function workloads(width, height) {
  const random = seededRandom(1);
  const below = (limit) => Math.floor(random() * limit);
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const letter = () => String.fromCharCode(33 + below(94));
  const words = (length) => times(length, () => (below(6) === 0 ? " " : String.fromCharCode(97 + below(26)))).join("");
  const cells = (make) =>
    times(width * height, (index) => ({ x: index % width, y: Math.floor(index / width), ...make() }));
  const indexed = times(256, () => ({ fg: 16 + below(240), bg: 16 + below(240) }));

  const scene = times((width / 20) * height, (index) => ({
    x: (index % (width / 20)) * 20,
    y: Math.floor(index / (width / 20)),
    text: words(20),
    style: below(16),
  }));
  const sprite = times(4, () => times(12, letter).join(""));
  const lines = times(height + FRAMES, () => ({ text: words(width), style: below(16) }));
  const ideographs = () => times(width / 2, () => String.fromCharCode(0x4e00 + below(2000))).join("");
  const flames = times(256, (heat) => ({ bg: [heat, below(256), below(64)] }));

  const make = (styles, frame) => ({ styles, frames: times(FRAMES, frame) });
  return {
    sprite: () =>
      make(indexed, (n) => [...scene, ...sprite.map((text, row) => ({ x: 10 + n, y: 20 + row, text, style: 17 }))]),
    sparse: () =>
      make(indexed, () =>
        times((width * height) / 100, () => ({ x: below(width), y: below(height), text: letter(), style: below(256) })),
      ),
    full: () => make(indexed, () => cells(() => ({ text: letter(), style: below(256) }))),
    fire: () => make(flames, () => cells(() => ({ text: " ", style: below(256) }))),
    scroll: () => make(indexed, (n) => times(height, (y) => ({ x: 0, y, ...lines[n + y] }))),
    cjk: () =>
      make(indexed, () => times(height / 5, (row) => ({ x: 0, y: row * 5, text: ideographs(), style: below(16) }))),
  };
}
