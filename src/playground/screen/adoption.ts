import { parse } from "node:path";
import { quote } from "../../base/errors.js";
import { inkOf } from "../../grid/inked-area.js";
import type { Sprite } from "../../sprites/sprite.js";
import { Dialog } from "../../ui/dialog.js";
import type { Storage } from "../files/storage.js";
import { ask } from "../messenger.js";
import { toSprite } from "../model/as-sprite.js";

/** What is handed to the pet. */
export interface Handed {
  readonly sprite: Sprite;
  /** That of its file, without the extension. */
  readonly name: string | undefined;
  /** An image may be scaled to suit the garden, and a drawing may not. */
  readonly isImage: boolean;
}

/** With `trims`, the sprite has no blank margin. */
function handedFrom({ editor: { document }, saver: { file } }: Storage, trims: boolean): Handed {
  const sprite = toSprite(document.frames, document.source, trims);
  return { sprite, name: file && parse(file.path).name, isImage: file?.isImage === true };
}

/** Makes a drawing the user's pet. */
export interface Adopter {
  /** What a pet of this name holds that one drawing cannot stand for, in a sentence; undefined if nothing. */
  clash(name: string): string | undefined;
  /** Returns what to tell the user. With `keepBoth`, or without a name, the pet gets a name that is free. */
  adopt(drawing: Handed, keepBoth: boolean): string;
}

/** Adopts the drawing under the name of its file, after asking if that would replace more than a drawing. */
export function adoptDrawing(storage: Storage, adopter: Adopter): void {
  const { editor, messenger } = storage;
  const { frames, source } = editor.document;
  if (inkOf(frames).width === 0) {
    messenger.tell("Draw your pet first.");
    return;
  }
  const drawing = handedFrom(storage, source?.anchor === undefined);
  const adopt = (keepBoth: boolean): void =>
    messenger.open(new Dialog({ title: "Adopted", body: adopter.adopt(drawing, keepBoth) }));
  const clash = drawing.name === undefined ? undefined : adopter.clash(drawing.name);
  if (clash) ask(messenger, "Adopt", clash, { "Keep both": () => adopt(true), Replace: () => adopt(false) });
  else adopt(false);
}

/** Puts a drawing in the pet's garden. */
export interface Placer {
  /** The name of a drawing there that this one may or may not be meant to replace. */
  clash(name: string | undefined): string | undefined;
  /** Returns what to tell the user. With `keepBoth`, it gets a name that is free. */
  place(drawing: Handed, keepBoth: boolean): string;
}

export function placeDrawing(storage: Storage, placer: Placer): void {
  const { editor, messenger } = storage;
  if (inkOf(editor.document.frames).width === 0) {
    messenger.tell("Draw something first.");
    return;
  }
  const drawing = handedFrom(storage, true);
  const place = (keepBoth: boolean): void =>
    messenger.open(new Dialog({ title: "Placed", body: placer.place(drawing, keepBoth) }));
  const clash = placer.clash(drawing.name);
  const answers = { "Keep both": () => place(true), Replace: () => place(false) };
  if (clash) ask(messenger, "Place", `The garden already has ${quote(clash)}.`, answers);
  else place(drawing.name === undefined);
}
