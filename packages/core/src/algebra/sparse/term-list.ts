import type { Poly } from '../dense/poly.js';
import { PolyfactorError } from '../../errors.js';
import { newWords } from '../../kernels/words.js';
import type { Ring } from '../rings/ring.js';

export const MAX_EXPONENT = 2 ** 32 - 1;

/** The terms of a polynomial in `width` unnamed variables: none zero, in descending lexicographic order. */
export interface TermList<E> {
  readonly ring: Ring<E>;
  readonly width: number;
  /** One row of `width` exponents for each term. */
  readonly exponents: Uint32Array;
  readonly coefficients: readonly E[];
}

export function hasRing<F>(f: TermList<unknown>, ring: Ring<F>): f is TermList<F> {
  return f.ring.name === ring.name;
}

export function constantList<E>(ring: Ring<E>, width: number, value: E): TermList<E> {
  const coefficients = ring.isZero(value) ? [] : [value];
  return { ring, width, exponents: new Uint32Array(width * coefficients.length), coefficients };
}

/** The value of a constant, and `undefined` for any other polynomial. */
export function constantValue<E>(f: TermList<E>): E | undefined {
  if (f.coefficients.length === 0) return f.ring.zero;
  const isConstant = f.coefficients.length === 1 && f.exponents.every((exponent) => exponent === 0);
  return isConstant ? f.coefficients[0] : undefined;
}

export function exponentsOf(f: TermList<unknown>, term: number): Uint32Array {
  return f.exponents.subarray(term * f.width, (term + 1) * f.width);
}

export function sliceTerms<E>(f: TermList<E>, start: number, end = f.coefficients.length): TermList<E> {
  const exponents = f.exponents.subarray(start * f.width, end * f.width);
  return { ...f, exponents, coefficients: f.coefficients.slice(start, end) };
}

/** Compares row i of a with row j of b lexicographically. */
export function compareRows(a: Uint32Array, i: number, b: Uint32Array, j: number, width: number): number {
  for (let v = 0; v < width; v++) {
    const difference = a[i * width + v] - b[j * width + v];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Rows of exponents never change, so the degrees of long ones are found once. Short ones cost less than a look-up. */
const LONGEST_UNREMEMBERED = 256;
const knownDegrees = new WeakMap<Uint32Array, Degrees>();

interface Degrees {
  readonly highest: readonly number[];
  readonly totals: readonly [least: number, greatest: number];
}

function degreesIn({ width, exponents, coefficients }: TermList<unknown>): Degrees {
  const isLong = exponents.length > LONGEST_UNREMEMBERED;
  const known = isLong ? knownDegrees.get(exponents) : undefined;
  if (known?.highest.length === width) return known;
  const highest = new Array<number>(width).fill(0);
  let [least, greatest] = [Infinity, -1];
  for (let term = 0, at = 0; term < coefficients.length; term++) {
    let total = 0;
    for (let v = 0; v < width; v++) {
      const exponent = exponents[at++];
      if (exponent > highest[v]) highest[v] = exponent;
      total += exponent;
    }
    if (total < least) least = total;
    if (total > greatest) greatest = total;
  }
  const degrees = { highest, totals: [least, greatest] as const };
  if (isLong) knownDegrees.set(exponents, degrees);
  return degrees;
}

/** The degree in each variable; 0 throughout for the zero polynomial. */
export function degreesOf(f: TermList<unknown>): number[] {
  return [...degreesIn(f).highest];
}

/** −1 for the zero polynomial. */
export function totalDegreeOf(f: TermList<unknown>): number {
  const { width, exponents } = f;
  if (exponents.length > LONGEST_UNREMEMBERED) return degreesIn(f).totals[1];
  let greatest = f.coefficients.length > 0 ? 0 : -1;
  for (let at = 0; at < exponents.length;) {
    let total = 0;
    for (const end = at + width; at < end; at++) total += exponents[at];
    if (total > greatest) greatest = total;
  }
  return greatest;
}

/** The least and the greatest total degree of a term; ∞ and −1 for the zero polynomial. */
export function totalDegreeRange(f: TermList<unknown>): [number, number] {
  return [...degreesIn(f).totals];
}

export function requireStorable(degrees: readonly number[]): void {
  if (degrees.some((degree) => degree > MAX_EXPONENT)) {
    throw new PolyfactorError('limit', `an exponent cannot be larger than ${MAX_EXPONENT}`);
  }
}

/** Replaces each coefficient, and drops the terms that become zero. */
export function mapTerms<E, F>(f: TermList<E>, ring: Ring<F>, image: (c: E, term: number) => F): TermList<F> {
  const { width } = f;
  const images: F[] = [];
  let vanishes = false;
  for (let term = 0; term < f.coefficients.length; term++) {
    images.push(image(f.coefficients[term], term));
    vanishes ||= ring.isZero(images[term]);
  }
  if (!vanishes) return { ring, width, exponents: f.exponents, coefficients: images };
  const coefficients = images.filter((c) => !ring.isZero(c));
  const exponents = newWords(coefficients.length * width);
  for (let term = 0, to = 0; term < images.length; term++) {
    if (!ring.isZero(images[term]))
      for (let v = 0; v < width; v++) exponents[to++] = f.exponents[term * width + v];
  }
  return { ring, width, exponents, coefficients };
}

export function scaleTerms<E>(f: TermList<E>, scalar: E): TermList<E> {
  return f.ring.equals(scalar, f.ring.one) ? f : mapTerms(f, f.ring, (c) => f.ring.multiply(c, scalar));
}

export function negateTerms<E>(f: TermList<E>): TermList<E> {
  return mapTerms(f, f.ring, (c) => f.ring.negate(c));
}

export function differentiate<E>(f: TermList<E>, variable: number): TermList<E> {
  const { ring, width } = f;
  const scaled = mapTerms(f, ring, (c, term) =>
    ring.multiply(c, ring.fromInteger(BigInt(f.exponents[term * width + variable]))),
  );
  return { ...scaled, exponents: scaled.exponents.map((e, k) => (k % width === variable ? e - 1 : e)) };
}

/**
 * Kronecker's substitution: each monomial becomes the power of x whose digits in these radices are its
 * exponents. Each radix must exceed the degree in its variable.
 */
export function toKronecker<E>(f: TermList<E>, radices: readonly number[]): Poly<E> {
  const { ring, width, exponents, coefficients } = f;
  const index = (term: number): number =>
    radices.reduce((sum, radix, v) => sum * radix + exponents[term * width + v], 0);
  const dense = new Array<E>(coefficients.length === 0 ? 0 : index(0) + 1).fill(ring.zero);
  coefficients.forEach((c, term) => (dense[index(term)] = c));
  return ring.polynomials.fromCoefficients(dense);
}

/** The inverse of {@link toKronecker}. */
export function fromKronecker<E>(f: Poly<E>, radices: readonly number[]): TermList<E> {
  const [ring, width, dense] = [f.ring.base, radices.length, f.coefficients()];
  const coefficients = dense.filter((c) => !ring.isZero(c)).reverse();
  const exponents = new Uint32Array(coefficients.length * width);
  for (let index = dense.length - 1, row = 0; index >= 0; index--) {
    if (ring.isZero(dense[index])) continue;
    for (let v = width - 1, rest = index; v >= 0; rest = Math.floor(rest / radices[v--])) {
      exponents[row + v] = rest % radices[v];
    }
    row += width;
  }
  return { ring, width, exponents, coefficients };
}
