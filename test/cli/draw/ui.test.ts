import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, click, ctrl, KEY, open, openProgram, ROOT, run, scratch } from "../../support/commands.js";

const FORM = '<block title="Tea for {{who}}" border="all"><checkbox id="mint">Mint</checkbox><button action="ok">Go</button></block>';

async function script() {
  const line = 'choice=$("$0" "$1" ui form.xml --set who=you); echo "$? [$choice]"';
  const app = openProgram("sh", ["-c", line, process.execPath, bin("draw")], { cwd: scratch({ "form.xml": FORM }) });
  await app.see("Tea for you");
  return app;
}

test("a shell script gets the answer, while the screen is on the terminal and follows its size", async () => {
  const app = await script();
  app.resize(30, 6);
  await app.until(() => expect(app.screen()[5]).toBe(`└${"─".repeat(28)}┘`));
  app.resize(80, 24);
  app.type(` ${KEY.tab}${KEY.enter}`);
  await app.see('0 [{"action":"ok","values":{"mint":true}}]');
});

test.each([["Esc", "\x1b"], ["Ctrl-c", ctrl("c")]])("%s cancels", async (_, key) => {
  const app = await script();
  app.type(key);
  await app.see("130 []");
});

test("--print renders once, with the state given", () => {
  expect(run("draw", ["ui", "-", "--print", "--size", "14x4", "--set", "who=2", "--set", "mint=true"], { input: FORM }).stdout.split("\n")).toEqual([
    "┌Tea for 2───┐",
    "│[x] Mint    │",
    "│[ Go ]      │",
    "└────────────┘",
    "",
  ]);
});

test("--watch reloads, and keeps what was entered", async () => {
  const cwd = scratch({ "form.xml": FORM });
  const app = open("draw", ["ui", "form.xml", "--watch"], { cwd });
  await app.see("[ ] Mint");
  app.type(" ");
  await app.see("[x] Mint");
  writeFileSync(join(cwd, "form.xml"), "<block>");
  await app.see(/\[x\] Mint[\s\S]*form.xml:1:/);
  writeFileSync(join(cwd, "form.xml"), FORM.replace(">Mint", ">Sage"));
  await app.see("[x] Sage");
});

test.each([
  ["simple", "Pressed 0 times", [[KEY.enter, "Pressed 1 times"], [KEY.tab + KEY.enter, "Go back to zero?"], ["y", "Pressed 0 times"]], KEY.tab + KEY.enter],
  ["shell", "This is the Home page", [[KEY.down, "This is the Notes page"], ["q", "Do you want to quit?"]], KEY.enter],
])("a new %s app runs", async (template, first, steps, quit) => {
  const cwd = scratch();
  run("draw", ["new", "app", ".", "--template", template], { cwd });
  const app = openProgram(process.execPath, ["app.js"], { cwd });
  await app.see(first);
  for (const [keys, shown] of steps) {
    app.type(keys);
    await app.see(shown);
  }
  app.type(quit);
  expect((await app.exited).exitCode).toBe(0);
});

test.each([
  ["checkbox-form", "Vanilla", `${KEY.tab} ${KEY.tab}${KEY.tab}l${KEY.tab}Al${KEY.enter}${KEY.enter}`, '{"Vanilla":false,"Mint":true,"Mango":true,"Scoops":2,"Name":"Al"}'],
  ["markup-app", "Brew for 3 min", `${KEY.tab}${KEY.tab}${KEY.enter}${KEY.enter}${KEY.tab}${KEY.enter}`, "Cups brewed: 1"],
  ["event-viewer", "q quits", `${ctrl("x")}${click(2, 3)}q`, /key +key="x" ctrl=true.*\nmouse +kind="press" button="left" x=2 y=3/],
])("the example %s runs", async (name, first, keys, last) => {
  const app = openProgram(process.execPath, [join(ROOT, "examples", `${name}.js`)]);
  await app.see(first);
  app.type(keys);
  expect((await app.exited).exitCode).toBe(0);
  expect(app.text()).toMatch(last);
});
