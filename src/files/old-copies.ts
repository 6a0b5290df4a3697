// Copies of what was replaced or damaged. They are named by their time, so that their names sort from old to new.
import { lstatSync, rmSync } from "node:fs";
import { attempt } from "./system.js";

const NEWEST_KEPT = 5;

export const timeStampOf = (time: number): string => new Date(time).toISOString().replace(/[:.]/g, "-");

/** A path for a new copy, at which nothing is yet. `pathAt` puts the time into it. */
export function unusedCopyPath(pathAt: (timeStamp: string) => string): string {
  for (;;) {
    const path = pathAt(timeStampOf(Date.now()));
    if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  }
}

export const TIME_STAMP = /\d{4}(-\d\d){2}T(\d\d-){3}\d{3}Z$/;

/**
 * Of the copies of each one thing, keeps the first, which is the likeliest to be someone's own work, and the newest
 * five. `latest` stays in any case, as the clock may have gone back, and so does whatever `isSpared`.
 */
export function pruneCopies(
  paths: readonly string[],
  latest: string,
  subjectOf: (path: string) => unknown,
  isSpared = (_path: string): boolean => false,
): void {
  const subject = subjectOf(latest);
  const copies = paths.filter((path) => path !== latest && subjectOf(path) === subject).sort();
  for (const path of copies.slice(1, 1 - NEWEST_KEPT))
    if (!isSpared(path)) attempt(() => rmSync(path, { recursive: true }));
}
