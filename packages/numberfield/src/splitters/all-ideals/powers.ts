import { Deadline, inverseMod, type Poly, type PolyRing, tabulate } from '@polyfactor/core';
import { type Algebraic, isRational } from '../../modular/image.js';
import type { NumberField } from '../../number-field.js';
import { chiOf } from '../bounds.js';

/** The coefficients of a polynomial modulo an integer, as polynomials in θ over one denominator. */
export interface InPowers {
  readonly numerators: readonly Poly<bigint>[];
  readonly denominator: Poly<bigint>;
}

/**
 * For a linear form λ on the field, let V_c(t) = λ(c·χ(t)/(t − θ)). Then V_(θ·c) ≡ t·V_c modulo χ, so c = V_c(θ)/V_1(θ).
 * These are the V_b of the basis, for the first coordinate as λ. They take Horner's rule and no linear algebra.
 */
function basisInPowers(field: NumberField, modulus: bigint): bigint[][] {
  const chi = chiOf(field);
  const rows = field.matrix.map(({ numerators, denominator }) => ({
    entries: numerators.flatMap((n, j) => (n === 0n ? [] : [[j, n] as const])),
    inverse: inverseMod(denominator, modulus) ?? 0n,
  }));
  const basis = rows.map(() => new Array<bigint>(chi.degree));
  let vector = rows.map(() => 0n);
  for (let power = chi.degree - 1; power >= 0; power--) {
    const previous = vector;
    vector = rows.map(({ entries, inverse }, i) => {
      let sum = 0n;
      for (const [j, entry] of entries) sum += entry * previous[j];
      return (basis[i][power] = (sum * inverse + (i === 0 ? chi.coefficient(power + 1) : 0n)) % modulus);
    });
    Deadline.NEVER.check();
  }
  return basis;
}

/** For a modulus that is prime to the denominators of f and of θ's matrix. */
export function inPowers(field: NumberField, f: Poly<Algebraic>, ring: PolyRing<bigint>): InPowers {
  const modulus = ring.base.characteristic;
  const isPlain = field.hasPowerBasis || isRational(f);
  const basis = isPlain ? undefined : basisInPowers(field, modulus);
  const convert = ({ numerators, denominator }: Algebraic): Poly<bigint> => {
    const used = [...numerators.keys()].filter((i) => numerators[i] !== 0n);
    const coefficients = basis
      ? tabulate(basis.length, (power) => used.reduce((sum, i) => sum + numerators[i] * basis[i][power], 0n))
      : numerators;
    return ring.fromIntegers(coefficients).scale(inverseMod(denominator, modulus) ?? 0n);
  };
  return { numerators: f.coefficients().map(convert), denominator: convert(field.one) };
}
