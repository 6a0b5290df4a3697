// Works out how the outlines of a picture stand in and beside each other.

import { encloses, type Rect } from "../../base/geometry.js";
import type { Box, Boxes } from "../model.js";
import { Plane } from "../plane.js";
import type { Sheet } from "../sheet.js";
import { bottomOf, eachOutlineCell, rightOf } from "../sides.js";
import { findOutlines } from "./outlines.js";

export function newBox({ x, y, width, height }: Rect): Box {
  const box: Box = {
    x,
    y,
    width,
    height,
    parent: undefined,
    isFrame: false,
    isBusy: false,
    group: [],
    title: undefined,
    footer: undefined,
    rows: [],
  };
  box.group.push(box);
  return box;
}

function joinGroups(a: Box, b: Box): void {
  if (a.group === b.group) return;
  const [larger, smaller] = a.group.length >= b.group.length ? [a.group, b.group] : [b.group, a.group];
  for (const box of smaller) {
    larger.push(box);
    box.group = larger;
  }
}

export function findBoxes(sheet: Sheet): Boxes {
  const boxes = findOutlines(sheet).map(newBox);
  const walls = new Plane(sheet, Uint8Array);
  const owners = new Plane(sheet, Int32Array);
  const bySize = boxes.toSorted((a, b) => a.width * a.height - b.width * b.height);
  const boxAt = (x: number, y: number): Box | undefined => {
    const owner = owners.get(x, y);
    return owner === 0 ? undefined : bySize[owner - 1];
  };
  // The small ones come first, and a frame skips over them, so that each cell is visited once.
  bySize.forEach((box, index) => {
    eachOutlineCell(box, (x, y, arms) => {
      const other = boxAt(x, y);
      if (other && walls.get(x, y) && !encloses(box, other)) joinGroups(box, other);
      walls.add(x, y, arms);
    });
    for (let y = box.y; y <= bottomOf(box); y++) {
      for (let x = box.x; x <= rightOf(box); x++) {
        const inner = boxAt(x, y);
        if (!inner) owners.set(x, y, index + 1);
        else if (encloses(box, inner)) {
          inner.parent ??= box;
          box.isFrame = box.isBusy = true;
          x = rightOf(inner);
        }
      }
    }
  });
  return { boxes, walls, boxAt };
}
