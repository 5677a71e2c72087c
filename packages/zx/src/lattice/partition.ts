import type { KnapsackLattice } from './knapsack-lattice.js';

/** Classes of indices of local factors. */
export type Partition = readonly (readonly number[])[];

/**
 * Groups the local factors whose exponents agree throughout the lattice. Every true factor is a union of
 * classes, so a class that is a true factor is irreducible. Returns `undefined` when there are too many classes
 * for all of them to be true.
 */
export function readPartition(lattice: KnapsackLattice): Partition | undefined {
  let classes = [Array.from({ length: lattice.size }, (_, i) => i)];
  for (const exponents of lattice.exponents()) {
    classes = classes.flatMap((members) => splitBy(members, exponents));
    if (classes.length > lattice.dimension + 1) return undefined;
  }
  return classes;
}

function splitBy(members: number[], exponents: Float64Array): number[][] {
  if (members.every((i) => exponents[i] === exponents[members[0]])) return [members];
  const parts = new Map<number, number[]>();
  for (const i of members) {
    const part = parts.get(exponents[i]);
    if (part) part.push(i);
    else parts.set(exponents[i], [i]);
  }
  return [...parts.values()];
}
