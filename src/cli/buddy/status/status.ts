import { UsageError } from "../../../base/errors.js";
import { STAGE_DAYS } from "../../../game/rules/care.js";
import { counted, describeAge } from "../../../game/rules/growth.js";
import { newborn, type PetState } from "../../../game/rules/state.js";
import { readSave, saveFile } from "../../../game/save/read-save.js";
import { loadConfig, momentOf } from "../../config.js";
import { colorsFor, note, print } from "../../stdio.js";
import { asUsage } from "../../usage.js";
import { type Glance, glanceAt } from "./glance.js";
import { formatLine } from "./line-format.js";

export interface StatusFlags {
  readonly json?: boolean;
  readonly line?: boolean;
  readonly format?: string;
  readonly ascii?: boolean;
}

/** The pet as it was saved, or a newborn. It writes nothing, so it can only tell of damage. */
export function readPet(): PetState {
  const file = saveFile();
  const { state, damage } = readSave(file);
  const shown = state ? "this is its last good copy" : "there is no good copy, so this is a new pet";
  if (damage) note(`buddy: ${file} is damaged (${damage}); ${shown}. "buddy pat" mends it.`);
  return state ?? newborn(Date.now());
}

function report(status: Glance, ascii: boolean): string {
  const colors = colorsFor("stdout");
  const [full, empty] = ascii ? ["#", "."] : ["■", "·"];
  const meter = (label: string, value: number): string => {
    const filled = Math.round(value);
    return `${label.padEnd(10)} ${colors.green(full.repeat(filled))}${colors.dim(empty.repeat(10 - filled))} ${filled}`;
  };
  return [
    `(${status.face}) ${colors.bold(status.name)} is ${status.feeling}`,
    meter("Energy", status.energy),
    meter("Happiness", status.happiness),
    meter("Fullness", status.fullness),
    `${counted(status.coins, "coin")}, ${counted(status.meals, "meal")}, ${counted(status.pats, "pat")}`,
    `${counted(status.careDays, "day")} of care, stage ${status.stage} of ${STAGE_DAYS.length}`,
    `It is ${describeAge(status.age)}.`,
    status.next ? `Next: ${status.next}.` : "It is fully grown.",
  ].join("\n");
}

export async function printStatus({ json, line, format, ascii: asciiFlag }: StatusFlags): Promise<void> {
  if (format?.includes("{") === false)
    throw new UsageError("--format needs a field, as in '{face} {name}'; for JSON, use --json");
  const { buddy } = await loadConfig();
  const ascii = asciiFlag ?? buddy.ascii;
  const glance = await glanceAt(readPet(), momentOf(buddy), ascii);
  if (json) print(`${JSON.stringify(glance, null, 2)}\n`);
  else if (line || format !== undefined)
    print(`${asUsage((text?: string) => formatLine(glance, text, ascii))(format)}\n`);
  else print(`${report(glance, ascii)}\n`);
}
