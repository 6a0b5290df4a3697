import { InputError, locate } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { tidyFile } from "../../embedded/tidy.js";
import { revise } from "../../embedded/write-back.js";
import { displayName } from "../../files/read-file.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { errorLine } from "../command.js";
import { EXIT } from "../main.js";
import { note, print, printError } from "../stdio.js";
import { checkWritable, type DiagramFileFlags, deliver, type FilePlace, parsePlace, readPlace } from "./place.js";

export interface TidyFlags extends DiagramFileFlags {
  readonly check?: boolean;
  readonly pen?: LinePen;
}

/** Returns whether it was tidy already. */
function check(place: FilePlace, { encoding, pen }: TidyFlags): boolean {
  const file = readPlace(place, { encoding });
  const findings = tidyFile(file, place.line, pen).findings.filter(({ kind }) => kind !== "passed over");
  for (const { line, reason } of findings) print(`${printable(`${file.name}:${line}`)}: ${reason}\n`);
  return findings.length === 0;
}

function mend(place: FilePlace, flags: TidyFlags): void {
  let warnings: string[] = [];
  deliver(place, flags, () => {
    const file = readPlace(place, { encoding: flags.encoding });
    const { edits, findings } = tidyFile(file, place.line, flags.pen);
    warnings = findings.flatMap(({ kind, line, reason }) =>
      kind === "mended" ? [] : `warning: ${printable(`${file.name}:${line}: ${reason}`)}; it was left as it is`,
    );
    return revise(file, edits);
  });
  warnings.forEach(note);
}

/** A file that cannot be read is reported, and the rest are still done. */
export function tidyFiles(texts: readonly string[], flags: TidyFlags): void {
  const places = texts.map(parsePlace);
  for (const place of places) checkWritable(place, flags);
  for (const place of places) {
    try {
      locate({ file: displayName(place.path) }, () => {
        if (!flags.check) mend(place, flags);
        else if (!check(place, flags)) process.exitCode = EXIT.fault;
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printError(errorLine("draw", error.message));
      process.exitCode = EXIT.fault;
    }
  }
}
