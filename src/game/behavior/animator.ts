import { clamp } from "../../base/geometry.js";
import { between, pick, type Random } from "../../base/random.js";
import { Playback } from "../../sprites/playback.js";
import type { Sprite } from "../../sprites/sprite.js";
import { art } from "../packs/art.js";
import type { Animation, Pack } from "../packs/pack.js";
import { EMOTIONS, type Emotion, type Expression, type Reaction, type Role } from "../rules/emotions.js";
import { DEPTHS, type Spot } from "../rules/state.js";
import { LIVELY, type Pose } from "./pose.js";

/** One thing that the pet is asked to show. */
export interface Showing {
  readonly expression: Expression;
  readonly careDays: number;
  /** An animation to play in place of a random one for the expression. */
  readonly sprite?: Sprite | undefined;
  readonly food?: Sprite | undefined;
  readonly walkTo?: Spot | undefined;
  readonly hurries?: boolean;
  /** The id of a thing that goes with it: under it, or in its mouth. */
  readonly rides?: string;
  readonly carries?: string;
  /** The id of a thing that is part of the scene, and should be in sight too. */
  readonly about?: string;
  /** In milliseconds, however long its animation is. */
  readonly lasts?: number;
  /** Go on until the next showing. */
  readonly endless?: boolean;
}

const STEP_MS = 280;
const RUN_MS = 140;
const SAIL_MS = 560;
/** However far it is to go, it takes no more steps than this. */
const MOST_STEPS = { walking: 18, running: 14 } as const;
const DEPTH_STEP = 0.5;
const HOP_MS = 450;
const BLINK_MS = 140;
const MOMENT_MS = 4000;
const MOMENTS: readonly Expression[] = ["eating", "patted", "greeting"];

/** Plays a pack's animations, and walks and blinks. What to play next is for its caller to say. */
export class Animator {
  pack: Pack;
  spot: Spot = { x: 0, depth: DEPTHS.front };
  showing: Showing = { expression: "content", careDays: 0 };
  /** 1 if it last went to the right, and -1 to the left. */
  heading = 1;
  private readonly random: Random;
  private readonly still: boolean;
  private stride = 1;
  private body: Playback;
  private effect: Playback | undefined;
  private food: Playback | undefined;
  private mirrored = false;
  private lift = 0;
  private blinking = false;
  private endsAt = 0;
  private stepAt = Infinity;
  private blinkAt: number;

  /** With `still`, it holds the first frame of each animation and never walks, hops or blinks. */
  constructor(pack: Pack, random: Random, now: number, still: boolean) {
    this.pack = pack;
    this.random = random;
    this.still = still;
    this.body = new Playback(pack.idle, now, random);
    this.blinkAt = still ? Infinity : now + MOMENT_MS;
  }

  get expression(): Expression {
    return this.showing.expression;
  }

  get walking(): boolean {
    return this.showing.walkTo !== undefined;
  }

  private choose(role: Role, careDays: number, isPlain = false): Sprite | undefined {
    const known = this.pack.animations.filter(
      ({ roles, learnedAfter }) => roles.includes(role) && learnedAfter <= careDays,
    );
    const plain = isPlain ? known.filter(({ name }) => name === role) : [];
    return pick(this.random, plain.length > 0 ? plain : known, ({ sprite }) => sprite.weight ?? 1)?.sprite;
  }

  /** Its own animation for a reaction, learned or not. One that is for some emotions too must be for this one. */
  forReaction(reaction: Reaction, emotion: Emotion): Sprite | undefined {
    const fits = ({ roles }: Animation): boolean =>
      roles.includes(reaction) && (roles.includes(emotion) || !EMOTIONS.some((other) => roles.includes(other)));
    const all = this.pack.animations.filter(fits);
    const named = all.filter(({ name }) => name.startsWith(reaction));
    return pick(this.random, named.length > 0 ? named : all, ({ sprite }) => sprite.weight ?? 1)?.sprite;
  }

  start(showing: Showing, now: number): void {
    const { random, still } = this;
    this.showing = showing;
    const { walking } = this;
    const { walkTo = this.spot, hurries, rides } = showing;
    const role = rides ? "idle" : walking ? "walk" : showing.expression;
    // Beside a thing it has no time for a hobby, and one frame of a hobby may make no sense.
    const own = showing.sprite ?? this.choose(role, showing.careDays, still || showing.about !== undefined);
    const loops = still || walking || showing.endless || showing.lasts ? undefined : own?.loops;
    const moment = MOMENTS.includes(showing.expression);
    const sprite = own ?? this.choose("idle", showing.careDays) ?? this.pack.idle;
    this.body = new Playback(sprite, now, random, moment && loops === "forever" ? { min: 1, max: 1 } : loops);
    this.effect =
      own || walking || showing.food ? undefined : new Playback(art(`effects/${showing.expression}`), now, random);
    this.food = showing.food && new Playback(showing.food, now, random, { min: 1, max: 1 });
    const distance = walkTo.x - this.spot.x;
    this.mirrored = own !== undefined && role === "walk" && distance < 0;
    this.heading = Math.sign(distance) || this.heading;
    this.stride = Math.max(
      hurries ? 2 : 1,
      Math.ceil(Math.abs(distance) / MOST_STEPS[hurries ? "running" : "walking"]),
    );
    if (still) this.spot = walkTo;
    this.lift = 0;
    const lasts = showing.lasts ?? (moment ? MOMENT_MS : between(random, 6000, 10_000) * (still ? 3 : 1));
    this.endsAt = loops || walking || showing.endless ? Infinity : now + lasts;
    const hops = !own && LIVELY.includes(showing.expression) && !showing.endless;
    this.stepAt = !still && (walking || hops) ? now + this.stepTime : Infinity;
  }

  private get stepTime(): number {
    const { walkTo, hurries, rides } = this.showing;
    return !walkTo ? HOP_MS : rides ? SAIL_MS : hurries ? RUN_MS : STEP_MS;
  }

  /** It keeps to the front of the garden, and turns in only when it is nearly there. */
  private stepTowards(goal: Spot): void {
    const { spot, stride } = this;
    const x = spot.x + clamp(goal.x - spot.x, -stride, stride);
    const stepsLeft = Math.ceil(Math.abs(goal.x - x) / stride);
    const wanted = this.showing.rides ? goal.depth : Math.max(DEPTHS.front, goal.depth - stepsLeft * DEPTH_STEP);
    this.spot = { x, depth: spot.depth + clamp(wanted - spot.depth, -DEPTH_STEP, DEPTH_STEP) };
  }

  /** Starts the same showing with other art. */
  changePack(pack: Pack, now: number): void {
    this.pack = pack;
    this.start({ ...this.showing, sprite: undefined }, now);
  }

  finished(now: number): boolean {
    return this.body.finished || now >= this.endsAt || this.hasArrived;
  }

  private get hasArrived(): boolean {
    const { walkTo } = this.showing;
    return walkTo?.x === this.spot.x && walkTo.depth === this.spot.depth;
  }

  /** A picture that never changes has no need of a timer, unless its loops are being counted. */
  private get playing(): Playback[] {
    const counted = this.endsAt === Infinity && !this.walking && !this.showing.endless;
    return [this.body, this.effect, this.food].filter(
      (playback): playback is Playback =>
        playback !== undefined &&
        !this.still &&
        !playback.finished &&
        (playback.sprite.frames.length > 1 || (counted && playback === this.body)),
    );
  }

  /** Returns whether the pose changed. */
  advance(now: number): boolean {
    let changed = this.playing.map((playback) => playback.advance(now)).includes(true);
    if (now >= this.stepAt) {
      const { walkTo } = this.showing;
      if (walkTo === undefined) this.lift = 1 - this.lift;
      else this.stepTowards(walkTo);
      // In time with the frames of its walk, so that one wake-up serves both.
      this.stepAt = Math.max(this.stepAt + this.stepTime, now + this.stepTime / 2);
      changed = true;
    }
    if (now >= this.blinkDeadline) {
      this.blinking = !this.blinking;
      this.blinkAt = now + (this.blinking ? BLINK_MS : between(this.random, 2500, 7000));
      changed = true;
    }
    return changed;
  }

  /** Art in which no face is known does its own blinking. */
  private get blinkDeadline(): number {
    return this.pack.ownFace || this.body.sprite.slots?.face !== undefined ? this.blinkAt : Infinity;
  }

  get deadline(): number {
    if (this.hasArrived) return 0;
    return Math.min(this.endsAt, this.stepAt, this.blinkDeadline, ...this.playing.map(({ deadline }) => deadline));
  }

  pose(face: string): Pose {
    const { body, mirrored, lift } = this;
    const blinking = this.blinking && this.expression !== "sleeping";
    return {
      sprite: body.sprite,
      grid: body.frame.grid,
      face,
      ownFace: this.pack.ownFace,
      blinking,
      mirrored,
      lift,
      effect: this.effect?.frame.grid,
      food: this.food?.frame.grid,
    };
  }
}
