/**
 * The memory of a search: the states that it has reached, and a queue of those that are still to be gone on from. It is
 * typed arrays that are used again, because garbage collection was most of the time that a slow step of a drag took.
 */
export class Frontier {
  /** For each state: the least cost so far, plus one, as 0 stands for not reached. */
  best = new Float32Array(0);
  /** For each visit: its state, what it cost, the visit before it or -1, and how many there are up to it. */
  states = new Int32Array(1024);
  costs = new Float32Array(1024);
  previous = new Int32Array(1024);
  lengths = new Int32Array(1024);
  /** Which gate a visit's route begins at; or, for one that ends a route, -1 less the gate that it ends at. */
  gates = new Int32Array(1024);
  /** The work of all its searches. */
  steps = 0;
  private ranks = new Float32Array(1024);
  /** A binary heap of visits, with the lowest rank first. */
  private heap = new Int32Array(1024);
  private visits = 0;
  private waiting = 0;

  /** Forgets the last search. */
  reset(stateCount: number): void {
    if (this.best.length < stateCount) this.best = new Float32Array(stateCount);
    else for (let visit = 0; visit < this.visits; visit++) this.best[this.states[visit] as number] = 0;
    this.visits = 0;
    this.waiting = 0;
  }

  /** Returns the new visit. */
  push(state: number, cost: number, rank: number, previous: number, gate: number): number {
    if (this.visits === this.states.length) this.grow();
    const { heap, ranks } = this;
    const visit = this.visits++;
    this.states[visit] = state;
    this.costs[visit] = cost;
    this.previous[visit] = previous;
    this.lengths[visit] = previous < 0 ? 1 : (this.lengths[previous] as number) + 1;
    this.gates[visit] = gate;
    ranks[visit] = rank;
    let index = this.waiting++;
    for (
      let above = (index - 1) >> 1;
      index > 0 && (ranks[heap[above] as number] as number) > rank;
      above = (index - 1) >> 1
    ) {
      heap[index] = heap[above] as number;
      index = above;
    }
    heap[index] = visit;
    return visit;
  }

  /** The waiting visit with the lowest rank; -1 if there is none. */
  pop(): number {
    if (this.waiting === 0) return -1;
    const { heap, ranks } = this;
    const first = heap[0] as number;
    const count = --this.waiting;
    const last = heap[count] as number;
    let index = 0;
    for (let child = 1; child < count; child = 2 * index + 1) {
      if (child + 1 < count && (ranks[heap[child + 1] as number] as number) < (ranks[heap[child] as number] as number))
        child++;
      if ((ranks[heap[child] as number] as number) >= (ranks[last] as number)) break;
      heap[index] = heap[child] as number;
      index = child;
    }
    heap[index] = last;
    return first;
  }

  private grow(): void {
    for (const name of ["states", "previous", "lengths", "gates", "heap"] as const) {
      const larger = new Int32Array(2 * this.visits);
      larger.set(this[name]);
      this[name] = larger;
    }
    for (const name of ["costs", "ranks"] as const) {
      const larger = new Float32Array(2 * this.visits);
      larger.set(this[name]);
      this[name] = larger;
    }
  }
}
