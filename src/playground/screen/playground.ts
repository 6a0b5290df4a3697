import { readdirSync } from "node:fs";
import { basename, parse } from "node:path";
import { InputError } from "../../base/errors.js";
import { contains, type Point, type Rect, type Size } from "../../base/geometry.js";
import { withFile } from "../../files/system.js";
import type { ColorDepth } from "../../grid/ansi/color-depth.js";
import type { Grid } from "../../grid/grid.js";
import { truncate } from "../../grid/text-width.js";
import { shapeKindOf } from "../../primitives/figure.js";
import { formatDuration, parseDuration } from "../../sprites/duration.js";
import { isNamedAs } from "../../sprites/formats/table.js";
import { Playback } from "../../sprites/playback.js";
import { loadSprite } from "../../sprites/read.js";
import { resolveSprite, shippedSprites } from "../../sprites/shipped.js";
import { type Sprite, spriteOf } from "../../sprites/sprite.js";
import { isKeyPress, type MouseEvent, type TerminalEvent, typedText } from "../../terminal/input/events.js";
import { Dialog } from "../../ui/dialog.js";
import { helpDialog } from "../../ui/keys/help.js";
import { drawHints, Hotspots } from "../../ui/keys/hints.js";
import { type Keymap, MAIN } from "../../ui/keys/keymap.js";
import { both, CHANGED, type Outcome, UNUSED } from "../../ui/outcome.js";
import { View } from "../../ui/view.js";
import { BackupStore } from "../files/backup-store.js";
import { BackupWriter } from "../files/backup-writer.js";
import type { DrawingFile } from "../files/drawing-file.js";
import type { DrawingParts } from "../files/drawing-parts.js";
import { type Ending, quit } from "../files/quit.js";
import { Recovery } from "../files/recovery.js";
import { ask, type Messenger, Saver } from "../files/saver.js";
import { inkOf, toSprite } from "../model/document.js";
import type { Editor } from "../model/editor.js";
import { inserted } from "../model/typing.js";
import { colorOf, commandFor, penOf, retype } from "../tools/commands.js";
import type { DrawAction } from "../tools/keys.js";
import { pasteText } from "../tools/paste.js";
import { Pointer, wheelScroll } from "../tools/pointer.js";
import { drawPalette, drawStatus, drawTools, hintsFor, type Target } from "./bars.js";
import { drawCanvas } from "./canvas.js";
import { colorDialog, glyphDialog, menuDialog, promptDialog, stampDialog } from "./pickers.js";

export interface PlaygroundOptions {
  readonly editor: Editor;
  readonly keymap: Keymap<DrawAction>;
  readonly file?: DrawingFile | undefined;
  /** Where backups are kept. */
  readonly dataFolder: string;
  readonly adopter: Adopter;
}

/** Makes a drawing the user's pet. */
export interface Adopter {
  /** What a pet of this name holds that one drawing cannot stand for, in a sentence; undefined if nothing. */
  clash(name: string): string | undefined;
  /** Returns what to tell the user. With `keepBoth`, or without a name, the pet gets a name that is free. */
  adopt(sprite: Sprite, name: string | undefined, keepBoth: boolean): string;
}

/** Where the canvas is on a screen. The bars go, one by one, as the screen gets lower. */
export function canvasArea({ width, height }: Size): Rect {
  const above = height >= 10 ? 2 : height >= 7 ? 1 : 0;
  const below = height >= 5 ? 2 : height >= 2 ? 1 : 0;
  return { x: 0, y: above, width, height: height - above - below };
}

/** The screen of `draw`: it routes keys and the mouse to the editor, and opens the dialogs. */
export class Playground extends View {
  readonly saver: Saver;
  /** Set once the user has quit. */
  ending: Ending | undefined;
  private readonly options: PlaygroundOptions;
  private readonly editor: Editor;
  private readonly pointer: Pointer;
  private readonly parts: DrawingParts;
  private readonly recovery: Recovery;
  private readonly hotspots = new Hotspots<Target>();
  private canvas: Rect = canvasArea({ width: 80, height: 24 });
  private message: string | undefined;
  private onion = false;
  private playback: Playback | undefined;

  constructor(options: PlaygroundOptions) {
    super({ keymap: options.keymap });
    const { editor, file, keymap } = options;
    const messenger: Messenger = {
      open: (dialog) => this.open(dialog),
      tell: (message) => this.tell(message),
      redraw: () => this.redraw(),
    };
    const store = new BackupStore(options.dataFolder);
    this.options = options;
    this.editor = editor;
    this.pointer = new Pointer(editor);
    this.saver = new Saver(editor, file, store, messenger);
    const writer = new BackupWriter(store, editor, this.saver, messenger);
    this.parts = { store, writer, editor, saver: this.saver, messenger };
    this.recovery = new Recovery(this.parts);
    if (this.recovery.backups.every(({ wasPrinted }) => wasPrinted)) return;
    if (file) this.recovery.offer();
    else this.tell(`Unsaved work was found. ${keymap.keysOf("Recover")[0] ?? "Menu"}: Recover`);
  }

  /** A fault in what the user asked for is told, and the playground goes on. */
  override handle(event: TerminalEvent, now?: number): Outcome {
    const begins = isKeyPress(event) || event.type === "paste" || (event.type === "mouse" && event.kind === "press");
    const cleared = begins && (this.message !== undefined || this.playback !== undefined);
    const stopped = begins && this.playback !== undefined && this.options.keymap.actionOf(event) !== "Quit";
    if (begins) {
      this.message = undefined;
      this.playback = undefined;
    }
    return stopped
      ? CHANGED
      : both(
          cleared ? CHANGED : UNUSED,
          this.guarded(() => super.handle(event, now)),
        );
  }

  override tick(now: number): boolean {
    if (!this.ending) this.parts.writer.tick(now);
    const turned = this.playback?.advance(now) ?? false;
    return this.guarded(() => (super.tick(now) ? CHANGED : UNUSED)).kind === "changed" || turned;
  }

  override get deadline(): number {
    return Math.min(super.deadline, this.parts.writer.deadline, this.playback?.deadline ?? Infinity);
  }

  override interrupted(): void {
    if (!this.ending) this.parts.writer.flush();
  }

  protected override get typing(): boolean {
    return this.editor.typing;
  }

  protected override paint(grid: Grid): Point | undefined {
    const { editor, hotspots, saver, mode, playback } = this;
    const { viewport, cursor } = editor;
    const { keymap } = this.options;
    const canvas = canvasArea(grid);
    const bottom = canvas.y + canvas.height;
    this.canvas = canvas;
    viewport.resize(canvas);
    hotspots.clear();
    drawCanvas(grid.view(canvas), editor, { onion: this.onion, playing: playback?.frame.grid });
    if (canvas.y >= 1) drawTools(grid, editor, keymap, hotspots);
    if (canvas.y >= 2) drawPalette(grid, editor, this.colors !== "none", hotspots);
    const lacksBackup = this.parts.writer.failure !== undefined;
    const file = { name: saver.file ? basename(saver.file.path) : "", unsaved: saver.unsaved, lacksBackup };
    if (grid.height - bottom >= 2) drawStatus(grid, bottom, editor, file, hotspots);
    const at = { x: 0, y: Math.max(bottom, grid.height - 1) };
    const row = grid.view({ ...at, width: grid.width, height: 1 });
    if (this.message) row.putString(0, 0, truncate(this.message, grid.width), { bold: true });
    else drawHints(row, at, hintsFor(editor), { keymap, mode, hotspots });
    const caret = { x: cursor.x - viewport.x, y: cursor.y - viewport.y + canvas.y };
    return contains(canvas, caret) && !playback ? caret : undefined;
  }

  protected override perform(action: string, now: number): Outcome {
    const { editor } = this;
    const command = commandFor(action) ?? this.ownCommands(now)[action as DrawAction];
    if (!command) return super.perform(action, now);
    const said = command(editor);
    if (typeof said === "string") this.tell(said);
    if (shapeKindOf(action.toLowerCase())) this.pointer.untouched = editor.floating;
    this.followMode();
    return CHANGED;
  }

  protected override handleUnused(event: TerminalEvent, now: number): Outcome {
    const { editor } = this;
    const typed = typedText(event);
    if (event.type === "mouse") return this.handleMouse(event, now);
    if (event.type === "paste") pasteText(editor, event.text);
    else if (typed !== undefined && editor.typing) retype(editor, (figure) => inserted(figure, typed));
    else if (isKeyPress(event) && event.alt && editor.typing) {
      // Esc and a quick next key reach us as Alt and that key, as they often do through tmux or ssh.
      this.perform("Cancel", now);
      this.handle({ ...event, alt: false }, now);
    } else return UNUSED;
    return CHANGED;
  }

  private handleMouse(event: MouseEvent, now: number): Outcome {
    const { editor, pointer, canvas } = this;
    const { viewport } = editor;
    const target = this.hotspots.clicked(event);
    const at = { x: event.x + viewport.x, y: event.y - canvas.y + viewport.y };
    if (typeof target === "string") return this.perform(target, now);
    if (target && "tool" in target) editor.choose(target.tool);
    else if (target) editor.setColor("fg", target.color);
    else if (event.kind === "wheel") {
      viewport.scrollBy(...wheelScroll(event));
      if (!editor.floating && !editor.anchor && !editor.penDown) editor.goTo(viewport.nearest(editor.cursor));
    } else if (event.kind === "press" && contains(canvas, event)) pointer.press(at, event.button === "right");
    else if (!(event.kind === "drag" ? pointer.drag(at) : event.kind === "release" && pointer.release())) return UNUSED;
    return CHANGED;
  }

  private get colors(): ColorDepth {
    return this.terminal?.colors ?? "truecolor";
  }

  private followMode(): void {
    this.mode = this.editor.typing ? "text" : MAIN;
  }

  private guarded(action: () => Outcome): Outcome {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.open(new Dialog({ title: "Cannot do that", body: error.message }));
    } finally {
      this.followMode();
    }
  }

  private tell(message: string): void {
    this.message = message;
    this.redraw();
  }

  private ownCommands(now: number): Partial<Record<DrawAction, () => unknown>> {
    const { editor, saver } = this;
    const { document, brush } = editor;
    const { keymap } = this.options;
    const settled = (action: () => unknown) => (): unknown => {
      editor.settle();
      return action();
    };
    return {
      Save: settled(() => saver.save()),
      SaveAs: settled(() => saver.saveAs()),
      Quit: settled(() =>
        quit(this.parts, (ending) => {
          this.ending = ending;
          this.finish();
        }),
      ),
      Recover: () => this.recovery.offer(),
      Adopt: settled(() => this.adopt()),
      CopyPicture: () => this.copyPicture(),
      Help: () => this.open(helpDialog(keymap, [MAIN, "text"])),
      Menu: () => this.open(menuDialog(keymap, (action) => this.perform(action, performance.now()))),
      Stamp: () =>
        this.open(
          stampDialog(
            stampNames(),
            (name) => loadSprite(resolveSprite(name === "-" ? "./-" : name)),
            (sprite) => this.stamp(sprite),
          ),
        ),
      PickColor: () =>
        this.open(colorDialog("Colour", colorOf(editor), this.colors, (color) => editor.setColor("fg", color))),
      PickBackground: () =>
        this.open(colorDialog("Background", brush.bg, this.colors, (color) => editor.setColor("bg", color))),
      PickGlyph: () =>
        this.open(
          glyphDialog(penOf(editor), (pen) => {
            editor.brush = { ...editor.brush, pen };
          }),
        ),
      SetDuration: settled(() =>
        this.open(
          promptDialog("Frame time", "Such as 350ms or 1s..4s:", formatDuration(document.frame.duration), (text) =>
            document.setDuration(parseDuration(text)),
          ),
        ),
      ),
      ToggleOnion: () => {
        this.onion = !this.onion;
        return `Onion skin ${this.onion ? "on: the previous frame shows faintly" : "off"}.`;
      },
      Play: settled(() => {
        if (document.frames.length === 1) return "Add a second frame first.";
        this.playback = new Playback(spriteOf([...document.frames]), now, Math.random);
        return "Playing. Any key stops.";
      }),
    };
  }

  private stamp({ frames: [{ grid }], spaces }: Sprite): void {
    this.editor.place({ kind: "block", at: this.editor.cursor, grid, spaces });
  }

  private copyPicture(): string {
    const { frames, document, selection } = this.editor;
    const { grid } = frames[document.index] ?? document.frame;
    this.terminal?.copy(grid.view(selection ?? inkOf([{ ...document.frame, grid }])).toString());
    return `Sent the ${selection ? "selection" : "picture"} to the clipboard, if this terminal allows that.`;
  }

  private adopt(): string | undefined {
    const { frames, source } = this.editor.document;
    const { file } = this.saver;
    if (inkOf(frames).width === 0) return "Draw your pet first.";
    const { adopter } = this.options;
    const name = file && parse(file.path).name;
    const adopt = (keepBoth: boolean): void => {
      const body = adopter.adopt(toSprite(frames, source, source?.anchor === undefined), name, keepBoth);
      this.open(new Dialog({ title: "Adopted", body }));
    };
    const clash = name === undefined ? undefined : adopter.clash(name);
    if (clash)
      ask(this.parts.messenger, "Adopt", clash, { "Keep both": () => adopt(true), Replace: () => adopt(false) });
    else adopt(false);
    return undefined;
  }
}

/** Art in the current folder, then the shipped stamps, then all other shipped sprites. */
function stampNames(): string[] {
  const local = withFile(".", "read", () => readdirSync(".")).filter((name) => isNamedAs("art", name));
  const shipped = shippedSprites().map(({ name }) => name);
  const isStamp = (name: string): boolean => name.startsWith("stamps/");
  return [...local, ...shipped.filter(isStamp), ...shipped.filter((name) => !isStamp(name))];
}
