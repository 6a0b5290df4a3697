import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { InputError, locate, quote } from "../../base/errors.js";
import { bytesAt } from "../../embedded/write-back.js";
import { firstUnencodable } from "../../files/encoding/encode.js";
import { spliceLines } from "../../files/encoding/replace-lines.js";
import type { ScriptWorld } from "../../script/command.js";
import { readScript, type Script, type ScriptFrame } from "../../script/read.js";
import { writeScript } from "../../script/write.js";
import { worldOf } from "../../sprites/formats/script/world.js";
import { type ReadOptions, Source } from "../../sprites/formats/source.js";
import { loadSprite } from "../../sprites/read.js";
import type { Sprite } from "../../sprites/sprite.js";
import type { Document, SceneFrame } from "../model/document.js";
import { objectsOfCells } from "../model/objects/as-objects.js";
import type { SceneItem } from "../model/scene.js";
import { DrawingFile, hashOf, type SavePlan } from "./drawing-file.js";

/** A stamped file is named from the folder of the script. One that is gone leaves its picture. */
function namedFrom(folder: string, item: SceneItem): SceneItem {
  const { figure } = item;
  if (figure.kind !== "clip" || figure.of?.path === undefined) return item;
  const { name, path } = figure.of;
  if (!existsSync(path)) return { ...item, figure: { ...figure, of: undefined } };
  return resolve(folder, name) === path
    ? item
    : { ...item, figure: { ...figure, of: { ...figure.of, name: relative(folder, path) } } };
}

export const worldFor = (path: string): ScriptWorld => worldOf(path, loadSprite);

/** The lines of a script at `path` that draws these objects in the document's frames. */
export function scriptLines(
  { script, frames }: Document,
  path: string,
  itemsOf: (frame: SceneFrame) => readonly SceneItem[],
): string[] {
  const written = frames.map(
    (frame): ScriptFrame => ({
      duration: frame.duration,
      statement: frame.scene.statement,
      items: itemsOf(frame).map((item) => namedFrom(dirname(path), item)),
    }),
  );
  return writeScript(script, written, worldFor(path));
}

/** A `.draw` file, which keeps each object as a line. */
export class ScriptFile extends DrawingFile {
  /** The file as it was last read or written. */
  private known: Source;

  constructor(path: string) {
    super(path);
    this.known = new Source(new Uint8Array(), path);
  }

  /** Throws `InputError`. */
  static openScript(path: string, options: ReadOptions = {}): { file: ScriptFile; script: Script } {
    const file = new ScriptFile(path);
    const source = locate({ file: path }, () => new Source(bytesAt(path), path, { ...options, toEdit: true }));
    if (existsSync(path)) file.accept(source);
    return { file, script: file.parse(source.lines) };
  }

  get lines(): readonly string[] {
    return this.known.lines;
  }

  override get options(): ReadOptions {
    return this.known.options;
  }

  /** Throws `InputError`, with the line. */
  parse(lines: readonly string[]): Script {
    return locate({ file: this.path }, () => readScript(lines, worldFor(this.path)));
  }

  /** What is on the disk, if someone else has saved it. Throws `InputError`. */
  theirs(): Source | undefined {
    const bytes = existsSync(this.path) ? bytesAt(this.path) : undefined;
    return bytes && hashOf(bytes) !== this.fingerprint ? new Source(bytes, this.path, this.options) : undefined;
  }

  /** A save may now replace this. */
  accept(source: Source): void {
    this.known = source;
    this.fingerprint = hashOf(source.bytes);
  }

  linesFor(document: Document): string[] {
    return scriptLines(document, this.path, ({ scene }) => [...objectsOfCells(scene.base), ...scene.items]);
  }

  override plan(_sprite: Sprite, _blueWasChosen: boolean, document: Document): SavePlan {
    const { decoded, lines: old } = this.known;
    const lines = this.linesFor(document);
    // What is past the limits of a script would not open again.
    this.parse(lines);
    const known = new Set(old);
    const missing = firstUnencodable(lines.filter((line) => !known.has(line)).join(""), decoded.encoding);
    if (missing)
      throw new InputError(
        `the file is in ${decoded.encoding}, which has no ${quote(missing)}; save it under another name`,
        { file: this.path },
      );
    const bytes = spliceLines({ ...decoded, lines: old }, [{ start: 0, end: old.length, lines }]);
    return { bytes, losses: [], lacking: [], holdsDrawing: true };
  }

  protected override store(bytes: Uint8Array): string {
    const fingerprint = super.store(bytes);
    this.known = new Source(bytes, this.path, this.options);
    return fingerprint;
  }
}
