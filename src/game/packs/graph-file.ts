import { type Field, readToml } from "../../files/data-file.js";
import { packagePath } from "../../files/folders.js";
import { EMOTIONS, type Emotion } from "../rules/emotions.js";
import type { Graph } from "../rules/graph.js";
/** Reads a `[transitions]` table. */
export function readGraph(table: Field): Graph {
  return Object.fromEntries(
    table.entries("emotion", EMOTIONS).map(([from, row]) => {
      const weights = row.entries("emotion", EMOTIONS).map(([to, field]): [Emotion, number] => [to, field.amount()]);
      if (!weights.some(([, weight]) => weight > 0)) throw row.error(`${from} is a trap: it needs a weight above 0`);
      return [from, Object.fromEntries(weights)];
    }),
  );
}

export function defaultGraph(): Graph {
  return readGraph(
    readToml(packagePath("sprites/defaults/transitions.toml")).table("table", ["transitions"]).transitions,
  );
}
