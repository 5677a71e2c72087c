import {
  type Arguments,
  clearFractions,
  content,
  type Method,
  type Poly,
  Polynomial,
  type Power,
  primitivePart,
  type Product,
  Q,
  rational,
  type Run,
  Z,
} from '@polyfactor/core';
import { factorPrimitive } from './factor.js';
import { yunSquareFree } from '../yun.js';

/** Writes f, over Z or Q, as numerator/denominator with the numerator in Z[x]. */
function clearDenominators(f: Polynomial): { numerator: Poly<bigint>; denominator: bigint } {
  if (f.isOver(Z)) return { numerator: f.toDense(), denominator: 1n };
  if (!f.isOver(Q)) throw new TypeError(`${f.ring.name} is neither Z nor Q`);
  const { numerators, denominator } = clearFractions(f.toDense().coefficients());
  return { numerator: Z.polynomials.fromCoefficients(numerators), denominator };
}

/** Splits off the content, and brings a decomposition of the primitive part back to the ring of f. */
function decompose(
  f: Polynomial,
  intoPowers: (primitive: Poly<bigint>) => Power<Poly<bigint>>[],
): Product<unknown> {
  const [variable] = f.usedVariables();
  const { numerator, denominator } = clearDenominators(f);
  const factors = intoPowers(primitivePart(numerator)).map(({ factor, multiplicity }) => ({
    factor: Polynomial.fromDense(
      f.ring.polynomials.fromIntegers(factor.coefficients()),
      variable,
      f.variables,
    ),
    multiplicity,
  }));
  return { unit: f.isOver(Z) ? content(numerator) : rational(content(numerator), denominator), factors };
}

export const henselMethod: Method = {
  role: 'method',
  name: 'hensel',
  description: 'One variable over Z or Q: factors modulo a prime, lifts, and recombines',
  citation:
    'Zassenhaus, On Hensel factorization I, 1969; Musser, On the efficiency of a polynomial irreducibility test, 1978',
  parameters: {
    firstPrime: {
      description: 'The least prime to try; 0 for one that suits the degree',
      default: 0,
      integer: true,
      minimum: 0,
    },
    primes: {
      description: 'How many usable primes to compare; 0 for as many as pay',
      default: 0,
      integer: true,
      minimum: 0,
    },
  },
  supports: (f: Polynomial): boolean => (f.isOver(Z) || f.isOver(Q)) && f.usedVariables().length === 1,

  factor(f: Polynomial, run: Run, parameters: Arguments): Product<unknown> {
    const search = { first: Number(parameters.firstPrime), count: Number(parameters.primes) };
    return decompose(f, (primitive) => factorPrimitive(primitive, search, run));
  },

  squareFree(f: Polynomial, run: Run): Product<unknown> {
    return decompose(f, (primitive) => yunSquareFree(primitive, run.deadline));
  },

  gcd(f: Polynomial, g: Polynomial, run: Run): Polynomial {
    const [variable] = [...f.usedVariables(), ...g.usedVariables()];
    const gcd = clearDenominators(f).numerator.gcd(clearDenominators(g).numerator, run.deadline);
    const image = f.ring.polynomials.fromIntegers(gcd.coefficients());
    return Polynomial.fromDense(f.isOver(Z) ? image : image.monic(), variable, f.variables);
  },
};
