import { type Field, readToml } from "../../files/data-file.js";
import { packagePath } from "../../files/folders.js";
import { EMOTIONS, type Emotion, REACTIONS } from "../rules/emotions.js";
import type { Graph } from "../rules/graph.js";
import type { ReactionOdds } from "../rules/reactions.js";
import type { PetToml } from "./pet-toml.js";

/** A table whose rows are the odds of emotions. `fault` is what a row without any is. */
function readOdds(table: Field, what: string, rows: readonly string[], fault: string): Record<string, Graph[Emotion]> {
  return Object.fromEntries(
    table.entries(what, rows).map(([from, row]) => {
      const weights = row.entries("emotion", EMOTIONS).map(([to, field]): [Emotion, number] => [to, field.amount()]);
      if (!weights.some(([, weight]) => weight > 0)) throw row.error(`${from} ${fault}: it needs a weight above 0`);
      return [from, Object.fromEntries(weights)];
    }),
  );
}

const shipped = (name: string): Field =>
  readToml(packagePath(`sprites/defaults/${name}.toml`)).table("table", [name])[name] as Field;

/** Reads a `[transitions]` table. */
export const readGraph = (table: Field): Graph => readOdds(table, "emotion", EMOTIONS, "is a trap");

export const defaultGraph = (): Graph => readGraph(shipped("transitions"));

export function reactionsOf({ reactions }: PetToml): ReactionOdds {
  const read = (table: Field): ReactionOdds => readOdds(table, "reaction", REACTIONS, "leads nowhere");
  return { ...read(shipped("reactions")), ...read(reactions) };
}
