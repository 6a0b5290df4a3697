// What the shell hook adds to an ordinary command and its prompt, and to a typed loop, in each shell that is installed.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pty from "@lydell/node-pty";
import { bin, median, printTable, verdict } from "./support.js";

const PROMPTS = 1000;
const SHELLS = {
  bash: [["--norc"], "PS1='$BUDDY_PROMPT rea''dy> '"],
  zsh: [["-f"], "setopt prompt_subst; PS1='$BUDDY_PROMPT rea''dy> '"],
  fish: [["-N"], "function fish_prompt; echo -n $BUDDY_PROMPT 'rea''dy> '; end"],
};

const LOOP_ROUNDS = 21;
/** Loops of builtins, as nothing else is as quick without the hook. */
const LOOPS = {
  bash: [
    "for ((i = 0; i < 10000; i++)); do :; done",
    "for ((i = 0; i < 100000; i++)); do :; done",
    "i=0; while [ $i -lt 20000 ]; do i=$((i + 1)); done",
  ],
  zsh: ["for ((i = 0; i < 100000; i++)); do :; done"],
  fish: ["for i in (seq 20000); true; end"],
};

const home = mkdtempSync(join(tmpdir(), "doodlebuddy-"));
// An empty HISTFILE keeps bash from writing to the folder while that is removed.
const env = {
  PATH: process.env.PATH,
  HOME: home,
  DOODLEBUDDY_HOME: home,
  TERM: "xterm",
  LANG: "C.UTF-8",
  HISTFILE: "",
};

/** `enter` types a line, and resolves to the time until the next prompt. */
async function start(shell, setUp) {
  const child = pty.spawn(shell, SHELLS[shell][0], { env, cols: 200, rows: 50 });
  const enter = (line) =>
    new Promise((resolve) => {
      const begin = performance.now();
      let seen = "";
      const listener = child.onData((data) => {
        seen += data;
        if (!/\n[\s\S]*ready> /.test(seen)) return;
        listener.dispose();
        resolve(performance.now() - begin);
      });
      child.write(`${line}\r`);
    });
  await enter(`${setUp}; ${SHELLS[shell][1]}`);
  return { enter, child };
}

/** On Linux: the number of the latest process or thread of the whole machine. */
const latestProcess = () => Number(readFileSync("/proc/loadavg", "utf8").split(" ").at(-1));

/** The median times of a line without the hook and with it, which take turns. */
async function timeLoop(shells, line) {
  const times = shells.map(() => []);
  for (let round = 0; round < LOOP_ROUNDS; round++)
    for (const [index, { enter }] of shells.entries()) times[index].push(await enter(line));
  return times.map(median);
}

const rows = [];
const loopRows = [];
for (const shell of Object.keys(SHELLS).filter((name) => spawnSync(name, ["--version"]).status === 0)) {
  writeFileSync(join(home, "hook"), execFileSync(process.execPath, [bin("buddy"), "init", shell], { env }));
  const shells = [await start(shell, "true"), await start(shell, `source ${join(home, "hook")}`)];
  const rounds = [];
  for (let round = 0; round < PROMPTS; round++) {
    const samples = [];
    for (const { enter } of shells) {
      const before = process.platform === "linux" ? latestProcess() : 0;
      samples.push([await enter("cd . && true"), process.platform === "linux" ? latestProcess() - before : Number.NaN]);
    }
    rounds.push(samples);
  }
  for (const line of LOOPS[shell]) {
    const [plain, hooked] = await timeLoop(shells, line);
    const ratio = hooked / plain;
    loopRows.push([shell, `\`${line}\``, `${plain.toFixed(1)} ms`, `${ratio.toFixed(2)}×`, verdict(ratio < 2)]);
  }
  for (const { child } of shells) child.kill();
  const [added, processes] = [0, 1].map((part) => median(rounds.map(([plain, hooked]) => hooked[part] - plain[part])));
  const plain = median(rounds.map(([[time]]) => time));
  rows.push([
    shell,
    `${plain.toFixed(2)} ms`,
    `${added.toFixed(2)} ms`,
    processes,
    verdict(added < 2 && !(processes > 0)),
  ]);
}
rmSync(home, { recursive: true, maxRetries: 5 });
printTable("The shell hook", ["shell", "without", "added", "processes added", ""], rows);
printTable("A typed loop", ["shell", "loop", "without", "with the hook", ""], loopRows);
