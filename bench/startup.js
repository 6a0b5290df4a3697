// Quick commands beside `node -e 0`, in an empty environment. Usage: node bench/startup.js
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, median, printTable, verdict } from "./support.js";

const ROUNDS = 101;
const TARGET = 1.4;
const COMMANDS = {
  "node -e 0": ["-e", "0"],
  "draw square --print": [bin("draw"), "square", "--print"],
  "buddy status --line": [bin("buddy"), "status", "--line"],
};

const env = { DOODLEBUDDY_HOME: mkdtempSync(join(tmpdir(), "doodlebuddy-")) };
execFileSync(process.execPath, [bin("buddy"), "pat"], { env });
const rounds = Array.from({ length: ROUNDS }, () =>
  Object.values(COMMANDS).map((args) => {
    const start = performance.now();
    execFileSync(process.execPath, args, { env });
    return performance.now() - start;
  }),
);
rmSync(env.DOODLEBUDDY_HOME, { recursive: true });

const rows = Object.keys(COMMANDS).map((name, index) => {
  const ratio = median(rounds.map((times) => times[index] / times[0]));
  return [
    `\`${name}\``,
    `${median(rounds.map((times) => times[index])).toFixed(0)} ms`,
    `${ratio.toFixed(2)}×`,
    index > 0 ? verdict(ratio <= TARGET) : "",
  ];
});
printTable("Start-up", ["command", "time", "ratio", `at most ${TARGET}×`], rows);
