import { clamp } from "../../base/geometry.js";
import { HOUR, MINUTE, type PetState, type Vitals } from "./state.js";

/** When a change happens, and the settings that it depends on. */
export interface Moment {
  readonly now: number;
  readonly needs: boolean;
  /** The hour of the local day at which it goes to sleep. */
  readonly bedtime?: number | undefined;
}

/** Points an hour. A day costs what one meal and one pat give, so one visit a day is plenty. */
const RATES: Readonly<Record<"awake" | "asleep", Vitals>> = {
  awake: { energy: -0.35, happiness: -0.15, fullness: -0.15 },
  asleep: { energy: 1.5, happiness: 0, fullness: -0.075 },
};
export const USUAL_BEDTIME = 23;
const NIGHT_HOURS = 8;
/** How long it stays up at night after the last sign of its owner. */
export const STAYS_UP = 30 * MINUTE;
const LONGEST_ABSENCE = 30 * HOUR;
/** Every time zone's hours begin on a quarter of an hour. */
const QUARTER = 15 * MINUTE;
/** What a pet without needs never falls below. */
const AT_EASE = 8;

/** The local time of day, in hours with a fraction. */
export function hourOf(time: number): number {
  const date = new Date(time);
  return date.getHours() + date.getMinutes() / 60;
}

type Time = Pick<Moment, "now" | "bedtime">;

export const isNight = ({ now, bedtime = USUAL_BEDTIME }: Time): boolean =>
  (hourOf(now) - bedtime + 24) % 24 < NIGHT_HOURS;

const isResting = ({ awakeUntil, asleepUntil }: PetState, now: number, isDark: boolean): boolean =>
  now < asleepUntil || (now >= awakeUntil && isDark);

/** While its owner works late it keeps them company, which is as restful as sleep. Being put to bed comes first. */
export function isAsleep(state: PetState, time: Time): boolean {
  const keepsCompany = state.reaction !== "" && Math.abs(time.now - state.reactedAt) < STAYS_UP;
  return isResting(state, time.now, isNight(time) && !keepsCompany);
}

export function adjust(state: PetState, by: Partial<Vitals>, times = 1): PetState {
  const moved = (vital: keyof Vitals): number => clamp(state[vital] + (by[vital] ?? 0) * times, 0, 10);
  return { ...state, energy: moved("energy"), happiness: moved("happiness"), fullness: moved("fullness") };
}

/** The pet as it is `now`. One long step and many short ones agree, so it lives the same open or closed. */
export function advance(state: PetState, { now, needs, bedtime }: Moment): PetState {
  // A clock that was set back a little is waited for, so that its return costs nothing; one set far back is believed.
  const waits = state.updatedAt > now && state.updatedAt - now <= LONGEST_ABSENCE;
  const soon = (time: number): number => Math.min(time, now + HOUR);
  let pet: PetState = {
    ...state,
    updatedAt: waits ? state.updatedAt : now,
    awakeUntil: soon(state.awakeUntil),
    asleepUntil: soon(state.asleepUntil),
    earnerUntil: soon(state.earnerUntil),
  };
  if (!needs) {
    const eased = (vital: keyof Vitals): number => Math.max(AT_EASE, pet[vital]);
    return { ...pet, energy: eased("energy"), happiness: eased("happiness"), fullness: eased("fullness") };
  }
  for (let time = Math.max(state.updatedAt, now - LONGEST_ABSENCE); time < now; ) {
    const edges = [now, (Math.floor(time / QUARTER) + 1) * QUARTER, pet.awakeUntil, pet.asleepUntil];
    const next = Math.min(...edges.filter((edge) => edge > time));
    const isDark = isNight({ now: Math.floor(time / QUARTER) * QUARTER, bedtime });
    pet = adjust(pet, RATES[isResting(pet, time, isDark) ? "asleep" : "awake"], (next - time) / HOUR);
    time = next;
  }
  return pet;
}
