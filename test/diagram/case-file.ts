// Reads, runs and writes the files of cases/, whose README gives the format.
import { tidy } from "../../src/diagram/tidy/tidy.js";
import { Diagram, InputError } from "../../src/index.js";
import { textGrid } from "../../src/primitives/text.js";

const ARROWS = { none: "--", to: "->", both: "<->" };

/** The words before the first header, and each header with the lines below it. */
export function parseCase(text) {
  const [about, ...rest] = text.split(/^-- (.+) --\n/m);
  const sections = rest.flatMap((header, index) => (index % 2 === 0 ? { header, body: rest[index + 1] } : []));
  return { about, sections };
}

export const formatCase = ({ about, sections }) => about + sections.map(({ header, body }) => `-- ${header} --\n${body}`).join("");

/** A word in double quotes is a JSON string. */
export function parseStep(header) {
  const [, then, rest, libraryOnly] = /^(then )?(.*?)( \(library only\))?$/.exec(header);
  const [verb, ...args] = rest.match(/"(\\.|[^"\\])*"|\S+/g).map((word) => (word[0] === '"' ? JSON.parse(word) : word));
  return { verb, args, isChained: Boolean(then), hasCommand: !libraryOnly && verb !== "resize" };
}

export function describeGraph({ boxes, connectors }) {
  const name = (index) => (index === null ? "?" : JSON.stringify(boxes[index].label));
  const lines = [
    ...boxes.map(({ x, y, width, height }, index) => `${x},${y} ${width}x${height} ${name(index)}`),
    ...connectors.map(({ from, to, heads, label }) => `${name(from)} ${ARROWS[heads]} ${name(to)}${label && `: ${JSON.stringify(label)}`}`),
  ];
  return lines.map((line) => `${line}\n`).join("");
}

export const describeFlaw = (line, reason) => `warning: line ${line}: ${reason}\n`;
export const describeRefusal = (reason) => `refused: ${reason}\n`;
export const pictureIn = (result) => result.replace(/^warning: line .*\n/gm, "");

function tidied(picture, pen) {
  const before = textGrid(picture.replace(/\r?\n$/, ""));
  const { grid, flaws } = tidy(before, pen);
  // The command and the playground tell by this whether anything changed.
  if (!pen && grid !== before && grid.toString() === before.toString()) throw new Error("an unchanged picture was copied");
  return grid.toString() + flaws.map(({ y, reason }) => describeFlaw(y + 1, reason)).join("");
}

/** What a step makes of a picture, through the library. */
export function throughLibrary({ verb, args }, picture) {
  const flag = (name) => (args.includes(name) ? args[args.indexOf(name) + 1] : undefined);
  if (verb === "tidy") return tidied(picture, flag("--pen"));
  const diagram = Diagram.find(picture);
  const box = (name) => {
    if (name === undefined) return undefined;
    const index = diagram.boxes.findIndex(({ label }) => label.split("\n")[0] === name);
    if (index < 0) throw new Error(`no box is named ${name}`);
    return index;
  };
  const [first, second] = args;
  const steps = {
    show: () => describeGraph(diagram),
    move: () => diagram.move(box(first), ...second.split(",").map(Number)),
    resize: () => diagram.resize(box(first), ...second.split("x").map(Number)),
    rename: () => diagram.rename(box(first), second),
    add: () => diagram.add(first, { after: box(flag("--after")), below: box(flag("--below")) }),
    connect: () => diagram.connect(box(first), box(second), flag("--label")),
    delete: () => diagram.delete(box(first)),
  };
  if (!steps[verb]) throw new Error(`there is no step named ${verb}`);
  try {
    // A grid keeps the rows that an edit has emptied at its foot, and a file does not.
    return String(steps[verb]()).replace(/\n+$/, "\n");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return describeRefusal(error.message);
  }
}

/** Each step of a case, with the picture that it starts from and what the library makes of that. */
export function* stepsOf({ sections }) {
  let input;
  let latest;
  for (const section of sections) {
    if (section.header === "input") {
      [input, latest] = [section.body, section.body];
      continue;
    }
    const step = parseStep(section.header);
    const picture = step.isChained ? latest : input;
    const result = throughLibrary(step, picture);
    if (step.verb !== "show" && !result.startsWith("refused: ")) latest = pictureIn(result);
    yield { section, step, picture, result };
  }
}
