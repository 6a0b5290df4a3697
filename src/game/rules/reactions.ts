// What the pet makes of its owner's work.

import { pick, seededRandom } from "../../base/random.js";
import { type Change, pay } from "./care.js";
import { EMOTIONS, type Emotion, FIRST_EMOTION, type Reaction } from "./emotions.js";
import { MINUTE, type PetState } from "./state.js";

/** For each reaction, the odds of the emotions that it leads to. The graph goes on from there. */
export type ReactionOdds = Readonly<Partial<Record<Reaction, Readonly<Partial<Record<Emotion, number>>>>>>;

const REWARDS: Partial<Record<Reaction, number>> = { pass: 2, commit: 3 };
/** A test that runs at every save earns no more than one that is run now and then. */
const BETWEEN_REWARDS = MINUTE;
const LASTS = { work: 30 * MINUTE, news: 2 * MINUTE } as const;

/** When the latest reaction stops showing. Work goes on until it is done, unless that is never told. */
export const reactionEnd = ({ reaction, reactedAt }: PetState): number =>
  reactedAt + (reaction === "busy" ? LASTS.work : LASTS.news);

export const reactionAt = (state: PetState, now: number): Reaction | undefined =>
  state.reaction !== "" && now > state.reactedAt - MINUTE && now < reactionEnd(state) ? state.reaction : undefined;

/** Where news comes from. Each piece is carried by a process of its own, and those finish in any order. */
export interface NewsSource {
  /** `SHELL.NUMBER`, which counts up in one shell and is the same for the start and the end of a command. */
  readonly job?: string | undefined;
  /** When it happened, if the shell could tell. */
  readonly happenedAt?: number | undefined;
  /** When its process started, which is the next best thing. */
  readonly sentAt?: number;
}

/** Whether the pet has already heard of something later. */
function isOld(state: PetState, reaction: Reaction, source: NewsSource, at: number, now: number): boolean {
  // A clock that was put back must not leave the pet deaf.
  if (state.reaction === "" || state.reactedAt > now) return false;
  const [shell, number] = (source.job ?? "").split(".");
  const [lastShell, lastNumber] = state.reactedTo.split(".");
  // The count starts again after `exec bash`, so an exact time is the better guide.
  const isTimeUnclear = source.happenedAt === undefined ? at - state.reactedAt < MINUTE : at === state.reactedAt;
  if (shell === "" || shell !== lastShell || !isTimeUnclear) return at < state.reactedAt;
  return number === lastNumber ? reaction === "busy" : Number(number) < Number(lastNumber);
}

/** Old news still earns, but does not show. */
export const react =
  (reaction: Reaction, odds: ReactionOdds, source: NewsSource = {}): Change =>
  (state, { now }) => {
    const at = Math.min(source.happenedAt ?? source.sentAt ?? now, now);
    // Seeded, so that a prompt can show the outcome before it is saved.
    const random = seededRandom(state.bornAt + state.rewardedAt + Math.floor(now / LASTS.work));
    const emotion = pick(random, EMOTIONS, (each) => odds[reaction]?.[each] ?? 0) ?? FIRST_EMOTION;
    const told = isOld(state, reaction, source, at, now)
      ? state
      : { ...state, emotion, reaction, reactedAs: emotion, reactedAt: at, reactedTo: source.job ?? "" };
    const reward = REWARDS[reaction];
    const isDue = reward !== undefined && Math.abs(now - state.rewardedAt) >= BETWEEN_REWARDS;
    return isDue ? pay({ ...told, rewardedAt: now }, now, "earned", reward) : told;
  };
