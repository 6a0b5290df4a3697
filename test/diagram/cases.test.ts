import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { bin, ROOT, scratch } from "../support/commands.js";
import { describeFlaw, describeGraph, describeRefusal, formatCase, parseCase, pictureIn, stepsOf, throughLibrary } from "./case-file.js";

const FOLDER = join(ROOT, "test/diagram/cases");
const BOM = "\ufeff";
const asOnWindows = (picture) => BOM + picture.replaceAll("\n", "\r\n");

/** What a step makes of a picture through the built command, in the words of a case. */
async function throughCommand({ verb, args }, picture, home) {
  const words = verb === "tidy" ? ["tidy", "-", ...args] : ["diagram", verb, "-", ...(verb === "show" ? ["--json"] : args)];
  const child = spawn(process.execPath, [bin("draw"), ...words], { env: { DOODLEBUDDY_HOME: home } });
  child.stdin.end(picture);
  const [bytes, stderr, [status]] = await Promise.all([child.stdout.toArray(), text(child.stderr), once(child, "close")]);
  const stdout = Buffer.concat(bytes).toString();
  if (status === 1) return stdout + describeRefusal(stderr.replace(/^draw: stdin(:\d+)?: |\n$/g, ""));
  if (status !== 0) throw new Error(`draw ${words.join(" ")} ended with ${status}: ${stderr}`);
  const warnings = stderr.replace(/^warning: stdin:(\d+): (.*); it was left as it is\n/gm, (_, line, reason) => describeFlaw(line, reason));
  return (verb === "show" ? describeGraph(JSON.parse(stdout)) : stdout) + warnings;
}

/** A picture comes back with the mark and the line ends that it had. */
function resultOnWindows({ verb }, result) {
  if (verb === "show" || result.startsWith("refused: ")) return result;
  return asOnWindows(pictureIn(result)) + result.slice(pictureIn(result).length);
}

test.each(readdirSync(FOLDER).filter((name) => name.endsWith(".txt")))("%s", async (name) => {
  const file = join(FOLDER, name);
  const parsed = parseCase(readFileSync(file, "utf8"));
  const steps = [...stepsOf(parsed)];
  const home = scratch();
  expect(steps.length).toBeGreaterThan(0);
  if (process.env.ACCEPT) {
    for (const { section, result } of steps) section.body = result;
    writeFileSync(file, formatCase(parsed));
  }
  for (const { section: { header, body }, step, picture, result } of steps) {
    expect(result, header).toBe(body);
    expect(throughLibrary(step, asOnWindows(picture)), `${header}, with a BOM and CRLF`).toBe(body);
    if (step.verb === "tidy") expect(throughLibrary(step, pictureIn(body)), `${header}, a second time`).toBe(body);
    if (!step.hasCommand) continue;
    const [plain, onWindows] = await Promise.all([picture, asOnWindows(picture)].map((input) => throughCommand(step, input, home)));
    expect(plain, `draw ${header}`).toBe(body);
    // An empty file has no line end to follow.
    if (picture !== "") expect(onWindows, `draw ${header}, with a BOM and CRLF`).toBe(resultOnWindows(step, body));
  }
});
