import { parse } from "node:path";
import { quote } from "../../base/errors.js";
import { inkOf } from "../../grid/inked-area.js";
import type { Sprite } from "../../sprites/sprite.js";
import { Dialog } from "../../ui/dialog.js";
import type { Storage } from "../files/storage.js";
import { ask } from "../messenger.js";
import { toSprite } from "../model/document.js";

/** What is handed to the pet. */
export interface Handed {
  readonly sprite: Sprite;
  /** That of its file, without the extension. */
  readonly name: string | undefined;
  /** An image may be scaled to suit the garden, and a drawing may not. */
  readonly isImage: boolean;
}

/** Makes a drawing the user's pet. */
export interface Adopter {
  /** What a pet of this name holds that one drawing cannot stand for, in a sentence; undefined if nothing. */
  clash(name: string): string | undefined;
  /** Returns what to tell the user. With `keepBoth`, or without a name, the pet gets a name that is free. */
  adopt(drawing: Handed, keepBoth: boolean): string;
}

/** Adopts the drawing under the name of its file, after asking if that would replace more than a drawing. */
export function adoptDrawing({ editor, saver, messenger }: Storage, adopter: Adopter): void {
  const { frames, source } = editor.document;
  if (inkOf(frames).width === 0) {
    messenger.tell("Draw your pet first.");
    return;
  }
  const name = saver.file && parse(saver.file.path).name;
  const adopt = (keepBoth: boolean): void => {
    const sprite = toSprite(frames, source, source?.anchor === undefined);
    const body = adopter.adopt({ sprite, name, isImage: saver.file?.isImage === true }, keepBoth);
    messenger.open(new Dialog({ title: "Adopted", body }));
  };
  const clash = name === undefined ? undefined : adopter.clash(name);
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

export function placeDrawing({ editor, saver, messenger }: Storage, placer: Placer): void {
  const { frames, source } = editor.document;
  if (inkOf(frames).width === 0) {
    messenger.tell("Draw something first.");
    return;
  }
  const name = saver.file && parse(saver.file.path).name;
  const place = (keepBoth: boolean): void => {
    const drawing = { sprite: toSprite(frames, source, true), name, isImage: saver.file?.isImage === true };
    messenger.open(new Dialog({ title: "Placed", body: placer.place(drawing, keepBoth) }));
  };
  const clash = placer.clash(name);
  const answers = { "Keep both": () => place(true), Replace: () => place(false) };
  if (clash) ask(messenger, "Place", `The garden already has ${quote(clash)}.`, answers);
  else place(name === undefined);
}
