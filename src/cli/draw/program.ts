import { Argument, type Command, Option } from "commander";
import { quote, UsageError } from "../../base/errors.js";
import { parseSize } from "../../base/numbers.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { addCompletion, choiceArgument, createProgram, SETUP, withExamples } from "../command.js";
import { takingNames } from "../completion/taking-names.js";
import { addDiagramCommands } from "../diagram/commands.js";
import { printGrid } from "../show/output.js";
import { withOutputFlags } from "../show/output-flags.js";
import type { ShowFlags } from "../show/show-sprite.js";
import { note, whyNoScreen } from "../stdio.js";
import { withFrameFlag, withOnFlag, withPlacingFlags, withReadFlags } from "./flags.js";
import { addShapeCommands } from "./shape-commands.js";
import type { SpriteFlags } from "./sprite.js";
import type { UiFlags } from "./ui.js";

function addSetting(text: string, settings: Record<string, string> = {}): Record<string, string> {
  const split = text.indexOf("=");
  if (split < 1) throw new UsageError(`bad setting ${quote(text)}; write it as KEY=VALUE`);
  return { ...settings, [text.slice(0, split)]: text.slice(split + 1) };
}

const withShowFlags = (command: Command): Command =>
  withFrameFlag(command).option("--watch", "show it anew at every save");

async function playgroundOrSampler(): Promise<void> {
  const why = whyNoScreen();
  if (!why) return (await import("./open-playground.js")).openBlank();
  printGrid((await import("./sampler.js")).sampler());
  note(`draw: ${why}, so here is a sampler instead of the playground; see "draw --help"`);
}

function addShapes(program: Command): void {
  addShapeCommands(program);
  const script = program
    .command("script")
    .description("many shapes, or an animation, from a file of shape commands")
    .addArgument(
      takingNames("scripts", new Argument("<FILE>", 'a line for each shape, as typed without "draw"; - for stdin')),
    )
    .action(async (path: string, flags: ShowFlags) => (await import("./script.js")).drawScript(path, flags));
  withExamples(
    withOutputFlags(withShowFlags(script)),
    "printf 'box 12x3\\ntext Hello --at 3,1 --color green\\n' | draw script -",
    `for turn in $(seq 0 6 66); do echo frame 60ms; echo star --at 2,1 --pen braille --turn $turn; done | draw script -`,
    "draw script scene.draw --watch",
    "draw script spin",
  );
}

function addDiagrams(program: Command): void {
  withReadFlags(program.command("edit").description("open a file in the playground, or a diagram in one"))
    .argument("<PLACE>", "a .draw script or any art; FILE:LINE for a diagram in a file; - to filter stdin")
    .action(async (place: string, flags: ReadOptions) => (await import("../diagram/open.js")).openPlace(place, flags));
  addDiagramCommands(program);
}

function addFiles(program: Command): void {
  const sprite = program
    .command("sprite")
    .description("show or play text art, or a PNG, GIF or JPEG")
    .addArgument(
      takingNames(
        "sprites",
        new Argument("<FILE>", "a file, a folder of frames, the name of a shipped sprite, or - for stdin"),
      ),
    )
    .action(async (name: string, flags: SpriteFlags) => (await import("./sprite.js")).drawSprite(name, flags));
  withExamples(
    withOutputFlags(withOnFlag(withPlacingFlags(withReadFlags(withShowFlags(sprite))))),
    "draw sprite table-flip",
    "figlet hi | draw sprite - --color green",
    "draw sprite cat.sprite -o cat.gif",
    "draw sprite walk.png --sheet 16x16",
  );

  const create = program
    .command("new")
    .description("make a sprite, a pet or an app to start from")
    .addArgument(choiceArgument("<KIND>", "what to make", "kind", ["sprite", "pet", "app"]))
    .argument("<NAME>", "its file or folder")
    .addOption(new Option("--template <T>", "for an app (default: simple)").choices(["simple", "shell"]))
    .action(async (kind: "sprite" | "pet" | "app", name: string, flags: { template?: string }) =>
      (await import("./new.js")).drawNew(kind, name, flags),
    );
  withExamples(create, "draw new sprite cat", "draw new pet fern", "draw new app notes --template shell");

  withReadFlags(program.command("check").description("check sprites, pets, markup and .draw scripts"))
    .argument("<FILE...>", "files or folders")
    .action(async (paths: string[], flags: ReadOptions) => (await import("./check.js")).check(paths, flags));

  const ui = program
    .command("ui")
    .description("run a markup screen, and print the answer as JSON")
    .argument("<FILE>", "an XML screen, or - for stdin")
    .option("--set <KEY=VALUE>", "give a value to the state; may be repeated", addSetting)
    .option("--get <ID>", 'print only this value, as plain text; "action" is the button')
    .option("--inline", "ask below the prompt, not on the whole screen")
    .option("--watch", "show it anew at every save")
    .option("--size <WxH>", "the size to print at", parseSize)
    .action(async (file: string, flags: UiFlags) => (await import("./ui.js")).drawUi(file, flags));
  withExamples(
    withOutputFlags(ui),
    "answer=$(draw ui form.xml) || echo cancelled",
    "name=$(draw ui form.xml --inline --get name)",
    "draw ui form.xml --set name=Ada --print --size 40x10",
  );
}

function addSetup(program: Command): void {
  program
    .command("keys")
    .description("print the key bindings as a config to edit")
    .action(async () =>
      (await import("../print-keys.js")).printKeys(
        "draw",
        (await import("../../playground/tools/keys.js")).drawKeymap(),
      ),
    );
  addCompletion(program);
}

/** Each action imports its own code, so that a quick command loads none of the others'. */
export function drawProgram(): Command {
  const program = createProgram("draw", "Draw in the terminal. With no command, it opens the playground.");
  withExamples(
    program.action(playgroundOrSampler),
    "draw                              the playground; ? lists its keys",
    "draw square                       the playground, with a square to move",
    "draw triangle --size 4 --fill -p  print it, and exit",
    "draw edit scene.draw              shapes that stay shapes, in a text file",
    "draw edit README.md               drag a box, and its arrows follow",
    "draw edit hero.png                edit pixel art",
    "draw sprite cat.txt -o cat.gif    export as GIF, PNG, SVG or HTML",
  );
  addShapes(program.commandsGroup("Draw shapes:"));
  addDiagrams(program.commandsGroup("Edit drawings and diagrams:"));
  addFiles(program.commandsGroup("Sprites, images and forms:"));
  addSetup(program.commandsGroup(SETUP));
  return program;
}
