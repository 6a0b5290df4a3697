import { basename } from "node:path";
import { InputError } from "../../base/errors.js";
import { watchPath } from "../../files/watch.js";
import { mergeLines } from "../../script/merge.js";
import type { Messenger } from "../messenger.js";
import { framesOfScript } from "../model/document.js";
import type { Editor } from "../model/editor.js";
import type { Saver } from "./saver.js";
import { ScriptFile } from "./script-file.js";

/** Shows what another program saves to the open script. Work that is not saved yet stays, where the two do not clash. */
export class ScriptSync {
  private readonly editor: Editor;
  private readonly saver: Saver;
  private readonly messenger: Messenger;
  private watched: { readonly file: ScriptFile; stop(): void } | undefined;
  private isDue = false;

  constructor(editor: Editor, saver: Saver, messenger: Messenger) {
    this.editor = editor;
    this.saver = saver;
    this.messenger = messenger;
  }

  /** Follows the file that the drawing has now. A change waits while something is typed or dragged. */
  tick(): void {
    const { saver, editor } = this;
    const { file } = saver;
    if (this.watched?.file !== file) {
      this.stop();
      const onChange = (): void => {
        this.isDue = true;
        this.tick();
      };
      this.watched = file instanceof ScriptFile ? { file, stop: watchPath(file.path, onChange) } : undefined;
    }
    if (this.isDue && !editor.state.isTyping && !editor.floating && !editor.document.history.isOpen) this.catchUp();
  }

  stop(): void {
    this.watched?.stop();
    this.watched = undefined;
  }

  /** It is one step, which undo takes back. */
  catchUp(): void {
    const { editor, saver, messenger } = this;
    const { file, unsaved, recovered } = saver;
    this.isDue = false;
    if (!(file instanceof ScriptFile) || (recovered && recovered.stamp !== file.fingerprint)) return;
    try {
      const theirs = file.theirs();
      if (!theirs) return;
      const lines = unsaved ? mergeLines(file.lines, theirs.lines, file.linesFor(editor.document)) : theirs.lines;
      if (!lines) throw new InputError("a line that you changed here was changed there too", { file: file.path });
      const script = file.parse(lines);
      editor.finish();
      editor.document.replaceFrames(framesOfScript(script), script);
      if (!unsaved) editor.document.history.markSaved();
      file.accept(theirs);
      if (recovered) saver.recovered = { ...recovered, stamp: file.fingerprint };
      messenger.tell(`Read ${file.name} again${unsaved ? ", and kept your changes" : ""}.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      messenger.tell(`Not read: ${basename(file.path)}${error.line ? `:${error.line}` : ""}: ${error.reason}`);
    }
  }
}
