import { Argument, type Command, Option } from "commander";
import { PICTURE_LIMITS } from "../../base/limits.js";
import { parseSize, wholeNumber } from "../../base/numbers.js";
import { REACTIONS, type Reaction, ROLES } from "../../game/rules/emotions.js";
import { addCompletion, choiceArgument, createProgram, SETUP, withExamples } from "../command.js";
import { takingNames } from "../completion/taking-names.js";
import { loadConfig } from "../config.js";
import { withOutputFlags } from "../show/output-flags.js";
import type { AdoptFlags } from "./adopt.js";
import type { PlaceFlags } from "./place.js";
import type { PlayFlags } from "./play.js";
import type { ShowPetFlags, SimulateFlags } from "./preview.js";
import type { Shell } from "./status/init.js";
import { printStatus, type StatusFlags } from "./status/status.js";

const MOST_STEPS = 10_000_000;

const petOption = (purpose: string): Option =>
  takingNames(
    "pets",
    new Option("--pet <PET>", `${purpose}: a name, a sprite file, an image, a folder, an export, or - for stdin`),
  );
const widthOption = (): Option =>
  new Option("--width <N>", "for an image: its columns, if the fitted size will not do").argParser(
    wholeNumber("--width", 1, PICTURE_LIMITS.side),
  );
const sheetOption = (): Option =>
  new Option("--sheet <WxH>", "for an image: cut it into frames of this many pixels").argParser(parseSize);
const seedOption = (): Option =>
  new Option("--seed <N>", "make the run repeatable").argParser(wholeNumber("--seed", 0));
const asciiOption = (): Option => new Option("--ascii", "use ASCII characters alone");

function addCare(program: Command): void {
  program
    .command("status")
    .description("say how it is, changing nothing")
    .addOption(new Option("--json", "as JSON").conflicts(["line", "format"]))
    .option("--line", "as one line of plain text")
    .option("--format <TEXT>", "as a line of your own, such as '{face} {name} {need}', with any fields of --json")
    .addOption(asciiOption())
    .action((flags: StatusFlags) => printStatus(flags));
  program
    .command("feed")
    .description("feed it, for 10 coins")
    .action(async () => (await import("./tend.js")).tend("feed"));
  program
    .command("pat")
    .description("pat it")
    .action(async () => (await import("./tend.js")).tend("pat"));
  program
    .command("shop")
    .description("list what is for sale, or buy something")
    .addArgument(takingNames("items", new Argument("[ITEM]", "what to buy, or if it is owned, to put out or away")))
    .action(async (item: string | undefined) => (await import("./shop.js")).shop(item));
  const card = program
    .command("card")
    .description("print it as it is now, with its age and milestones")
    .addOption(asciiOption())
    .action(async (flags: ShowPetFlags) => (await import("./preview.js")).printCard(flags));
  withExamples(withOutputFlags(card), "buddy card -o buddy.svg", "buddy card --format ansi | fastfetch --file-raw -");
}

function addArt(program: Command): void {
  program
    .command("adopt")
    .description("give it another name or look; its progress is kept")
    .argument("[NAME]", "its new name")
    .addOption(petOption("its new look, of which a copy is kept"))
    .option("--face <TEXT>", "its face from eye to eye, or none, if what was found is wrong")
    .addOption(widthOption())
    .addOption(sheetOption())
    .action(async (name: string | undefined, flags: AdoptFlags) => (await import("./adopt.js")).adopt(name, flags));
  const place = program
    .command("place")
    .description("put a drawing of yours in its garden, or list them and its wish")
    .addArgument(
      takingNames("sprites", new Argument("[FILE]", "a sprite file, an image, a folder of frames, or - for stdin")),
    )
    .option("--name <NAME>", "what to call it; a drawing of that name is replaced (default: the file's name)")
    .option("--wish", "this is what it wishes for today")
    .addOption(widthOption())
    .addOption(sheetOption())
    .action(async (file: string | undefined, flags: PlaceFlags) => (await import("./place.js")).place(file, flags));
  withExamples(place, "buddy place snail.gif", "echo '><>' | buddy place - --wish");
  program
    .command("pets")
    .description("list the looks that it can have")
    .action(async () => (await import("./preview.js")).listPets());
  const show = program
    .command("show")
    .description("preview an emotion")
    .addArgument(
      new Argument("<EMOTION>", "an emotion, or the name of one of the pet's animations")
        .choices(ROLES)
        .argParser(String),
    )
    .addOption(petOption("the pet to show"))
    .addOption(widthOption())
    .addOption(sheetOption())
    .option("--frame <N>", "only this frame, counting from 1", wholeNumber("--frame", 1))
    .addOption(asciiOption())
    .action(async (word: string, flags: ShowPetFlags) => (await import("./preview.js")).showPet(word, flags));
  withExamples(withOutputFlags(show), "buddy show loving", "buddy show sunglasses -o cool.svg");
  program
    .command("simulate")
    .description("count how often a look would show each emotion")
    .requiredOption("--steps <N>", "how many steps", wholeNumber("--steps", 1, MOST_STEPS))
    .addOption(seedOption())
    .addOption(petOption("the pet whose graph it is"))
    .option("--json", "as JSON")
    .action(async (flags: SimulateFlags) => (await import("./preview.js")).simulatePet(flags));
}

function addWork(program: Command): void {
  const init = program
    .command("init")
    .description("print the hook that lets it follow your shell, and keeps $BUDDY_PROMPT")
    .addArgument(choiceArgument("<SHELL>", "the shell", "shell", ["bash", "zsh", "fish"]))
    .action(async (shell: Shell) => (await import("./status/init.js")).init(shell));
  withExamples(
    init,
    `eval "$(buddy init bash)"                # in ~/.bashrc`,
    "PS1='$BUDDY_PROMPT \\w \\$ '",
    `eval "$(buddy init zsh)"                 # in ~/.zshrc`,
    "setopt prompt_subst; PS1='$BUDDY_PROMPT %~ %# '",
    "buddy init fish | source                 # in ~/.config/fish/config.fish",
    "function fish_right_prompt; echo $BUDDY_PROMPT; end",
  );
  // For the hook alone.
  program
    .command("prompt", { hidden: true })
    .action(async () => (await import("./status/prompt-file.js")).writePrompt(await loadConfig()));
  const react = program
    .command("react")
    .description("tell it how your work went")
    .addArgument(choiceArgument("<EVENT>", "what happened", "event", REACTIONS))
    .action(async (reaction: Reaction) => (await import("./react.js")).tell(reaction));
  withExamples(react, "./check.sh && buddy react pass || buddy react fail");
}

function addTransfer(program: Command): void {
  program
    .command("export")
    .description("write your pet, with its art, to one file")
    .argument("[FILE]", "where to (default: stdout)")
    .option("--look", "only its look, for a friend to adopt")
    .action(async (file: string | undefined, flags: { look?: boolean }) =>
      (await import("./transfer.js")).exportTo(file, flags),
    );
  program
    .command("import")
    .description("take in an exported pet; the one before it is kept aside")
    .argument("<FILE>", "a file from buddy export, or - for stdin")
    .option("--without-art", "take the pet and leave its art, if that does not load")
    .action(async (file: string, flags: { withoutArt?: boolean }) =>
      (await import("./transfer.js")).importFrom(file, flags),
    );
}

/** Each action but `status` imports its own code, so that a shell prompt loads none of the others'. */
export function buddyProgram(): Command {
  const program = withExamples(
    createProgram("buddy", "A pet that lives in your terminal. With no command, it opens its screen."),
    "buddy                        visit your pet; ? lists the keys",
    "buddy adopt Pip --pet mochi  give it a name and another look",
    "buddy play --pet cat.txt     try your own drawing on",
    "buddy place snail.png        put a drawing in its garden",
    "buddy status --line          for a status bar",
    "buddy init --help            how to put it in your prompt",
  );
  const play = program
    .commandsGroup("Look after it:")
    .command("play", { isDefault: true })
    .description("open your pet's screen")
    .addOption(seedOption())
    .addOption(petOption("a look to try on, saving nothing"))
    .addOption(widthOption())
    .addOption(sheetOption())
    .addOption(asciiOption())
    .action(async (flags: PlayFlags) => (await import("./play.js")).play(flags));
  addCare(program);
  addArt(program.commandsGroup("Give it your own art:"));
  addWork(program.commandsGroup("Take it to work:"));
  addTransfer(program.commandsGroup("Back it up, or move it:"));
  program.commandsGroup(SETUP);
  program
    .command("keys")
    .description("print the key bindings as a config to edit")
    .action(async () =>
      (await import("../print-keys.js")).printKeys("buddy", (await import("../../game/screen/keys.js")).buddyKeymap()),
    );
  addCompletion(program, play);
  return program;
}
