// Copies of what was replaced or damaged. They are named by their time, so that their names sort from old to new.
import { rmSync } from "node:fs";
import { attempt } from "./system.js";

const NEWEST_KEPT = 5;

/** The time, as part of a file's name. */
export const timeStamp = (): string => new Date().toISOString().replace(/[:.]/g, "-");

export const TIME_STAMP = /\d{4}(-\d\d){2}T(\d\d-){3}\d{3}Z$/;

/**
 * Of the copies of each one thing, keeps the first, which is the likeliest to be someone's own work, and the newest
 * five. `latest` stays in any case, as the clock may have gone back.
 */
export function pruneCopies(paths: readonly string[], latest: string, subjectOf: (path: string) => unknown): void {
  const subject = subjectOf(latest);
  const copies = paths.filter((path) => path !== latest && subjectOf(path) === subject).sort();
  for (const path of copies.slice(1, 1 - NEWEST_KEPT)) attempt(() => rmSync(path, { recursive: true }));
}
