// Polynomials in x₁^p … xₙ^p over a separable extension L of K = GF(p)(t₁ … tₖ), which is not perfect.
import { Polynomial, type Power, ringPower, type Run } from '@polyfactor/core';
import { basisOf, eliminate } from '@polyfactor/numberfield';
import { isClosed, jacobianPivots } from '../separating/differentials.js';
import { numeratorOf, type Quotient, type Value } from '../separating/presentation.js';

function withExponents<E>(f: Polynomial<E>, map: (exponent: number) => number): Polynomial<E> {
  return new Polynomial({ ...f.list, exponents: f.list.exponents.map(map) }, f.variables);
}

/** Whether all the derivatives of f vanish. */
export function isInflated({ ring, list }: Polynomial): boolean {
  const p = Number(ring.characteristic);
  return list.exponents.every((exponent) => exponent % p === 0);
}

/**
 * The root of a p-th power c. As L is separable, the p-th powers of its basis b are a basis too, and the root
 * Σ rᵢ·bᵢ has c = Σ rᵢ^p·bᵢ^p. In lowest terms, rᵢ^p is rᵢ with its exponents multiplied by p.
 */
function rootOf(field: Quotient, powers: readonly Value[], c: Value, run: Run): Value {
  const { ring } = field.algebra.domain;
  const p = Number(field.characteristic);
  const system = c.numerators.map((entry, j) => [...powers.map(({ numerators }) => numerators[j]), entry]);
  const { determinant, solution } = eliminate(ring, system, run.deadline);
  return field.fromCoordinates(
    solution.map((x, i) => {
      const { numerator, denominator } = field.algebra.domain.join(
        x.multiply(powers[i].denominator),
        determinant.multiply(c.denominator),
      );
      const [top, bottom] = [numerator, denominator].map((f) => withExponents(f, (exponent) => exponent / p));
      return field.algebra.domain.join(top, bottom);
    }),
  );
}

/**
 * The factors of f = g(x^p). For an irreducible monic G, a factor h of G(x^p) has G(x^p) | h^p, so G(x^p) = h^e with
 * e ≤ p. Its derivatives vanish, so e is 1 or p, and it is p just when all the coefficients of G are p-th powers.
 */
export function inflatedFactors(field: Quotient, f: Polynomial<Value>, run: Run): Power<Polynomial<Value>>[] {
  const p = Number(field.characteristic);
  const pivots = jacobianPivots(field);
  // The numerator n of c = n/d has the multiple n·d^(p−1) = c·d^p.
  const isPower = (c: Value): boolean =>
    isClosed(field, pivots, numeratorOf(field, c).multiply(c.denominator.power(p - 1, run.deadline)));
  let powers: Value[] | undefined;
  return run.factor(withExponents(f, (exponent) => exponent / p)).factors.map(({ factor, multiplicity }) => {
    const monic = factor.scale(field.inverse(factor.leadingCoefficient));
    if (!monic.list.coefficients.every(isPower))
      return { factor: withExponents(factor, (exponent) => exponent * p), multiplicity };
    const basis = (powers ??= basisOf(field).map((b) => ringPower(field, b, p)));
    const root = run.stage('p-th-root', {}, () =>
      monic.mapCoefficients(field, (c) => rootOf(field, basis, c, run)),
    );
    return { factor: root, multiplicity: multiplicity * p };
  });
}
