// Says whether a polynomial suits the kernel for small polynomials, and prepares it. A program's first thousand calls
// run in V8's interpreter, where spreads, destructuring and callbacks cost more than the factoring. So these are plain loops.
import {
  clearFractions,
  integerLcm,
  inverseMod,
  isFiniteField,
  type Polynomial,
  primesFrom,
  Q,
  smallGcd,
  smallKernel,
  Z,
} from '@polyfactor/core';
import { type Algebraic, NumberField } from '@polyfactor/numberfield';
import { type SplitPrime, splitPrimeOf } from './split-prime.js';

/** Beyond these sizes the general methods are faster, or the kernel's search is likely to give up. */
const MOST_TERMS = 600;
const UNIVARIATE_DEGREE_OVER_Z = 24;
const UNIVARIATE_DEGREE = 96;
const MULTIVARIATE_DEGREE = 24;
/** Over Z, a few terms of a higher degree than this, as in x^24 − 1, tend to have many modular factors. */
const SPARSE_DEGREE = 12;

const ALGEBRAIC_DEGREE = 16;
const SPARE_FACTOR = 8;

const WORD = 2n ** 31n;
/** The chance that a line is bad is about 1/p, so the prime has at least this many bits. */
const FEWEST_BITS = 9;
const MOST_BITS = 30;

/** The least prime above 2^bits, whose few ones make x^p cheap. */
const primes: number[] = [];
function primeAbove(bits: number): number {
  return (primes[bits] ??= Number(primesFrom(1n << BigInt(bits)).next().value));
}

/** f as (numerator/denominator)·∏ xᵥ^lowest[v] times a polynomial for the kernel. */
export class Problem implements smallKernel.SmallProblem {
  readonly width: number;
  readonly exponents: Uint32Array;
  readonly columns: number[] = [];
  readonly lowest: number[] = [];
  readonly coefficients: number[] = [];
  degree: number;
  dimension = 1;
  splitPrime?: SplitPrime;
  tables?: Uint32Array;
  prime = 0;
  bound = 0;
  numerator = 1n;
  denominator = 1n;

  private constructor(readonly f: Polynomial) {
    const width = (this.width = f.list.width);
    const exponents = (this.exponents = f.list.exponents);
    this.degree = f.totalDegree;
    for (let v = 0; v < width; v++) {
      let least = exponents[v];
      let most = least;
      for (let at = v + width; at < exponents.length; at += width) {
        if (exponents[at] < least) least = exponents[at];
        else if (exponents[at] > most) most = exponents[at];
      }
      this.lowest.push(least);
      this.degree -= least;
      if (most > least) this.columns.push(v);
    }
  }

  /** The problem, if f is over Z, Q, a prime field of one word or a number field of low degree, and is small enough. */
  static of(f: Polynomial): Problem | undefined {
    const { ring, list } = f;
    const p = ring.characteristic;
    const isPlain =
      p === 0n ? f.isOver(Z) || f.isOver(Q) : p < WORD && typeof ring.one === 'bigint' && isFiniteField(ring);
    if (list.coefficients.length > MOST_TERMS || !(isPlain || ring instanceof NumberField)) return undefined;
    const problem = new Problem(f);
    if (problem.columns.length > smallKernel.MOST_VARIABLES || problem.degree > problem.highestDegree(p))
      return undefined;
    if (!isPlain) return problem.overNumberField(list.coefficients as Algebraic[]);
    if (p > 0n) return problem.modulo(list.coefficients as bigint[], p);
    if (!f.isOver(Q)) return problem.overIntegers(list.coefficients as bigint[]);
    const { numerators, denominator } = clearFractions(f.list.coefficients);
    problem.denominator = denominator;
    return problem.overIntegers(numerators);
  }

  private highestDegree(p: bigint): number {
    if (this.columns.length > 1) return MULTIVARIATE_DEGREE;
    if (p > 0n) return UNIVARIATE_DEGREE;
    return 2 * this.f.termCount > this.degree + 2 ? UNIVARIATE_DEGREE_OVER_Z : SPARSE_DEGREE;
  }

  private modulo(residues: readonly bigint[], p: bigint): this {
    this.prime = Number(p);
    this.numerator = residues[0];
    const inverse = inverseMod(residues[0], p) ?? 0n;
    for (let i = 0; i < residues.length; i++)
      this.coefficients.push(Number(inverse === 1n ? residues[i] : (residues[i] * inverse) % p));
    return this;
  }

  /**
   * The bound of {@link Problem.overIntegers} holds in each complex embedding, and a coordinate of μ′(a)·c is at most
   * d·‖μ‖₁ times the largest embedding of c. With bits to spare, few false choices stay within the bound.
   */
  private overNumberField(elements: readonly Algebraic[]): this | undefined {
    const split = this.degree <= ALGEBRAIC_DEGREE ? splitPrimeOf(this.f.ring) : undefined;
    if (!split) return undefined;
    const d = (this.dimension = elements[0].numerators.length);
    let common = 1n;
    for (let i = 0; i < elements.length; i++)
      if (elements[i].denominator !== 1n) common = integerLcm(common, elements[i].denominator);
    let squares = 0;
    for (let i = 0; i < elements.length; i++) {
      const scale = common === 1n ? 1 : Number(common / elements[i].denominator);
      let size = 0;
      for (let j = 0; j < d; j++) {
        const c = Number(elements[i].numerators[j]) * scale;
        this.coefficients.push(c);
        size += Math.abs(c) * split.radius ** j;
      }
      squares += size * size;
    }
    this.bound = Math.ceil(d * split.norm * this.factorBound(Math.sqrt(squares)));
    this.prime = split.prime;
    this.tables = split.tables;
    this.splitPrime = split;
    return this.bound < split.prime / SPARE_FACTOR ? this : undefined;
  }

  private factorBound(norm: number): number {
    return Math.ceil(norm * (this.columns.length + 1) ** (this.degree >> 1)) + 1;
  }

  /**
   * For a factor g of total degree d in n variables, g·lc(f)/lc(g) has a Mahler measure of at most ‖f‖₂. Each
   * coefficient is at most its multinomial coefficient times that (Philippon), and those add up to (n + 1)^d.
   */
  private overIntegers(integers: readonly bigint[]): this | undefined {
    const { coefficients } = this;
    let content = 0;
    let squares = 0;
    for (let i = 0; i < integers.length; i++) {
      const c = Number(integers[i]);
      if (!Number.isSafeInteger(c)) return undefined;
      if (content !== 1) content = smallGcd(content, c);
      coefficients.push(c);
      squares += c * c;
    }
    this.bound = this.factorBound(Math.sqrt(squares) / content);
    const bits = Math.max(FEWEST_BITS, Math.ceil(Math.log2(2 * this.bound + 1)));
    if (bits > MOST_BITS) return undefined;
    this.prime = primeAbove(bits);
    if (coefficients[0] < 0) content = -content;
    if (content === 1) return this;
    for (let i = 0; i < coefficients.length; i++) coefficients[i] /= content;
    this.numerator = BigInt(content);
    return this;
  }
}
