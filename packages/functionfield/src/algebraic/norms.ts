import { Polynomial, type Run } from '@polyfactor/core';
import { coefficientsIn, constantLike, degrees } from '@polyfactor/multivariate';
import { basisOf, eliminate } from '@polyfactor/numberfield';
import { PolynomialRing } from './domain.js';
import { type Element, type FlatField, GENERATORS } from './flat.js';

type Over = Polynomial<Element>;

/** f with one variable moved by c. */
export function translated(f: Over, v: number, c: Element, run: Run): Over {
  const [parts, zero] = [coefficientsIn(f, v), constantLike(f, f.ring.zero)];
  const linear = Polynomial.variable(f.ring, f.variables[v], f.variables).add(constantLike(f, c));
  let sum = zero;
  for (let i = degrees(f)[v]; i >= 0; i--) sum = sum.multiply(linear, run.deadline).add(parts.get(i) ?? zero);
  return sum;
}

/** The determinant of multiplication by f, flat, and up to a factor in the parameters. */
export function normOf<K>(flat: FlatField<K>, f: Over, run: Run): Polynomial<K> {
  const { numerator } = flat.flatten(f);
  const ring = new PolynomialRing(constantLike(numerator, flat.constants.one), run.deadline);
  const matrix = basisOf(flat.field).map((b) => {
    const parts = coefficientsIn(
      flat.multiply(numerator, flat.flatten(constantLike(f, b)).numerator, run.deadline),
      GENERATORS,
    );
    return flat.codes.map((code) => parts.get(code) ?? ring.zero);
  });
  return eliminate(ring, matrix, run.deadline).determinant;
}
