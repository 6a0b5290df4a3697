// Writes new cells into a line of a file, between the parts of it that stay.

import { ATTRIBUTE_CODES } from "../../../grid/ansi/sgr.js";
import { RGB_FLAG } from "../../../grid/color.js";
import type { Grid } from "../../../grid/grid.js";
import { PackedStyle } from "../../../grid/packed-style.js";
import { ATTRIBUTES, type CellStyle } from "../../../grid/style.js";
import { textWidth } from "../../../grid/text-width.js";
import { type Dialect, LOGO_COLORS, type Token } from "./virtual-terminal.js";

/** One parameter of a colour escape, with the arguments of an extended colour. */
const PARAMETER = /[345]8;(?:5;\d*|2(?:;\d*){3})|[\d:]+|(?<=^|;)(?=;|$)/g;
const LOGO_MARK = /^\$(\d|\{c\d\})$/;

/** What a parameter sets, so that a later one for the same thing replaces it. */
function slotOf(parameter: string): string {
  const code = Number.parseInt(parameter, 10);
  if ((code >= 30 && code <= 39) || (code >= 90 && code <= 97)) return "fg";
  if ((code >= 40 && code <= 49) || (code >= 100 && code <= 107)) return "bg";
  return String(code);
}

/** The style that a file's own escapes have chosen so far, with all that cells cannot hold, such as blinking. */
export class FileStyle {
  current: Pick<Token, "style" | "hidden"> = { style: PackedStyle.PLAIN, hidden: false };
  /** The last colour mark of a logo. */
  mark: string | undefined;
  private readonly parameters = new Map<string, string>();

  constructor({ logo }: Dialect) {
    if (logo === "fastfetch") this.mark = "$1";
  }

  get isPlain(): boolean {
    return this.parameters.size === 0 && this.mark === undefined;
  }

  /** The escape that brings this style back. */
  get escape(): string {
    return `\x1b[${["0", ...this.parameters.values()].join(";")}m`;
  }

  follow(token: Token): void {
    const { text } = token;
    this.current = token;
    if (LOGO_MARK.test(text)) this.mark = text;
    if (!text.startsWith("\x1b[") || !text.endsWith("m")) return;
    for (const [parameter] of text.slice(2, -1).matchAll(PARAMETER)) {
      this.parameters.delete(slotOf(parameter));
      if (Number(parameter) === 0) this.parameters.clear();
      else this.parameters.set(slotOf(parameter), parameter);
    }
  }
}

/** `base` is 30 for the foreground and 40 for the background. DOS has no bright colours, but bold and blink for them. */
function colorParameters(color: number | undefined, base: 30 | 40, isDos: boolean): number[] {
  if (color === undefined) return [];
  if (color & RGB_FLAG) return [base + 8, 2, (color >> 16) & 255, (color >> 8) & 255, color & 255];
  if (color >= 16) return [base + 8, 5, color];
  if (color < 8) return [base + color];
  return isDos ? [base === 30 ? 1 : 5, base + color - 8] : [base + 52 + color];
}

function escapeFor(style: CellStyle, { colors }: Dialect): string {
  const parameters = [
    0,
    ...ATTRIBUTE_CODES.filter((_, bit) => style[ATTRIBUTES[bit] as keyof CellStyle]),
    ...colorParameters(style.fg, 30, colors !== "terminal"),
    ...colorParameters(style.bg, 40, colors === "ice"),
  ];
  return `\x1b[${parameters.join(";")}m`;
}

/** What a writer needs to know of the file and of the picture that it should show. */
export interface RowContext {
  readonly grid: Grid;
  readonly dialect: Dialect;
  readonly style: FileStyle;
  /** Whether colours may be written. */
  readonly colored: boolean;
}

export class RowWriter {
  x: number;
  private text = "";
  private readonly y: number;
  private readonly context: RowContext;
  /** What we wrote to leave the file's own style, while that is in force. */
  private override: string | undefined;

  constructor(x: number, y: number, context: RowContext) {
    this.x = x;
    this.y = y;
    this.context = context;
  }

  /** Adds a part of the old line, which takes so many columns. */
  keep(text: string, width: number): void {
    this.switchTo(undefined);
    this.text += text;
    this.x += width;
  }

  /** Writes the picture's cells up to a column. */
  fillTo(end: number): void {
    const { grid, dialect, colored } = this.context;
    while (this.x < end) {
      const char = grid.getChar(this.x, this.y) || " ";
      if (colored) this.switchTo(this.overrideForCell());
      this.text += char === "$" && dialect.logo === "fastfetch" ? "$$" : char;
      this.x += textWidth(char);
    }
  }

  finish(): string {
    this.switchTo(undefined);
    return this.text;
  }

  /** Undefined if the file's own style will do, or if it has no way to say another. */
  private overrideForCell(): string | undefined {
    const { grid, dialect, style } = this.context;
    const { style: own, hidden } = style.current;
    const wanted = grid.getStyle(this.x, this.y);
    if (grid.isBlank(this.x, this.y) && !own.showsOnSpace) return undefined;
    if (own.equals(PackedStyle.of(wanted)) && !hidden) return undefined;
    if (!dialect.logo) return escapeFor(wanted, dialect);
    const number = LOGO_COLORS.indexOf(wanted.fg ?? -1) + 1;
    return number > 0 ? style.mark?.replace(/\d/, String(number)) : undefined;
  }

  private switchTo(override: string | undefined): void {
    if (override === this.override) return;
    const { dialect, style } = this.context;
    this.text += override ?? (dialect.logo ? style.mark : style.escape);
    this.override = override;
  }
}
