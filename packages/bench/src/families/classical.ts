import { type Poly, Polynomial, primesFrom, symbolsOf, Z, tabulate } from '@polyfactor/core';
import { type Family, parameter, productText, variableNames } from './family.js';

/** f(x + √c)·f(x − √c). */
function withRoot<E>(f: Poly<E>, c: E): Poly<E> {
  // f(x + √c) = a + b·√c, by Horner's rule.
  let [a, b] = [f.ring.zero, f.ring.zero];
  for (const next of f.coefficients().toReversed()) {
    [a, b] = [a.shift(1).add(b.scale(c)).add(f.ring.constant(next)), b.shift(1).add(a)];
  }
  return a.multiply(a).subtract(b.multiply(b).scale(c));
}

export const swinnertonDyer: Family = {
  description:
    'The minimal polynomial of √2 + √3 + √5 + …, or over GF(p)(t) of √(t + 1) + √(t + 2) + …. Its local factors have degree 1 or 2',
  parameters: {
    primes: parameter('How many square roots; the degree is 2 to this power', 5, 1, 12),
    shifts: parameter('The product of f(x), f(x + 1), … has this many factors', 1, 1, 100),
  },
  draw({ primes: count, shifts }, field) {
    const t = field.characteristic > 0n ? symbolsOf(field).get('t') : undefined;
    const [ring, primes] = [t === undefined ? (Z as typeof field) : field, primesFrom(2n)];
    const f = tabulate(count, (i) =>
      t === undefined ? primes.next().value : ring.add(t, ring.fromInteger(BigInt(i + 1))),
    ).reduce<Poly<unknown>>(withRoot, ring.polynomials.x);
    const shifted = (by: number): string =>
      Polynomial.fromDense(f.translate(ring.fromInteger(BigInt(by))), 'x').toString();
    return shifts === 1 ? shifted(0) : productText(shifts, shifted);
  },
};

export const rootsOfUnity: Family = {
  description: 'x^degree − 1',
  parameters: { degree: parameter('The degree', 105) },
  draw: ({ degree }) => `x^${degree} - 1`,
};

export const chebyshev: Family = {
  description: "Chebyshev's polynomial of the first kind",
  parameters: { degree: parameter('The degree', 60, 1, 10_000) },
  draw({ degree }) {
    let [before, last] = [Z.polynomials.one, Z.polynomials.x];
    while (last.degree < degree) [before, last] = [last, last.shift(1).scale(2n).subtract(before)];
    return Polynomial.fromDense(last, 'x').toString();
  },
};

export const fateman: Family = {
  description: 'f·(f + 1), where f is 1 more than a power of 1 + x1 + x2 + …',
  parameters: { variables: parameter('How many', 3, 1, 1000), degree: parameter('The degree of f', 12) },
  draw: ({ variables, degree }) =>
    productText(2, (i) => `(1 + ${variableNames(variables).join(' + ')})^${degree} + ${i + 1}`),
};

/** The determinants of the matrices whose entries are powers of x1, x2, …, by expansion in minors. */
function determinants(
  description: string,
  entry: (i: number, j: number, n: number) => [variable: number, exponent: number],
): Family {
  return {
    description,
    parameters: { order: parameter('The number of rows', 5, 1, 12) },
    draw({ order }) {
      const names = variableNames(order);
      // The minor on the first rows and a set of columns, by the set's bits.
      const minors = [Polynomial.constant(Z, 1n, names)];
      for (let set = 1; set < 2 ** order; set++) {
        const columns = [...names.keys()].filter((j) => (set >> j) & 1);
        const terms = columns.map((j) => {
          const [variable, exponent] = entry(columns.length - 1, j, order);
          return Polynomial.variable(Z, names[variable], names)
            .power(exponent)
            .multiply(minors[set - 2 ** j]);
        });
        minors.push(terms.reduce((sum, term) => term.subtract(sum)));
      }
      return minors[minors.length - 1].toString();
    },
  };
}

export const vandermonde: Family = determinants("Vandermonde's determinant", (i, j) => [j, i]);
export const toeplitz: Family = determinants('The determinant of a symmetric Toeplitz matrix', (i, j) => [
  Math.abs(i - j),
  1,
]);
export const circulant: Family = determinants('The determinant of a circulant matrix', (i, j, n) => [
  (j - i + n) % n,
  1,
]);
