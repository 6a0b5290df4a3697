import { latest } from "../../base/once.js";
import type { Random } from "../../base/random.js";
import type { Garden, Position } from "../garden/garden.js";
import type { Thing } from "../garden/things.js";
import type { Item } from "../packs/catalog.js";
import type { Pack } from "../packs/pack.js";
import { type Outdoors, outdoorsAt } from "../rules/calendar.js";
import { type Change, leave, visit, work } from "../rules/care.js";
import { EMOTIONS, type Emotion, type Expression, type Reaction } from "../rules/emotions.js";
import { fetched, keepSpots, roused, type Wish, wishOf } from "../rules/garden.js";
import { LOW, nextEmotion } from "../rules/graph.js";
import { milestonesOf, told } from "../rules/growth.js";
import { reactionAt } from "../rules/reactions.js";
import { MINUTE, type PetState } from "../rules/state.js";
import { isAsleep, isNight, type Moment } from "../rules/vitals.js";
import type { PetStore } from "../save/store.js";
import { Animator } from "./animator.js";
import { type Errand, fetch, goTo, type Step, use } from "./errands.js";
import { GardenLife } from "./garden-life.js";
import { Pace } from "./pace.js";
import { type Response, responseTo, responseToDrawing } from "./responses.js";
import { SmallTalk } from "./small-talk.js";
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
  readonly bedtime?: number | undefined;
  readonly reducedMotion: boolean;
  readonly garden: Garden;
  readonly isSouthern?: boolean;
}

const RETRY_MS = { whileBusy: 1000, afterError: 10_000 } as const;
/** The same news again within this time is not acted out anew. */
const SAME_NEWS_MS = 10_000;
/** An outing takes the place of a walk, and the more often the more there is to see. */
const ODDS = {
  walking: 0.3,
  speaking: 0.3,
  outing: (things: number): number => Math.min(0.22, 0.06 * things),
} as const;

/** The pet while a screen is open: it follows the emotion graph, and reacts to whatever happens to it anywhere. */
export class Behavior {
  readonly animator: Animator;
  readonly life: GardenLife;
  readonly speech = new SpeechQueue();
  emotion: Emotion;
  /** While a game is on, it plays along and does nothing else. */
  private inGame = false;
  private isWaiting = false;
  private readonly options: BehaviorOptions;
  private readonly id = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  /** The state that it last reacted to. */
  private known: PetState;
  private readonly tricks: string[] = [];
  private readonly smallTalk = new SmallTalk();
  private readonly today = latest((minute: number, state: PetState) => ({
    outdoors: outdoorsAt(minute * MINUTE, state, this.options.isSouthern === true),
    wish: wishOf(state, this.options.garden.wishes, minute * MINUTE),
  }));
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
    this.life = new GardenLife(options.garden, this.animator, options.random, options.reducedMotion);
    this.rest(now);
  }

  /** Its screen has a size, and is about to show. It makes much of a drawing that came while none was open. */
  open(now: number): void {
    this.options.garden.update(this.state, this.outdoors.isBirthday);
    if (this.asleep) this.animator.spot = this.life.wayToBed ?? this.animator.spot;
    if (this.asleep) this.rest(now);
    const newcomers = this.options.garden.newcomers(this.state);
    const file = newcomers.findLast(({ drawing, isOut }) => drawing && isOut)?.drawing?.file;
    if (file !== undefined && !this.asleep) this.say(this.respond(responseToDrawing(this.life, file), now), now);
    this.keepNewSpots();
  }

  get outdoors(): Outdoors {
    return this.today(Math.floor(this.options.clock() / MINUTE), this.state).outdoors;
  }

  get wish(): Wish | undefined {
    return this.today(Math.floor(this.options.clock() / MINUTE), this.state).wish;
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
      this.life.deadline,
      this.speech.deadline,
      this.visitAt,
      this.retryAt,
      this.isNewsWaiting ? this.pace.readyAt : Infinity,
    );
  }

  get moment(): Moment {
    const { clock, needs, bedtime } = this.options;
    return { now: clock(), needs, bedtime };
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
    this.life.begin();
    this.emotion = "playful";
    this.speech.clear();
    this.animator.start(
      { expression: "playful", careDays: 0, endless: inGame, sprite: inGame ? this.animator.pack.idle : undefined },
      now,
    );
  }

  /** While the garden is being arranged, it stays where it is and leaves its things alone. */
  setWaiting(isWaiting: boolean, now: number): void {
    this.isWaiting = isWaiting;
    this.rest(now);
    this.life.tidyUp();
  }

  say(lines: readonly (string | undefined)[], now: number): void {
    this.speech.say(lines, now, this.options.clock());
  }

  /** Runs to a column, or uses a thing, unless it is asleep. */
  call(to: number | Thing, now: number): void {
    const { life } = this;
    if (!this.asleep) this.begin(typeof to === "number" ? goTo(life.within(to), "curious") : use(life, to, true), now);
  }

  throwBall(ball: Thing, to: number, now: number, from?: Position): void {
    const x = this.life.within(to);
    this.apply(roused, now);
    this.begin(fetch(this.life, ball, x), now);
    this.life.throwBall(x, now, from);
  }

  /** Picks it up, or moves it while it is held. */
  hold(at: Omit<Position, "depth">, now: number): void {
    if (!this.life.isHeld) {
      this.apply(roused, now);
      this.show("curious", now, { endless: true, sprite: this.animator.pack.idle });
      this.say([this.life.line("held")], now);
    }
    this.life.hold(at);
  }

  putDown(now: number): void {
    if (!this.life.isHeld) return;
    const thing = this.life.release(now);
    if (thing) this.begin(use(this.life, thing, true), now);
    else this.show("happy", now);
  }

  /** Returns whether anything changed. */
  tick(now: number): boolean {
    const due = now >= this.visitAt || now >= this.retryAt;
    if (now >= this.visitAt) {
      this.visitAt = now + MINUTE;
      this.apply(visit(this.emotion), now);
    } else if (due) this.sync(now);
    const hasNews = this.followWork(now);
    const moved = [this.animator.advance(now), this.life.advance(now)].includes(true);
    const finished = this.animator.finished(now);
    if (finished) this.moveOn(now);
    return this.speech.advance(now) || due || hasNews || moved || finished;
  }

  private get isOccupied(): boolean {
    return this.inGame || this.life.isHeld;
  }

  private start(step: Step, now: number): void {
    const endless = step.expression === "sleeping" && !step.walkTo;
    this.animator.start({ careDays: this.state.careDays, endless, ...step }, now);
  }

  /** Drops any errand, to show something else. */
  private show(expression: Expression, now: number, extra: Partial<Step> = {}): void {
    if (this.isOccupied) return;
    this.life.begin();
    this.start({ expression, ...extra }, now);
  }

  private rest(now: number): void {
    const { life } = this;
    if (!this.asleep) this.show(this.emotion, now);
    else this.show("sleeping", now, { walkTo: life.wayToBed, hurries: true });
  }

  private begin(errand: Errand, now: number): void {
    if (this.isOccupied) return;
    this.life.begin(errand);
    this.goOn(now);
  }

  /** Takes the next step of its errand. Returns false if there is none. */
  private goOn(now: number): boolean {
    const step = this.life.nextStep(now);
    if (!step) return false;
    this.emotion = EMOTIONS.find((emotion) => emotion === step.expression) ?? this.emotion;
    this.start(step, now);
    this.say([step.says], now);
    if (step.hasFetched) this.apply(fetched, now);
    return true;
  }

  private moveOn(now: number): void {
    const { animator, life } = this;
    const { random, clock, reducedMotion } = this.options;
    const worked = !animator.walking && (animator.expression === "busy" || animator.expression === "creative");
    const isRested = !animator.walking && !life.hasErrand;
    if (worked) this.apply(work(this.id), now);
    if (!this.asleep && this.goOn(now)) return;
    const trick = this.tricks.shift();
    const mayGo = !reducedMotion && !this.isWaiting && isRested && !this.speech.text && this.state.energy >= LOW / 2;
    const urge = mayGo && this.emotion !== "eating" ? random() : 1;
    const outing = urge < ODDS.outing(life.garden.out.length) ? life.outing(now) : undefined;
    if (this.asleep) this.rest(now);
    else if (trick)
      this.show("happy", now, { sprite: animator.pack.animations.find(({ name }) => name === trick)?.sprite });
    else if (reactionAt(this.state, clock()) === "busy") this.showReaction("busy", now);
    else if (outing) this.begin(outing, now);
    else if (urge < ODDS.walking) this.show(this.emotion, now, { walkTo: life.stroll() });
    else {
      this.emotion = nextEmotion(animator.pack.graph, this.emotion, this.state, isNight(this.moment), random);
      this.show(this.emotion, now);
      if (this.speech.text) return;
      const subject = this.smallTalk.next(now, this.outdoors, this.wish, life.line);
      this.say([subject ?? (random() < ODDS.speaking ? life.line(this.emotion) : undefined)], now);
    }
  }

  private react(now: number): void {
    const { state, known, animator, life } = this;
    this.known = state;
    this.isNewsWaiting ||= state.reactedAt !== known.reactedAt;
    const { behind, error } = this.options.store;
    this.retryAt = behind ? now + (error ? RETRY_MS.afterError : RETRY_MS.whileBusy) : Infinity;
    this.followGarden(now);
    const news = this.growth(Math.min(known.careDays, state.toldDays), state.careDays);
    const response =
      state.last.count === known.last.count ? {} : responseTo(state, life, this.options.catalog, this.asleep);
    this.say([...this.respond(response, now), ...news], now);
    if (state.toldDays < state.careDays) this.apply(told, now);
    if (this.asleep === (animator.expression === "sleeping")) return;
    if (this.asleep) this.rest(now);
    else this.show("greeting", now);
  }

  /** Takes in what has come or moved, and keeps the spots of new things. */
  followGarden(now: number): void {
    const change = this.options.garden.update(this.state, this.outdoors.isBirthday);
    if (change === "none") return;
    // Its bed may have moved, or its errand lost its point.
    if (change === "moved" && (this.asleep || this.life.hasErrand)) this.rest(now);
    this.keepNewSpots();
  }

  private keepNewSpots(): void {
    const { garden, store } = this.options;
    const spots = garden.newcomers(this.state).map(({ id, spot }) => [id, spot]);
    if (spots.length > 0) store.apply(keepSpots(Object.fromEntries(spots)), this.moment);
  }

  /** What some days of care brought. */
  private growth(from: number, careDays: number): string[] {
    const lines = milestonesOf(this.animator.pack.lessons, from, careDays).map((milestone) => {
      if (!("trick" in milestone)) return "My plant grew!";
      this.tricks.push(milestone.trick);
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
    if (!reaction || isRepeat || this.asleep || this.isOccupied) return false;
    this.acted = state;
    this.pace.take(now);
    this.showReaction(reaction, now);
    const isLate = isNight(moment) && !this.hasStayedUp;
    this.hasStayedUp = isNight(moment);
    // The start of every test run would be too much talk, but what it said of the last is no longer true.
    this.speech.clear();
    this.say(
      [reaction === "busy" ? undefined : this.life.line(reaction), isLate ? this.life.line("late") : undefined],
      now,
    );
    return true;
  }

  /** Acts a response out, and returns what to say. */
  private respond({ feels, shows, errand, says = [], notes }: Response, now: number): readonly (string | undefined)[] {
    this.emotion = feels ?? this.emotion;
    const step = shows ?? (feels && { expression: feels });
    if (errand) this.begin(errand, now);
    else if (step) this.show(step.expression, now, step);
    if (notes) this.speech.note(notes, this.options.clock());
    return says;
  }
}
