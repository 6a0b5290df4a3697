import { seededRandom } from "../../base/random.js";
import { stageOf } from "./care.js";
import { type Emotion, FIRST_EMOTION } from "./emotions.js";
import { type Graph, nextEmotion, reasonFor } from "./graph.js";
import { MINUTE, type PetState, type Vitals } from "./state.js";
import { advance, isAsleep, isNight, type Moment } from "./vitals.js";

/** What `buddy status --json` prints. */
export interface Status extends Vitals {
  readonly name: string;
  readonly pet: string;
  readonly emotion: Emotion;
  /** Why it feels so, if a need explains it. */
  readonly reason: string | null;
  readonly asleep: boolean;
  readonly coins: number;
  readonly meals: number;
  readonly pats: number;
  readonly careDays: number;
  readonly stage: number;
  readonly bornAt: string;
}

const MOOD_LASTS = 5 * MINUTE;
/** With no screen open there is no walk to follow, so the pet is in one of these moods, or in what a need brings. */
const UNWATCHED: Graph = { content: { content: 4, happy: 2, curious: 2, creative: 2, busy: 2, playful: 1, cheeky: 1 } };

/** How a pet feels `now`, given its save: as it last did, or after a while in a way that every command agrees on. */
export function emotionAt(saved: PetState, moment: Moment): Emotion {
  const { now } = moment;
  if (Math.abs(now - saved.updatedAt) < (saved.emotion === "eating" ? MINUTE : MOOD_LASTS)) return saved.emotion;
  const random = seededRandom(saved.bornAt + Math.floor(now / MOOD_LASTS));
  return nextEmotion(UNWATCHED, FIRST_EMOTION, advance(saved, moment), isNight(now), random);
}

/** The status of a pet that is up to date. */
export function statusOf(state: PetState, emotion: Emotion, now: number): Status {
  const { name, pet, coins, meals, pats, careDays } = state;
  const asleep = isAsleep(state, now);
  const tenth = (vital: number): number => Math.round(vital * 10) / 10;
  return {
    name,
    pet,
    emotion: asleep ? "tired" : emotion,
    reason: (asleep ? undefined : reasonFor(emotion, state, isNight(now))) ?? null,
    asleep,
    energy: tenth(state.energy),
    happiness: tenth(state.happiness),
    fullness: tenth(state.fullness),
    coins,
    meals,
    pats,
    careDays,
    stage: stageOf(state),
    bornAt: new Date(state.bornAt).toISOString(),
  };
}

/** `content`, `tired: up late` or `sleeping`. */
export function feelingOf({ asleep, emotion, reason }: Status): string {
  return asleep ? "sleeping" : reason ? `${emotion}: ${reason}` : emotion;
}

/** The whole pet in one line of plain text. */
export function statusLine(status: Status, face: string, ascii: boolean): string {
  const [heart, coin] = ascii ? ["<3 ", "$"] : ["♥", "¤"];
  return `(${face}) ${status.name} ${feelingOf(status)} ${heart}${Math.round(status.happiness)} ${coin}${status.coins}`;
}
