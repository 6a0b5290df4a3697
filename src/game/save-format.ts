import { InputError } from "../primitives/errors.js";
import { EMOTIONS } from "./emotions.js";
import { isPlainFileName, newborn, type PetState, parseName } from "./state.js";

const SAVE_VERSION = 1;

const TIMES = ["bornAt", "updatedAt", "seenAt", "awakeUntil", "asleepUntil", "earnerUntil"] as const;
const VITALS = ["energy", "happiness", "fullness"];
/** Without these, a save is damaged. Any other field that is missing takes a newborn's value. */
const REQUIRED = ["name", "pet", "coins", "bornAt", ...VITALS];

/** A save that a later doodlebuddy wrote. It must be left as it is. */
export class NewerSaveError extends InputError {}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether `value` has the shape of `model`. */
function isLike(value: unknown, model: unknown): boolean {
  if (Array.isArray(model)) return Array.isArray(value) && value.every((item) => typeof item === "string");
  if (isRecord(model)) return isRecord(value) && Object.keys(model).every((key) => isLike(value[key], model[key]));
  return typeof value === typeof model && (typeof value !== "number" || Number.isFinite(value));
}

export function checkVersion(version: unknown, known: number, file: string): void {
  if (typeof version === "number" && version > known) {
    throw new NewerSaveError(
      `this is from a newer doodlebuddy (version ${version}) and was left untouched; please upgrade`,
      { file },
    );
  }
  if (version !== known) throw new InputError("it has no version", { file });
}

/** Checks what a save file holds. Fields that this version does not know are kept. Throws `InputError`. */
export function fromSave(data: unknown, file: string): PetState {
  if (!isRecord(data)) throw new InputError("it is not a save", { file });
  const { version, ...given } = data;
  checkVersion(version, SAVE_VERSION, file);
  const bad = (key: string): InputError => new InputError(`its "${key}" is missing or wrong`, { file });
  for (const key of TIMES) if (typeof given[key] === "string") given[key] = Date.parse(given[key]);
  const model = newborn(Number(given.updatedAt ?? given.bornAt));
  const merged: Record<string, unknown> = { ...model, ...given };
  for (const [key, example] of Object.entries(model)) {
    const value = merged[key];
    const outOfRange =
      typeof value === "number" &&
      ((value < 0 && !TIMES.some((time) => time === key)) || value > (VITALS.includes(key) ? 10 : 8e15));
    if (!isLike(value, example) || outOfRange || (REQUIRED.includes(key) && !(key in given))) throw bad(key);
  }
  const state = merged as unknown as PetState;
  if (!isPlainFileName(state.pet)) throw bad("pet");
  if (!EMOTIONS.includes(state.emotion)) throw bad("emotion");
  return { ...state, name: parseName(state.name) };
}

/** What a save file holds. */
export function toSave(state: PetState): Record<string, unknown> {
  const times = TIMES.map((key) => [key, new Date(state[key]).toISOString()]);
  return { version: SAVE_VERSION, ...state, ...Object.fromEntries(times) };
}
