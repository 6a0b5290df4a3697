import { clamp } from "../../base/geometry.js";
import { between, pick, type Random } from "../../base/random.js";
import { art } from "../packs/art.js";
import type { Item } from "../packs/catalog.js";
import type { Pack } from "../packs/pack.js";
import type { Topic } from "../packs/pet-toml.js";
import { type Change, DAILY_CAP, leave, stageOf, visit, work } from "../rules/care.js";
import type { Emotion, Look } from "../rules/emotions.js";
import { LOW, nextEmotion } from "../rules/graph.js";
import { MINUTE, type PetState } from "../rules/state.js";
import { isAsleep, isNight, type Moment } from "../rules/vitals.js";
import type { Home } from "../save/store.js";
import { Actor, type Cue } from "./animator.js";
import { Chatter } from "./speech-queue.js";

/** What a life is lived with. `clock` is the wall clock; every `now` is on the clock of the event loop. */
export interface LifeOptions {
  readonly home: Home;
  readonly pack: Pack;
  readonly catalog: readonly Item[];
  readonly emotion: Emotion;
  readonly random: Random;
  readonly clock: () => number;
  readonly needs: boolean;
  readonly reducedMotion: boolean;
}

const RETRY_MS = 1000;
const ODDS = { walking: 0.35, speaking: 0.3 } as const;

/** The pet while a screen is open: it follows the emotion graph, and reacts to whatever happens to it anywhere. */
export class Life {
  readonly actor: Actor;
  readonly chatter = new Chatter();
  emotion: Emotion;
  /** How far from the middle it may walk. The screen sets this. */
  roam = 0;
  /** While a game is on, it plays along and does nothing else. */
  private inGame = false;
  private readonly options: LifeOptions;
  private readonly id = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  /** The state that it last reacted to. */
  private known: PetState;
  private trick: Cue | undefined;
  private visitAt: number;
  private retryAt = Infinity;

  constructor(options: LifeOptions, now: number) {
    this.options = options;
    this.known = options.home.state;
    this.emotion = options.emotion === "eating" ? "content" : options.emotion;
    this.actor = new Actor(options.pack, options.random, now, options.reducedMotion);
    this.visitAt = now;
    this.show(this.asleep ? "sleeping" : this.emotion, now);
  }

  get state(): PetState {
    return this.options.home.state;
  }

  get asleep(): boolean {
    return isAsleep(this.state, this.options.clock());
  }

  get deadline(): number {
    return Math.min(this.actor.deadline, this.chatter.deadline, this.visitAt, this.retryAt);
  }

  private get moment(): Moment {
    return { now: this.options.clock(), needs: this.options.needs };
  }

  apply(change: Change, now: number): void {
    this.options.home.apply(change, this.moment);
    this.react(now);
  }

  /** Takes in what other screens and commands did. */
  sync(now: number): void {
    this.options.home.sync(this.moment);
    this.react(now);
  }

  /** Saves for the last time, and waits for the lock if it must. */
  close(patience: number): void {
    const { home } = this.options;
    home.apply(leave(this.id, this.emotion), this.moment);
    if (home.behind) home.sync(this.moment, patience);
  }

  setInGame(inGame: boolean, now: number): void {
    this.inGame = inGame;
    this.emotion = "playful";
    this.chatter.hush();
    this.actor.start(
      { look: "playful", careDays: 0, endless: inGame, sprite: inGame ? this.actor.pack.idle : undefined },
      now,
    );
  }

  say(lines: readonly (string | undefined)[], now: number): void {
    this.chatter.say(lines, now, this.options.clock());
  }

  /** Returns whether anything changed. */
  tick(now: number): boolean {
    const due = now >= this.visitAt || now >= this.retryAt;
    if (now >= this.visitAt) {
      this.visitAt = now + MINUTE;
      this.apply(visit(this.emotion), now);
    } else if (due) this.sync(now);
    const moved = this.actor.advance(now);
    const finished = this.actor.finished(now);
    if (finished) this.moveOn(now);
    return this.chatter.advance(now) || due || moved || finished;
  }

  private line(topic: Topic): string | undefined {
    return pick(this.options.random, this.actor.pack.speech[topic] ?? []);
  }

  private show(look: Look, now: number, extra: Partial<Cue> = {}): void {
    if (!this.inGame)
      this.actor.start({ look, careDays: this.state.careDays, endless: look === "sleeping", ...extra }, now);
  }

  private moveOn(now: number): void {
    const { actor, trick, roam } = this;
    const { random, clock, reducedMotion } = this.options;
    const worked = !actor.walking && (actor.look === "busy" || actor.look === "creative");
    if (worked) this.apply(work(this.id), now);
    this.trick = undefined;
    const mayWalk = !reducedMotion && !actor.walking && !this.chatter.text && this.state.energy >= LOW / 2;
    const walkTo = clamp(actor.x + between(random, -20, 20), -roam, roam);
    if (this.asleep) this.show("sleeping", now);
    else if (trick) actor.start(trick, now);
    else if (random() < ODDS.walking && mayWalk && walkTo !== actor.x && this.emotion !== "eating") {
      this.show(this.emotion, now, { walkTo });
    } else {
      this.emotion = nextEmotion(actor.pack.graph, this.emotion, this.state, isNight(clock()), random);
      this.show(this.emotion, now);
      const line = this.line(this.emotion);
      if (random() < ODDS.speaking && !this.chatter.text) this.say([line], now);
    }
  }

  private react(now: number): void {
    const { state, known, actor } = this;
    this.known = state;
    this.retryAt = this.options.home.behind ? now + RETRY_MS * (this.options.home.trouble ? 10 : 1) : Infinity;
    const news = this.growth(known, state);
    if (state.last.count !== known.last.count) this.say([...this.respond(state, now), ...news], now);
    if (this.asleep !== (actor.look === "sleeping")) this.show(this.asleep ? "sleeping" : "greeting", now);
  }

  /** What a new day of care brought. */
  private growth(before: PetState, after: PetState): string[] {
    const learned = this.actor.pack.animations.find(
      ({ learnedAfter }) => learnedAfter > before.careDays && learnedAfter <= after.careDays,
    );
    if (learned) this.trick = { look: "happy", careDays: after.careDays, sprite: learned.sprite };
    return [
      ...(learned ? [`Watch! I learned a new trick: ${learned.name}.`] : []),
      ...(stageOf(after) > stageOf(before) ? ["My plant grew!"] : []),
    ];
  }

  /** Acts out the latest happening, and returns what to say about it. */
  private respond(
    { last: { kind, item: id, coins }, bestScore, earned }: PetState,
    now: number,
  ): (string | undefined)[] {
    const item = this.options.catalog.find((candidate) => candidate.id === id);
    const feel = (emotion: Emotion, look: Look = emotion, extra?: Partial<Cue>): void => {
      this.emotion = emotion;
      this.show(look, now, extra);
    };
    switch (kind) {
      case "fed":
        feel("eating", "eating", { food: art(item ? `shop/${id}` : "scene/meal") });
        return [coins === 0 ? "No coins? This one is on the house." : this.line("eating")];
      case "patted":
        feel("loving", "patted");
        return [this.line("patted")];
      case "bought":
        feel("excited");
        return [`${item?.name ?? "That"}? For me?`];
      case "played":
        feel("playful");
        return [
          `${coins > 0 ? `We won ¤${coins}!` : "Good game!"} Our best catch is ${bestScore}.`,
          earned >= DAILY_CAP ? "That's all the coins for today." : undefined,
        ];
      case "greeted":
        if (!this.asleep) this.show("greeting", now);
        return [
          this.line(this.asleep ? "sleeping" : "greeting"),
          this.line("away"),
          coins > 0 ? `And I earned ¤${coins}.` : undefined,
        ];
      case "earned":
        if (coins > 0) this.chatter.note(`(earned ¤${coins})`, this.options.clock());
        return [];
      case "declined":
        return [this.line("full")];
      case "short":
        return [`Let's save up ¤${item?.price ?? 0} for that.`];
      case "slept":
        return [this.line("sleeping")];
      case "woke":
        return [this.line("greeting")];
      default:
        return [];
    }
  }
}
