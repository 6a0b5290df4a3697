// biome-ignore format: a list of words reads better in rows.
export const EMOTIONS = [
  "angry", "anxious", "bored", "busy", "cheeky", "confused", "content", "creative", "curious", "distant", "eating",
  "empty", "excited", "frightened", "frustrated", "happy", "lonely", "loving", "playful", "sad", "stressed", "tired",
] as const;
export type Emotion = (typeof EMOTIONS)[number];

export const FIRST_EMOTION: Emotion = "content";

/** All that has a face, an effect and things to say: the emotions, and a few moments that are not among them. */
export const EXPRESSIONS = [...EMOTIONS, "sleeping", "patted", "greeting"] as const;
export type Expression = (typeof EXPRESSIONS)[number];

/** What `buddy react` can tell of. */
export const REACTIONS = ["pass", "fail", "commit", "busy", "done"] as const;
export type Reaction = (typeof REACTIONS)[number];

/** All that a pet's sprite can be for. The reaction `busy` shares that of the emotion. */
export const ROLES = [...EXPRESSIONS, "idle", "walk", "pass", "fail", "commit", "done"] as const;
export type Role = (typeof ROLES)[number];
