// Reading one command of a script, with the very definitions that the command line has.

import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../../base/errors.js";
import { unknownWord } from "../../base/suggest.js";
import { loadSprite } from "../../sprites/read.js";
import { shippedPath } from "../../sprites/shipped.js";
import type { Sprite } from "../../sprites/sprite.js";
import { withFrameFlag, withPlacingFlags, withReadFlags } from "../draw/flags.js";
import { addShapeCommands } from "../draw/shape-commands.js";
import { type Placed, placedBy } from "../draw/shape-request.js";
import { clipOf, type SpriteFlags } from "../draw/sprite.js";
import { textRequest } from "../draw/text.js";
import { selectFrame } from "../show/show-sprite.js";
import { LineCommand } from "./line-command.js";

const FOR_THE_WHOLE = /^unknown option '(-[op]|--(?:output|print|format|font|scale|watch|on))\b/;

export class LineReader {
  private readonly commands = new Map<string, LineCommand>();
  private readonly sprites = new Map<string, Sprite>();
  private readonly folder: string;
  private frame = 0;
  private placed: Placed | undefined;

  constructor(file: string) {
    this.folder = dirname(file);
    const program = LineCommand.program((message) => {
      const flag = FOR_THE_WHOLE.exec(message)?.[1];
      if (flag === "--on") throw new InputError('a script has no --on; draw the art first, with "sprite FILE"');
      throw new InputError(flag ? `${flag} is not for one line; give it to "draw script"` : message);
    });
    const keep = (placed: Placed): void => {
      this.placed = placed;
    };
    addShapeCommands(program, {
      withFlags: (command) => command,
      shape: (request, flags) => keep(placedBy(request, flags)),
      text(words, flags) {
        if (words.length === 0) throw new InputError('text needs some words, as in "text Hello"');
        keep(placedBy(textRequest(words.join(" "), flags), flags));
      },
    });
    withFrameFlag(withPlacingFlags(withReadFlags(program.command("sprite"))))
      .argument("<FILE>")
      .action((name: string, flags: SpriteFlags) => {
        const sprite = selectFrame(this.sprite(name, flags), flags.frame);
        keep({ figure: clipOf(sprite, this.frame, flags), brush: {} });
      });
    for (const command of program.commands) this.commands.set(command.name(), command as LineCommand);
  }

  /** What a line draws in the frame of this index. Throws `InputError`. */
  read(name: string, words: readonly string[], frame: number): Placed {
    const command = this.commands.get(name);
    if (!command) {
      const names = [...this.commands.keys(), "frame"];
      throw unknownWord("command", name, names, { otherwise: `a line begins with one of: ${names.join(", ")}` });
    }
    this.frame = frame;
    command.run(words);
    return this.placed as Placed;
  }

  /** A file beside the script, or else a shipped sprite. */
  private sprite(name: string, { encoding, width, fastfetch, sheet }: SpriteFlags): Sprite {
    const key = JSON.stringify([name, encoding, width, fastfetch, sheet]);
    const beside = resolve(this.folder, name);
    try {
      const sprite =
        this.sprites.get(key) ??
        loadSprite(existsSync(beside) ? beside : shippedPath(name), { encoding, width, fastfetch, sheet });
      this.sprites.set(key, sprite);
      return sprite;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The place to mend is the script's line, so that one goes first.
      throw new InputError(`${name}${error.line ? `:${error.line}` : ""}: ${error.reason}`);
    }
  }
}
