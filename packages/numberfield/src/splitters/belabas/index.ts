import { type ExtensionSplitter, type Poly, type Run, type SplitProblem } from '@polyfactor/core';
import { KnapsackLattice, narrowLattice, precisionFor } from '@polyfactor/zx';
import type { Algebraic } from '../../modular/image.js';
import { NumberField } from '../../number-field.js';
import { integralMultiple } from '../bounds.js';
import { PrimeIdeals } from './ideals.js';
import { LiftedFactors } from './lifted-factors.js';
import { choosePrimeIdeal } from './prime-ideal.js';

/**
 * Factors modulo a prime ideal, lifts, and recombines by the knapsack, with no norm. The ideal has residue degree 1:
 * every field has infinitely many such, and modulo its powers the field is Z/p^k, where any lifter works.
 */
export const belabas: ExtensionSplitter = {
  role: 'extensionSplitter',
  name: 'belabas',
  description:
    'Factors modulo a prime ideal, lifts, reconstructs with a reduced lattice, and recombines by knapsack',
  citation: 'Belabas, A Relative van Hoeij Algorithm over Number Fields (2004)',
  supports: ({ field }) => field instanceof NumberField,
  split<G, E>({ field, polynomial, lead = field.one }: SplitProblem<G, E>, run: Run): Poly<E>[] {
    if (!(field instanceof NumberField)) throw new TypeError(`${field.name} is not a number field`);
    return split(field, polynomial as Poly<Algebraic>, lead as Algebraic, run) as Poly<E>[];
  },
};

function split(field: NumberField, f: Poly<Algebraic>, lead: Algebraic, run: Run): Poly<Algebraic>[] {
  if (f.degree === 1) return [f];
  if (field.isZero(f.coefficient(0))) return [f.ring.x, ...split(field, f.slice(1), lead, run)];
  const integral = run.stage('bounds', {}, () => integralMultiple(field, f, lead));
  const choice = run.stage('prime-selection', { degree: f.degree }, () =>
    choosePrimeIdeal(field, integral.polynomial, run),
  );
  if (choice.degrees.provesIrreducible(f.degree)) return [f];

  const residues = choice.pattern.split();
  let lattice = new KnapsackLattice(residues.length);
  for (let precision = precisionFor(choice.place.prime, field.dimension * integral.startingBits); ;) {
    const ideal = PrimeIdeals.of(field, run).lattice(choice.embedding, precision, integral.weight);
    const lifted = new LiftedFactors(field, f, integral, choice, residues, ideal, run);
    const outcome = run.stage('recombination', { degree: f.degree }, () =>
      narrowLattice(lattice, lifted.columns(), (partition) => lifted.extract(partition), run),
    );
    if (outcome === 'done') return lifted.found;
    if (outcome === 'overflow') lattice = new KnapsackLattice(residues.length);
    run.emit('restart', { reason: outcome });
    precision = 2 * ideal.embedding.precision;
  }
}
