import { InputError } from "../../base/errors.js";
import { contains, type Point, type Rect, type Size } from "../../base/geometry.js";
import { Refusal } from "../../diagram/draft/refusal.js";
import type { ColorDepth } from "../../grid/ansi/color-depth.js";
import type { Grid } from "../../grid/grid.js";
import { inkedArea, inkOf } from "../../grid/inked-area.js";
import { PLAIN } from "../../grid/pixels.js";
import { Playback } from "../../sprites/playback.js";
import { type Sprite, spriteOf } from "../../sprites/sprite.js";
import { chordOf, isKeyPress, type MouseEvent, type TerminalEvent, typedText } from "../../terminal/input/events.js";
import { AppView } from "../../ui/app-view.js";
import { Dialog } from "../../ui/dialog.js";
import { helpDialog } from "../../ui/keys/help.js";
import type { Keymap } from "../../ui/keys/keymap.js";
import { CHANGED, changedIf, type Outcome, UNUSED } from "../../ui/outcome.js";
import { clickedTarget, drawSpans, type Span } from "../../ui/spans.js";
import type { DrawingFile } from "../files/drawing-file.js";
import { type Ending, quit } from "../files/quit.js";
import { Recovery } from "../files/recovery.js";
import { createStorage, type Storage } from "../files/storage.js";
import { toSprite } from "../model/as-sprite.js";
import type { Editor } from "../model/editor.js";
import { inserted } from "../model/typing.js";
import { chooseTool } from "../states/beginning.js";
import { pasteText, textToCopy } from "../tools/clipboard.js";
import { afterFinishing, type Command, commandFor, showFrame } from "../tools/commands.js";
import type { DrawAction } from "../tools/keys.js";
import { choosePixel } from "../tools/pixel-commands.js";
import { Pointer } from "../tools/pointer.js";
import { type Adopter, adoptDrawing, type Placer, placeDrawing } from "./adoption.js";
import { barSpans, drawingModeOf, type Target } from "./bars.js";
import { drawCanvas } from "./canvas.js";
import { drawInvitation } from "./invitation.js";
import { type Layout, layoutOf } from "./layout.js";
import { pickerCommands } from "./pickers/picker-commands.js";
import { menuDialog } from "./pickers/pickers.js";
import type { PanelTarget } from "./pixels/panel.js";
import { PixelView } from "./pixels/pixel-view.js";
import { offerStraightening } from "./straightening.js";
import { groupPopup } from "./toolbar.js";

/** A drawing that the pet is waiting for. */
export interface Errand {
  /** Stands in for a file's name. */
  readonly title?: string;
  /** What quitting does, in a word or two and in a sentence. */
  readonly quitLabel: string;
  hint(quitKey: string): string;
  /** Is given a drawing that has no file, unless Ctrl-c cancels. If it throws `InputError`, the playground stays open. */
  take?(sprite: Sprite): void;
}

export interface PlaygroundOptions {
  readonly editor: Editor;
  readonly keymap: Keymap<DrawAction>;
  readonly file?: DrawingFile | undefined;
  /** Where backups are kept. */
  readonly dataFolder: string;
  readonly adopter: Adopter;
  readonly placer: Placer;
  readonly errand?: Errand | undefined;
  /** The diagram with straight walls, if its own are ragged. */
  readonly straightened?: Grid | undefined;
  /** Whether the drawing came from another program and goes back to it, unless Ctrl-c cancels. */
  readonly isFilter?: boolean | undefined;
  /** Called when a signal or a crash is about to end the process. */
  readonly onInterrupt?: (() => void) | undefined;
}

/** A key, a paste or a press: what ends the invitation, a message, or the playing of the frames. */
const beginsSomething = (event: TerminalEvent): boolean =>
  isKeyPress(event) || event.type === "paste" || (event.type === "mouse" && event.kind === "press");

/** The screen of `draw`: it routes keys and the mouse to the commands. */
export class Playground extends AppView {
  readonly storage: Storage;
  /** Set once the user has quit. */
  ending: Ending | undefined;
  private readonly options: PlaygroundOptions;
  private readonly editor: Editor;
  private readonly pointer: Pointer;
  private readonly pixelView: PixelView;
  private readonly recovery: Recovery;
  private layout: Layout = layoutOf({ width: 80, height: 24 });
  private message: string | undefined;
  private onion = false;
  private isInviting: boolean;
  private isCancelling = false;
  private playback: Playback | undefined;

  constructor(options: PlaygroundOptions) {
    super({ keymap: options.keymap });
    const { editor, file, keymap, dataFolder } = options;
    this.options = options;
    this.editor = editor;
    this.isInviting =
      !editor.floating && !editor.pixels && editor.document.frames.every(({ grid }) => !inkedArea(grid));
    this.pointer = new Pointer(editor);
    this.pixelView = new PixelView(editor, keymap);
    this.followMode();
    this.storage = createStorage(editor, file, dataFolder, {
      open: (dialog) => this.open(dialog),
      tell: (message) => this.tell(message),
      redraw: () => this.redraw(),
    });
    this.storage.writer.title = options.errand?.title;
    this.recovery = new Recovery(this.storage);
    if (this.hint) this.tell(this.hint);
    if (options.isFilter || this.recovery.backups.every(({ wasPrinted }) => wasPrinted)) {
      if (options.straightened) offerStraightening(this.storage, options.straightened);
    } else if (file) this.recovery.offer();
    else
      this.tell(
        `Unsaved work was found. ${keymap.keysOf("Recover")[0] ?? "Menu"}: Recover${this.hint ? `   ${this.hint}` : ""}`,
      );
  }

  override resize(size: Size): void {
    this.layout = layoutOf(size);
    this.followMode();
  }

  override handle(event: TerminalEvent, now?: number): Outcome {
    if (!beginsSomething(event)) return this.guarded(() => super.handle(event, now));
    const { message, playback, isInviting } = this;
    this.playback = undefined;
    this.isInviting = false;
    // The hints that a message hides are not there to be clicked.
    const isOnMessage =
      message !== undefined && event.type === "mouse" && event.y === this.layout.hints?.y && this.overlays.length === 0;
    this.message = undefined;
    const onlyStops =
      playback !== undefined && this.options.keymap.actionOf(event, drawingModeOf(this.editor)) !== "Quit";
    if (onlyStops || isOnMessage) return CHANGED;
    this.isCancelling = this.hint !== undefined && chordOf(event) === "Ctrl-c";
    const outcome = this.guarded(() => super.handle(event, now));
    return message === undefined && !isInviting ? outcome : CHANGED;
  }

  override tick(now: number): boolean {
    if (!this.ending) this.storage.sync.tick();
    if (!this.ending) this.storage.writer.tick(now);
    const hasTurned = [this.playback?.advance(now), this.pixelView.tick(now)].includes(true);
    const outcome = this.guarded(() => changedIf(super.tick(now)));
    return outcome.kind === "changed" || hasTurned;
  }

  override get deadline(): number {
    return Math.min(
      super.deadline,
      this.storage.writer.deadline,
      this.playback?.deadline ?? Infinity,
      this.pixelView.deadline,
    );
  }

  override interrupted(): void {
    if (!this.ending) this.storage.writer.flush();
    this.options.onInterrupt?.();
  }

  protected override get typing(): boolean {
    return this.editor.state.isTyping;
  }

  protected override paint(grid: Grid): Point | undefined {
    const { editor, playback, onion } = this;
    const { viewport, cursor, pixels, medium } = editor;
    const { canvas } = this;
    const options = { onion, playing: playback?.frame.grid };
    if (pixels) this.pixelView.draw(grid, this.layout.canvas, pixels, options, this.colors !== "none");
    else drawCanvas(grid.view(canvas), editor, options);
    if (this.isInviting) drawInvitation(grid.view(canvas), this.options.keymap);
    drawSpans(grid, this.bars());
    const caret = { x: medium.columns * (cursor.x - viewport.x), y: cursor.y - viewport.y + canvas.y };
    return contains(canvas, caret) && !playback && (!pixels || this.typing) ? caret : undefined;
  }

  protected override perform(action: string, now: number): Outcome {
    const { editor } = this;
    const command = commandFor(editor, action) ?? this.screenCommands(now)[action as DrawAction];
    if (!command) return super.perform(action, now);
    const said = command(editor);
    if (typeof said === "string") this.tell(said);
    this.pointer.forgetClick();
    this.followMode();
    return CHANGED;
  }

  protected override handleUnused(event: TerminalEvent, now: number): Outcome {
    const { editor, typing } = this;
    const typed = typedText(event);
    if (event.type === "mouse") return this.handleMouse(event, now);
    if (event.type === "paste") pasteText(editor, event.text);
    else if (typed !== undefined && typing) editor.state.retype((figure) => inserted(figure, typed));
    else if (isKeyPress(event) && event.alt && typing) {
      const done = this.options.keymap.keysOf("Cancel", "text")[0] ?? "Cancel";
      this.tell(`${chordOf(event)} does nothing while you type. ${done} ends the text.`);
    } else return UNUSED;
    return CHANGED;
  }

  private handleMouse(event: MouseEvent, now: number): Outcome {
    const { viewport, medium } = this.editor;
    const { canvas } = this;
    const target = clickedTarget<Target | PanelTarget>(event, () => [
      ...this.bars(),
      ...this.pixelView.spans(this.layout.canvas),
    ]);
    if (target) return this.handleTarget(target, now);
    const at = { x: Math.floor(event.x / medium.columns) + viewport.x, y: event.y - canvas.y + viewport.y };
    return this.pointer.handle(event, at, contains(canvas, event), now) ? CHANGED : UNUSED;
  }

  private handleTarget(target: Target | PanelTarget, now: number): Outcome {
    if (typeof target === "string") return this.perform(target, now);
    if ("group" in target)
      return this.open(groupPopup(target, this.options.keymap, (picked) => this.handleTarget(picked, now)));
    if ("tool" in target) chooseTool(this.editor, target.tool);
    else if ("frame" in target) showFrame(this.editor, target.frame);
    else if ("pixel" in target) choosePixel(this.editor, target.pixel);
    else if (this.editor.pixels) choosePixel(this.editor, target.color ?? PLAIN);
    else this.editor.restyle({ fg: target.color ?? "default" });
    return CHANGED;
  }

  /** How to hand over a drawing that someone is waiting for. */
  private get hint(): string | undefined {
    const { keymap, isFilter, errand } = this.options;
    const quit = keymap.keysOf("Quit")[0] ?? "Quit";
    return isFilter ? `${quit} hands the picture back. Ctrl-c hands it back unchanged.` : errand?.hint(quit);
  }

  private get colors(): ColorDepth {
    return this.terminal?.colors ?? "truecolor";
  }

  private bars(): Span<Target>[] {
    const { editor, message, mode } = this;
    const { saver, writer } = this.storage;
    const file = {
      name: saver.file?.name ?? this.options.errand?.title ?? "",
      unsaved: saver.unsaved && (saver.file !== undefined || !this.options.errand),
      lacksBackup: writer.failure !== undefined,
    };
    const { keymap } = this.options;
    return barSpans(this.layout, {
      editor,
      keymap,
      keymapMode: mode,
      inColor: this.colors !== "none",
      file,
      message,
      hasDialog: this.overlays.at(-1) instanceof Dialog,
      quitLabel: this.options.errand?.quitLabel,
    });
  }

  /** The part of the screen that shows the picture. */
  private get canvas(): Rect {
    return this.pixelView.canvasIn(this.layout.canvas);
  }

  private followMode(): void {
    const { editor, canvas } = this;
    const { viewport, medium } = editor;
    const width = Math.floor(canvas.width / medium.columns);
    const isNew = width !== viewport.width || Math.max(1, canvas.height) !== viewport.height;
    this.mode = this.typing ? "text" : drawingModeOf(editor);
    viewport.resize({ ...canvas, width });
    // Undo can take away the part of the canvas that the cursor was on.
    if (editor.pixels && (isNew || !contains(editor.pixels.whole, editor.cursor))) editor.goTo(editor.cursor);
  }

  /** A fault in what the user asked for is told, and the playground goes on. */
  private guarded(action: () => Outcome): Outcome {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof Refusal)) return this.open(new Dialog({ title: "Cannot do that", body: error.message }));
      this.tell(`Not done: ${error.reason}.`);
      return CHANGED;
    } finally {
      if (this.editor.notice) this.tell(this.editor.notice);
      this.editor.notice = undefined;
      this.followMode();
    }
  }

  private tell(message: string): void {
    this.message = message;
    this.redraw();
  }

  /** The actions that need more than the editor. */
  private screenCommands(now: number): Partial<Record<DrawAction, Command>> {
    const { storage } = this;
    const { keymap, adopter, placer, errand } = this.options;
    const { open } = storage.messenger;
    const end = (ending: Ending): void => {
      this.ending = this.isCancelling ? "cancelled" : ending;
      storage.sync.stop();
      this.finish();
    };
    return {
      ...pickerCommands(storage.messenger, this.colors),
      Save: afterFinishing(() => {
        storage.sync.catchUp();
        return this.hint && !storage.saver.file ? this.hint : storage.saver.save();
      }),
      Clear: afterFinishing((editor) => {
        const { document } = editor;
        if (!inkedArea(document.grid)) return "There is nothing to clear.";
        if (document.scene.items.length > 0) document.setItems([]);
        document.erase(document.area);
        editor.finish();
        return `Cleared the ${document.frames.length > 1 ? "frame" : "picture"}. ${keymap.keysOf("Undo")[0] ?? "Menu"}: Undo`;
      }),
      SaveAs: afterFinishing(() => storage.saver.saveAs()),
      Quit: afterFinishing(({ document: { frames, source } }) => {
        if (!errand?.take || this.isCancelling || inkOf(frames).width === 0) return quit(storage, end);
        errand.take(toSprite(frames, source, false));
        storage.writer.remove();
        return end("done");
      }),
      Recover: () => this.recovery.offer(),
      Adopt: afterFinishing(() => adoptDrawing(storage, adopter)),
      Place: afterFinishing(() => (errand ? this.hint : placeDrawing(storage, placer))),
      Help: () => open(helpDialog(keymap, [drawingModeOf(this.editor), "text"])),
      Menu: () =>
        open(menuDialog(keymap, drawingModeOf(this.editor), (action) => this.perform(action, performance.now()))),
      CopyPicture: (editor) => {
        this.terminal?.copy(textToCopy(editor));
        return `Sent the ${editor.state.selection ? "selection" : "picture"} to the clipboard, if this terminal allows that.`;
      },
      ToggleOnion: () => {
        this.onion = !this.onion;
        return `Onion skin ${this.onion ? "on: the previous frame shows faintly" : "off"}.`;
      },
      Play: afterFinishing(({ document }) => {
        if (document.frames.length === 1) return "Add a second frame first.";
        this.playback = new Playback(spriteOf(document.frames), now);
        return "Playing. Any key stops.";
      }),
    };
  }
}
