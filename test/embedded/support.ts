import { regionsAt } from "../../src/embedded/choose.js";
import { withDiagram } from "../../src/embedded/edit.js";
import { HostFile } from "../../src/embedded/host-file.js";
import { tidyFile } from "../../src/embedded/tidy.js";
import { revise } from "../../src/embedded/write-back.js";
import { findDiagrams } from "../../src/index.js";

export const PAIR = ["+---+    +---+", "| a |--->| b |", "+---+    +---+"];
/** `b` has a box below it, and `a` has gone left, so that every row has changed. */
export const GROWN = [
  "+---+      +---+",
  "| a |----->| b |",
  "+---+      +---+",
  "             |",
  "             v",
  "           +---+",
  "           | c |",
  "           +---+",
];
export const RAGGED = ["+-----+", "| one  |", "+-----+"];
export const STRAIGHT = ["+-----+", "| one |", "+-----+"];

export const grow = (diagram) => diagram.move(0, -2, 0).add("c", { below: 1 });
export const renaming = (label) => (diagram) => diagram.rename(0, label);

/** Rows as the lines of a file. A blank row has no blanks at its end. */
export const lines = (rows, prefix = "", end = "\n") => rows.map((row) => (row ? prefix + row : prefix.trimEnd()) + end).join("");

export const hostFile = (name, content, options = {}) => new HostFile(Buffer.from(content), name, options);

/** The text after an edit of its one diagram, through the library. */
export function edited(file, text, change = grow) {
  const [found, ...others] = findDiagrams(text, { file });
  if (!found || others.length > 0) throw new Error(`${others.length + Number(Boolean(found))} diagrams were found`);
  return found.replace(change(found.diagram));
}

/** The bytes after an edit of the diagram that a line names. */
export function bytesEditedAt(name, content, line, change = grow, options = {}) {
  const file = hostFile(name, content, options);
  const [region] = regionsAt(file, line);
  return Buffer.from(withDiagram(file, region, change(region.diagram)).bytes);
}

export const editedAt = (...args) => bytesEditedAt(...args).toString();

export function tidied(name, text, { line = undefined, pen = undefined } = {}) {
  const file = hostFile(name, text);
  return Buffer.from(revise(file, tidyFile(file, line, pen).edits).bytes).toString();
}

/** What each diagram of a file is in. */
export const kindsIn = (name, text) => hostFile(name, text).regions.filter(({ diagram }) => diagram.boxes.length > 0).map(({ kind }) => kind);
