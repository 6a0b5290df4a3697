import { grownToHold } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import type { Storage } from "../files/storage.js";
import { ask } from "../messenger.js";

/** Asks whether a ragged diagram should become `straight`, which is then one undo. */
export function offerStraightening({ editor, messenger }: Storage, straight: Grid): void {
  const { document } = editor;
  const straighten = (): void => {
    const area = { x: 0, y: 0, ...grownToHold(document.area, straight.area) };
    document.paint(area, (grid) => {
      grid.clear(area);
      grid.putGrid(0, 0, straight, { spaces: "solid" });
    });
    editor.finish();
  };
  const body = "Some walls of this diagram do not line up. Until they do, those boxes cannot move or grow.";
  ask(messenger, "Ragged diagram", body, { Straighten: straighten });
}
