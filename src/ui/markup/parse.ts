import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { InputError, type Place } from "../../base/errors.js";

export const MARKUP_LIMITS = { bytes: 1 << 20, depth: 64, elements: 5000 } as const;

/** An element, with its place in the file. */
export interface Tag extends Place {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Tag[];
  /** Its own text, as written. */
  readonly text: string;
}

/** Reads XML into tags. Nothing outside the text is ever read: there are no external entities. */
export function parseMarkup(source: string, file: string): Tag {
  if (source.length > MARKUP_LIMITS.bytes) throw new InputError("larger than the limit of 1 MiB", { file });
  const xml = source.replace(/\r\n?/g, "\n");
  const tooDeep = (line?: number): InputError =>
    new InputError(`tags are nested deeper than the limit of ${MARKUP_LIMITS.depth}`, { file, line });
  let offset = 0;
  let line = 1;
  let count = 0;
  const convert = (element: XmlElement, depth: number): Tag => {
    for (; offset < element.start; offset++) if (xml[offset] === "\n") line++;
    if (depth > MARKUP_LIMITS.depth) throw tooDeep(line);
    if (++count > MARKUP_LIMITS.elements) {
      throw new InputError(`more tags than the limit of ${MARKUP_LIMITS.elements}`, { file, line });
    }
    return {
      file,
      line,
      name: element.name.toLowerCase(),
      attributes: element.attributes,
      text: element.children.map((child) => (child instanceof XmlText ? child.text : "")).join(""),
      children: element.children.flatMap((child) => (child instanceof XmlElement ? [convert(child, depth + 1)] : [])),
    };
  };
  // Blank lines before an XML declaration are a slip that harms nothing.
  const lenient = xml.replace(/^(\s+)(<\?xml[^>]*>)/, (_, blank: string, declaration: string) => declaration + blank);
  try {
    return convert(parseXml(lenient, { includeOffsets: true }).root as XmlElement, 1);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof XmlError)) throw error;
    const reason = (error.message.split("\n")[0] as string).replace(/ \(line \d+, column \d+\)$/, "");
    const advice = /reference/i.test(reason) ? '; write a plain "&" as "&amp;"' : "";
    throw new InputError(reason.charAt(0).toLowerCase() + reason.slice(1) + advice, { file, line: error.line });
  }
}
