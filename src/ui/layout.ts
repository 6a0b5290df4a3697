/** How much of a row or column of widgets one takes: so many cells, a share, at least or at most so many. */
export type Constraint = number | { readonly percent: number } | { readonly min: number } | { readonly max: number };

const isOf = (kind: "min" | "max", constraint: Constraint): boolean =>
  typeof constraint === "object" && kind in constraint;

/**
 * Shares out `total` cells. What is missing comes from the `max` parts, then the fixed ones, then the `min` parts, the
 * last first. What is over goes to the `min` parts, or else to the part at `stretch`.
 */
export function split(total: number, constraints: readonly Constraint[], stretch = -1): number[] {
  const sizes = constraints.map((constraint) => {
    if (typeof constraint === "number") return constraint;
    if ("percent" in constraint) return Math.floor((total * constraint.percent) / 100);
    return "min" in constraint ? constraint.min : constraint.max;
  });
  const indexes = [...constraints.keys()];
  const mins = indexes.filter((index) => isOf("min", constraints[index] as Constraint));
  const rank = (index: number): number => {
    const constraint = constraints[index] as Constraint;
    return isOf("max", constraint) ? 0 : isOf("min", constraint) ? 2 : 1;
  };
  let spare = total - sizes.reduce((sum, size) => sum + size, 0);
  const give = (index: number, cells: number): void => {
    sizes[index] = (sizes[index] as number) + cells;
    spare -= cells;
  };
  for (const index of indexes.toSorted((a, b) => rank(a) - rank(b) || b - a)) {
    if (spare < 0) give(index, Math.max(spare, -(sizes[index] as number)));
  }
  const growing = mins.length > 0 ? mins : stretch >= 0 && rank(stretch) === 1 ? [stretch] : [];
  growing.forEach((index, done) => {
    give(index, Math.floor(spare / (growing.length - done)));
  });
  return sizes;
}
