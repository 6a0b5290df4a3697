// xterm's "Mouse Tracking". All three encodings share one code: 2 bits of button, Shift, Alt, Ctrl, motion, wheel.
import type { MouseEvent } from "./events.js";

const BUTTONS = ["left", "middle", "right", "none"] as const;
const WHEELS = ["wheelup", "wheeldown", "wheelleft", "wheelright"] as const;

function mouseEvent(code: number, column: number, row: number, released: boolean): MouseEvent | undefined {
  const wheel = (code & 64) !== 0;
  if (code < 0 || code >= 128 || (wheel && released)) return undefined;
  const button = (wheel ? WHEELS : BUTTONS)[code & 3] as MouseEvent["button"];
  let kind: MouseEvent["kind"] = released || button === "none" ? "release" : "press";
  if (code & 32) kind = button === "none" ? "move" : "drag";
  return {
    type: "mouse",
    kind: wheel ? "wheel" : kind,
    button,
    x: Math.max(0, column - 1),
    y: Math.max(0, row - 1),
    ctrl: (code & 16) !== 0,
    alt: (code & 8) !== 0,
    shift: (code & 4) !== 0,
  };
}

/** `CSI M` and three raw bytes. A release does not say of which button. */
export function legacyMouse([code = 0, column = 0, row = 0]: Uint8Array): MouseEvent | undefined {
  return mouseEvent(code - 32, column - 32, row - 32, false);
}

/** `CSI < code ; column ; row M` or `m` (SGR), and `CSI code ; column ; row M` (urxvt). */
export function csiMouse(parameters: string, final: string): MouseEvent | undefined {
  const match = /^(<?)(\d{1,3});(-?\d{1,6});(-?\d{1,6});?$/.exec(parameters);
  if (!match || (!match[1] && final === "m")) return undefined;
  return mouseEvent(Number(match[2]) - (match[1] ? 0 : 32), Number(match[3]), Number(match[4]), final === "m");
}
