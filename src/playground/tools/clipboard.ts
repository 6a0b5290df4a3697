import { inkOf } from "../../grid/inked-area.js";
import { paint, ROWS } from "../../sprites/formats/rows/virtual-terminal.js";
import { linesOf } from "../../sprites/limits.js";
import type { Editor } from "../model/editor.js";
import { inserted } from "../model/typing.js";
import { placeClip } from "../states/beginning.js";

/** Text pasted from the terminal: more of what is being typed, or else one floating clip, with its colour escapes and no other format. */
export function pasteText(editor: Editor, text: string): void {
  const grid = paint(linesOf(text.replace(/\r\n?/g, "\n")), ROWS);
  const typed = grid.toString().slice(0, -1) + (text.endsWith(" ") ? " " : "");
  if (editor.state.isTyping) editor.state.retype((figure) => inserted(figure, typed));
  else if (grid.width > 0) placeClip(editor, { grid: editor.medium.fromCells(grid) });
}

/** The selection, or else the whole frame without its margin, as text for the system's clipboard. */
export function textToCopy({ frames, document, state, medium }: Editor): string {
  const { selection } = state;
  const frame = frames[document.index] ?? document.frame;
  return frame.grid.view(selection ? medium.cellsOf(selection) : inkOf([frame])).toString();
}
