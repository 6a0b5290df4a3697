// Quick commands beside `node -e 0`, in an empty environment. Usage: node bench/startup.js [ROUNDS]
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inPackage } from "../scripts/simulate.js";
import { bin, median, printTable, verdict } from "./support.js";

const ROUNDS = Number(process.argv[2] ?? 101);
const COMMANDS = [
  ["draw square --print", 1.4],
  ["buddy status --line", 1.4],
  ["buddy pat", 1.8],
];
const CONFIGS = {
  "config.toml": '[keys.buddy]\n"<e>" = "Feed"\n\n[buddy]\nreduced_motion = true\n',
  "config.json": '// Mine.\n{ "keys": { "buddy": { "<e>": "Feed" } }, "buddy": { "reduced_motion": true } }\n',
};

const root = mkdtempSync(join(tmpdir(), "doodlebuddy-"));

function run(line, home) {
  const [name, ...args] = line.split(" ");
  const start = performance.now();
  execFileSync(process.execPath, name === "node" ? args : [bin(name), ...args], {
    cwd: root,
    env: { DOODLEBUDDY_HOME: home },
  });
  return performance.now() - start;
}

/** A home with a saved pet. With a config, that pet is an adopted one with a `pet.toml`. */
function makeHome(config) {
  const home = join(root, `home-${config}`);
  mkdirSync(home);
  run("buddy pat", home);
  if (!config) return home;
  writeFileSync(join(home, config), CONFIGS[config]);
  run("buddy adopt --pet fern", home);
  return home;
}

cpSync(inPackage("templates/pet"), join(root, "fern"), { recursive: true });
const cases = [undefined, ...Object.keys(CONFIGS)].flatMap((config) => {
  const home = makeHome(config);
  // Printing a shape reads neither the config nor the pet.
  const commands = config ? COMMANDS.filter(([line]) => line.startsWith("buddy")) : COMMANDS;
  return commands.map(([line, target]) => ({ line, target, home, setUp: config ? `${config}, own pet` : "" }));
});
// A look without a face slot has its art read for the face.
writeFileSync(join(root, "cat.txt"), " /\\_/\\\n( o.o )\n");
cases.push({ line: "buddy status --line", target: 1.4, home: join(root, "home-cat"), setUp: "a found face" });
run("buddy adopt --pet cat.txt", cases.at(-1).home);
// Each command is paired with a start of Node just before it, as the machine's speed drifts.
const rounds = Array.from({ length: ROUNDS }, () =>
  cases.map(({ line, home }) => [run("node -e 0", home), run(line, home)]),
);
rmSync(root, { recursive: true });

const rows = cases.map(({ line, target, setUp }, index) => {
  const pairs = rounds.map((round) => round[index]);
  const ratio = median(pairs.map(([node, own]) => own / node));
  const added = median(pairs.map(([node, own]) => own - node));
  return [
    `\`${line}\``,
    setUp,
    `${added.toFixed(1)} ms`,
    `${ratio.toFixed(2)}×`,
    `${target}×`,
    verdict(ratio <= target),
  ];
});
const node = median(rounds.flat().map(([time]) => time));
printTable(
  `Start-up, where \`node -e 0\` takes ${node.toFixed(0)} ms`,
  ["command", "with", "added", "ratio", "target", ""],
  rows,
);
