import { type ActionSpec, Keymap } from "../../ui/keys/keymap.js";

/** Besides `main`: a game of catch, arranging the garden, and carrying the pet. */
export const [GAME, ARRANGE, CARRY] = ["game", "arrange", "carry"];

const EVERYWHERE = ["main", GAME, ARRANGE, CARRY];
const MOVING = [ARRANGE, CARRY];

const ACTIONS = {
  Feed: { keys: ["f"], help: "feed, for 10 coins" },
  Pat: { keys: ["p", "Space"], help: "pat (or click it)" },
  Play: { keys: ["g"], help: "play catch" },
  Shop: { keys: ["s"], help: "visit the shop" },
  Bed: { keys: ["b"], help: "bed, or wake" },
  Draw: { keys: ["d"], help: "draw what it wishes for", sharesKey: true },
  Album: { keys: ["w"], help: "see the wishes granted" },
  Arrange: { keys: ["a"], help: "arrange the garden", sharesKey: true },
  Throw: { keys: ["t"], help: "throw the ball (or click)" },
  Grab: { keys: ["G", "Up"], help: "lift it (or drag it)" },
  LookLeft: { keys: ["Left"], help: "look along the garden", sharesKey: true },
  LookRight: { keys: ["Right"], help: "look along the garden", sharesKey: true },
  Log: { keys: ["l"], help: "read what it said" },
  Left: { keys: ["Left", "h", "a"], help: "run left", modes: [GAME] },
  Right: { keys: ["Right", "l", "d"], help: "run right", modes: [GAME] },
  Cancel: { keys: ["Esc"], help: "end the game", modes: [GAME] },
  NextThing: { keys: ["Tab", "n"], help: "next thing (or click it)", modes: [ARRANGE] },
  PreviousThing: { keys: ["Shift-Tab", "N"], help: "previous thing", modes: [ARRANGE] },
  MoveLeft: { keys: ["Left", "h"], help: "move (or drag)", modes: MOVING },
  MoveDown: { keys: ["Down", "j"], help: "move (or drag)", modes: MOVING },
  MoveUp: { keys: ["Up", "k"], help: "move (or drag)", modes: MOVING },
  MoveRight: { keys: ["Right", "l"], help: "move (or drag)", modes: MOVING },
  FastLeft: { keys: ["H", "Ctrl-Left"], help: "move fast", modes: MOVING },
  FastRight: { keys: ["L", "Ctrl-Right"], help: "move fast", modes: MOVING },
  PutAway: { keys: ["Space", "x", "Delete"], help: "put away, or bring out", modes: [ARRANGE] },
  Edit: { keys: ["e"], help: "edit your drawing", modes: [ARRANGE] },
  Undo: { keys: ["u"], help: "undo", modes: [ARRANGE] },
  Done: { keys: ["Enter", "Esc", "a"], help: "finish arranging", modes: [ARRANGE] },
  PutDown: { keys: ["Enter", "Esc", "G", "Space"], help: "put it down", modes: [CARRY] },
  Help: { keys: ["?", "F1"], help: "list the keys", modes: EVERYWHERE },
  Suspend: { keys: ["Ctrl-z"], help: "suspend", modes: EVERYWHERE },
  Quit: { keys: ["q", "Ctrl-q", "Ctrl-c"], help: "exit", modes: EVERYWHERE },
} satisfies Record<string, ActionSpec>;

export type BuddyAction = keyof typeof ACTIONS;

/** What some actions do. */
export type Commands = Partial<Record<BuddyAction, () => void>>;

export const buddyKeymap = (): Keymap<BuddyAction> => new Keymap<BuddyAction>(ACTIONS);

/** The actions that move something by some columns, or a step up or down. */
export function moveCommands(move: (across: number, up: number) => void, stride: number): Commands {
  return {
    MoveLeft: () => move(-stride, 0),
    MoveRight: () => move(stride, 0),
    MoveUp: () => move(0, 1),
    MoveDown: () => move(0, -1),
    FastLeft: () => move(-8, 0),
    FastRight: () => move(8, 0),
  };
}
