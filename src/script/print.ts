// A figure as the line that a person would type for it, or as an old line with as few words changed as will do.

import { isSamePoint } from "../base/geometry.js";
import { isFlag } from "../base/numbers.js";
import { formatColor } from "../grid/color.js";
import { kindOf, optionsOf, type Placed } from "../primitives/figures/figure.js";
import { isClosed } from "../primitives/figures/shapes.js";
import { formatPoint, type LineSetting, type ScriptCommand, type ScriptWorld, type Spelling } from "./command.js";
import { readLine, sortWords } from "./line.js";
import { commandAt } from "./read.js";
import { SCRIPT_COMMANDS } from "./table.js";
import { quoted, wordsOf } from "./words.js";

interface SpeltCommand extends Spelling {
  readonly command: ScriptCommand;
}

const LONGEST_LINE = 100;
/** The flags that say where a figure is and how large, with its operands. */
const GEOMETRY = ["size", "within", "at"];

/** Only what differs from a command's own defaults, which are not the playground's. */
function brushFlags({ figure, brush }: Placed, { flags }: ScriptCommand): Spelling["flags"] {
  if (figure.kind === "clip") return {};
  const kind = kindOf(figure);
  const { pen, style } = optionsOf(brush, kind);
  const fg = style?.fg as number | undefined;
  const isLoop = figure.kind === "curve" && isSamePoint(figure.points[0], figure.points.at(-1));
  const all = {
    pen: kind === "text" || pen === optionsOf({}, kind).pen ? undefined : pen,
    fill: (brush.fill && (isClosed(kind) || isLoop)) || undefined,
    color: fg === optionsOf({ pen }, kind).style?.fg ? undefined : fg === undefined ? "default" : formatColor(fg),
    bg: brush.bg === undefined ? undefined : formatColor(brush.bg),
  };
  return Object.fromEntries(Object.entries(all).filter(([name]) => flags.some((flag) => flag.name === name)));
}

function spell(placed: Placed, setting: LineSetting): SpeltCommand {
  for (const command of SCRIPT_COMMANDS) {
    const { operands, flags } = command.write(placed.figure, setting) ?? {};
    if (operands) return { command, operands, flags: { ...flags, ...brushFlags(placed, command) } };
  }
  // Only a square can be out of its proportions and have no command. It is a box in the square's pen.
  const { figure, brush } = placed;
  if (figure.kind !== "square") throw new Error(`no command draws a ${figure.kind}`);
  return spell({ figure: { ...figure, kind: "box" }, brush: { ...brush, pen: brush.pen ?? "*" } }, setting);
}

const formatFlag = (name: string, value: string | true): string =>
  value === true ? `--${name}` : `--${name} ${quoted(value)}`;

function format({ command: { name }, operands, flags }: SpeltCommand): string[] {
  const given = Object.entries(flags).flatMap(([flag, value]) => (value === undefined ? [] : formatFlag(flag, value)));
  const marker = operands.some(isFlag) ? ["--"] : [];
  const words = operands.map(quoted);
  if (name === "art" && words.length > 1) {
    const rows = operands.map((row) => (quoted(row) === row ? `'${row}'` : quoted(row)));
    return [[name, ...given, ...marker].join(" "), ...rows.map((row) => `  ${row}`)].map((line, index) =>
      index < rows.length ? `${line} \\` : line,
    );
  }
  const lines = [name];
  for (const word of marker.length > 0 ? [...given, ...marker, ...words] : [...words, ...given]) {
    const last = lines.pop() as string;
    lines.push(
      ...(words.length > 4 && last.length + word.length >= LONGEST_LINE
        ? [`${last} \\`, `  ${word}`]
        : [`${last} ${word}`]),
    );
  }
  return lines;
}

export const printItem = (placed: Placed, setting: LineSetting): string[] => format(spell(placed, setting));

/** Some text of a line that is to become other text. */
type Replacing = readonly [from: number, to: number, text: string];

/** A command as it was typed, whose words can be changed where they stand. */
class TypedLines {
  private readonly text: string;
  private readonly words: string[] = [];
  private readonly spans: [number, number][] = [];
  private readonly sorted: ReturnType<typeof sortWords>;

  constructor(lines: readonly string[]) {
    this.text = lines.join("\n");
    let offset = 0;
    for (const line of lines) {
      const spans: [number, number][] = [];
      this.words.push(...wordsOf(line, spans).words);
      for (const [from, to] of spans) this.spans.push([offset + from, offset + to]);
      offset += line.length + 1;
    }
    this.sorted = sortWords(this.words);
  }

  private span(index: number): [number, number] {
    return this.spans.at(index) as [number, number];
  }

  valueOf(name: string): string | undefined {
    return this.sorted.flags.findLast(({ spec }) => spec.name === name)?.text;
  }

  private withFlag(name: string, value: string | true | undefined, isFirst: boolean): Replacing[] {
    const { flags, operands, name: command } = this.sorted;
    const typed = flags.filter(({ spec }) => spec.name === name);
    const last = typed.at(-1);
    if (value === undefined) return typed.map(({ from, to }) => [this.span(from - 1)[1], this.span(to - 1)[1], ""]);
    if (last && (value === true || last.text === value)) return [];
    if (last) {
      const [from, to] = this.span(last.to - 1);
      return [[last.to - last.from === 1 ? from + name.length + 3 : from, to, quoted(String(value))]];
    }
    const marker = this.words.indexOf("--");
    const head = Math.max(command, ...operands.filter((index) => index < (flags[0]?.from ?? Infinity)));
    const isRows = this.sorted.command.name === "art" && operands.length > 1;
    const after =
      marker >= 0 ? marker - 1 : isRows ? (operands[0] as number) - 1 : isFirst ? head : this.words.length - 1;
    return [[this.span(after)[1], this.span(after)[1], ` ${formatFlag(name, value)}`]];
  }

  private withOperands({ command, operands }: SpeltCommand): Replacing[] {
    const { name, operands: typed } = this.sorted;
    const end = this.span(typed.at(-1) ?? name)[1];
    const changed = typed.flatMap((index, place): Replacing[] => {
      const word = operands[place];
      if (word === undefined) return [[this.span(index - 1)[1], this.span(index)[1], ""]];
      return word === this.words[index] ? [] : [[...this.span(index), quoted(word)]];
    });
    const more = operands.slice(typed.length).map((word) => ` ${quoted(word)}`);
    return [[...this.span(name), command.name], ...changed, [end, end, more.join("")]];
  }

  /** With these flags, and with the name and the operands of `body` if that is given. */
  changed(flags: Spelling["flags"], body?: SpeltCommand): string[] {
    const edits = Object.entries(flags).flatMap(([name, value]) => this.withFlag(name, value, GEOMETRY.includes(name)));
    return this.with([...(body ? this.withOperands(body) : []), ...edits]);
  }

  /** Other words altogether, after the same indent and before the same comment. */
  replaced(lines: readonly string[]): string[] {
    return this.with([[this.span(this.sorted.name)[0], this.span(-1)[1], lines.join("\n")]]);
  }

  private with(edits: readonly Replacing[]): string[] {
    let [text, next] = ["", 0];
    for (const [from, to, put] of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
      text += this.text.slice(next, from) + put;
      next = Math.max(next, to);
    }
    return (text + this.text.slice(next)).split("\n");
  }
}

const cornerOf = ({ figure }: Placed): { x: number; y: number } =>
  "at" in figure ? figure.at : (figure.points[0] ?? { x: 0, y: 0 });

/** The lines of a command, changed so that they draw `placed` where they now stand. */
export function reprint(
  lines: readonly string[],
  placed: Placed,
  setting: LineSetting,
  world: ScriptWorld,
): readonly string[] {
  const read = (text: readonly string[]): Placed | undefined => {
    try {
      return readLine(commandAt(text, 0).words, setting, world);
    } catch {
      return undefined;
    }
  };
  const now = spell(placed, setting);
  const wanted = format(now);
  const isRight = (text: readonly string[]): boolean => {
    const result = read(text);
    return result !== undefined && printItem(result, setting).join() === wanted.join();
  };
  const old = read(lines);
  if (isRight(lines)) return lines;
  const typed = new TypedLines(lines);
  if (!old) return typed.replaced(wanted);
  const before = spell(old, setting);
  const names = Object.keys({ ...before.flags, ...now.flags });
  const only = (keeps: (name: string) => boolean): Spelling["flags"] =>
    Object.fromEntries(names.filter(keeps).map((name) => [name, now.flags[name]]));
  const differing = only((name) => before.flags[name] !== now.flags[name]);
  const [x = 0, y = 0] = typed.valueOf("at")?.split(",").map(Number) ?? [];
  const place = { x: x + cornerOf(placed).x - cornerOf(old).x, y: y + cornerOf(placed).y - cornerOf(old).y };
  const at = typed.valueOf("at") && formatPoint(place, typed.valueOf("at")?.includes("."));
  const geometry = {
    ...Object.fromEntries(GEOMETRY.map((name) => [name, now.flags[name]])),
    at: now.flags.at ?? (now.flags.size && at ? "0,0" : undefined),
  };
  const tries = [
    (): string[] => typed.changed(at ? { ...differing, at } : differing),
    (): string[] => typed.changed({ ...differing, ...geometry }, now),
  ];
  for (const attempt of tries) if (isRight(attempt())) return attempt();
  return typed.replaced(wanted);
}
