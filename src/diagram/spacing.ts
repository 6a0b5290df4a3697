/**
 * Finds the least numbers that meet some conditions: that two are equal, that one is at least so much, or that one is
 * at least so much more than another. Making room and straightening are both that, with columns for the numbers.
 */
export class Spacing {
  private readonly parents: Int32Array;
  private readonly floors: [node: number, value: number][] = [];
  private readonly gaps: [before: number, after: number, least: number][] = [];

  constructor(count: number) {
    this.parents = new Int32Array(count).map((_, index) => index);
  }

  private rootOf(node: number): number {
    const { parents } = this;
    let root = node;
    while (parents[root] !== root) root = parents[root] = parents[parents[root] as number] as number;
    return root;
  }

  join(a: number, b: number): void {
    this.parents[this.rootOf(b)] = this.rootOf(a);
  }

  atLeast(node: number, value: number): void {
    this.floors.push([node, value]);
  }

  /** `least` may be negative, for a gap that has room to spare. */
  keepApart(before: number, after: number, least: number): void {
    this.gaps.push([before, after, least]);
  }

  /** The number of each node, from 0 up; undefined if any would pass `limit`, as it does when conditions conflict. */
  solve(limit: number): ((node: number) => number) | undefined {
    const values = new Int32Array(this.parents.length);
    const followers = new Map<number, [node: number, least: number][]>();
    for (const [before, after, least] of this.gaps) {
      const [from, to] = [this.rootOf(before), this.rootOf(after)];
      if (from === to && least > 0) return undefined;
      if (from === to) continue;
      const list = followers.get(from);
      if (list) list.push([to, least]);
      else followers.set(from, [[to, least]]);
    }
    for (const [node, value] of this.floors)
      values[this.rootOf(node)] = Math.max(values[this.rootOf(node)] as number, value);
    // A set is a queue that holds nothing twice, and is walked while it grows.
    const waiting = new Set(followers.keys());
    for (const node of waiting) {
      waiting.delete(node);
      for (const [next, least] of followers.get(node) ?? []) {
        const value = (values[node] as number) + least;
        if (value <= (values[next] as number)) continue;
        if (value > limit) return undefined;
        values[next] = value;
        waiting.add(next);
      }
    }
    return (node) => values[this.rootOf(node)] as number;
  }
}
