// What days of care bring.

import { type Change, STAGE_DAYS } from "./care.js";
import { HOUR, type PetState } from "./state.js";

/** The days of care after which a pet knows each of its tricks. */
export type Lessons = ReadonlyMap<string, number>;

export type Milestone = { readonly days: number } & ({ readonly trick: string } | { readonly stage: number });

/** Those that come after `from` days of care and by `to`, in order. */
export function milestonesOf(lessons: Lessons, from: number, to: number): Milestone[] {
  const all: Milestone[] = [
    ...Array.from(lessons, ([trick, days]) => ({ days, trick })),
    ...STAGE_DAYS.map((days, index) => ({ days, stage: index + 1 })),
  ];
  return all.filter(({ days }) => days > from && days <= to).sort((a, b) => a.days - b.days);
}

/** Its owner has heard of all that it has reached. */
export const told: Change = (state) => ({ ...state, toldDays: state.careDays });

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** `a new trick after 2 more days of care`; undefined once it has reached everything. */
export function comingNext(lessons: Lessons, { careDays }: PetState): string | undefined {
  const coming = milestonesOf(lessons, careDays, Infinity);
  const [first] = coming;
  const things = coming
    .filter(({ days }) => days === first?.days)
    .map((milestone) => ("trick" in milestone ? "a new trick" : `stage ${milestone.stage}`));
  return (
    first &&
    `${[...new Set(things)].join(" and ")} after ${counted(Math.ceil(first.days - careDays), "more day")} of care`
  );
}

export const ageOf = ({ bornAt }: PetState, now: number): number =>
  Math.max(0, Math.floor((now - bornAt) / (24 * HOUR)));

export const describeAge = (days: number): string =>
  days === 0 ? "less than a day old" : `${counted(days, "day")} old`;
