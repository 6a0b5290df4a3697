// `draw edit PLACE`: a whole file, one diagram of it, or what an editor sends through us.

import { fstatSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import ansiEscapes from "ansi-escapes";
import { InputError, locate } from "../../base/errors.js";
import { findRagged } from "../../diagram/tidy/ragged.js";
import { checkAllowed, diagramsIn, regionsAt } from "../../embedded/choose.js";
import { FilePicture } from "../../embedded/file-picture.js";
import { HostFile } from "../../embedded/host-file.js";
import { Region } from "../../embedded/region.js";
import { revise } from "../../embedded/write-back.js";
import { imageKindOf } from "../../files/image-kind.js";
import { artLimit, displayName, readBytes } from "../../files/read-file.js";
import { attempt } from "../../files/system.js";
import type { Grid } from "../../grid/grid.js";
import { truncate } from "../../grid/text-width.js";
import { type OpenedFile, openFile } from "../../playground/files/open-file.js";
import { RegionFile } from "../../playground/files/region-file.js";
import { toSprite } from "../../playground/model/as-sprite.js";
import type { Editor } from "../../playground/model/editor.js";
import { DiagramPicker } from "../../playground/screen/pickers/diagram-picker.js";
import { textGrid } from "../../primitives/text.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { Terminal } from "../../terminal/terminal.js";
import { run } from "../../ui/run.js";
import { newEditor, openPlayground, printFrames } from "../draw/open-playground.js";
import { whileReading } from "../progress.js";
import { print, whyNoScreen } from "../stdio.js";
import { type FilePlace, parsePlace, readPlace } from "./place.js";
import { firstRow } from "./show.js";

/** An editor puts what we print in the place of what it sent, so that is printed whatever goes wrong. */
async function filter(place: FilePlace, options: ReadOptions): Promise<void> {
  const bytes = readBytes(place.path, artLimit);
  const isPiped = whyNoScreen() !== undefined;
  const isImage = imageKindOf(bytes) !== undefined;
  let isPrinted = false;
  const printOnce = (result: Uint8Array): void => {
    if (!isPrinted) print(result);
    isPrinted = true;
  };
  const giveBack = (): void => void (isPiped && printOnce(bytes));
  try {
    const name = displayName(place.path);
    const file = locate({ file: name }, () => new HostFile(bytes, name, options));
    const picture = locate({ file: name }, () =>
      place.line === undefined ? (file.onlyRegion ?? new FilePicture(file.source)) : regionsAt(file, place.line)[0],
    );
    checkAllowed(file, picture, "edit", true);
    const editor = newEditor(picture.sprite);
    const ending = await openPlayground(editor, { isFilter: true, onInterrupt: giveBack });
    restoreVim();
    if (ending === "cancelled") printOnce(isPiped || !isImage ? bytes : new Uint8Array());
    else if (!isPiped && !(picture instanceof Region)) printFrames(editor, ending);
    else printOnce(revise(file, [[picture, toSprite(editor.frames, picture.sprite, false)]]).bytes);
  } catch (error) {
    giveBack();
    throw error;
  }
}

/**
 * Vim stays on the alternate screen while a filter runs, and does not know that we have left that and drawn over it. So
 * it is put back there, and told to draw itself again. It gives a filter a file at each end, which a shell seldom does.
 */
function restoreVim(): void {
  const { VIMRUNTIME, VIM_TERMINAL, NVIM } = process.env;
  if (
    !VIMRUNTIME ||
    VIM_TERMINAL ||
    NVIM ||
    process.platform === "win32" ||
    ![0, 1].every((each) => fstatSync(each).isFile())
  )
    return;
  attempt(() => writeFileSync("/dev/tty", ansiEscapes.enterAlternativeScreen));
  process.kill(0, "SIGWINCH");
}

function summaryOf({ diagram: { boxes }, line }: Region): string {
  const labels = boxes.map(({ label }) => firstRow(label)).filter(Boolean);
  return `${`line ${line}`.padEnd(11)}${truncate(labels.slice(0, 20).join(", ") || `${boxes.length} boxes`, 200)}`;
}

/** The line of the diagram that is chosen; "whole" for the whole file, and undefined for none. */
async function choose(
  place: FilePlace,
  options: ReadOptions,
  terminal: () => Terminal,
): Promise<number | "whole" | undefined> {
  const { path } = place;
  if (!attempt(() => statSync(path).isFile())) return "whole";
  // What is not text, or does not read, is for the playground to open or to refuse.
  const file = attempt(() => readPlace(place, options));
  if (!file || file.isPlain) return "whole";
  const diagrams = locate({ file: path }, () => diagramsIn(file));
  if (diagrams.length === 0) return "whole";
  const whole = {
    title: "the whole file",
    picture: textGrid(
      file.lines
        .slice(0, 100)
        .map((line) => line.slice(0, 300))
        .join("\n"),
    ),
  };
  const picker = new DiagramPicker(basename(path), [
    ...diagrams.map((picture) => ({ title: summaryOf(picture), picture: picture.grid })),
    whole,
  ]);
  const { action } = await run(picker, { terminal: terminal() });
  return action === undefined ? undefined : (diagrams[picker.selected]?.line ?? "whole");
}

/** Looking for ragged boxes in a picture of more cells would hold up the first screen. */
const MOST_INTRODUCED = 40_000;

/**
 * Puts the cursor in a box of a diagram that was asked for, and returns it straightened if it has ragged boxes. A whole
 * file may hold more than diagrams, so its ragged boxes are only told of.
 */
function introduce(editor: Editor, isChosen: boolean): Grid | undefined {
  const { grid } = editor.document;
  if (grid.width * grid.height > MOST_INTRODUCED) return undefined;
  const ragged = findRagged(grid);
  if (!isChosen) {
    if (ragged) editor.notice = 'Ragged boxes do not move: "draw tidy" straightens them.';
    return undefined;
  }
  const first = editor.document.drawing.boxes.find(({ isFrame }) => !isFrame);
  if (first) editor.goTo({ x: first.x + 1, y: first.y + 1 });
  return ragged?.straightened;
}

export async function openPlace(text: string, options: ReadOptions): Promise<void> {
  const place = parsePlace(text);
  if (place.path === "-") return filter(place, options);
  const why = whyNoScreen();
  if (why) throw new InputError(`cannot edit, as ${why}; "draw sprite FILE" prints a file`);
  // One terminal serves both screens, so that no key that is typed between them is lost.
  let terminal: Terminal | undefined;
  try {
    const line = place.line ?? (await choose(place, options, () => (terminal = Terminal.controlling())));
    if (line === undefined) return;
    const { file, sprite, script }: OpenedFile =
      line === "whole"
        ? whileReading((listeners) => openFile(place.path, { ...options, ...listeners }))
        : RegionFile.openAt(place.path, line, options);
    const editor = newEditor(sprite, script);
    if (file.isImage) editor.usePixels(true);
    const straightened = editor.pixels || script ? undefined : introduce(editor, line !== "whole");
    await openPlayground(editor, { file, terminal, straightened });
  } finally {
    terminal?.close();
  }
}
