import { pick, type Random } from "../../base/random.js";
import { EMOTIONS, type Emotion, FIRST_EMOTION } from "./emotions.js";
import type { Vitals } from "./state.js";

/** For each emotion, the odds of those that may follow it. */
export type Graph = Readonly<Partial<Record<Emotion, Readonly<Partial<Record<Emotion, number>>>>>>;

/** A need, the emotions that it draws the pet to, and what the screen then says. */
interface Need {
  readonly reason: string;
  readonly emotions: readonly Emotion[];
  /** As a share of the odds of all else; 0 while the need is met. */
  readonly strength: number;
}

/** A vital below this is a need. From here to 8, vitals are neutral and the graph alone decides. */
export const LOW = 4;

/** The most pressing first. */
const WANTS = [
  { vital: "fullness", reason: "hungry", emotions: ["empty", "frustrated", "anxious"] },
  { vital: "happiness", reason: "wants a pat", emotions: ["lonely", "sad", "bored"] },
  { vital: "energy", reason: "needs a nap", emotions: ["tired", "distant"] },
] as const;

/** What it most lacks, if it lacks anything. */
export const unmetNeed = (vitals: Vitals): (typeof WANTS)[number] | undefined =>
  WANTS.find(({ vital }) => vitals[vital] < LOW);

function needsOf(vitals: Vitals, night: boolean): Need[] {
  const { happiness, fullness } = vitals;
  const needs: Need[] = [
    { reason: "up late", emotions: ["tired"], strength: night ? 0.25 : 0 },
    ...WANTS.map(({ vital, reason, emotions }) => ({
      reason,
      emotions,
      strength: 2 * Math.max(0, 1 - vitals[vital] / LOW),
    })),
    {
      reason: "well loved",
      emotions: ["happy", "loving", "playful"],
      strength: fullness < LOW ? 0 : (happiness - 8) / 5,
    },
  ];
  return needs.filter(({ strength }) => strength > 0);
}

export function nextEmotion(graph: Graph, from: Emotion, vitals: Vitals, night: boolean, random: Random): Emotion {
  const row = graph[from] ?? {};
  const total = Object.values(row).reduce((sum, weight) => sum + weight, 0);
  const needs = needsOf(vitals, night);
  const pulled = (to: Emotion): number =>
    needs.reduce((sum, { emotions, strength }) => sum + (emotions.includes(to) ? strength / emotions.length : 0), 0);
  return pick(random, EMOTIONS, (to) => (row[to] ?? 0) / total + pulled(to)) ?? FIRST_EMOTION;
}

/** Why the pet feels as it does, if a need explains it. */
export function reasonFor(emotion: Emotion, vitals: Vitals, night: boolean): string | undefined {
  return needsOf(vitals, night).find(({ emotions }) => emotions.includes(emotion))?.reason;
}

function reachable(graph: Graph, from: Emotion): Set<Emotion> {
  const seen = new Set([from]);
  for (const emotion of seen) for (const to of EMOTIONS) if (graph[emotion]?.[to]) seen.add(to);
  return seen;
}

/** The emotions from which there is no way back to the first, and those that only a need or a meal leads to. */
export function flawsOf(graph: Graph): { traps: Emotion[]; unreachable: Emotion[] } {
  const reached = reachable(graph, FIRST_EMOTION);
  const isTrap = (emotion: Emotion): boolean =>
    emotion === FIRST_EMOTION ? reached.size === 1 : !reachable(graph, emotion).has(FIRST_EMOTION);
  return {
    traps: EMOTIONS.filter(isTrap),
    unreachable: EMOTIONS.filter((emotion) => emotion !== "eating" && !reached.has(emotion)),
  };
}

/** Walks the graph with neutral vitals, and counts each step taken. */
export function simulate(graph: Graph, steps: number, random: Random): Record<string, Record<string, number>> {
  const counts: Record<string, Record<string, number>> = {};
  let from = FIRST_EMOTION;
  for (let step = 0; step < steps; step++) {
    const row = graph[from] ?? {};
    const to = pick(random, Object.keys(row) as Emotion[], (emotion) => row[emotion] ?? 0) ?? FIRST_EMOTION;
    const tally = counts[from] ?? {};
    tally[to] = (tally[to] ?? 0) + 1;
    counts[from] = tally;
    from = to;
  }
  return counts;
}
