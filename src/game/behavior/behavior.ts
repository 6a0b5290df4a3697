import { clamp } from "../../base/geometry.js";
import { between, pick, type Random } from "../../base/random.js";
import { art } from "../packs/art.js";
import type { Item } from "../packs/catalog.js";
import type { Pack } from "../packs/pack.js";
import type { Topic } from "../packs/pet-toml.js";
import { type Change, DAILY_CAP, leave, visit, work } from "../rules/care.js";
import type { Emotion, Expression, Reaction } from "../rules/emotions.js";
import { LOW, nextEmotion } from "../rules/graph.js";
import { milestonesOf, told } from "../rules/growth.js";
import { reactionAt } from "../rules/reactions.js";
import { MINUTE, type PetState } from "../rules/state.js";
import { isAsleep, isNight, type Moment, type Night } from "../rules/vitals.js";
import type { PetStore } from "../save/store.js";
import { Animator, type Showing } from "./animator.js";
import { Pace } from "./pace.js";
import { SpeechQueue } from "./speech-queue.js";

/** `clock` is the wall clock; every `now` is on the clock of the event loop. */
export interface BehaviorOptions {
  readonly store: PetStore;
  readonly pack: Pack;
  readonly catalog: readonly Item[];
  readonly emotion: Emotion;
  readonly random: Random;
  readonly clock: () => number;
  readonly needs: boolean;
  readonly night?: Night | undefined;
  readonly reducedMotion: boolean;
}

const RETRY_MS = { whileBusy: 1000, afterError: 10_000 } as const;
/** The same news again within this time is not acted out anew. */
const SAME_NEWS_MS = 10_000;
const ODDS = { walking: 0.35, speaking: 0.3 } as const;

/** The pet while a screen is open: it follows the emotion graph, and reacts to whatever happens to it anywhere. */
export class Behavior {
  readonly animator: Animator;
  readonly speech = new SpeechQueue();
  emotion: Emotion;
  /** While a game is on, it plays along and does nothing else. */
  private inGame = false;
  private readonly options: BehaviorOptions;
  private readonly id = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  /** The state that it last reacted to. */
  private known: PetState;
  private tricks: Showing[] = [];
  private readonly pace = new Pace();
  /** The news of its owner's work that it last acted out, and whether later news is waiting for its turn. */
  private acted: PetState;
  private isNewsWaiting = false;
  private hasStayedUp = false;
  private visitAt: number;
  private retryAt = Infinity;

  constructor(options: BehaviorOptions, now: number) {
    this.options = options;
    this.known = options.store.state;
    this.acted = this.known;
    this.emotion = options.emotion === "eating" ? "content" : options.emotion;
    this.animator = new Animator(options.pack, options.random, now, options.reducedMotion);
    this.visitAt = now;
    this.show(this.asleep ? "sleeping" : this.emotion, now);
  }

  get state(): PetState {
    return this.options.store.state;
  }

  get asleep(): boolean {
    return isAsleep(this.state, this.moment);
  }

  get deadline(): number {
    return Math.min(
      this.animator.deadline,
      this.speech.deadline,
      this.visitAt,
      this.retryAt,
      this.isNewsWaiting ? this.pace.readyAt : Infinity,
    );
  }

  get moment(): Moment {
    const { clock, needs, night } = this.options;
    return { now: clock(), needs, night };
  }

  apply(change: Change, now: number): void {
    this.options.store.apply(change, this.moment);
    this.react(now);
  }

  /** Takes in what other screens and commands did. */
  sync(now: number): void {
    this.options.store.sync(this.moment);
    this.react(now);
  }

  /** Saves for the last time, and waits for the lock if it must. */
  close(patience: number): void {
    const { store } = this.options;
    store.apply(leave(this.id, this.emotion), this.moment);
    if (store.behind) store.sync(this.moment, patience);
  }

  setInGame(inGame: boolean, now: number): void {
    this.inGame = inGame;
    this.emotion = "playful";
    this.speech.clear();
    this.animator.start(
      { expression: "playful", careDays: 0, endless: inGame, sprite: inGame ? this.animator.pack.idle : undefined },
      now,
    );
  }

  say(lines: readonly (string | undefined)[], now: number): void {
    this.speech.say(lines, now, this.options.clock());
  }

  /** `range` is how many columns from the middle it may walk. Returns whether anything changed. */
  tick(now: number, range: number): boolean {
    const due = now >= this.visitAt || now >= this.retryAt;
    if (now >= this.visitAt) {
      this.visitAt = now + MINUTE;
      this.apply(visit(this.emotion), now);
    } else if (due) this.sync(now);
    const hasNews = this.followWork(now);
    const moved = this.animator.advance(now);
    const finished = this.animator.finished(now);
    if (finished) this.moveOn(now, range);
    return this.speech.advance(now) || due || hasNews || moved || finished;
  }

  private line(topic: Topic): string | undefined {
    return pick(this.options.random, this.animator.pack.speech[topic] ?? []);
  }

  private show(expression: Expression, now: number, extra: Partial<Showing> = {}): void {
    if (!this.inGame)
      this.animator.start(
        { expression, careDays: this.state.careDays, endless: expression === "sleeping", ...extra },
        now,
      );
  }

  private moveOn(now: number, range: number): void {
    const { animator } = this;
    const { random, clock, reducedMotion } = this.options;
    const worked = !animator.walking && (animator.expression === "busy" || animator.expression === "creative");
    if (worked) this.apply(work(this.id), now);
    const trick = this.tricks.shift();
    const mayWalk = !reducedMotion && !animator.walking && !this.speech.text && this.state.energy >= LOW / 2;
    const walkTo = clamp(animator.x + between(random, -20, 20), -range, range);
    if (this.asleep) this.show("sleeping", now);
    else if (trick) animator.start(trick, now);
    else if (reactionAt(this.state, clock()) === "busy") this.showReaction("busy", now);
    else if (random() < ODDS.walking && mayWalk && walkTo !== animator.x && this.emotion !== "eating") {
      this.show(this.emotion, now, { walkTo });
    } else {
      this.emotion = nextEmotion(animator.pack.graph, this.emotion, this.state, isNight(this.moment), random);
      this.show(this.emotion, now);
      const line = this.line(this.emotion);
      if (random() < ODDS.speaking && !this.speech.text) this.say([line], now);
    }
  }

  private react(now: number): void {
    const { state, known, animator } = this;
    this.known = state;
    this.isNewsWaiting ||= state.reactedAt !== known.reactedAt;
    const { behind, error } = this.options.store;
    this.retryAt = behind ? now + (error ? RETRY_MS.afterError : RETRY_MS.whileBusy) : Infinity;
    const news = this.growth(Math.min(known.careDays, state.toldDays), state.careDays);
    this.say([...(state.last.count !== known.last.count ? this.respond(state, now) : []), ...news], now);
    if (state.toldDays < state.careDays) this.apply(told, now);
    if (this.asleep !== (animator.expression === "sleeping")) this.show(this.asleep ? "sleeping" : "greeting", now);
  }

  /** What some days of care brought. */
  private growth(from: number, careDays: number): string[] {
    const { animations, lessons } = this.animator.pack;
    const lines = milestonesOf(lessons, from, careDays).map((milestone) => {
      if (!("trick" in milestone)) return "My plant grew!";
      const { sprite } = animations.find(({ name }) => name === milestone.trick) ?? {};
      this.tricks.push({ expression: "happy", careDays, sprite });
      return `Watch! I learned a new trick: ${milestone.trick}.`;
    });
    return [...new Set(lines)];
  }

  private showReaction(reaction: Reaction, now: number): void {
    this.emotion = this.state.reactedAs;
    this.show(this.emotion, now, { sprite: this.animator.forReaction(reaction, this.emotion) });
  }

  /** Acts out the latest news of its owner's work, once its turn has come. Returns whether it did. */
  private followWork(now: number): boolean {
    if (!this.isNewsWaiting || now < this.pace.readyAt) return false;
    const { state, acted, moment } = this;
    const reaction = reactionAt(state, moment.now);
    const isRepeat = reaction === acted.reaction && state.reactedAt - acted.reactedAt < SAME_NEWS_MS;
    this.isNewsWaiting = false;
    if (!reaction || isRepeat || this.asleep || this.inGame) return false;
    this.acted = state;
    this.pace.take(now);
    this.showReaction(reaction, now);
    const isLate = isNight(moment) && !this.hasStayedUp;
    this.hasStayedUp = isNight(moment);
    // The start of every test run would be too much talk, but what it said of the last is no longer true.
    this.speech.clear();
    this.say([reaction === "busy" ? undefined : this.line(reaction), isLate ? this.line("late") : undefined], now);
    return true;
  }

  /** Acts out the latest event, and returns what to say about it. */
  private respond(
    { last: { kind, item: id, coins }, bestScore, earned }: PetState,
    now: number,
  ): (string | undefined)[] {
    const item = this.options.catalog.find((candidate) => candidate.id === id);
    const feel = (emotion: Emotion, expression: Expression = emotion, extra?: Partial<Showing>): void => {
      this.emotion = emotion;
      this.show(expression, now, extra);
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
        if (coins > 0) this.speech.note(`(earned ¤${coins})`, this.options.clock());
        return [];
      case "declined":
        return [this.line("full")];
      case "short":
        return [`Let's save up ¤${item?.price ?? 0} for that.`];
      case "slept":
        return [this.line("sleeping")];
      case "woke":
        return [this.line("greeting")];
      case "born":
        return [];
    }
  }
}
