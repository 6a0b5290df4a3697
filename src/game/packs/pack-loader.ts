import { basename } from "node:path";
import { InputError } from "../../base/errors.js";
import { packagePath } from "../../files/folders.js";
import { watchPath } from "../../files/watch.js";
import { DEFAULT_PET } from "../rules/state.js";
import { loadPack, type Pack } from "./pack.js";
import { findPet } from "./pets.js";

/** The pack that a pet wears, kept up with its files. Art that is broken or gone never stops the pet. */
export class Wardrobe {
  /** Why the pack is not what the files say. */
  trouble: string | undefined;
  private current: Pack | undefined;
  private readonly tryingOn: string | undefined;
  private name = "";
  private onChange: (() => void) | undefined;
  private unwatch: (() => void) | undefined;

  /** `tryingOn` is a path to wear whatever the save says. As the user just asked for it, a fault in it throws. */
  constructor(name: string, tryingOn?: string) {
    this.tryingOn = tryingOn;
    if (tryingOn === undefined) this.wear(name);
    else this.current = loadPack(tryingOn);
  }

  get pack(): Pack {
    this.current ??= loadPack(packagePath("sprites/pets", DEFAULT_PET));
    return this.current;
  }

  private get path(): string | undefined {
    return this.tryingOn ?? findPet(this.name)?.path;
  }

  /** Changes to the pet of this name, unless it is worn already. */
  wear(name: string): void {
    if (name === this.name || this.tryingOn !== undefined) return;
    this.name = name;
    this.reload();
    if (this.onChange) this.watch(this.onChange);
  }

  watch(onChange: () => void): void {
    const { path } = this;
    this.close();
    this.onChange = onChange;
    if (path === undefined) return;
    this.unwatch = watchPath(path, () => {
      this.reload();
      onChange();
    });
  }

  close(): void {
    this.unwatch?.();
  }

  private reload(): void {
    try {
      const { path } = this;
      if (path === undefined)
        throw new InputError(`the art of "${this.name}" is gone; choose a look with "buddy adopt --pet"`);
      this.current = loadPack(path);
      this.trouble = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.trouble = new InputError(error.reason, {
        file: error.file && basename(error.file),
        line: error.line,
      }).message;
    }
  }
}
