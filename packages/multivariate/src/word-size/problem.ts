// Says whether a polynomial suits the kernel for small polynomials, and prepares it.
import {
  clearFractions,
  inverseMod,
  isFiniteField,
  type Polynomial,
  primesFrom,
  Q,
  smallKernel,
  Z,
} from '@polyfactor/core';

/** Beyond these sizes the general methods are faster, or the kernel's search is likely to give up. */
const MOST_TERMS = 600;
const UNIVARIATE_DEGREE_OVER_Z = 24;
const UNIVARIATE_DEGREE = 96;
const MULTIVARIATE_DEGREE = 24;

const WORD = 2n ** 31n;
/** The chance that a line is bad is about 1/p, so the prime has at least this many bits. */
const FEWEST_BITS = 9;
const MOST_BITS = 30;

/** The least prime above 2^bits, whose few ones make x^p cheap. */
const primes: number[] = [];
function primeAbove(bits: number): number {
  return (primes[bits] ??= Number(primesFrom(1n << BigInt(bits)).next().value));
}

/** f is (numerator/denominator)·∏ xᵥ^lowest[v] times the problem's polynomial. */
export interface Prepared extends smallKernel.SmallProblem {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

type Shape = Pick<Prepared, 'width' | 'exponents' | 'columns' | 'lowest' | 'degree'>;

function shapeOf({ list: { width, exponents, coefficients } }: Polynomial): Shape {
  const [columns, lowest]: number[][] = [[], []];
  let degree = 0;
  for (let at = 0; at < exponents.length;) {
    let total = 0;
    for (const end = at + width; at < end; at++) total += exponents[at];
    if (total > degree) degree = total;
  }
  for (let v = 0; v < width; v++) {
    let [least, most] = [exponents[v], exponents[v]];
    for (let term = 1; term < coefficients.length; term++) {
      const exponent = exponents[term * width + v];
      if (exponent < least) least = exponent;
      else if (exponent > most) most = exponent;
    }
    lowest.push(least);
    degree -= least;
    if (most > least) columns.push(v);
  }
  return { width, exponents, columns, lowest, degree };
}

function overPrimeField(shape: Shape, residues: readonly bigint[], p: bigint): Prepared {
  const [numerator] = residues;
  const inverse = inverseMod(numerator, p) ?? 0n;
  const coefficients = residues.map((c) => Number(inverse === 1n ? c : (c * inverse) % p));
  return { ...shape, coefficients, prime: Number(p), bound: 0, numerator, denominator: 1n };
}

/**
 * For a factor g of total degree d in n variables, g·lc(f)/lc(g) has a Mahler measure of at most ‖f‖₂. Each coefficient
 * is at most its multinomial coefficient times that (Philippon), and those add up to (n + 1)^d.
 */
function overIntegers(shape: Shape, integers: readonly bigint[], denominator: bigint): Prepared | undefined {
  const coefficients: number[] = [];
  let [content, squares] = [0, 0];
  for (const integer of integers) {
    const c = Number(integer);
    if (!Number.isSafeInteger(c)) return undefined;
    for (let b = Math.abs(c); b !== 0 && content !== 1;) [content, b] = [b, content % b];
    coefficients.push(c);
    squares += c * c;
  }
  if (coefficients[0] < 0) content = -content;
  const norm = Math.sqrt(squares) / Math.abs(content);
  const bound = Math.ceil(norm * (shape.columns.length + 1) ** (shape.degree >> 1)) + 1;
  const bits = Math.max(FEWEST_BITS, Math.ceil(Math.log2(2 * bound + 1)));
  if (bits > MOST_BITS) return undefined;
  for (let i = 0; i < coefficients.length; i++) coefficients[i] /= content;
  return { ...shape, coefficients, prime: primeAbove(bits), bound, numerator: BigInt(content), denominator };
}

/** The problem for the kernel, if f is over Z, Q or a prime field of one word, and is small enough. */
export function prepare(f: Polynomial): Prepared | undefined {
  const { ring, list } = f;
  const isWordField =
    ring.characteristic > 0n && ring.characteristic < WORD && isFiniteField(ring) && ring.degree === 1;
  const isPlain = isWordField ? typeof ring.one === 'bigint' : f.isOver(Z) || f.isOver(Q);
  if (!isPlain || list.coefficients.length > MOST_TERMS) return undefined;
  const shape = shapeOf(f);
  const variables = shape.columns.length;
  const highest =
    variables > 1 ? MULTIVARIATE_DEGREE : isWordField ? UNIVARIATE_DEGREE : UNIVARIATE_DEGREE_OVER_Z;
  if (variables > smallKernel.MOST_VARIABLES || shape.degree > highest) return undefined;
  if (isWordField) return overPrimeField(shape, list.coefficients as bigint[], ring.characteristic);
  if (!f.isOver(Q)) return overIntegers(shape, list.coefficients as bigint[], 1n);
  const { numerators, denominator } = clearFractions(f.list.coefficients);
  return overIntegers(shape, numerators, denominator);
}
