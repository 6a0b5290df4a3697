import { pick, seededRandom } from "../../base/random.js";
import { stageOf } from "./care.js";
import { type Emotion, type Expression, FIRST_EMOTION, type Reaction } from "./emotions.js";
import { type Graph, nextEmotion, reasonFor, unmetNeed } from "./graph.js";
import { ageOf } from "./growth.js";
import { reactionAt, reactionEnd } from "./reactions.js";
import { MINUTE, type PetState, type Vitals } from "./state.js";
import { advance, isAsleep, isNight, type Moment } from "./vitals.js";

/** How a pet is, whatever it looks like. */
export interface Status extends Vitals {
  readonly name: string;
  readonly pet: string;
  readonly emotion: Emotion;
  /** Why it feels so, if a need explains it. */
  readonly reason: string | null;
  /** What it most lacks, however it feels. */
  readonly need: string | null;
  /** What it was last told of, for a while. */
  readonly reaction: Reaction | null;
  readonly asleep: boolean;
  readonly coins: number;
  readonly meals: number;
  readonly pats: number;
  readonly careDays: number;
  readonly stage: number;
  readonly bornAt: string;
  /** In whole days. */
  readonly age: number;
}

const MOOD_LASTS = 5 * MINUTE;
/** With no screen open there is no walk to follow, so the pet is in one of these moods, or in what a need brings. */
const UNWATCHED: Graph = { content: { content: 4, happy: 2, curious: 2, creative: 2, busy: 2, playful: 1, cheeky: 1 } };

const NEWS: Readonly<Record<Reaction, string>> = {
  pass: "it passed",
  fail: "it failed",
  commit: "a commit",
  busy: "at work",
  done: "done",
};

const moodLength = ({ emotion }: PetState): number => (emotion === "eating" ? MINUTE : MOOD_LASTS);

/** How a pet feels `now`, given its save: as it last did, or after a while in a way that every command agrees on. */
export function emotionAt(saved: PetState, moment: Moment): Emotion {
  const { now } = moment;
  if (reactionAt(saved, now)) return saved.reactedAs;
  if (Math.abs(now - saved.updatedAt) < moodLength(saved)) return saved.emotion;
  const random = seededRandom(saved.bornAt + Math.floor(now / MOOD_LASTS));
  const state = advance(saved, moment);
  return (
    pick(random, unmetNeed(state)?.emotions ?? []) ??
    nextEmotion(UNWATCHED, FIRST_EMOTION, state, isNight(moment), random)
  );
}

/** When its status may next be another, if nothing happens to it. */
export function statusHoldsUntil(saved: PetState, now: number): number {
  const ends = [
    reactionEnd(saved),
    saved.updatedAt + moodLength(saved),
    (Math.floor(now / MOOD_LASTS) + 1) * MOOD_LASTS,
  ];
  return Math.min(...ends.filter((end) => end > now));
}

/** The status of a pet that is up to date. */
export function statusOf(state: PetState, emotion: Emotion, moment: Moment): Status {
  const { name, pet, coins, meals, pats, careDays } = state;
  const asleep = isAsleep(state, moment);
  const need = unmetNeed(state);
  const tenth = (vital: number): number => Math.round(vital * 10) / 10;
  return {
    name,
    pet,
    emotion: asleep ? "tired" : emotion,
    reason: (asleep ? undefined : reasonFor(emotion, state, isNight(moment))) ?? null,
    need: (asleep && need?.vital === "energy" ? undefined : need?.reason) ?? null,
    reaction: (asleep ? undefined : reactionAt(state, moment.now)) ?? null,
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
    age: ageOf(state, moment.now),
  };
}

export const expressionOf = ({ asleep, emotion }: Status): Expression => (asleep ? "sleeping" : emotion);

/** `content`, `tired: up late`, `excited: it passed` or `sleeping, but hungry`. */
export function feelingOf(status: Status): string {
  const { reason, need, reaction } = status;
  const why = reaction ? NEWS[reaction] : reason;
  return expressionOf(status) + (why ? `: ${why}` : "") + (need && need !== why ? `, but ${need}` : "");
}

/** The whole pet in one line of plain text. */
export function statusLine(status: Status, face: string, ascii: boolean): string {
  const [heart, coin] = ascii ? ["<3 ", "$"] : ["♥", "¤"];
  return `(${face}) ${status.name} ${feelingOf(status)} ${heart}${Math.round(status.happiness)} ${coin}${status.coins}`;
}
