import { quote } from "../../base/errors.js";
import { type Point, shifted } from "../../base/geometry.js";
import { Draft, type Edited } from "../draft/draft.js";
import { unchanged } from "../draft/room.js";
import type { Drawing, Run } from "../model.js";
import { checkFree } from "./make-way.js";

/** Moves a run of text onto blank cells. Throws `Refusal`. */
export function moveText(drawing: Drawing, run: Run, by: Point): Edited {
  if (by.x === 0 && by.y === 0) return unchanged(drawing);
  const place = shifted(run, by);
  const draft = new Draft(drawing, place);
  draft.clear(run);
  checkFree(draft, place, quote(run.text));
  draft.write(drawing.grid.view(run), place);
  draft.intent.freesLabels = true;
  return draft.finish();
}
