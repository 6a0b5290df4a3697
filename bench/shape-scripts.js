// Scripts of many shapes.

const PENS = ["'*'", "single", "half", "braille", "sketch"];

/** Sizes, places and colours differ from line to line, on a picture of about 200×50. */
export function scriptOf(count, kinds, pens) {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const lines = Array.from({ length: count }, (_, index) => {
    const [x, y, size] = [below(180), below(42), 3 + below(5)];
    const shapes = {
      box: `box ${3 * size}x${size} --at ${x},${y} --title "Hi there"`,
      line: `line ${x},${y} ${x + below(20)},${y + below(8)}`,
      circle: `circle --size ${size} --at ${x},${y}`,
      triangle: `triangle --size ${size} --at ${x},${y} --fill`,
      text: `text Hello --at ${x},${y}`,
      star: `star --size ${size} --at ${x},${y}`,
      curve: `curve ${x},${y} ${x + size},${y + below(8)} ${x + 2 * size},${y + 1}`,
    };
    const pen = pens ? ` --pen ${pens[below(pens.length)]}` : "";
    return `${shapes[kinds[index % kinds.length]]}${pen} --color ${below(256)}`;
  });
  return lines.join("\n");
}

const PLAIN = ["box", "line", "circle", "triangle", "text"];

/** Each as its name, its kinds of shape and its pens. */
export const MIXES = [
  ["boxes, lines, circles, triangles and text", PLAIN],
  ["those, stars and curves, in five kinds of pen", [...PLAIN, "star", "curve"], PENS],
];
