import type { Grid } from "../../grid/grid.js";
import { textWidth, truncate } from "../../grid/text-width.js";
import { Playback } from "../../sprites/playback.js";
import type { Sprite } from "../../sprites/sprite.js";
import type { TerminalEvent } from "../../terminal/input/events.js";
import { drawHints, type Hint, Hotspots } from "../../ui/keys/hints.js";
import type { Keymap } from "../../ui/keys/keymap.js";
import { CHANGED, type Outcome, UNUSED } from "../../ui/outcome.js";
import { View } from "../../ui/view.js";
import { Viewport } from "../model/viewport.js";
import { type DrawAction, stepOf } from "../tools/keys.js";
import { wheelScroll } from "../tools/pointer.js";

/** The screen of `draw sprite`: it plays, pauses, steps and scrolls. */
export class Player extends View {
  override mode = "player";
  private readonly keys: Keymap<DrawAction>;
  private readonly name: string;
  private readonly viewport = new Viewport();
  private readonly hotspots = new Hotspots<DrawAction>();
  private playback: Playback;
  private paused = false;

  constructor(sprite: Sprite, name: string, keymap: Keymap<DrawAction>) {
    super({ keymap });
    this.keys = keymap;
    this.name = name;
    this.playback = new Playback(sprite, performance.now(), Math.random);
  }

  /** The frame that shows. */
  get picture(): Grid {
    return this.playback.frame.grid;
  }

  /** Shows another sprite. A paused one stays on the frame that is being worked on. */
  show(sprite: Sprite): void {
    const now = performance.now();
    const { index } = this.playback;
    this.playback = new Playback(sprite, now, Math.random);
    if (this.paused) this.playback.step(Math.min(index, sprite.frames.length - 1), now);
  }

  private get running(): boolean {
    return !this.paused && this.playback.sprite.frames.length > 1;
  }

  override tick(now: number): boolean {
    const turned = this.running && this.playback.advance(now);
    return super.tick(now) || turned;
  }

  override get deadline(): number {
    return Math.min(super.deadline, this.running ? this.playback.deadline : Infinity);
  }

  protected override paint(grid: Grid): undefined {
    const { picture, viewport, playback, hotspots, mode } = this;
    const { length } = playback.sprite.frames;
    const stage = grid.view({ ...grid.area, height: Math.max(1, grid.height - 1) });
    viewport.resize(stage);
    viewport.scrollBy(0, 0, picture);
    const margin = (room: number, size: number): number => Math.max(0, (room - size) >> 1);
    stage.putGrid(
      margin(stage.width, picture.width) - viewport.x,
      margin(stage.height, picture.height) - viewport.y,
      picture,
    );

    const scrolls = picture.width > stage.width || picture.height > stage.height;
    const hints: Hint<DrawAction>[] = [["Quit", "Quit"]];
    if (length > 1)
      hints.push([this.paused ? "Play" : "Pause", "Pause"], ["Back", "PreviousFrame"], ["Next", "NextFrame"]);
    if (scrolls) hints.push(["Scroll", "Left", "Down", "Up", "Right"]);
    const place = length > 1 ? ` ${this.paused ? "paused " : ""}${playback.index + 1}/${length}` : "";
    const label = truncate(this.name, Math.max(0, grid.width - 68)) + place;
    const at = { x: 0, y: stage.height };
    hotspots.clear();
    drawHints(grid.view({ ...at, width: grid.width - textWidth(label), height: 1 }), at, [...hints, ["Keys", "Help"]], {
      keymap: this.keys,
      mode,
      hotspots,
    });
    grid.putString(grid.width - textWidth(label), at.y, label, { dim: true });
  }

  protected override perform(action: string, now: number): Outcome {
    const step = stepOf(action, this.viewport.height);
    if (step) this.viewport.scrollBy(...step, this.picture);
    else if (action === "Pause" || action === "NextFrame" || action === "PreviousFrame") {
      this.paused = action !== "Pause" || !this.paused;
      this.playback.step(action === "Pause" ? 0 : action === "NextFrame" ? 1 : -1, now);
    } else return super.perform(action, now);
    return CHANGED;
  }

  protected override handleUnused(event: TerminalEvent, now: number): Outcome {
    const action = this.hotspots.clicked(event);
    if (action) return this.perform(action, now);
    if (event.type !== "mouse" || event.kind !== "wheel") return UNUSED;
    this.viewport.scrollBy(...wheelScroll(event), this.picture);
    return CHANGED;
  }
}
