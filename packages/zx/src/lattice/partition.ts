import { tabulate } from '@polyfactor/core';
import type { KnapsackLattice } from './knapsack-lattice.js';

/** Classes of indices of local factors. */
export type Partition = readonly (readonly number[])[];

/**
 * Groups the local factors whose exponents agree in all these vectors. If the vectors span those of the true
 * factors, every true factor is a union of classes, so a class that is a true factor is irreducible.
 * Returns `undefined` when there are more than `most` classes, too many for all of them to be true.
 */
export function partitionBy<T>(
  vectors: readonly ArrayLike<T>[],
  size: number,
  most: number,
): Partition | undefined {
  let classes = [tabulate(size, (i) => i)];
  for (const exponents of vectors) {
    classes = classes.flatMap((members) => splitBy(members, exponents));
    if (classes.length > most) return undefined;
  }
  return classes;
}

/** The partition that a lattice shows. Its exponents are taken modulo (1, …, 1), which adds one dimension. */
export function readPartition(lattice: KnapsackLattice): Partition | undefined {
  return partitionBy(lattice.exponents(), lattice.size, lattice.dimension + 1);
}

function splitBy<T>(members: number[], exponents: ArrayLike<T>): number[][] {
  if (members.every((i) => exponents[i] === exponents[members[0]])) return [members];
  const parts = new Map<T, number[]>();
  for (const i of members) {
    const part = parts.get(exponents[i]);
    if (part) part.push(i);
    else parts.set(exponents[i], [i]);
  }
  return [...parts.values()];
}
