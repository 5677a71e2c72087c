// Roots by Newton's iteration at one prime ideal of degree 1. Nothing else is factored or lifted.
import { type Poly, Polynomial, primeField, primesFrom, rootsWithin, type Run } from '@polyfactor/core';
import { liftSimpleRoots, precisionFor } from '@polyfactor/zx';
import type { Algebraic } from '../../modular/image.js';
import type { NumberField } from '../../number-field.js';
import { chiOf, integralMultiple, valueAtPrimitive } from '../bounds.js';
import type { Embedding } from './embedding.js';
import { PrimeIdeals } from './ideals.js';

/** How many usable ideals are compared. At one in three, a polynomial with no roots has none either. */
const IDEALS = 3;
/** Below this prime, roots often meet. */
const FIRST_PRIME = 61;
/** In each dimension, the bits that a reduced lattice loses and that a clear rounding needs. */
const SPARE_BITS = 8;

interface Choice {
  readonly embedding: Embedding;
  readonly residues: readonly bigint[];
}

/** An ideal at which f keeps its degree and has few roots, all of them simple, unless too many others come first. */
function chooseIdeal(
  ideals: PrimeIdeals,
  f: Poly<Algebraic>,
  patience: number,
  run: Run,
): Choice | undefined {
  let best: Choice | undefined;
  for (let usable = 0, primes = primesFrom(BigInt(Math.max(FIRST_PRIME, f.degree))); ; run.deadline.check()) {
    const p = primes.next().value;
    const embedding = ideals.embedding(p);
    if (!embedding || f.coefficients().some(({ denominator }) => denominator % p === 0n)) continue;
    const image = primeField(p).polynomials.fromCoefficients(embedding.imageOf(f).coefficients());
    const roots = image.degree === f.degree ? rootsWithin(Polynomial.fromDense(image, 'x'), run) : undefined;
    const isUsable = roots?.every(({ multiplicity }) => multiplicity === 1) ?? false;
    run.emit('prime:tried', { prime: Number(p), usable: isUsable });
    if (!roots || !isUsable) {
      if (--patience <= 0) return best;
      // Many roots stay apart only modulo a prime that is near the square of their number.
      const ample = 2n * BigInt(roots?.length ?? 0) ** 2n;
      if (ample > p) primes = primesFrom(ample);
      continue;
    }
    const isSteady = roots.length === best?.residues.length;
    if (!best || roots.length < best.residues.length)
      best = { embedding, residues: roots.map(({ root }) => root) };
    if (++usable === IDEALS || roots.length === 0 || isSteady) return best;
  }
}

/** lc(F) times a root is an algebraic integer, and the lattice gives it times χ′(θ). This takes both away. */
function unscaling(field: NumberField, { leadingCoefficient }: Poly<Algebraic>): Algebraic {
  const slope = valueAtPrimitive(field, chiOf(field).derivative().coefficients());
  return field.inverse(field.multiply(leadingCoefficient, slope));
}

/**
 * The roots of f, which are then simple, unless it has a multiple one at several ideals.
 * @param lead times it, f may have far smaller denominators
 * @param patience at how many. For a square-free f it may be infinite.
 */
export function rootsAtIdeal(
  field: NumberField,
  f: Poly<Algebraic>,
  lead: Algebraic,
  patience: number,
  run: Run,
): Algebraic[] | undefined {
  if (f.degree <= 1) return f.degree === 1 ? [field.negate(f.monic().coefficient(0))] : [];
  if (field.isZero(f.coefficient(0))) {
    const others = field.isZero(f.coefficient(1))
      ? undefined
      : rootsAtIdeal(field, f.slice(1), lead, patience, run);
    return others && [field.zero, ...others];
  }
  const { polynomial, weight, rootBits } = run.stage('bounds', {}, () => integralMultiple(field, f, lead));
  const ideals = PrimeIdeals.of(field, run);
  const choice = run.stage('prime-selection', { degree: f.degree }, () =>
    chooseIdeal(ideals, polynomial, patience, run),
  );
  if (!choice) return undefined;
  const { prime } = choice.embedding;
  const roots: Algebraic[] = [];
  let { residues } = choice;
  let unit: Algebraic | undefined;
  let precision = precisionFor(prime, field.dimension * (weight + rootBits + SPARE_BITS));
  while (residues.length > 0) {
    const lattice = ideals.lattice(choice.embedding, precision, weight);
    const { embedding } = lattice;
    const image = embedding.imageOf(polynomial);
    const lifted = run.stage('root-lifting', { degree: f.degree }, () =>
      liftSimpleRoots(image, prime, residues, embedding.precision, run),
    );
    residues = residues.filter((_, i) => {
      const u = lattice.reconstruct((lifted[i] * image.leadingCoefficient) % embedding.modulus);
      const root = u && field.multiply(valueAtPrimitive(field, u), (unit ??= unscaling(field, polynomial)));
      if (!root || !field.isZero(polynomial.evaluate(root))) return true;
      roots.push(root);
      return false;
    });
    if (residues.length === 0 || lattice.recovers(rootBits)) break;
    run.emit('restart', { reason: 'imprecise' });
    precision = Math.ceil(1.5 * embedding.precision);
  }
  return roots;
}
