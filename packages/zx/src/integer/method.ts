import {
  type Arguments,
  clearFractions,
  content,
  type Evidence,
  type Method,
  type Poly,
  Polynomial,
  type Power,
  primitivePart,
  type Product,
  Q,
  rational,
  type Root,
  type Run,
  Z,
} from '@polyfactor/core';
import { evidenceOn, properFactor } from '../irreducibility/finding.js';
import { integerFinding } from '../irreducibility/integers.js';
import { rationalRoots } from '../roots/rational.js';
import { factorPrimitive } from './factor.js';
import type { PrimeSearch } from './prime-selection.js';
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

function searchOf(parameters: Arguments): PrimeSearch {
  return { first: Number(parameters.firstPrime), count: Number(parameters.primes) };
}

const LIFTING_ROLES = ['lifter', 'earlyDetector', 'recombiner'] as const;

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
    return decompose(f, (primitive) => factorPrimitive(primitive, searchOf(parameters), run));
  },

  roots(f: Polynomial, run: Run, parameters: Arguments): Root<unknown>[] | undefined {
    // Newton's iteration would leave these with nothing to do.
    const { first, count } = searchOf(parameters);
    if (first > 0 || count > 0 || LIFTING_ROLES.some((role) => run.isNamed(role))) return undefined;
    const roots = rationalRoots(primitivePart(clearDenominators(f).numerator), run);
    if (f.isOver(Q)) return roots;
    return roots.flatMap(({ root, multiplicity }) =>
      root.denominator === 1n ? [{ root: root.numerator, multiplicity }] : [],
    );
  },

  irreducibility(f: Polynomial, run: Run, parameters: Arguments): Evidence {
    const context = { variable: f.usedVariables()[0], search: searchOf(parameters), run };
    const finding = integerFinding(primitivePart(clearDenominators(f).numerator), context);
    if (finding.kind !== 'factor') return finding;
    return evidenceOn(f, properFactor(f.ring.polynomials.fromIntegers(finding.factor.coefficients())));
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
