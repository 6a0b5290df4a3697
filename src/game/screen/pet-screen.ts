import { contains, type Point, type Rect, type Size } from "../../base/geometry.js";
import { latest } from "../../base/once.js";
import type { ColorDepth } from "../../grid/ansi/color-depth.js";
import type { Grid } from "../../grid/grid.js";
import { isClick, type TerminalEvent } from "../../terminal/input/events.js";
import { AppView } from "../../ui/app-view.js";
import { Dialog } from "../../ui/dialog.js";
import { closeHint, hintSpans } from "../../ui/keys/hints.js";
import { type Keymap, MAIN } from "../../ui/keys/keymap.js";
import { CHANGED, changedIf, type Outcome, UNUSED } from "../../ui/outcome.js";
import { clickedTarget, drawSpans, type Span } from "../../ui/spans.js";
import { List } from "../../ui/widgets/list.js";
import { Behavior, type BehaviorOptions } from "../behavior/behavior.js";
import { artOf, type Thing } from "../garden/things.js";
import { hatOf, hatsOf, type Item } from "../packs/catalog.js";
import type { Pack } from "../packs/pack.js";
import type { PackLoader } from "../packs/pack-loader.js";
import { bed, buy, feed, pat, play } from "../rules/care.js";
import { CatchGame } from "../rules/catch-game.js";
import type { Wish } from "../rules/garden.js";
import { DEPTHS } from "../rules/state.js";
import { statusOf } from "../rules/status.js";
import { LineStage } from "../scene/lines/line-stage.js";
import { PaintedStage } from "../scene/painted/painted-stage.js";
import { type Charset, restrictGlyphs } from "../scene/plain-glyphs.js";
import { drawScene, hintsArea, petArea, type Scene, type Stage } from "../scene/scene.js";
import { GardenView } from "../scene/stage/garden-view.js";
import { albumDialog } from "./album-dialog.js";
import { Arranging } from "./arranging.js";
import { Handling } from "./handling.js";
import { hintsFor } from "./hints.js";
import { ARRANGE, type BuddyAction, CARRY, type Commands, GAME } from "./keys.js";
import { shopDialog } from "./shop-dialog.js";

export interface PetScreenOptions extends Omit<BehaviorOptions, "pack"> {
  readonly packs: PackLoader;
  readonly keymap: Keymap<BuddyAction>;
  readonly charset: Charset;
  /** The colours to paint the garden in. Without them, it is line art. */
  readonly paint?: Extract<ColorDepth, "256" | "truecolor"> | undefined;
  /** Whether nothing is saved, so that a drawing would be lost. */
  readonly isTrial?: boolean;
  /** What the pet says first. */
  readonly hello?: string | undefined;
}

/** What the user left the screen to draw: something new, or one of the garden's files. */
export type Commission = { readonly wish: Wish | undefined } | { readonly file: string };

/** However fast a user's sprite is, the pet is drawn no more often than this. */
const SHORTEST_FRAME_MS = 40;
/** How long the last save waits for the lock: long enough to outlast one that a killed process left. */
const CLOSING_PATIENCE = 4000;
const NEED_THE_GARDEN: readonly string[] = [
  "Arrange",
  "Throw",
  "Grab",
  "LookLeft",
  "LookRight",
] satisfies BuddyAction[];

/** The screen of `buddy play`. */
export class PetScreen extends AppView {
  /** Set when it ended for a drawing, after which it can be run again. */
  commission: Commission | undefined;
  private readonly options: PetScreenOptions;
  private readonly behavior: Behavior;
  private readonly view: GardenView;
  private readonly handling: Handling;
  private readonly stages: { readonly lines: Stage; readonly painted: Stage };
  private game: CatchGame | undefined;
  private arranging: Arranging | undefined;
  private size: Size = { width: 0, height: 0 };
  /** The pack that is staged; undefined until there is a size. */
  private pack: Pack | undefined;
  private tickedAt: number;
  private outdated = false;
  private lastChosen = 0;
  private noticesShown = 0;

  constructor(options: PetScreenOptions, now: number) {
    super({ keymap: options.keymap });
    this.options = options;
    this.behavior = new Behavior({ ...options, pack: options.packs.pack }, now);
    this.view = new GardenView(this.behavior, options.reducedMotion);
    this.handling = new Handling(this.behavior, this.view, options.random);
    this.stages = { lines: new LineStage(), painted: new PaintedStage(options.paint === "truecolor") };
    this.behavior.say([options.hello], now);
    this.tickedAt = now;
  }

  /** The save or the art changed on the disk. */
  readonly refresh = (): void => {
    this.outdated = true;
    this.redraw();
  };

  /** The user is back from drawing, and the save has whatever was given. */
  resume(message: string | undefined, now: number): void {
    this.tickedAt = now;
    this.behavior.sync(now);
    if (message) this.open(new Dialog({ title: "Your drawing", body: message }));
  }

  override resize({ width, height }: Size): void {
    if (this.pack && width === this.size.width && height === this.size.height) return;
    const isFirst = !this.pack;
    this.size = { width, height };
    this.restage(this.tickedAt);
    if (isFirst) {
      this.behavior.open(this.tickedAt);
      this.view.cutToPet();
    } else this.behavior.followGarden(this.tickedAt);
  }

  override tick(now: number): boolean {
    const { behavior, game, view } = this;
    const { packs, store } = this.options;
    this.tickedAt = now;
    if (this.outdated) behavior.sync(now);
    this.outdated = false;
    const changes = [behavior.tick(now), this.running?.advance(now)];
    if (game?.over) this.endGame(now);
    const { name, pet } = behavior.state;
    if (this.terminal?.modes.title !== name) this.terminal?.setModes({ title: name });
    packs.select(pet);
    if (this.pack && this.pack !== packs.pack) this.restage(now);
    this.followMode();
    changes.push(view.advance(now));
    for (const notice of store.notices.slice(this.noticesShown))
      this.open(new Dialog({ title: "Your pet's save", body: notice }));
    this.noticesShown = store.notices.length;
    return super.tick(now) || changes.includes(true);
  }

  override get deadline(): number {
    const next = Math.min(
      super.deadline,
      this.behavior.deadline,
      this.view.deadline,
      this.running?.deadline ?? Infinity,
    );
    return Math.max(next, this.tickedAt + SHORTEST_FRAME_MS);
  }

  override draw(grid: Grid): Point | undefined {
    const caret = super.draw(grid);
    restrictGlyphs(grid, this.options.charset);
    return caret;
  }

  /** Saves for the last time. */
  leave(): void {
    if (this.game) this.endGame(this.tickedAt);
    this.behavior.close(CLOSING_PATIENCE);
  }

  override interrupted(): void {
    this.leave();
  }

  /** A game waits while it cannot be seen. */
  private get running(): CatchGame | undefined {
    return this.overlays.length === 0 && this.view.staging.ground ? this.game : undefined;
  }

  private restage(now: number): void {
    const { packs, paint } = this.options;
    this.pack = packs.pack;
    this.view.restage(this.size, this.pack, paint !== undefined, now);
    if (this.view.staging.hasGarden) return;
    this.endArranging(now);
    this.handling.letGo(now);
    this.followMode();
  }

  private followMode(): void {
    const { game, arranging, view } = this;
    this.mode = game ? GAME : arranging ? ARRANGE : this.behavior.life.isHeld ? CARRY : MAIN;
    view.focus = game ? { x: view.middle, reach: 0 } : arranging?.focus;
  }

  private scene(): Scene {
    const { behavior, game, arranging, view } = this;
    const { animator, state, life, outdoors } = behavior;
    const { catalog, charset, packs, store } = this.options;
    const faces = charset === "unicode" ? animator.pack.faces : animator.pack.asciiFaces;
    const pose = animator.pose(faces[animator.expression] ?? "");
    const worn = hatOf(state, catalog) ?? (outdoors.isBirthday ? "party-hat" : undefined);
    const hat = worn === undefined ? undefined : artOf(worn, view.staging.artSet);
    return {
      status: statusOf(state, behavior.emotion, behavior.moment),
      pose,
      body: view.staging.body,
      hat,
      speech: arranging ? undefined : behavior.speech.text,
      warning: store.error ?? packs.error ?? life.garden.error,
      note: game ? `Caught ${game.score}, ${game.secondsLeft}s left` : arranging?.note,
      ascii: charset === "ascii",
      shot: view.shot(pose, hat, game, arranging?.thing),
      chosen: arranging?.area,
    };
  }

  private hintSpans(scene: Scene): Span<BuddyAction>[] {
    const { arranging, behavior, mode } = this;
    const area = hintsArea(this.view.staging.layout, scene);
    if (area && this.overlays.length > 0) return closeHint(area);
    return area ? this.hintsIn(area, mode, arranging?.thing, behavior.state, behavior.asleep, behavior.wish) : [];
  }

  private readonly hintsIn = latest((area: Rect, mode: string, chosen: Thing | undefined, ..._reasons: unknown[]) =>
    hintSpans(area, hintsFor(mode, this.behavior, chosen), this.options.keymap, mode),
  );

  protected override paint(grid: Grid): undefined {
    const { layout, isPainted } = this.view.staging;
    const scene = this.scene();
    drawScene(grid, layout, scene, this.stages[isPainted ? "painted" : "lines"]);
    drawSpans(grid, this.hintSpans(scene));
  }

  protected override perform(action: string, now: number): Outcome {
    const commands = { ...this.commands(now), ...(this.arranging ?? this.handling).commands(now) };
    const command = commands[action as BuddyAction];
    if (!command) return super.perform(action, now);
    if (!action.startsWith("Look")) this.view.endGaze();
    if (NEED_THE_GARDEN.includes(action) && !this.view.staging.hasGarden)
      this.behavior.say(["That needs a bigger window."], now);
    else command();
    this.followMode();
    return CHANGED;
  }

  private commands(now: number): Commands {
    const { behavior, options } = this;
    const file = this.arranging?.thing?.drawing?.file;
    return {
      Feed: () => behavior.apply(feed, now),
      Pat: () => behavior.apply(pat, now),
      Bed: () => behavior.apply(bed, now),
      Play: () => this.startGame(now),
      Left: () => this.game?.move(-1),
      Right: () => this.game?.move(1),
      Cancel: () => this.endGame(now),
      Shop: () =>
        this.open(
          shopDialog(options.catalog, behavior.state, {
            first: this.lastChosen,
            artSet: this.view.staging.artSet,
            choose: (item) => this.choose(item),
          }),
        ),
      Log: () => this.open(this.logDialog()),
      Album: () => this.open(albumDialog(behavior, options.keymap.keysOf("Draw")[0])),
      Draw: () => this.leaveToDraw({ wish: behavior.wish }, now),
      Edit: () => file !== undefined && this.leaveToDraw({ file }, now),
      Arrange: () => {
        behavior.setWaiting(true, now);
        this.arranging = new Arranging(behavior, this.view);
      },
      Done: () => this.endArranging(now),
    };
  }

  protected override handleUnused(event: TerminalEvent, now: number): Outcome {
    if (event.type !== "mouse") return UNUSED;
    const { layout } = this.view.staging;
    const scene = this.scene();
    const action = clickedTarget(event, () => this.hintSpans(scene));
    if (action) return this.perform(action, now);
    const pet = petArea(layout, scene);
    if (this.game)
      return isClick(event) ? this.perform(event.x < pet.x + pet.width / 2 ? "Left" : "Right", now) : UNUSED;
    const stage = layout.kind === "framed" ? layout.stage : pet;
    if (event.kind === "press" && !contains(stage, event) && !contains(pet, event)) return UNUSED;
    const cell = { x: event.x - stage.x, y: event.y - stage.y };
    this.arranging?.handleMouse(event, cell, now);
    const isUsed = this.arranging !== undefined || this.handling.handleMouse(event, cell, contains(pet, event), now);
    if (isUsed) this.view.endGaze();
    this.followMode();
    return changedIf(isUsed);
  }

  private choose(item: Item): void {
    this.lastChosen = this.options.catalog.indexOf(item);
    this.behavior.apply(buy(item, hatsOf(this.options.catalog)), this.tickedAt);
  }

  private leaveToDraw(commission: Commission, now: number): void {
    if (this.options.isTrial) {
      this.behavior.say(["Adopt me first, or it would be lost."], now);
      return;
    }
    this.commission = commission;
    this.finish();
  }

  private endArranging(now: number): void {
    if (!this.arranging) return;
    this.arranging.end();
    this.arranging = undefined;
    this.behavior.setWaiting(false, now);
    // It comes to see, so that the view need not go back to it.
    if (this.view.staging.hasGarden && Math.abs(this.behavior.life.spot().x - this.view.middle) > this.view.reach)
      this.handling.send(this.view.middle, now);
  }

  private startGame(now: number): void {
    if (!this.view.staging.ground) {
      this.behavior.say(["Catch needs a bigger window."], now);
      return;
    }
    this.game = new CatchGame(this.options.random, now);
    this.behavior.setInGame(true, now);
  }

  private endGame(now: number): void {
    const { game, behavior } = this;
    this.game = undefined;
    behavior.animator.spot = { x: this.view.columnInGame(game?.x ?? 0), depth: DEPTHS.front };
    behavior.setInGame(false, now);
    behavior.apply(play(game?.score ?? 0), now);
    this.redraw();
  }

  private logDialog(): Dialog {
    const { speech, state } = this.behavior;
    const lines = speech.log.map(({ time, text }) => `${new Date(time).toTimeString().slice(0, 5)} ${text}`).reverse();
    return new Dialog({
      title: `${state.name} said`,
      body: lines.length > 0 ? new List(lines) : "Nothing yet.",
      buttons: [],
    });
  }
}
