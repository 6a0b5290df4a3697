// Select Graphic Rendition: the escape that sets colours and attributes (ECMA-48 8.3.117, with xterm's 38 and 48).
import type { ByteWriter } from "./byte-writer.js";
import { RGB_FLAG } from "./color.js";
import { type ColorDepth, to16, to256 } from "./color-depth.js";
import { ATTRIBUTE_SHIFT, COLOR_MASK, PALETTE_FLAG } from "./style.js";

/** The parameter that turns each attribute on, in the order of their bits. */
export const ATTRIBUTE_CODES = [1, 2, 3, 4, 7, 9] as const;

/** The most bytes that one call of `SgrEncoder.write` adds. */
export const LONGEST_SGR = 64;

const SEMICOLON = 0x3b;

/** Remembers the style that a terminal is in, and writes the shortest change to another. */
export class SgrEncoder {
  ink = 0;
  paper = 0;
  private readonly depth: ColorDepth;
  private shownInk = 0;
  private shownPaper = 0;

  constructor(depth: ColorDepth) {
    this.depth = depth;
  }

  private reduce(color: number): number {
    if (color === 0 || this.depth === "none") return 0;
    const value = color & ~PALETTE_FLAG;
    return PALETTE_FLAG | (this.depth === "256" ? to256(value) : to16(value));
  }

  /** Changes to a packed style. The caller has reserved `LONGEST_SGR` bytes. */
  write(out: ByteWriter, wantedInk: number, wantedPaper: number): void {
    this.ink = wantedInk;
    this.paper = wantedPaper;
    const exact = this.depth === "truecolor";
    const ink = exact ? wantedInk : (wantedInk & ~COLOR_MASK) | this.reduce(wantedInk & COLOR_MASK);
    const paper = exact ? wantedPaper : this.reduce(wantedPaper);
    let oldInk = this.shownInk;
    let oldPaper = this.shownPaper;
    if (ink === oldInk && paper === oldPaper) return;
    this.shownInk = ink;
    this.shownPaper = paper;
    out.csi();
    if (ink === 0 && paper === 0) {
      out.byte(0x6d);
      return;
    }
    if ((oldInk & ~ink) >>> ATTRIBUTE_SHIFT) {
      out.parameter(0);
      oldInk = 0;
      oldPaper = 0;
    }
    for (let added = (ink & ~oldInk) >>> ATTRIBUTE_SHIFT, bit = 0; added; added >>>= 1, bit++) {
      if (added & 1) out.parameter(ATTRIBUTE_CODES[bit] as number);
    }
    if ((ink ^ oldInk) & COLOR_MASK) writeColor(out, ink & COLOR_MASK, 30);
    if (paper !== oldPaper) writeColor(out, paper, 40);
    out.endSequence(0x6d);
  }
}

function writeColor(out: ByteWriter, color: number, base: 30 | 40): void {
  const index = color & 255;
  if (color & RGB_FLAG) {
    out.four(base === 30 ? 0x33 : 0x34, 0x38, SEMICOLON, 0x32);
    out.byte(SEMICOLON);
    out.parameter((color >> 16) & 255);
    out.parameter((color >> 8) & 255);
    out.parameter(index);
  } else if (color === 0) out.parameter(base + 9);
  else if (index < 16) out.parameter(base + (index < 8 ? index : index + 52));
  else {
    out.four(base === 30 ? 0x33 : 0x34, 0x38, SEMICOLON, 0x35);
    out.byte(SEMICOLON);
    out.parameter(index);
  }
}
