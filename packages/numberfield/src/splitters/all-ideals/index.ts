import { type ExtensionSplitter, type Poly, type Run, type SplitProblem, tabulate } from '@polyfactor/core';
import { KnapsackLattice, narrowLattice, precisionFor } from '@polyfactor/zx';
import type { Algebraic } from '../../modular/image.js';
import { NumberField } from '../../number-field.js';
import { integralMultiple } from '../bounds.js';
import { LiftedFactors } from './lifted-factors.js';
import { choosePrime, factorsAtIdeals, type Wanted } from './prime.js';

/**
 * Factors modulo every prime ideal above one prime p, lifts, and finds by one knapsack which local factors belong
 * together. An element is then known modulo p^k itself, so there is no ideal lattice to reduce, and the precision is
 * the size of one coordinate, not of n. The knapsack's dimension grows with the number of ideals instead.
 */
export const allIdeals: ExtensionSplitter = {
  role: 'extensionSplitter',
  name: 'all-ideals',
  description: 'Factors modulo all the ideals above one prime, lifts, and matches the factors by knapsack',
  citation:
    'Weinberger and Rothschild, Factoring Polynomials over Algebraic Number Fields (1976), with the knapsack of van Hoeij (2002)',
  supports: ({ field }) => field instanceof NumberField,
  split<G, E>({ field, polynomial, lead = field.one }: SplitProblem<G, E>, run: Run): Poly<E>[] {
    if (!(field instanceof NumberField)) throw new TypeError(`${field.name} is not a number field`);
    return splitAtAllIdeals(
      field,
      polynomial as Poly<Algebraic>,
      lead as Algebraic,
      'factors',
      run,
    ) as Poly<E>[];
  },
};

/** Factors of a monic square-free f, with product f. Where only roots are wanted, the others may be reducible. */
export function splitAtAllIdeals(
  field: NumberField,
  f: Poly<Algebraic>,
  lead: Algebraic,
  wanted: Wanted,
  run: Run,
): Poly<Algebraic>[] {
  if (f.degree === 1) return [f];
  if (field.isZero(f.coefficient(0)))
    return [f.ring.x, ...splitAtAllIdeals(field, f.slice(1), lead, wanted, run)];
  const integral = run.stage('bounds', {}, () => integralMultiple(field, f, lead));
  const prime = run.stage('prime-selection', { degree: f.degree }, () =>
    choosePrime(field, integral.polynomial, run),
  );
  const local = run.stage('modular-factoring', { degree: f.degree }, () =>
    factorsAtIdeals(prime, wanted, run),
  );
  if (!local) return [f];

  const degrees = local.residues.map((factors) => factors.map(({ degree }) => degree));
  const size = degrees.flat().length;
  const start = (): KnapsackLattice => new KnapsackLattice(size, evenExponents(degrees));
  let lattice = start();
  for (let precision = precisionFor(prime.place.prime, integral.startingBits + size); ; precision *= 2) {
    const lifted = new LiftedFactors({ field, f, integral, prime, ...local }, precision, run);
    const outcome = run.stage('recombination', { degree: f.degree }, () =>
      narrowLattice(lattice, lifted.columns(), (partition) => lifted.extract(partition), run),
    );
    if (outcome === 'done') return lifted.found;
    if (outcome === 'overflow') lattice = start();
    run.emit('restart', { reason: outcome });
  }
}

/**
 * A true factor has the same degree at every ideal. This is a basis of the exponent vectors that do, and end in 0.
 * Euclid's algorithm on the vectors leaves one that breaks each condition, and that one goes.
 */
function evenExponents(degrees: readonly (readonly number[])[]): number[][] {
  const size = degrees.flat().length;
  let basis = tabulate(size - 1, (i) => tabulate(size, (j) => Number(i === j)));
  for (let ideal = 0; ideal < degrees.length - 1; ideal++) {
    const signOf = (i: number): number => Number(i === ideal) - Number(i === degrees.length - 1);
    const condition = degrees.flatMap((list, i) => list.map((degree) => signOf(i) * degree));
    const rows = basis.map((vector) => ({
      vector,
      excess: vector.reduce((sum, e, j) => sum + e * condition[j], 0),
    }));
    for (let uneven; (uneven = rows.filter(({ excess }) => excess !== 0)).length > 1;) {
      const [pivot, ...others] = uneven.sort((a, b) => Math.abs(a.excess) - Math.abs(b.excess));
      for (const row of others) {
        const multiple = Math.round(row.excess / pivot.excess);
        row.vector = row.vector.map((e, j) => e - multiple * pivot.vector[j]);
        row.excess -= multiple * pivot.excess;
      }
    }
    basis = rows.filter(({ excess }) => excess === 0).map(({ vector }) => vector);
  }
  return basis;
}
