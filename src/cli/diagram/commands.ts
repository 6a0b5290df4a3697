import { type Command, Option } from "commander";
import { parsePoint } from "../../base/numbers.js";
import { oneOf } from "../../base/suggest.js";
import { LINE_PENS } from "../../grid/line-glyphs.js";
import { withExamples } from "../command.js";
import { withEncodingFlag } from "../draw/flags.js";
import { SuggestingOption } from "../suggesting-option.js";
import { asUsage } from "../usage.js";
import type { AddFlags } from "./edit.js";
import type { DiagramFileFlags } from "./place.js";
import type { TidyFlags } from "./tidy.js";

const PLACE = "FILE, FILE:LINE for the diagram at that line, or - for stdin";
const BOX = "its label, a part of just one label, or X,Y";

const edits = (): Promise<typeof import("./edit.js")> => import("./edit.js");

function addDiagramCommand(program: Command): void {
  const diagram = program
    .command("diagram")
    .description("change the boxes and arrows of a text diagram")
    .helpCommand(false);
  withExamples(
    diagram,
    "draw diagram show README.md:40",
    'draw diagram rename README.md API "API gateway" --write',
    "draw diagram add flow.txt Start | draw diagram add - Stop --after Start",
  );
  const subcommand = (name: string, description: string): Command =>
    withEncodingFlag(diagram.command(name).description(description).argument("<PLACE>", PLACE));
  const edit = (name: string, description: string): Command =>
    subcommand(name, description).option("--write", "replace the file, and do not print it");

  subcommand("show", "list its boxes and connectors")
    .option("--json", "as JSON")
    .action(async (place: string, flags: DiagramFileFlags & { json?: boolean }) =>
      (await import("./show.js")).show(place, flags),
    );
  edit("move", "move a box; its arrows follow")
    .argument("<BOX>", BOX)
    .argument("<DX,DY>", "columns to the right and rows down", parsePoint)
    .action(async (place, box, by, flags: DiagramFileFlags) => (await edits()).move(place, box, by, flags));
  edit("rename", "give a box another label; it grows to fit")
    .argument("<BOX>", BOX)
    .argument("<TEXT>", "the new label")
    .action(async (place, box, text, flags: DiagramFileFlags) => (await edits()).rename(place, box, text, flags));
  edit("add", "add a box; PLACE may be new or empty")
    .argument("<TEXT>", "its label")
    .addOption(new Option("--after <BOX>", "to the right of this box, with an arrow from it").conflicts("below"))
    .option("--below <BOX>", "below this box, with an arrow from it")
    .action(async (place, text, flags: AddFlags) => (await edits()).add(place, text, flags));
  edit("connect", "draw an arrow from one box to another")
    .argument("<FROM>", BOX)
    .argument("<TO>", BOX)
    .option("--label <TEXT>", "the arrow's label")
    .action(async (place, from, to, flags: DiagramFileFlags & { label?: string }) =>
      (await edits()).connect(place, from, to, flags),
    );
  edit("delete", "delete a box and its arrows")
    .argument("<BOX>", BOX)
    .action(async (place, box, flags: DiagramFileFlags) => (await edits()).remove(place, box, flags));
}

export function addDiagramCommands(program: Command): void {
  addDiagramCommand(program);
  const parsePen = asUsage((word: string) => oneOf("line pen", word, LINE_PENS));
  const tidy = program
    .command("tidy")
    .description("straighten the ragged diagrams in text, Markdown and comments")
    .argument("<FILE...>", "files, FILE:LINE for one diagram, or - for stdin")
    .addOption(new Option("--write", "replace the files, and do not print them").conflicts("check"))
    .option("--check", "change nothing; print FILE:LINE for each diagram that is ragged, and exit 1")
    .addOption(
      new SuggestingOption("--pen <P>", `draw the lines again with: ${LINE_PENS.join(", ")}`, LINE_PENS, parsePen),
    )
    .action(async (files: string[], flags: TidyFlags) => (await import("./tidy.js")).tidyFiles(files, flags));
  withExamples(
    withEncodingFlag(tidy),
    "draw tidy README.md --write",
    "draw tidy --check docs/*.md",
    "draw tidy flow.txt --pen rounded",
  );
}
