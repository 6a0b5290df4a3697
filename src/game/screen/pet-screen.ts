import { contains, type Point, type Rect, type Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { isClick, type TerminalEvent } from "../../terminal/input/events.js";
import { Dialog } from "../../ui/dialog.js";
import { type Hint, hintSpans } from "../../ui/keys/hints.js";
import { type Keymap, MAIN } from "../../ui/keys/keymap.js";
import { CHANGED, type Outcome, UNUSED } from "../../ui/outcome.js";
import { clickedTarget, drawSpans, type Span } from "../../ui/spans.js";
import { View } from "../../ui/view.js";
import { List } from "../../ui/widgets/list.js";
import { Behavior, type BehaviorOptions } from "../behavior/behavior.js";
import { hatOf, hatsOf, type Item } from "../packs/catalog.js";
import type { PackLoader } from "../packs/pack-loader.js";
import { bed, buy, feed, pat, play, stageOf } from "../rules/care.js";
import { CatchGame } from "../rules/catch-game.js";
import { statusOf } from "../rules/status.js";
import { hourOf } from "../rules/vitals.js";
import { type Layout, layoutOf, petArea, walkingRange } from "../scene/layout.js";
import { type Charset, restrictGlyphs } from "../scene/plain-glyphs.js";
import { bodyOf } from "../scene/portrait.js";
import { drawScene, hintsArea, type Scene } from "../scene/scene.js";
import { Scenery } from "../scene/scenery.js";
import type { BuddyAction } from "./keys.js";
import { shopDialog } from "./shop-dialog.js";

export interface PetScreenOptions extends Omit<BehaviorOptions, "pack"> {
  readonly packs: PackLoader;
  readonly keymap: Keymap<BuddyAction>;
  readonly charset: Charset;
  /** What the pet says first. */
  readonly hello?: string | undefined;
}

/** However fast a user's sprite is, the pet is drawn no more often than this. */
const SHORTEST_FRAME_MS = 40;
/** How long the last save waits for the lock: long enough to outlast one that a killed process left. */
const CLOSING_PATIENCE = 4000;

const GAME_HINTS: Hint<BuddyAction>[] = [
  ["Exit", "Quit"],
  ["Run", "Left", "Right"],
  ["Stop", "Cancel"],
];

/** The screen of `buddy play`. */
export class PetScreen extends View {
  private readonly options: PetScreenOptions;
  private readonly behavior: Behavior;
  private readonly scenery: Scenery;
  private game: CatchGame | undefined;
  private size: Size = { width: 0, height: 0 };
  /** These follow the size and the pack. */
  private body: Rect;
  private layout: Layout;
  private tickedAt: number;
  private outdated = false;
  private lastChosen = 0;
  private noticesShown = 0;

  constructor(options: PetScreenOptions, now: number) {
    super({ keymap: options.keymap });
    this.options = options;
    this.behavior = new Behavior({ ...options, pack: options.packs.pack }, now);
    this.scenery = new Scenery(options.reducedMotion);
    this.behavior.say([options.hello], now);
    this.tickedAt = now;
    this.body = bodyOf(options.packs.pack);
    this.layout = layoutOf(this.size, this.body);
  }

  /** The save or the art changed on the disk. */
  readonly refresh = (): void => {
    this.outdated = true;
    this.redraw();
  };

  override resize(size: Size): void {
    this.size = size;
    this.arrange();
  }

  override tick(now: number): boolean {
    const { behavior, game } = this;
    const { packs, store } = this.options;
    this.tickedAt = now;
    if (this.outdated) behavior.sync(now);
    this.outdated = false;
    const range = walkingRange(this.layout, this.body);
    const changes = [behavior.tick(now, range), this.scenery.advance(now), this.running?.advance(now)];
    if (game?.over) this.endGame(now);
    const { name } = behavior.state;
    if (this.terminal?.modes.title !== name) this.terminal?.setModes({ title: name });
    packs.select(behavior.state.pet);
    if (behavior.animator.pack !== packs.pack) {
      behavior.animator.changePack(packs.pack, now);
      this.body = bodyOf(packs.pack);
    }
    this.arrange();
    for (const notice of store.notices.slice(this.noticesShown))
      this.open(new Dialog({ title: "Your pet's save", body: notice }));
    this.noticesShown = store.notices.length;
    return super.tick(now) || changes.includes(true);
  }

  override get deadline(): number {
    const next = Math.min(
      super.deadline,
      this.behavior.deadline,
      this.scenery.deadline,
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
    return this.overlays.length === 0 && this.layout.kind === "framed" ? this.game : undefined;
  }

  private get hints(): Hint<BuddyAction>[] {
    if (this.game) return GAME_HINTS;
    const { asleep } = this.behavior;
    const care: Hint<BuddyAction>[] = [
      ["Pat", "Pat"],
      ["Play", "Play"],
      ["Shop", "Shop"],
    ];
    const rest: Hint<BuddyAction> = [asleep ? "Wake" : "Bed", "Bed"];
    return [
      ["Exit", "Quit"],
      ["Feed", "Feed"],
      ...(asleep ? [rest, ...care] : [...care, rest]),
      ["Log", "Log"],
      ["Keys", "Help"],
    ];
  }

  private get shownItems(): Item[] {
    return this.behavior.state.shown.flatMap((id) => this.options.catalog.find((item) => item.id === id) ?? []);
  }

  /** Brings the layout and the scenery up to date, so that painting has only to read them. */
  private arrange(): void {
    const { body } = this;
    const layout = layoutOf(this.size, body);
    this.layout = layout;
    if (layout.kind !== "framed" || !layout.hasScenery) {
      this.scenery.update(undefined);
      return;
    }
    this.scenery.update({
      size: layout.sky,
      hour: hourOf(this.options.clock()),
      stage: stageOf(this.behavior.state),
      bought: this.shownItems.filter(({ kind }) => kind !== "hat").map(({ id }) => id),
      petWidth: body.width,
    });
  }

  private scene(): Scene {
    const { behavior, game, body, scenery } = this;
    const { animator, state } = behavior;
    const { catalog, charset, packs, store } = this.options;
    const faces = charset === "unicode" ? animator.pack.faces : animator.pack.asciiFaces;
    return {
      status: statusOf(state, behavior.emotion, behavior.moment),
      pose: animator.pose(faces[animator.expression] ?? ""),
      body,
      x: game?.x ?? animator.x,
      hat: hatOf(state, catalog),
      speech: behavior.speech.text,
      warning: store.error ?? packs.error,
      game: game && { note: `Caught ${game.score}, ${game.secondsLeft}s left`, falling: game.falling },
      ascii: charset === "ascii",
      scenery,
    };
  }

  private hintSpans(scene: Scene): Span<BuddyAction>[] {
    const area = hintsArea(this.layout, scene);
    return area ? hintSpans(area, this.hints, this.options.keymap, this.mode) : [];
  }

  protected override paint(grid: Grid): undefined {
    const scene = this.scene();
    drawScene(grid, this.layout, scene);
    drawSpans(grid, this.hintSpans(scene));
  }

  protected override perform(action: string, now: number): Outcome {
    const { behavior } = this;
    const handlers: Partial<Record<BuddyAction, () => void>> = {
      Feed: () => behavior.apply(feed, now),
      Pat: () => behavior.apply(pat, now),
      Bed: () => behavior.apply(bed, now),
      Play: () => this.startGame(now),
      Left: () => this.game?.move(-1),
      Right: () => this.game?.move(1),
      Cancel: () => this.endGame(now),
      Shop: () =>
        this.open(
          shopDialog(this.options.catalog, behavior.state, {
            first: this.lastChosen,
            hasRoomFor: (id) => this.scenery.hasRoomFor(id),
            choose: (item) => this.choose(item),
          }),
        ),
      Log: () => this.open(this.logDialog()),
    };
    const handler = handlers[action as BuddyAction];
    handler?.();
    return handler ? CHANGED : super.perform(action, now);
  }

  protected override handleUnused(event: TerminalEvent, now: number): Outcome {
    if (!isClick(event)) return UNUSED;
    const scene = this.scene();
    const action = clickedTarget(event, () => this.hintSpans(scene));
    if (action) return this.perform(action, now);
    const pet = petArea(this.layout, scene.body, scene.x);
    if (this.game) return this.perform(event.x < pet.x + pet.width / 2 ? "Left" : "Right", now);
    return contains(pet, event) ? this.perform("Pat", now) : UNUSED;
  }

  private choose(item: Item): void {
    this.lastChosen = this.options.catalog.indexOf(item);
    this.behavior.apply(buy(item, hatsOf(this.options.catalog)), this.tickedAt);
  }

  private startGame(now: number): void {
    if (this.layout.kind !== "framed") {
      this.behavior.say(["Catch needs a bigger window."], now);
      return;
    }
    this.game = new CatchGame(this.options.random, now);
    this.mode = "game";
    this.behavior.setInGame(true, now);
  }

  private endGame(now: number): void {
    const { game, behavior } = this;
    this.game = undefined;
    this.mode = MAIN;
    behavior.setInGame(false, now);
    behavior.animator.x = game?.x ?? 0;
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
