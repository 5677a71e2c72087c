import {
  type Arguments,
  clearFractions,
  Deadline,
  isField,
  isFiniteField,
  type Method,
  Polynomial,
  type Power,
  type Product,
  Q,
  rational,
  type Rational,
  type Run,
  Z,
} from '@polyfactor/core';
import type { Coefficients } from './coefficients/coefficients.js';
import { FiniteCoefficients } from './coefficients/finite-fields.js';
import { INTEGERS } from './coefficients/integers.js';
import { factorPrimitive } from './factor.js';
import { Gcds } from './gcd/gcd.js';
import { multivariateEvidence } from './irreducibility.js';
import { squareFreeParts } from './square-free.js';
import { quotientOf } from './terms/division.js';
import { constantLike } from './terms/structure.js';

type Decomposition = <E>(f: Polynomial<E>, coefficients: Coefficients<E>, run: Run) => Power<Polynomial<E>>[];

/** The constant that takes the product of the powers to f. Over an algebraic function field, a product of normal forms need not be one. */
export function unitOf<E>(f: Polynomial<E>, powers: readonly Power<Polynomial<E>>[]): E {
  const leads = powers.map(({ factor, multiplicity }) =>
    constantLike(f, factor.leadingCoefficient).power(multiplicity),
  );
  return leads.reduce(
    (rest, lead) => quotientOf(rest, lead, Deadline.NEVER),
    constantLike(f, f.leadingCoefficient),
  ).leadingCoefficient;
}

/** The functions of a method in several variables, given the coefficients of each polynomial's ring. */
export function operationsOver(
  coefficientsOf: <E>(f: Polynomial<E>, run: Run, parameters: Arguments) => Coefficients<E>,
): Required<Pick<Method, 'factor' | 'squareFree' | 'gcd'>> {
  const by =
    (decomposition: Decomposition) =>
    (f: Polynomial, run: Run, parameters: Arguments): Product<unknown> => {
      const coefficients = coefficientsOf(f, run, parameters);
      const factors = decomposition(coefficients.normalize(f).primitive, coefficients, run);
      return { unit: unitOf(f, factors), factors };
    };
  return {
    factor: by(factorPrimitive),
    squareFree: by(squareFreeParts),
    gcd(f, g, run, parameters) {
      const gcd = new Gcds(coefficientsOf(f, run, parameters), run).gcd(f, g);
      return isField(f.ring) ? gcd.scale(f.ring.inverse(gcd.leadingCoefficient)) : gcd;
    },
  };
}

/** For Z or a finite field. */
export function standardCoefficients<E>({ ring }: Pick<Polynomial<E>, 'ring'>, run?: Run): Coefficients<E> {
  return isFiniteField(ring)
    ? new FiniteCoefficients(ring, run)
    : (INTEGERS as Coefficients<unknown> as Coefficients<E>);
}

function cleared(f: Polynomial<Rational>): { numerator: Polynomial<bigint>; denominator: bigint } {
  const { numerators, denominator } = clearFractions(f.list.coefficients);
  return {
    numerator: new Polynomial({ ...f.list, ring: Z, coefficients: numerators }, f.variables),
    denominator,
  };
}

function overRationals(f: Polynomial): Polynomial<Rational> {
  return f.mapCoefficients(Q, (c) => rational(c as bigint));
}

const plain = operationsOver(standardCoefficients);

/** Over Q, the work is done over Z. */
function clearing(task: 'factor' | 'squareFree'): Method['factor'] {
  return (f, run, parameters) => {
    if (!f.isOver(Q)) return plain[task](f, run, parameters);
    const { numerator, denominator } = cleared(f);
    const { unit, factors } = plain[task](numerator, run, parameters);
    return {
      unit: rational(unit as bigint, denominator),
      factors: factors.map((power) => ({ ...power, factor: overRationals(power.factor) })),
    };
  };
}

export const multivariateMethod: Method = {
  role: 'method',
  name: 'multivariate',
  description:
    'Several variables over Z or Q, and three or more over a finite field: lifts the factors of an image',
  citation: 'Wang, An Improved Multivariate Polynomial Factoring Algorithm (1978)',
  supports: (f) =>
    f.usedVariables().length >= (f.isOver(Z) || f.isOver(Q) ? 2 : isFiniteField(f.ring) ? 3 : Infinity),
  factor: clearing('factor'),
  squareFree: clearing('squareFree'),
  irreducibility(f, run) {
    if (!f.isOver(Q)) return multivariateEvidence(f, standardCoefficients(f, run), run);
    const evidence = multivariateEvidence(cleared(f).numerator, INTEGERS, run);
    return evidence?.kind === 'factor' ? { ...evidence, factor: overRationals(evidence.factor) } : evidence;
  },
  gcd(f, g, run, parameters) {
    if (!f.isOver(Q) || !g.isOver(Q)) return plain.gcd(f, g, run, parameters);
    const gcd = overRationals(plain.gcd(cleared(f).numerator, cleared(g).numerator, run, parameters));
    return gcd.scale(Q.inverse(gcd.leadingCoefficient));
  },
};
