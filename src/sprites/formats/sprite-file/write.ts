// The `sprite` format: as plain as the content allows, and in its author's words wherever they still hold.

import { formatStyle } from "../../../grid/style.js";
import { formatDuration } from "../../duration.js";
import { DEFAULT_DURATION, type Header, type Range, type Sprite } from "../../sprite.js";
import type { WriteContext } from "../format.js";
import { DEFAULT_MARKER, readMarker } from "./markers.js";
import { escapedText, type FrameText, frameTexts, type TypedFrame, typedFramesOf } from "./write-frames.js";
import { updateHeader } from "./write-header.js";
import { commonColor, MaskWriter } from "./write-mask.js";

type Defaults = Pick<Header, "color" | "delay" | "inks" | "marker">;

/** The time for a `delay:` line, if most frames share one. */
function commonDelay({ frames }: Sprite): Range | undefined {
  const counts = new Map<string, number>();
  for (const { duration } of frames) {
    const text = formatDuration(duration);
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    if (count > Math.max(1, frames.length / 2)) return text === formatDuration(DEFAULT_DURATION) ? undefined : duration;
  }
  return undefined;
}

/** The first marker that no row could be taken for. */
function chooseMarker(parts: readonly FrameText[], preferred: string): string {
  const clashes = (marker: string): boolean =>
    parts.some(({ art, mask }) => [...art, ...mask].some((row) => readMarker(row, marker)));
  let marker = preferred;
  for (let length = 3; clashes(marker); length++) marker = "=".repeat(length);
  return marker;
}

/**
 * A sprite as the text of a file that reads back with the same cells, colours and timing. `typed` is the art that it
 * was made from, whose lines are kept where they still hold.
 */
export function writeSprite(
  sprite: Sprite,
  { standsAlone }: WriteContext,
  typed: readonly TypedFrame[] = typedFramesOf(sprite.header),
): string {
  const { header, frames } = sprite;
  const grids = frames.map(({ grid }) => grid);
  const defaults: Defaults = header ?? {
    color: commonColor(grids),
    delay: commonDelay(sprite),
    inks: {},
    marker: DEFAULT_MARKER,
  };
  const changes = new Map<string, string | undefined>();
  if (!header && defaults.color) changes.set("color", formatStyle(defaults.color));
  if (!header && defaults.delay) changes.set("delay", formatDuration(defaults.delay));

  const masks = new MaskWriter(defaults);
  let parts = frameTexts(grids, typed, masks);
  if (parts) {
    const letters = new Set(parts.flatMap(({ mask }) => [...new Set(mask.join(""))]));
    for (const [letter, style] of masks.newInks) if (letters.has(letter)) changes.set(`ink ${letter}`, style);
  } else {
    // Escapes give each cell its whole style, which a default could only spoil.
    changes.set("color", undefined);
    parts = grids.map(escapedText);
  }
  const marker = chooseMarker(parts, defaults.marker);
  if (marker !== defaults.marker) changes.set("marker", marker);

  const usual = formatDuration(defaults.delay ?? DEFAULT_DURATION);
  const sections = parts.map(({ art, mask, section }, index) => {
    const time = formatDuration((frames[index] ?? frames[0]).duration);
    const old = marker === defaults.marker ? section : undefined;
    const opening = time === usual ? `${marker} frame` : `${marker} frame ${time}`;
    const maskOpening = old?.maskOpening ?? (mask.length > 0 ? `${marker} colors` : []);
    return [old && formatDuration(old.duration) === time ? old.opening : opening, art, maskOpening, mask].flat();
  });

  const settings = updateHeader(header?.lines ?? [], sprite, changes);
  const textOf = (lines: readonly string[]): string => (lines.length > 0 ? `${lines.join("\n")}\n` : "");
  const [{ art, mask }] = parts as [FrameText];
  const isBare = !header && settings.length === 0 && frames.length === 1 && mask.length === 0;
  if (isBare && sections[0]?.[0] === `${DEFAULT_MARKER} frame` && standsAlone(textOf(art))) return textOf(art);
  const opening = header?.opening ?? ["@sprite"];
  return textOf([...opening, ...settings, ...(header ? [] : [""]), ...sections.flat()]);
}
