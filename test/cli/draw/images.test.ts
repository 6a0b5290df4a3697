import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadPack } from "../../../src/game/packs/pack.js";
import { bodyOf } from "../../../src/game/scene/portrait.js";
import { loadSprite } from "../../../src/sprites/read.js";
import { bin, ctrl, KEY, open, openProgram, run, scratch } from "../../support/commands.js";
import { enlarged, framesOf, gif, png, pngLetters } from "../../support/images.js";

const ART = [".rg.", "bwky", "r..b"];
const OK = { status: 0, stdout: "", stderr: "" };
const lettersIn = (cwd, file) => pngLetters(readFileSync(join(cwd, file)));

test("an image is shown from a file or a pipe, whatever its name", () => {
  const cwd = scratch({ "a.txt": png(ART) });
  expect(run("draw", ["sprite", "a.txt"], { cwd }).stdout).toBe("▄▀▀▄\n▀  ▀\n");
  expect(run("draw", ["sprite", "-", "--sheet", "2x3", "--frame", "2"], { input: png(ART) }).stdout).toBe("▀▄\n ▀\n");
  expect(run("draw", ["script", "-"], { cwd, input: "sprite a.txt --width 8" }).stdout).toMatch(/^ {2}█{4}\n█{8}\n/);
});

test("a transparent pixel shows the pixel behind it", () => {
  const cwd = scratch({ "top.png": png(["r..", "..r"]), "under.png": png(["bgy.", "gby.", "k..."]) });
  expect(run("draw", ["sprite", "top.png", "--on", "under.png", "--pixels", "-o", "both.png"], { cwd })).toEqual(OK);
  expect(lettersIn(cwd, "both.png")).toEqual(["rgy.", "gbr.", "k..."]);
});

test("drawing on an image in place keeps it pixel art, or leaves it alone", () => {
  const cwd = scratch({ "a.png": png(enlarged(ART, 2)) });
  const inPlace = ["--on", "a.png", "-o", "a.png"];
  expect(run("draw", ["point", "0,0", "--pen", "half", "--color", "#f00", ...inPlace], { cwd })).toEqual(OK);
  const edited = enlarged(["rrg.", "bwky", "r..b"], 2);
  expect(lettersIn(cwd, "a.png")).toEqual(edited);
  expect(run("draw", ["text", "x", ...inPlace], { cwd })).toMatchObject({ status: 1, stderr: "draw: a.png: not changed. Its pixels cannot hold text. Write to another file.\n" });
  expect(run("draw", ["sprite", "a.png", "-o", "./a.png"], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("a.png: not changed") });
  expect(run("draw", ["tidy", "a.png"], { cwd }).stderr).toContain("not a text file: it is a PNG image");
  expect(lettersIn(cwd, "a.png")).toEqual(edited);
});

test("every command with -o writes images", () => {
  const cwd = scratch();
  expect(run("draw", ["box", "3x2", "--scale", "2", "-o", "a.png"], { cwd })).toEqual(OK);
  expect(lettersIn(cwd, "a.png").map(({ length }) => length)).toEqual(Array(64).fill(48));
  expect(run("buddy", ["show", "happy", "-o", "a.gif"], { cwd })).toEqual(OK);
  expect(loadSprite(join(cwd, "a.gif")).frames.length).toBeGreaterThan(1);
  expect(run("draw", ["ui", "-", "--format", "gif"], { input: "<p>hi</p>" }).stdout).toMatch(/^GIF89a/);
});

test("a warning goes to stderr", () => {
  expect(run("draw", ["text", "🐸", "-o", "a.png"])).toEqual({ ...OK, stderr: "warning: the font lacks these characters, which are drawn as empty boxes: 🐸\n" });
});

test.each([
  ["--pixels", "--pixels is for png and gif"],
  ["--pixels --scale 1.5 -o a.png", "--scale must be a whole number"],
  ["--format png", "a terminal cannot show the bytes of an image; use -o FILE.png"],
  ["--format gif -o /dev/tty", "a terminal cannot show"],
  ["--format gif -o /dev/stdout", "a terminal cannot show"],
])("in a terminal, %s is wrong usage", async (flags, message) => {
  const app = open("draw", ["box", "3x2", ...flags.split(" ")], { cols: 120 });
  expect((await app.exited).exitCode).toBe(2);
  expect(app.screen().filter(Boolean)).toEqual([expect.stringContaining(message)]);
});

test("long work shows its progress in a terminal, and leaves no trace", async () => {
  const cwd = scratch({ "a.gif": gif(1500, 1000, Array(4).fill({ rows: ART })) });
  const args = ["sprite", "a.gif", "--scale", "2", "-o", "b.gif"];
  const app = open("draw", args, { cwd });
  expect((await app.exited).exitCode).toBe(0);
  expect(app.output()).toMatch(/Reading the image\.\.\. 50%.*Writing the image\.\.\. 75%/s);
  expect(app.text().trim()).toBe("");
  expect(run("draw", args, { cwd })).toEqual(OK);
});

test("the codecs are not loaded for text, nor for an image that is too large", () => {
  const spy = 'process.on("exit", () => console.error([Object.keys(require.cache), process.moduleLoadList].join().match(/pngjs|jpeg-js|zlib/)?.[0], process.resourceUsage().maxRSS < 300_000))';
  const cwd = scratch({ "spy.cjs": spy, "a.png": png(ART), "huge.png": png(ART, { claims: [60_000, 60_000] }) });
  const said = (file) => run("draw", ["sprite", file], { cwd, env: { NODE_OPTIONS: "-r ./spy.cjs" } }).stderr;
  expect(["sun", "a.png", "huge.png"].map(said)).toEqual(["undefined true\n", "pngjs true\n", expect.stringMatching(/too large.*\nzlib true\n$/)]);
});

test("draw edit makes a PNG that is not there yet, in pixel mode", async () => {
  const app = open("draw", ["edit", "hero.png"]);
  await app.see("Size 16x16");
  app.type(`Z2x3${KEY.enter}C#f00${KEY.enter}j${KEY.enter}${ctrl("s")}q`);
  expect((await app.exited).exitCode).toBe(0);
  expect(lettersIn(app.cwd, "hero.png")).toEqual(["..", "r.", ".."]);
});

test("draw edit - hands an image on to a pipe, but never back to the terminal", async () => {
  const cwd = scratch({ "a.png": png(ART) });
  const line = `"$0" "$1" edit - < a.png > b.png; echo next; "$0" "$1" edit - < a.png; echo "ended $?"`;
  const app = openProgram("sh", ["-c", line, process.execPath, bin("draw")], { cwd });
  await app.see("Size 4x3");
  app.type(`C#f00${KEY.enter}${KEY.enter}q`);
  await app.until(() => expect(app.output()).toMatch(/next.*Size 4x3/s));
  app.type(ctrl("c"));
  await app.see("ended 0");
  expect(app.output()).not.toContain("PNG");
  expect(lettersIn(cwd, "b.png")).toEqual(["rrg.", "bwky", "r..b"]);
});

describe("a pet", () => {
  const adopted = (files, ...flags) => {
    const cwd = scratch(files);
    expect(run("buddy", ["adopt", "--pet", Object.keys(files)[0].split("/")[0], ...flags], { cwd })).toMatchObject({ status: 0, stderr: "" });
    return join(cwd, "home/pets/cat");
  };
  const noise = (width, height) => Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => "rgb"[(x * x + y) % 3]).join(""));

  test("that is an image becomes a sprite, without its margin and with its feet on the ground", () => {
    const folder = adopted({ "cat.png": png(enlarged(["......", ...ART.map((row) => `.${row}.`), "......", "......"], 4)) });
    expect(readdirSync(folder)).toEqual(["idle.sprite"]);
    expect(framesOf(loadPack(folder).idle)).toEqual([["....", ...ART]]);
  });

  test.each([[32, 32, [], "32x32"], [120, 90, [], "32x24"], [200, 50, [], "36x10"], [120, 90, ["--width", "20"], "20x16"], [64, 16, ["--sheet", "16x16"], "16x16"]])(
    "of %ix%i pixels with %j is fitted to %s",
    (width, height, flags, size) => expect(readFileSync(join(adopted({ "cat.png": png(noise(width, height)) }, ...flags), "idle.sprite"), "utf8")).toContain(`pixels: ${size}\n`),
  );

  test("may be tried as a sheet, which text cannot", () => {
    const cwd = scratch({ "a.png": png(["r.g.", "r..g"]), "a.txt": "o.o" });
    const shown = (file) => run("buddy", ["show", "idle", "--pet", file, "--sheet", "2x2", "--frame", "2"], { cwd });
    expect([shown("a.png").stdout, shown("a.txt").stderr]).toEqual(["▀▄\n", "buddy: a.txt: --width and --sheet are for a look that is one image\n"]);
  });

  test("may be a folder of images, in which previews are passed over", () => {
    const folder = adopted({ "cat/idle.png": png([...ART, "....", "....", "...."]), "cat/happy-2.gif": gif(4, 3, [{ rows: ART }]), "cat/sad.txt": ";_;", "cat/sad.gif": "broken", "cat/preview.png": "broken" });
    expect(readdirSync(folder)).toEqual(["happy-2.sprite", "idle.sprite", "sad.txt"]);
    const { y, height } = bodyOf(loadPack(folder));
    expect(y + height).toBe(1);
  });

  test("of text still opens with a broken image beside it", () => {
    expect(loadPack(scratch({ "idle.txt": "o.o", "happy.png": png(ART).subarray(0, 50) })).animations.map(({ name }) => name)).toEqual(["idle"]);
  });

  test("is not changed by an image that is cut off", () => {
    const cwd = scratch({ "cat.png": png(ART).subarray(0, 50) });
    expect(run("buddy", ["adopt", "--pet", "cat.png"], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("cat.png: this PNG is cut off") });
    expect(existsSync(join(cwd, "home/pets/cat"))).toBe(false);
  });
});
