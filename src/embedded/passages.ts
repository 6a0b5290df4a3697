// Lists the passages of a file, and the ones inside those: a comment in a code block in a list, or a fence in a comment.

import { hasEdge } from "./diagram-rows.js";
import { type Host, hostOfLanguage, TEXT, UNKNOWN } from "./hosts/table.js";
import { bodyOf, type LineRange, linesIn, PASSAGE_KINDS, type Passage, type PassageKind } from "./passage.js";
import { isBlank } from "./prefix.js";

const MOST_LEVELS = 5;
const BY_STRICTNESS = Object.keys(PASSAGE_KINDS);
const BEGINS_WITH_BOX = /^\s*(?:[┌╭╔┏╒╓][─═━]|\+[-=]{2})/;

/** An inner passage keeps its own kind where the outer one puts no bounds on it. */
function kindWithin(outer: PassageKind, inner: PassageKind): PassageKind {
  const isStricter = BY_STRICTNESS.indexOf(outer) > BY_STRICTNESS.indexOf(inner);
  return inner === "prose" || (isStricter && PASSAGE_KINDS[outer].tidy !== "always") ? outer : inner;
}

/** A passage of the lines of `outer`, as one of the file that has those. */
function within(outer: Passage, inner: Passage): Passage {
  const moved = ({ start, end }: LineRange): LineRange => ({ start: outer.start + start, end: outer.start + end });
  const range = moved(inner);
  const opener = range.start === outer.start ? outer.opener : undefined;
  const closer = range.end === outer.end ? outer.closer : undefined;
  return {
    ...range,
    kind: kindWithin(outer.kind, inner.kind),
    prefix: outer.prefix + inner.prefix,
    opener: (opener ?? inner.opener) && (opener ?? outer.prefix) + (inner.opener ?? inner.prefix),
    closer: (inner.closer ?? "") + (closer ?? "") || undefined,
    suffix: outer.suffix ?? inner.suffix,
    role: [outer.role, inner.role].filter(Boolean).join(" > "),
    rule: inner.rule ?? outer.rule,
    home: outer.home ?? (inner.home && moved(inner.home)),
    hazards: [...(outer.hazards ?? []), ...(inner.hazards ?? [])],
    setOff: inner.kind === "prose" ? (inner.setOff ?? outer.setOff) : inner.setOff,
    isHtml: outer.isHtml || inner.isHtml,
    hasTables: inner.hasTables,
  };
}

/** People mark a diagram as `bash` or `js` for its colours. Then its boxes are in none of that language's comments. */
function insideOf(outer: Passage, body: readonly string[], level: number): Passage[] {
  const host = hostOfLanguage(outer.language ?? "");
  const asText = (kind: PassageKind): Passage[] => listPassages(body, { ...TEXT, kind }, level + 1, outer.examples);
  if (host === TEXT || host.newBlock) return asText("prose");
  if (outer.kind !== "block" || !(host.isCode || host === UNKNOWN)) return listPassages(body, host, level + 1);
  if (BEGINS_WITH_BOX.test(body.find((line) => !isBlank(line)) ?? "")) return asText("prose");
  const passages = host.isCode ? listPassages(body, host, level + 1) : [];
  const isSetApart = (passage: Passage): boolean =>
    passage.kind !== "unsure" && passage.kind !== "code" && linesIn(body, passage).some(hasEdge);
  return passages.some(isSetApart) ? passages : asText("sample");
}

/** In order, and none in another. `examples` is the language of code blocks that name none. */
export function listPassages(lines: readonly string[], host: Host, level = 0, examples?: string): Passage[] {
  return host.split(lines).flatMap((found) => {
    const isExample =
      found.kind === "block" &&
      !found.isHtml &&
      /^(|no_run|should_panic|compile_fail|edition\d+)$/.test(found.language ?? "none");
    const language = isExample ? (examples ?? found.language) : found.language;
    const outer = { ...found, language, kind: kindWithin(host.kind ?? "prose", found.kind) };
    if (language === undefined || level >= MOST_LEVELS || outer.start === outer.end) return outer;
    const inner = insideOf(outer, bodyOf(linesIn(lines, outer), outer), level);
    return inner.map((passage) => within(outer, passage));
  });
}
