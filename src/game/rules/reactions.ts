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

/** `job` is the same for the start and the end of one command, whose news may come in either order. */
export const react =
  (reaction: Reaction, odds: ReactionOdds, job = ""): Change =>
  (state, { now }) => {
    if (reaction === "busy" && job !== "" && job === state.reactedTo) return state;
    // Seeded, so that a prompt can show the outcome before it is saved.
    const random = seededRandom(state.bornAt + state.rewardedAt + Math.floor(now / LASTS.work));
    const emotion = pick(random, EMOTIONS, (each) => odds[reaction]?.[each] ?? 0) ?? FIRST_EMOTION;
    const told = { ...state, emotion, reaction, reactedAs: emotion, reactedAt: now, reactedTo: job };
    const reward = REWARDS[reaction];
    const isDue = reward !== undefined && Math.abs(now - state.rewardedAt) >= BETWEEN_REWARDS;
    return isDue ? pay({ ...told, rewardedAt: now }, now, "earned", reward) : told;
  };
