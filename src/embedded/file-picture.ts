import { locate } from "../base/errors.js";
import type { Point } from "../base/geometry.js";
import { Diagram } from "../diagram/diagram.js";
import type { Grid } from "../grid/grid.js";
import { inkedArea } from "../grid/inked-area.js";
import type { Source } from "../sprites/formats/source.js";
import { readSource } from "../sprites/read.js";
import { type Sprite, spriteOf } from "../sprites/sprite.js";

function inkedRows(grid: Grid): number {
  const { y = 0, height = 0 } = inkedArea(grid) ?? {};
  return y + height;
}

/** The picture that is all of a file. A `Region` is one that is a part of it. */
export class FilePicture {
  /** The picture as a file of its own. */
  readonly source: Source;
  private readonly name: string;
  private spriteOnce: Sprite | undefined;
  private diagramOnce: Diagram | undefined;

  constructor(source: Source, name: string = source.file) {
    this.source = source;
    this.name = name;
  }

  /** The line of the file that its first row is on; undefined if it is all of the file. */
  get line(): number | undefined {
    return undefined;
  }

  /** Where its corner is in the file, or with `isNamed`, in the comment or block that a line names. */
  origin(_isNamed: boolean): Point {
    return { x: 0, y: 0 };
  }

  /** This, `grid` and `diagram` throw `InputError` for a picture that is past the limits. */
  get sprite(): Sprite {
    this.spriteOnce ??= locate({ file: this.name, line: this.line }, () => readSource(this.source));
    return this.spriteOnce;
  }

  get grid(): Grid {
    return this.sprite.frames[0].grid;
  }

  get diagram(): Diagram {
    this.diagramOnce ??= Diagram.find(this.grid);
    return this.diagramOnce;
  }

  /** Its sprite with another picture, which keeps as many blank rows at its foot as this had. */
  showing(grid: Grid): Sprite {
    const spare = inkedRows(this.grid) === 0 ? 0 : this.grid.height - inkedRows(this.grid);
    const fitted = grid.view({ ...grid.area, height: inkedRows(grid) + spare }).clone();
    const frames = this.sprite.frames.with(0, { ...this.sprite.frames[0], grid: fitted });
    return { ...this.sprite, ...spriteOf(frames) };
  }
}
