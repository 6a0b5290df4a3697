import type { Size } from "../../base/geometry.js";
import { type Random, seededRandom } from "../../base/random.js";
import { Grid } from "../../grid/grid.js";
import { Playback } from "../../sprites/playback.js";
import { art } from "../packs/art.js";
import { arrangeProps, drawDistance, type Prop } from "./landscape.js";

/** What the scenery depends on. */
export interface SceneryInputs {
  /** The size of the sky. */
  readonly size: Size;
  readonly hour: number;
  readonly stage: number;
  readonly bought: readonly string[];
  readonly petWidth: number;
}

const BEAT_MS = 3000;
const SHORTEST_WAIT_MS = 600;

/** The sky, the distance and the things on the ground. Most of it changes seldom, so it is kept between frames. */
export class Scenery {
  private readonly still: boolean;
  private readonly random: Random = seededRandom(1);
  private inputs: SceneryInputs | undefined;
  private beat = 0;
  private beatAt = 0;
  private now = 0;
  private distance = { key: "", grid: new Grid(0, 0) };
  private ground = { key: "", props: [] as (Prop & { playback: Playback })[] };

  constructor(still: boolean) {
    this.still = still;
  }

  private get moving(): Playback[] {
    return this.still
      ? []
      : this.ground.props.map(({ playback }) => playback).filter(({ sprite }) => sprite.frames.length > 1);
  }

  get deadline(): number {
    // Scenery moves along with the pet's own frames, and wakes the process only when those are far apart.
    const due = Math.min(this.still ? Infinity : this.beatAt, ...this.moving.map(({ deadline }) => deadline));
    return Math.max(due, this.now + SHORTEST_WAIT_MS);
  }

  /** Returns whether anything moved. */
  advance(now: number): boolean {
    this.now = now;
    const beats = !this.still && now >= this.beatAt;
    if (beats) {
      this.beat++;
      this.beatAt = now + BEAT_MS;
    }
    return this.moving.map((playback) => playback.advance(now)).includes(true) || beats;
  }

  /** Whether something from the shop would show, if it were put out now. */
  hasRoomFor(id: string): boolean {
    if (!this.inputs) return false;
    const { size, stage, bought, petWidth } = this.inputs;
    const props = arrangeProps(size, stage, bought.includes(id) ? bought : [id, ...bought], petWidth);
    return props.some(({ name }) => name === `shop/${id}`);
  }

  /** Makes again what no longer holds. There are no inputs while the screen is too small for scenery. */
  update(inputs: SceneryInputs | undefined): void {
    this.inputs = inputs;
    if (!inputs) return;
    const { size, hour, stage, bought, petWidth } = inputs;
    const distanceKey = [size.width, size.height, hour, this.beat].join();
    if (this.distance.key !== distanceKey) {
      this.distance = { key: distanceKey, grid: new Grid(size.width, size.height) };
      drawDistance(this.distance.grid, hour, this.beat);
    }
    const groundKey = [size.width, size.height, stage, petWidth, ...bought].join();
    if (this.ground.key === groundKey) return;
    const props = arrangeProps(size, stage, bought, petWidth);
    this.ground = {
      key: groundKey,
      props: props.map((prop) => ({ ...prop, playback: new Playback(art(prop.name), this.now, this.random) })),
    };
  }

  /** Draws on the rows above the ground. */
  draw(sky: Grid): void {
    sky.putGrid(0, 0, this.distance.grid, { spaces: "solid" });
    for (const { x, playback } of this.ground.props) {
      sky.putGrid(x, sky.height - 1, playback.frame.grid, {
        pivot: "bottom-left",
        spaces: playback.sprite.spaces ?? "edges",
      });
    }
  }
}
