import type { Grid } from "../../grid/grid.js";
import type { Sprite } from "../../sprites/sprite.js";
import type { OwnFace } from "../packs/own-face.js";
import type { Expression } from "../rules/emotions.js";

/** The pet at one instant. */
export interface Pose {
  readonly sprite: Sprite;
  readonly grid: Grid;
  readonly face: string;
  /** Where the face is, in art that has no slot for it. */
  readonly ownFace?: OwnFace | undefined;
  readonly blinking?: boolean;
  readonly mirrored?: boolean;
  /** Rows above the ground. */
  readonly lift?: number;
  /** For a pet that has no sprite of its own for how it feels. */
  readonly effect?: Grid | undefined;
  readonly food?: Grid | undefined;
}

/** In these, a pet that is only one picture hops. */
export const LIVELY: readonly Expression[] = ["excited", "playful", "happy", "greeting", "frightened"];
