import { type Poly, primeField, ringPower } from '@polyfactor/core';
import { generatorsOf } from '../linear-forms.js';
import type { Algebraic } from '../modular/image.js';
import type { NumberField } from '../number-field.js';
import { imageAt, pointsOf } from './points.js';

/** A root of unity of degree n up to 1024 has an order below this many times n. */
const ORDER_PER_DEGREE = 5;

/**
 * The linear factors of a monic f whose roots are all ± powers of one generator, as those of a cyclotomic polynomial
 * are in a cyclotomic field. One point tells which powers, and multiplying out proves it.
 */
export function splitByPowers(field: NumberField, f: Poly<Algebraic>): Poly<Algebraic>[] | undefined {
  const { value: point } = pointsOf(field).next();
  const integers = point && imageAt(point, f);
  if (!point || !integers) return undefined;
  const ground = primeField(point.prime);
  const image = ground.polynomials.fromIntegers(integers.coefficients());
  for (const x of generatorsOf(field)) {
    const value = imageAt(point, f.ring.constant(x))?.coefficient(0) ?? 0n;
    const roots = new Map<bigint, { exponent: number; isNegated: boolean }>();
    for (let exponent = 0, power = 1n; exponent < ORDER_PER_DEGREE * field.dimension; exponent++) {
      for (const [root, isNegated] of [
        [power, false],
        [ground.negate(power), true],
      ] as const)
        if (!roots.has(root) && image.evaluate(root) === 0n) roots.set(root, { exponent, isNegated });
      power = ground.multiply(power, value);
      if (power === 1n) break;
    }
    if (roots.size < f.degree) continue;
    const factors = [...roots.values()].map(({ exponent, isNegated }) => {
      const power = ringPower(field, x, exponent);
      return f.ring.fromCoefficients([isNegated ? power : field.negate(power), field.one]);
    });
    if (f.ring.product(factors).equals(f)) return factors;
  }
  return undefined;
}
