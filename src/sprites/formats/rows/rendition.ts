import { rgb } from "../../../grid/color.js";
import { ATTRIBUTE_CODES } from "../../../grid/sgr.js";
import { ATTRIBUTE_SHIFT, PALETTE_FLAG, packColor, packInk } from "../../../grid/style.js";
import type { EscapeScanner } from "./escape-scanner.js";

/** Whose reading of colour escapes applies: a modern terminal's, or that of DOS, without or with iCE colours. */
export type ColorRules = "terminal" | "dos" | "ice";

const BOLD = packInk({ bold: true });
const REVERSE = packInk({ reverse: true });
const BLACK = PALETTE_FLAG;
const WHITE = PALETTE_FLAG | 7;

/** For each SGR parameter, the attributes that it turns on, and those that it turns off. */
const TURNS_ON = new Int32Array(30);
const TURNS_OFF = new Int32Array(30);
ATTRIBUTE_CODES.forEach((code, bit) => {
  TURNS_ON[code] = TURNS_OFF[20 + code] = 1 << (ATTRIBUTE_SHIFT + bit);
});
TURNS_OFF[22] = packInk({ bold: true, dim: true });

const brightened = (color: number): number => (color >= BLACK && color <= WHITE ? color + 8 : color);

/** The style that the colour escapes so far have chosen, as packed words. */
export class Rendition {
  ink = 0;
  paper = 0;
  /** Whether glyphs in this style cannot be seen. */
  hidden = false;
  private readonly rules: ColorRules;
  private fg = 0;
  private bg = 0;
  private attributes = 0;
  private blink = false;
  private concealed = false;

  constructor(rules: ColorRules) {
    this.rules = rules;
  }

  setColor(layer: "fg" | "bg", color: number): void {
    this[layer] = packColor(color);
    this.resolve();
  }

  /** Applies the parameters of an `ESC [ … m`. */
  apply(sequence: EscapeScanner): void {
    for (let index = 0; index < sequence.count; index++) {
      const code = sequence.at(index);
      const joined = sequence.joinedAfter(index);
      if (code === 38 || code === 48 || code === 58) index += this.applyExtended(sequence, index, joined);
      else {
        this.applyCode(code === 4 && joined > 0 && sequence.at(index + 1) === 0 ? 24 : code);
        index += joined;
      }
    }
    this.resolve();
  }

  private applyCode(code: number): void {
    if (code === 0) {
      this.fg = this.bg = this.attributes = 0;
      this.blink = this.concealed = false;
    } else if (code === 5 || code === 25) this.blink = code === 5;
    else if (code === 8 || code === 28) this.concealed = code === 8;
    else if (code < 30) this.attributes = (this.attributes | (TURNS_ON[code] ?? 0)) & ~(TURNS_OFF[code] ?? 0);
    else if (code < 40) this.fg = code === 39 ? 0 : PALETTE_FLAG | (code - 30);
    else if (code < 50) this.bg = code === 49 ? 0 : PALETTE_FLAG | (code - 40);
    else if (code >= 90 && code <= 97) this.fg = PALETTE_FLAG | (code - 82);
    else if (code >= 100 && code <= 107) this.bg = PALETTE_FLAG | (code - 92);
  }

  /** Reads `38;5;N`, `38;2;R;G;B` and their colon forms. Returns how many parameters followed the first. */
  private applyExtended(sequence: EscapeScanner, index: number, joined: number): number {
    const mode = sequence.at(index + 1);
    const used = joined || (mode === 2 ? 4 : mode === 5 ? 2 : 1);
    // In the colon form, a colour space may stand before the channels.
    const first = index + (joined >= 5 ? 3 : 2);
    let color: number | undefined;
    if (mode === 2) color = rgb(sequence.at(first), sequence.at(first + 1), sequence.at(first + 2));
    else if (mode === 5 && sequence.at(first) < 256) color = sequence.at(first);
    if (color === undefined || index + used >= sequence.count) return used;
    if (sequence.at(index) === 38) this.fg = packColor(color);
    else if (sequence.at(index) === 48) this.bg = packColor(color);
    return used;
  }

  private resolve(): void {
    if (this.rules === "terminal") {
      this.ink = this.fg | this.attributes;
      this.paper = this.bg;
      this.hidden = this.concealed;
      return;
    }
    const reverse = this.attributes & REVERSE;
    let fg = reverse ? this.bg || BLACK : this.fg;
    let bg = reverse ? this.fg || WHITE : this.bg;
    if (this.attributes & BOLD) fg = brightened(fg || WHITE);
    if (this.blink && this.rules === "ice") bg = brightened(bg || BLACK);
    // Black is the screen itself to DOS. Painting it would look patchy beside skipped cells, in most themes.
    this.paper = bg === BLACK ? 0 : bg;
    this.ink = fg || (this.paper ? WHITE : 0);
    this.hidden = this.ink === BLACK && this.paper === 0;
  }
}
