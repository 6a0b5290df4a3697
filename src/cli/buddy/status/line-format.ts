import { oneOf } from "../../../base/suggest.js";
import { statusLine } from "../../../game/rules/status.js";
import type { Glance } from "./glance.js";

const ADVICE = { otherwise: '"buddy status --json" shows them all' };

/** The status as one line: the usual one, or `format` with each `{field}` filled in. Throws `InputError`. */
export function formatLine(glance: Glance, format: string | undefined, ascii: boolean): string {
  const fields = Object.keys(glance) as (keyof Glance)[];
  const fill = (whole: string, name: string | undefined): string =>
    name === undefined ? whole.charAt(0) : String(glance[oneOf("field", name, fields, ADVICE)] ?? "");
  return format === undefined
    ? statusLine(glance, glance.face, ascii)
    : format.replace(/\{\{|\}\}|\{([\w -]+)\}/g, fill);
}
