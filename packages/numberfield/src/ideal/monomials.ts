/** One exponent for each generator. */
export type Monomial = readonly number[];

/** A monomial order, as a comparison. */
export type Order = (a: Monomial, b: Monomial) => number;

export function totalDegree(a: Monomial): number {
  return a.reduce((sum, exponent) => sum + exponent, 0);
}

/** Lexicographic, with the first generator greatest. */
export const firstGreatest: Order = (a, b) => {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
};

/** Lexicographic, with the last generator greatest, as in a tower. */
export const lastGreatest: Order = (a, b) => {
  for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
};

/** Graded reverse lexicographic, with the last generator greatest. */
export const byDegree: Order = (a, b) => totalDegree(a) - totalDegree(b) || firstGreatest(b, a);

export function divides(a: Monomial, b: Monomial): boolean {
  return a.every((exponent, i) => exponent <= b[i]);
}

export function areCoprime(a: Monomial, b: Monomial): boolean {
  return a.every((exponent, i) => exponent === 0 || b[i] === 0);
}

export function times(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => exponent + b[i]);
}

export function over(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => exponent - b[i]);
}

export function lcm(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => Math.max(exponent, b[i]));
}
