// What keeping work safe costs: the pauses of a backup, and the memory of undo. Usage: node --expose-gc bench/backup.js
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { simulatedPlayground } from "../scripts/simulate.js";
import { percentile, printTable } from "./support.js";

const BACKUPS = 10;
const folder = mkdtempSync(join(tmpdir(), "doodlebuddy-"));
const milliseconds = (time) => `${time.toFixed(1)} ms`;

async function playground(side) {
  const row = (y) => `\x1b[3${y % 8}mrow ${y} of the picture `.repeat(side / 20).concat("\n");
  const { source, view } = await simulatedPlayground(Array.from({ length: side }, (_, y) => row(y)).join(""), folder);
  const decoder = new source.InputDecoder();
  const type = (keys) => {
    for (const event of decoder.push(Buffer.from(keys))) view.handle(event, 0);
  };
  return { view, type };
}

function timed(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** While text is being typed: each turn of the loop that a backup takes, and the same backup in one go. */
async function backupRow(side) {
  const { view, type } = await playground(side);
  const [turns, wholes] = [[], []];
  type("w");
  for (let round = 1; round <= BACKUPS; round++) {
    type("a");
    view.tick(0);
    do {
      turns.push(timed(() => view.tick(1e6)));
      await pause(view.deadline === 0 ? 0 : 200);
    } while (view.deadline === 0);
    turns.push(timed(() => view.tick(1e6)));
    type("b");
    wholes.push(timed(() => view.interrupted()));
  }
  const [longest, whole] = [percentile(turns, 0.99), percentile(wholes, 0.5)];
  return [`${side} rows`, milliseconds(longest), milliseconds(whole), `${(whole / longest).toFixed(0)}×`];
}

/** Buffers are freed a moment after they are collected. */
async function memory() {
  await pause(100);
  gc();
  await pause(100);
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function undoRow(name, text, keys) {
  const { source, view } = await simulatedPlayground(text, folder);
  const events = new source.InputDecoder().push(Buffer.from(keys));
  const before = await memory();
  for (let round = 0; round < 12; round++) for (const event of events) view.handle(event, 0);
  const added = (await memory()) - before;
  // This also keeps the playground alive until it has been measured.
  view.tick(0);
  return [name, `${added.toFixed(1)} MB`];
}

printTable(
  "A backup",
  ["picture", "99th percentile of a pause", "in one go", "ratio"],
  [await backupRow(1000), await backupRow(1600)],
);
printTable(
  "Undo, after twelve edits of 1,000×1,000",
  ["edit", "added memory"],
  [
    await undoRow("fill", `${".".repeat(1000)}\n`.repeat(1000), "]f\r"),
    await undoRow("flip, with no two cells alike", `${"ab".repeat(500)}\n`.repeat(1000), "|"),
  ],
);
rmSync(folder, { recursive: true });
