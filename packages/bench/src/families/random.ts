import {
  isExtension,
  isFiniteField,
  Polynomial,
  type Random,
  type Ring,
  symbolsOf,
  tabulate,
} from '@polyfactor/core';
import { type Family, parameter, productText, variableNames } from './family.js';

/** The size of a random element: integers below 2^bits, and degree up to `height` in each of the field's parameters. */
interface Size {
  readonly bits: number;
  readonly height?: number;
}

function randomInteger<E>(ring: Ring<E>, bits: number, random: Random): E {
  const largest = (1n << BigInt(bits)) - 1n;
  return ring.fromInteger(random.bigintBelow(2n * largest + 1n) - largest);
}

/** Over a finite field it is uniform. */
function randomElement<E>(ring: Ring<E>, size: Size, random: Random): E {
  if (isFiniteField(ring)) return ring.random(random);
  if (isExtension(ring)) {
    return ring.fromCoordinates(tabulate(ring.dimension, () => randomElement(ring.ground, size, random)));
  }
  const inSymbols = ([first, ...others]: readonly E[]): E =>
    first === undefined
      ? randomInteger(ring, size.bits, random)
      : tabulate(1 + (size.height ?? 0), () => inSymbols(others)).reduce((sum, c) =>
          ring.add(ring.multiply(sum, first), c),
        );
  return inSymbols([...symbolsOf(ring).values()]);
}

function nonZero<E>(ring: Ring<E>, draw: () => E): E {
  for (;;) {
    const c = draw();
    if (!ring.isZero(c)) return c;
  }
}

/** A dense polynomial in x of exactly this degree, in plain syntax. */
export function randomPolynomial<E>(
  ring: Ring<E>,
  { degree, monic, ...size }: { degree: number; bits: number; height?: number; monic?: boolean },
  random: Random,
): string {
  const draw = (): E => randomElement(ring, size, random);
  const coefficients = [...tabulate(degree, draw), monic ? ring.one : nonZero(ring, draw)];
  return Polynomial.fromCoefficients(ring, 'x', coefficients).toString();
}

const FACTORS = parameter('How many', 2);
const BITS = parameter('The length of their integers', 32);

export const randomProduct: Family = {
  description: 'A product of random dense polynomials in x',
  parameters: {
    factors: FACTORS,
    degree: parameter('The degree of each', 10),
    bits: BITS,
    monic: parameter('1 to make them monic', 0, 0, 1),
    height: parameter("Their degree in each of the field's parameters", 0, 0),
  },
  draw: ({ factors, degree, bits, monic, height }, ring, random) =>
    productText(factors, () => randomPolynomial(ring, { degree, bits, height, monic: monic > 0 }, random)),
};

export const densePlaneProduct: Family = {
  description: 'A product of random dense polynomials in x and y, monic in x',
  parameters: {
    factors: FACTORS,
    degree: parameter('The degree of each in each variable', 10, 1, 1000),
    bits: BITS,
  },
  draw: ({ factors, degree, bits }, ring, random) =>
    productText(factors, () => {
      const terms = tabulate(degree * (degree + 1), (i) => ({
        coefficient: randomElement(ring, { bits }, random),
        exponents: [i % degree, Math.floor(i / degree)],
      }));
      return Polynomial.fromTerms(
        ring,
        ['x', 'y'],
        [{ coefficient: ring.one, exponents: [degree, 0] }, ...terms],
      ).toString();
    }),
};

export const sparseProduct: Family = {
  description: 'A product of random sparse polynomials in x1, x2, …, each with a constant term',
  parameters: {
    factors: FACTORS,
    variables: parameter('How many variables', 4, 1, 1000),
    terms: parameter('The most terms in each factor, beside the constant', 10),
    degree: parameter('The highest total degree of each', 8),
    bits: { ...BITS, default: 7 },
  },
  draw({ factors, variables, terms, degree, bits }, ring, random) {
    const symbols = [ring.one, ...symbolsOf(ring).values()];
    const coefficient = (): unknown =>
      isFiniteField(ring)
        ? ring.random(random)
        : ring.multiply(randomInteger(ring, bits, random), symbols[random.below(symbols.length)]);
    const monomial = (total: number): number[] => {
      const exponents = new Array<number>(variables).fill(0);
      for (let i = 0; i < total; i++) exponents[random.below(variables)]++;
      return exponents;
    };
    return productText(factors, () => {
      const totals = [0, ...tabulate(terms, () => degree - random.below(Math.ceil(degree / 2)))];
      const distinct = new Map(totals.map(monomial).map((exponents) => [exponents.join(), exponents]));
      const list = [...distinct.values()].map((exponents) => ({
        exponents,
        coefficient: nonZero(ring, coefficient),
      }));
      return Polynomial.fromTerms(ring, variableNames(variables), list).toString();
    });
  },
};
