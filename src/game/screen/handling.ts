import type { Point } from "../../base/geometry.js";
import { between, type Random } from "../../base/random.js";
import type { MouseEvent } from "../../terminal/input/events.js";
import type { Behavior } from "../behavior/behavior.js";
import type { Thing } from "../garden/things.js";
import { pat } from "../rules/care.js";
import type { GardenView } from "../scene/stage/garden-view.js";
import { columnOf, positionAt } from "../scene/stage/perspective.js";
import { type Commands, moveCommands } from "./keys.js";

/** Rows above the ground at which a key picks it up, and the highest that keys lift it. */
const LIFT = { first: 2, most: 8 } as const;
/** A pointer that has moved no further than this was only clicked. */
const SLIP = 1;

/** What the mouse has hold of, where it was pressed, and how far the pet's middle is from it. */
interface Grip {
  readonly what: "pet" | Thing;
  readonly from: Point;
  readonly across: number;
  isDragged: boolean;
}

/** The owner's hands in the garden: they pat the pet, call it, carry it, and throw its ball. */
export class Handling {
  private readonly behavior: Behavior;
  private readonly view: GardenView;
  private readonly random: Random;
  private grip: Grip | undefined;

  constructor(behavior: Behavior, view: GardenView, random: Random) {
    this.behavior = behavior;
    this.view = view;
    this.random = random;
  }

  commands(now: number): Commands {
    const { behavior, view } = this;
    const { life } = behavior;
    const carry = (across: number, up: number): void =>
      behavior.hold({ x: life.spot().x + across, lift: Math.min(LIFT.most, life.lift + up) }, now);
    const look = (side: number): void => this.send(life.within(view.middle + side * view.reach), now);
    return {
      ...moveCommands(carry, 2),
      Grab: () => carry(0, LIFT.first),
      PutDown: () => this.letGo(now),
      LookLeft: () => look(-1),
      LookRight: () => look(1),
      Throw: () => {
        const ball = life.garden.withUse("fetch");
        const side =
          life.spot().x === view.middle ? -behavior.animator.heading : Math.sign(view.middle - life.spot().x);
        const to = view.middle + side * between(this.random, Math.round(view.reach * 0.6), view.reach - 4);
        if (ball) behavior.throwBall(ball, to, now, { ...life.spot(), lift: 2 });
        else
          behavior.say(
            [behavior.state.owned.includes("ball") ? "My ball is put away." : "There's a ball in the shop!"],
            now,
          );
      },
    };
  }

  letGo(now: number): void {
    const { grip, behavior } = this;
    if (grip && grip.what !== "pet") behavior.life.garden.strays.delete(grip.what.id);
    this.grip = undefined;
    behavior.putDown(now);
  }

  /** `cell` is the pointer's place on the stage. Returns whether it was of any use. */
  handleMouse({ kind, button }: MouseEvent, cell: Point, isOnPet: boolean, now: number): boolean {
    const { behavior, view, grip } = this;
    const { life } = behavior;
    const { perspective } = view;
    const isClick = kind === "press" && button === "left";
    const isCarried = life.isHeld;
    if (isClick) this.letGo(now);
    if (isClick && isOnPet && !isCarried) behavior.apply(pat, now);
    if (!perspective || !view.staging.hasGarden || (isClick && isCarried)) return isClick;
    const at = positionAt(perspective, cell);
    if (isClick) {
      const thing = view.thingAt(cell, false);
      const what = isOnPet ? "pet" : thing?.use === "fetch" ? thing : undefined;
      const ball = life.garden.withUse("fetch");
      if (what)
        this.grip = { what, from: cell, across: columnOf(perspective, life.spot().x) - cell.x, isDragged: false };
      else if (thing) behavior.call(thing, now);
      else if (ball && !behavior.asleep) behavior.throwBall(ball, at.x, now, { ...life.spot(), lift: 2 });
      else behavior.call(at.x, now);
      return true;
    }
    if (!grip || (kind !== "drag" && kind !== "release")) return false;
    grip.isDragged ||= Math.abs(cell.x - grip.from.x) > SLIP || cell.y !== grip.from.y;
    const { what, from, isDragged } = grip;
    if (kind === "release") {
      this.letGo(now);
      if (what !== "pet" && isDragged) behavior.throwBall(what, at.x + Math.sign(cell.x - from.x) * 8, now, at);
      else if (what !== "pet") this.commands(now).Throw?.();
    } else if (what !== "pet") life.garden.strays.set(what.id, at);
    else if (isDragged) {
      const { x } = positionAt(perspective, { ...cell, x: cell.x + grip.across });
      behavior.hold({ x, lift: (from.y - cell.y) / perspective.zoom }, now);
    }
    return true;
  }

  /** The view goes to a column, and the pet comes along if it is awake. */
  send(x: number, now: number): void {
    this.view.gazeAt(x, now);
    this.behavior.call(x, now);
  }
}
