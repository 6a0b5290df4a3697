// Key numbers from xterm's "PC-Style Function Keys" and the "Functional key definitions" of the kitty protocol.

const run = (first: number, names: string): [number, string][] =>
  names.split(" ").map((name, index) => [first + index, name]);

/** `CSI 1 ; modifiers LETTER` and `SS3 LETTER`. */
export const KEY_BY_LETTER: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  E: "begin",
  F: "end",
  H: "home",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
};

/** `CSI NUMBER ; modifiers ~`. */
export const KEY_BY_NUMBER = new Map([
  ...run(1, "home insert delete end pageup pagedown home end"),
  ...run(11, "f1 f2 f3 f4 f5"),
  ...run(17, "f6 f7 f8 f9 f10"),
  ...run(23, "f11 f12 f13 f14"),
  ...run(28, "f15 f16"),
  ...run(31, "f17 f18 f19 f20"),
  ...run(57427, "begin"),
]);

export const KEYPAD_CODES = { first: 57399, last: 57427 } as const;

/** Code points that name a key instead of typing a character. */
export const KEY_BY_CODE = new Map([
  ...run(8, "backspace tab"),
  ...run(13, "enter"),
  ...run(27, "escape"),
  ...run(32, "space"),
  ...run(127, "backspace"),
  ...run(57358, "capslock scrolllock numlock printscreen pause menu"),
  ...run(57376, Array.from({ length: 23 }, (_, index) => `f${13 + index}`).join(" ")),
  ...run(
    57399,
    "0 1 2 3 4 5 6 7 8 9 . / * - + enter = , left right up down pageup pagedown home end insert delete begin",
  ),
  ...run(57428, "mediaplay mediapause mediaplaypause mediareverse mediastop mediafastforward mediarewind"),
  ...run(57435, "mediatracknext mediatrackprevious mediarecord lowervolume raisevolume mutevolume"),
  ...run(57441, "leftshift leftcontrol leftalt leftsuper lefthyper leftmeta"),
  ...run(57447, "rightshift rightcontrol rightalt rightsuper righthyper rightmeta isolevel3shift isolevel5shift"),
]);

/** Every key that has a name. */
export function keyNames(): string[] {
  const all = [...Object.values(KEY_BY_LETTER), ...KEY_BY_NUMBER.values(), ...KEY_BY_CODE.values()];
  return [...new Set(all)].filter((name) => name.length > 1);
}
