import { contains, type Point } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { isClick, type TerminalEvent } from "../../terminal/input/events.js";
import { Dialog } from "../../ui/dialog.js";
import { drawHints, type Hint, Hotspots } from "../../ui/keys/hints.js";
import { type Keymap, MAIN } from "../../ui/keys/keymap.js";
import { CHANGED, type Outcome, UNUSED } from "../../ui/outcome.js";
import { View } from "../../ui/view.js";
import { List } from "../../ui/widgets/list.js";
import { Life, type LifeOptions } from "../behavior/behavior.js";
import { art } from "../packs/art.js";
import type { Item } from "../packs/catalog.js";
import type { Wardrobe } from "../packs/pack-loader.js";
import { bed, buy, feed, pat, play } from "../rules/care.js";
import { CatchGame } from "../rules/catch-game.js";
import { statusOf } from "../rules/status.js";
import { hourOf } from "../rules/vitals.js";
import { type Charset, restrictGlyphs } from "../scene/plain-glyphs.js";
import { bodyOf } from "../scene/portrait.js";
import { drawScreen, type Layout } from "../scene/scene.js";
import { Scenery } from "../scene/scenery.js";
import type { BuddyAction } from "./keys.js";
import { shopDialog } from "./shop-dialog.js";

export interface PlayOptions extends Omit<LifeOptions, "pack"> {
  readonly wardrobe: Wardrobe;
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
export class PlayView extends View {
  private readonly options: PlayOptions;
  private readonly life: Life;
  private readonly scenery: Scenery;
  private readonly hotspots = new Hotspots<BuddyAction>();
  private game: CatchGame | undefined;
  private layout: Layout | undefined;
  private tickedAt: number;
  private outdated = false;
  private lastChosen = 0;
  private noticesShown = 0;

  constructor(options: PlayOptions, now: number) {
    super({ keymap: options.keymap });
    this.options = options;
    this.life = new Life({ ...options, pack: options.wardrobe.pack }, now);
    this.scenery = new Scenery(options.reducedMotion);
    this.life.say([options.hello], now);
    this.tickedAt = now;
  }

  /** The save or the art changed on the disk. */
  readonly refresh = (): void => {
    this.outdated = true;
    this.redraw();
  };

  override tick(now: number): boolean {
    const { life, game } = this;
    const { wardrobe, home } = this.options;
    this.tickedAt = now;
    if (this.outdated) life.sync(now);
    this.outdated = false;
    const changes = [life.tick(now), this.scenery.advance(now), this.running?.advance(now)];
    if (game?.over) this.endGame(now);
    wardrobe.wear(life.state.pet);
    if (life.actor.pack !== wardrobe.pack) life.actor.recast(wardrobe.pack, now);
    for (const notice of home.notices.slice(this.noticesShown))
      this.open(new Dialog({ title: "Your pet's save", body: notice }));
    this.noticesShown = home.notices.length;
    return super.tick(now) || changes.includes(true);
  }

  override get deadline(): number {
    const next = Math.min(
      super.deadline,
      this.life.deadline,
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
    this.life.close(CLOSING_PATIENCE);
  }

  override interrupted(): void {
    this.leave();
  }

  /** A game waits while it cannot be seen. */
  private get running(): CatchGame | undefined {
    return this.overlays.length === 0 && this.layout?.roam !== 0 ? this.game : undefined;
  }

  private get hints(): Hint<BuddyAction>[] {
    if (this.game) return GAME_HINTS;
    const { asleep } = this.life;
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

  protected override paint(grid: Grid): undefined {
    const { life, game, mode, hotspots } = this;
    const { actor, state } = life;
    const { clock, charset, catalog, keymap, wardrobe, home } = this.options;
    const time = clock();
    const status = statusOf(state, life.emotion, time);
    const body = bodyOf(actor.pack);
    const shown = state.shown.flatMap((id) => catalog.find((item) => item.id === id) ?? []);
    const hat = shown.find(({ kind }) => kind === "hat");
    const bought = shown.filter(({ kind }) => kind !== "hat").map(({ id }) => id);
    hotspots.clear();
    this.scenery.setting = undefined;
    this.layout = drawScreen(grid, {
      status,
      pose: actor.pose(actor.pack[charset === "unicode" ? "faces" : "asciiFaces"][actor.look] ?? ""),
      body,
      x: game?.x ?? actor.x,
      hat: hat && art(`shop/${hat.id}`),
      speech: life.chatter.text,
      warning: home.trouble ?? wardrobe.trouble,
      game: game && { note: `Caught ${game.score}, ${game.secondsLeft}s left`, falling: game.falling },
      ascii: charset === "ascii",
      drawScenery: (sky) =>
        this.scenery.draw(sky, { hour: hourOf(time), stage: status.stage, bought, petWidth: body.width }),
      drawHints: (row, at) => drawHints(row, at, this.hints, { keymap, mode, hotspots }),
    });
    life.roam = this.layout.roam;
  }

  protected override perform(action: string, now: number): Outcome {
    const { life } = this;
    const handlers: Partial<Record<BuddyAction, () => void>> = {
      Feed: () => life.apply(feed, now),
      Pat: () => life.apply(pat, now),
      Bed: () => life.apply(bed, now),
      Play: () => this.startGame(now),
      Left: () => this.game?.move(-1),
      Right: () => this.game?.move(1),
      Cancel: () => this.endGame(now),
      Shop: () =>
        this.open(
          shopDialog(this.options.catalog, life.state, {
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
    const action = this.hotspots.clicked(event);
    const pet = this.layout?.pet;
    if (action) return this.perform(action, now);
    if (!isClick(event) || !pet) return UNUSED;
    if (this.game) return this.perform(event.x < pet.x + pet.width / 2 ? "Left" : "Right", now);
    return contains(pet, event) ? this.perform("Pat", now) : UNUSED;
  }

  private choose(item: Item): void {
    this.lastChosen = this.options.catalog.indexOf(item);
    const hats = this.options.catalog.filter(({ kind }) => kind === "hat").map(({ id }) => id);
    this.life.apply(buy(item, hats), this.tickedAt);
  }

  private startGame(now: number): void {
    if (this.layout?.roam === 0) {
      this.life.say(["Catch needs a bigger window."], now);
      return;
    }
    this.game = new CatchGame(this.options.random, now);
    this.mode = "game";
    this.life.setInGame(true, now);
  }

  private endGame(now: number): void {
    const { game, life } = this;
    this.game = undefined;
    this.mode = MAIN;
    life.setInGame(false, now);
    life.actor.x = game?.x ?? 0;
    life.apply(play(game?.score ?? 0), now);
    this.redraw();
  }

  private logDialog(): Dialog {
    const { chatter, state } = this.life;
    const lines = chatter.log.map(({ time, text }) => `${new Date(time).toTimeString().slice(0, 5)} ${text}`).reverse();
    return new Dialog({
      title: `${state.name} said`,
      body: lines.length > 0 ? new List(lines) : "Nothing yet.",
      buttons: [],
    });
  }
}
