import { type ActionSpec, Keymap } from "../../ui/keys/keymap.js";

const EVERYWHERE = ["main", "game"];

const ACTIONS = {
  Feed: { keys: ["f"], help: "feed, for 10 coins" },
  Pat: { keys: ["p", "Space"], help: "pat (or click it)" },
  Play: { keys: ["g"], help: "play catch" },
  Shop: { keys: ["s"], help: "visit the shop" },
  Bed: { keys: ["b"], help: "bed, or wake" },
  Log: { keys: ["l"], help: "read what it said" },
  Left: { keys: ["Left", "h", "a"], help: "run left", modes: ["game"] },
  Right: { keys: ["Right", "l", "d"], help: "run right", modes: ["game"] },
  Cancel: { keys: ["Esc"], help: "end the game", modes: ["game"] },
  Help: { keys: ["?", "F1"], help: "list the keys", modes: EVERYWHERE },
  Suspend: { keys: ["Ctrl-z"], help: "suspend", modes: EVERYWHERE },
  Quit: { keys: ["q", "Ctrl-q", "Ctrl-c"], help: "exit", modes: EVERYWHERE },
} satisfies Record<string, ActionSpec>;

export type BuddyAction = keyof typeof ACTIONS;

export const buddyKeymap = (): Keymap<BuddyAction> => new Keymap<BuddyAction>(ACTIONS);
