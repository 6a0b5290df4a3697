// The lines of a script for some frames. Lines of the old script stay where they are, unless their figures have changed.

import type { ScriptWorld } from "./command.js";
import { indexOfName } from "./line.js";
import { printItem, reprint } from "./print.js";
import { NO_SIZE, type Script, type ScriptFrame, type Statement, sizeAfter } from "./read.js";
import { wordsOf } from "./words.js";

/** A command of the new script, with the one of the old that it comes from. */
interface Written {
  readonly lines: readonly string[];
  readonly statement: Statement | undefined;
}

/** The line that begins a frame, if it needs one. One without a time needs more to follow it. */
function frameLine(
  frames: readonly ScriptFrame[],
  index: number,
  world: ScriptWorld,
  oldLast?: ScriptFrame,
): Written | undefined {
  const { duration, statement, items } = frames[index] as ScriptFrame;
  const time = world.formatTime(duration);
  const isImplied =
    time === world.formatTime(frames[index - 1]?.duration ?? world.usualTime) &&
    (items.length > 0 || frames.length === 1);
  const [line] = statement?.lines ?? [];
  if (line === undefined)
    return index === 0 && isImplied ? undefined : { lines: [isImplied ? "frame" : `frame ${time}`], statement };
  const spans: [number, number][] = [];
  const { words } = wordsOf(line, spans);
  const name = indexOfName(words);
  const typed = words.slice(name + 1).join(" ");
  const isRight = typed
    ? world.formatTime(world.parseTime(typed)) === time
    : isImplied ||
      (items.length === 0 &&
        index > 0 &&
        (index < frames.length - 1 || (oldLast?.statement === statement && oldLast?.items.length === 0)) &&
        time === world.formatTime((frames[index - 1] as ScriptFrame).duration));
  const lines = isRight
    ? statement?.lines
    : [`${line.slice(0, spans[name]?.[1])} ${time}${line.slice(spans.at(-1)?.[1]).replace(/\s*\\$/, "")}`];
  return { lines: lines as string[], statement };
}

function commandsOf(old: Script | undefined, frames: readonly ScriptFrame[], world: ScriptWorld): Written[] {
  // A sprite moves on with the frames, and a fill reaches as far as the picture so far. Other lines mean the same anywhere.
  const unchanged = new Set(
    old?.frames.flatMap(({ items }) => items.filter(({ figure }) => figure.kind !== "clip" && figure.kind !== "fill")),
  );
  let size = NO_SIZE;
  return frames.flatMap(({ items }, frame) => {
    const commands = items.map((item) => {
      const { statement } = item;
      const setting = { frame, size };
      size = sizeAfter(size, item);
      if (!statement) return { lines: printItem(item, setting), statement };
      return {
        lines: unchanged.has(item) ? statement.lines : reprint(statement.lines, item, setting, world),
        statement,
      };
    });
    return [frameLine(frames, frame, world, old?.frames.at(-1)) ?? [], commands].flat();
  });
}

/** The most commands that are still in their old order. The others have moved. */
function staying(commands: readonly Written[], known: ReadonlySet<Statement | undefined>): Set<Written> {
  const startOf = (command: Written | undefined): number => command?.statement?.start ?? -1;
  const ends: Written[] = [];
  const before = new Map<Written, Written | undefined>();
  for (const command of commands.filter(({ statement }) => statement && known.has(statement))) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (startOf(ends[middle]) < startOf(command)) low = middle + 1;
      else high = middle;
    }
    // Of a line and its copy, the first stays.
    if (startOf(ends[low]) === startOf(command)) continue;
    before.set(command, ends[low - 1]);
    ends[low] = command;
  }
  const kept = new Set<Written>();
  for (let command = ends.at(-1); command; command = before.get(command)) kept.add(command);
  return kept;
}

/** Comments and blank lines all stay. A new command follows the one that is drawn before it. */
export function writeScript(old: Script | undefined, frames: readonly ScriptFrame[], world: ScriptWorld): string[] {
  const statements =
    old?.frames.flatMap(({ statement, items }) => [statement, ...items.map((item) => item.statement)]) ?? [];
  const isCommand = new Set(statements.flatMap((each) => each?.lines.map((_, offset) => each.start + offset) ?? []));
  const commands = commandsOf(old, frames, world);
  const kept = staying(commands, new Set(statements));
  const lines: string[] = [];
  let next = 0;
  const keepUpTo = (end: number): void => {
    for (; next < end; next++) if (!isCommand.has(next)) lines.push(old?.lines[next] as string);
  };
  const count = old?.lines.length ?? 0;
  // What goes before all else still goes after the comments that head the file.
  keepUpTo(statements.find(Boolean)?.start ?? count);
  for (const command of commands) {
    if (kept.has(command)) keepUpTo(command.statement?.start ?? 0);
    else if (
      /^frame\b/.test(command.lines[0] as string) &&
      lines.at(-1)?.trim() &&
      !command.statement &&
      command !== commands[0]
    )
      lines.push("");
    // The last line of a file may have ended in a backslash.
    if (lines.length > 0 && wordsOf(lines.at(-1) as string).goesOn) lines.push("");
    lines.push(...command.lines);
  }
  keepUpTo(count);
  return lines;
}
