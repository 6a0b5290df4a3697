import { parseSprite } from "../../sprites/read.js";
import type { Editor } from "../model/editor.js";
import { inserted } from "../model/typing.js";
import { retype } from "./commands.js";

/** Text pasted from the terminal: more of what is being typed, or else one floating block, with any colours it has. */
export function pasteText(editor: Editor, text: string): void {
  const { grid } = parseSprite(text).frames[0];
  if (editor.typing)
    retype(editor, (figure) => inserted(figure, grid.toString().slice(0, -1) + (text.endsWith(" ") ? " " : "")));
  else if (grid.width > 0) editor.place({ kind: "block", at: editor.cursor, grid });
}
