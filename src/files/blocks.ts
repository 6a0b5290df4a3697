// Finds the part of a text file that holds a picture: a Markdown fence, an indented block, a comment or a paragraph.

/** Lines that begin alike. */
export interface Block {
  /** The index of its first line, and of the line after its last. */
  readonly start: number;
  readonly end: number;
  /** What is before the picture in each line, such as `// `. A line with nothing more may lack its spaces. */
  readonly prefix: string;
  /** What no line of the picture may match, as it would end the block. */
  readonly enders: readonly RegExp[];
}

/** How a file is read: `code` has pictures only in its comments. */
export type Syntax = "markdown" | "text" | "code";

const FENCE = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,}(?=[^~|+]*$))\s*([\w+#.-]*)/;
const COMMENT = /^[ \t]*(?:\/\/[/!]?|(?:##?|\*|--|;{1,4}|%{1,2})(?=[ \t+|│┌├└╭╰]|$))/;
/** In code, what begins or ends a string or a comment that has a picture in it. */
const DELIMITER = /"""|'''|\/\*|\*\/|`\s*;?\s*$|^\s*(<!--|-->$|=begin|=end)/;
/** What a line of a diagram has, and one of code or prose seldom does. */
export const DRAWN = /[\u2500-\u25ff]|\+-|-\+|---|(^|\s)[|v^](\s|$)/;
const QUOTE = /^(?: {0,3}> ?)+/;
/** What fences of pictures are marked with, if with anything. */
const PICTURE_LANGUAGE =
  /^(|te?xt|plain(text)?|none|raw|ascii.*|art|diagram|(svg)?bob|ditaa|goat|aafig|utf-?8|unicode|nohighlight|no-highlight|notrust|ignore|md|markdown)$/i;
const BEGINS_WITH_BOX = /^\s*(?:[┌╭╔┏╒╓][─═━]|\+[-=]{2})/;

const isBlank = (line: string): boolean => line.trim() === "";

export function syntaxOf(file: string): Syntax {
  if (/\.(md|markdown|mdx|mkd|qmd|rmd)$/i.test(file)) return "markdown";
  const extension = /[^/\\.]\.(\w+)$/.exec(file)?.[1] ?? "";
  const isText = /^(|te?xt|rst|adoc|asciidoc|asc|org|ascii|art|diagram|bob|nfo|sprite|ans|ansi|pod|wiki|log)$/i.test(
    extension,
  );
  return isText && !/(^|[/\\])(Makefile|Dockerfile|CMakeLists\.txt|\.\w+)$/.test(file) ? "text" : "code";
}

/** A line without a block's prefix. */
export function withoutPrefix(line: string, prefix: string): string {
  let length = 0;
  while (length < prefix.length && line[length] === prefix[length]) length++;
  return line.slice(length);
}

function sharedIndent(lines: readonly string[]): string {
  let shared: string | undefined;
  for (const line of lines.filter((line) => !isBlank(line))) {
    const indent = /^[ \t]*/.exec(line)?.[0] ?? "";
    shared = shared === undefined ? indent : indent.slice(0, indent.length - withoutPrefix(indent, shared).length);
  }
  return shared ?? "";
}

/** Splits some lines, which are those of `outer` without its prefix, into blocks. */
class Splitter {
  readonly blocks: Block[] = [];
  /** The insides of all fences, also of those that hold code. */
  readonly fences: Block[] = [];
  private readonly lines: readonly string[];
  private readonly outer: Block;

  constructor(lines: readonly string[], outer: Block) {
    this.lines = lines;
    this.outer = outer;
  }

  private inner(start: number, end: number, prefix: string, ender?: RegExp): Block {
    const { outer } = this;
    return {
      start: outer.start + start,
      end: outer.start + end,
      prefix: outer.prefix + prefix,
      enders: ender ? [...outer.enders, ender] : outer.enders,
    };
  }

  private within(block: Block, prefix: string): Splitter {
    const lines = this.lines.slice(block.start - this.outer.start, block.end - this.outer.start);
    return new Splitter(
      lines.map((line) => withoutPrefix(line, prefix)),
      block,
    );
  }

  private endOf(start: number, goesOn: (line: string) => boolean): number {
    let end = start + 1;
    while (end < this.lines.length && goesOn(this.lines[end] as string)) end++;
    return end;
  }

  private add(blocks: readonly Block[]): void {
    for (const block of blocks) this.blocks.push(block);
  }

  /** Each of these takes the block that begins at a line, if one does, and returns the line after it. */
  private fence(start: number, withParagraphs = false): number | undefined {
    const [, lead = "", mark, language = ""] = FENCE.exec(this.lines[start] as string) ?? [];
    if (!mark) return undefined;
    const prefix = lead.replace(/[^ \t>]/g, " ");
    const closing = new RegExp(`^[ \\t>]*${mark}${mark[0]}*\\s*$`);
    const end = this.endOf(start, (line) => !closing.test(line));
    // A rule of tildes in a comment or under a heading opens nothing.
    if (end === this.lines.length && mark[0] === "~") return undefined;
    const body = this.lines.slice(start + 1, end);
    const shared = body.every((line) => isBlank(withoutPrefix(line, prefix)) || line.startsWith(prefix)) ? prefix : "";
    const block = this.inner(start + 1, end, shared, closing);
    const first = body.map((line) => withoutPrefix(line, shared)).find((line) => !isBlank(line)) ?? "";
    if (PICTURE_LANGUAGE.test(language) || BEGINS_WITH_BOX.test(first)) this.blocks.push(block);
    else this.add(this.within(block, shared).split("code", withParagraphs ? "all" : "none"));
    this.fences.push(block);
    return end + 1;
  }

  private comment(start: number, leastLines: number): number | undefined {
    const mark = COMMENT.exec(this.lines[start] as string)?.[0];
    if (mark === undefined) return undefined;
    const end = this.endOf(start, (line) => COMMENT.exec(line)?.[0] === mark);
    if (end - start < leastLines) return undefined;
    const body = this.lines.slice(start, end).map((line) => line.slice(mark.length));
    const prefix = mark + (body.every(isBlank) ? " " : sharedIndent(body).slice(0, 1));
    const block = this.inner(start, end, prefix, mark.endsWith("*") ? /\*\// : undefined);
    this.add(this.within(block, prefix).splitAtFences());
    return end;
  }

  private quote(start: number): number | undefined {
    const mark = QUOTE.exec(this.lines[start] as string)?.[0];
    if (mark === undefined) return undefined;
    const end = this.endOf(start, (line) => line.startsWith(mark.trimEnd()));
    this.add(this.within(this.inner(start, end, mark), mark).split("markdown"));
    return end;
  }

  private indented(start: number): number | undefined {
    const isIndented = (line: string): boolean => /^( {4}|\t)/.test(line) && !FENCE.test(line);
    if (!isIndented(this.lines[start] as string) || !isBlank(this.lines[start - 1] ?? "")) return undefined;
    let end = this.endOf(start, (line) => isIndented(line) || isBlank(line));
    // A picture whose first row happens to be far in is a paragraph.
    if (
      !isBlank(this.lines[end - 1] as string) &&
      end < this.lines.length &&
      /^\s*[|+│┌└├╭╰║╔╚]/.test(this.lines[end] as string)
    )
      return undefined;
    while (isBlank(this.lines[end - 1] as string)) end--;
    const indent = sharedIndent(this.lines.slice(start, end));
    this.blocks.push(this.inner(start, end, indent.startsWith("\t") ? "\t" : indent.slice(0, 4)));
    return end;
  }

  private paragraph(start: number): number {
    const end = this.endOf(start, (line) => !isBlank(line) && !FENCE.test(line));
    this.addParagraph(start, end);
    return end;
  }

  private addParagraph(start: number, end: number): void {
    if (start < end) this.blocks.push(this.inner(start, end, sharedIndent(this.lines.slice(start, end))));
  }

  /** The code before and after a picture is kept apart from it, or the picture would grow through that. */
  private paragraphOfCode(start: number): number {
    const isOpen = (line: string): boolean => !isBlank(line) && !COMMENT.test(line) && !DELIMITER.test(line);
    const end = DELIMITER.test(this.lines[start] as string) ? start + 1 : this.endOf(start, isOpen);
    const drawn = this.lines.slice(start, end).flatMap((line, index) => (DRAWN.test(line) ? start + index : []));
    const [first = end, last = end - 1] = [drawn[0], drawn.at(-1)];
    this.addParagraph(start, first);
    this.addParagraph(first, last + 1);
    this.addParagraph(last + 1, end);
    return end;
  }

  /** A comment is one block, but for the fences in it. */
  private splitAtFences(): Block[] {
    let start = 0;
    for (let index = 0; index < this.lines.length; index++) {
      if (!FENCE.test(this.lines[index] as string)) continue;
      const count = this.blocks.length;
      const end = this.fence(index);
      if (end === undefined) continue;
      if (index > start) this.blocks.splice(count, 0, this.inner(start, index, ""));
      start = end;
      index = end - 1;
    }
    if (start < this.lines.length) this.blocks.push(this.inner(start, this.lines.length, ""));
    return this.blocks;
  }

  /** `paragraphs` says which code has those too: none, what is outside any fence, or all. */
  split(syntax: Syntax, paragraphs: "none" | "unfenced" | "all" = "none"): Block[] {
    const inFences = paragraphs === "all";
    for (let index = 0; index < this.lines.length; ) {
      let end: number | undefined;
      if (isBlank(this.lines[index] as string)) end = index + 1;
      else if (syntax === "code")
        end = this.comment(index, 1) ?? (paragraphs === "none" ? index + 1 : this.paragraphOfCode(index));
      else if (syntax === "text") end = this.fence(index, inFences) ?? this.comment(index, 3);
      else end = this.fence(index, inFences) ?? this.quote(index) ?? this.indented(index);
      index = end ?? this.paragraph(index);
    }
    return this.blocks;
  }
}

export const wholeOf = (lines: readonly string[]): Block => ({ start: 0, end: lines.length, prefix: "", enders: [] });

/** All the blocks that could hold a picture, in order. Paragraphs of code, as in a docstring, count only `withCode`. */
export function blocksOf(lines: readonly string[], syntax: Syntax, withCode: boolean): Block[] {
  return new Splitter(lines, wholeOf(lines)).split(syntax, withCode ? "all" : "none");
}

/** The block that has a line, whatever is in it. The lines of a fence itself count, and a blank line is a block. */
export function blockAt(lines: readonly string[], syntax: Syntax, index: number): Block {
  const splitter = new Splitter(lines, wholeOf(lines));
  const blocks = splitter.split(syntax, "unfenced");
  const isFence = FENCE.test(withoutPrefix(lines[index] ?? "", blocks.find(({ end }) => end >= index)?.prefix ?? ""));
  return (
    blocks.find(({ start, end }) => start <= index && index < end) ??
    [...splitter.fences, ...(isFence ? blocks : [])].find(
      ({ start, end, enders }) => enders.length > 0 && start - 1 <= index && index <= end,
    ) ?? {
      ...wholeOf(lines),
      start: index,
      end: Math.min(index + 1, lines.length),
    }
  );
}
