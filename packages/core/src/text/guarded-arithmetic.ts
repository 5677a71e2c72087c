import type { Deadline } from '../deadline.js';
import { bitLength } from '../algebra/integers/arithmetic.js';
import { balancedProduct } from '../algebra/power.js';
import { isFiniteField, type Ring, ringPower } from '../algebra/rings/ring.js';
import { divideExactly } from '../algebra/sparse/exact-division.js';
import { powerOfTerms } from '../algebra/sparse/powering.js';
import { multiplyTerms } from '../algebra/sparse/product.js';
import { degreesOf, MAX_EXPONENT, type TermList } from '../algebra/sparse/term-list.js';
import { elementBits, type Forecast, forecastPower, forecastProduct } from './expansion-bounds.js';
import type { Limiter } from './limits.js';

/** What the engine spends on a term beside its digits and exponents. */
const TERM_OVERHEAD_BYTES = 48;
/** Long division allocates for each term that it touches, so a touch counts as several multiplications. */
const DIVISION_STEP_COST = 10;
/** An element this large shows how its powers will grow. */
const SAMPLE_BITS = 10_000;

/** Arithmetic that checks the limits first. Each method takes the offset to blame. */
export class GuardedArithmetic<E> {
  /** The bytes in the parts of unfinished sums and products. Whoever holds parts puts it back afterwards. */
  heldBytes: number = 0;
  /** The bits of every element of a finite field. */
  private readonly fixedBits?: number;

  constructor(
    private readonly ring: Ring<E>,
    private readonly width: number,
    private readonly limiter: Limiter,
    private readonly deadline?: Deadline,
  ) {
    if (isFiniteField(ring)) this.fixedBits = bitLength(ring.order);
  }

  holdTerm(coefficient: E, offset: number): void {
    const bits = this.bits(coefficient);
    this.limiter.check('coefficientBits', bits, offset);
    this.limiter.check('expandedBytes', (this.heldBytes += this.termBytes(bits)), offset);
  }

  hold(f: TermList<E>, offset: number): TermList<E> {
    for (const c of f.coefficients) this.holdTerm(c, offset);
    return f;
  }

  multiplyElements(a: E, b: E, offset: number): E {
    if (a === this.ring.one) return b;
    if (this.fixedBits === undefined)
      this.limiter.check('coefficientBits', this.bits(a) + this.bits(b), offset);
    return this.ring.multiply(a, b);
  }

  /** a^n for n ≥ 0. */
  powerOfElement(a: E, n: bigint, offset: number): E {
    const { ring } = this;
    this.deadline?.check();
    if (n === 0n) return ring.one;
    // The powers of 0, 1 and −1 repeat with period 2, and those in a finite field with period q − 1.
    if ([ring.zero, ring.one, ring.negate(ring.one)].some((b) => ring.equals(a, b)))
      return ringPower(ring, a, 2n - (n & 1n));
    if (isFiniteField(ring)) return ringPower(ring, a, n % (ring.order - 1n));
    this.limiter.check('coefficientBits', Number(n) * Math.max(1, this.bits(a)), offset);
    // A power of a sum of parameters grows faster than that, so the growth so far forecasts the squarings to come.
    let [power, before] = [a, Infinity];
    for (let i = bitLength(n) - 2; i >= 0; i--) {
      const bits = this.bits(power);
      if (bits > SAMPLE_BITS)
        this.limiter.check('coefficientBits', bits * (bits / before) ** (i + 1), offset);
      [power, before] = [ring.multiply(power, power), bits];
      if ((n >> BigInt(i)) & 1n) power = ring.multiply(power, a);
      this.deadline?.check();
    }
    return power;
  }

  multiply(f: TermList<E>, g: TermList<E>, offset: number): TermList<E> {
    if (f.coefficients.length > 0 && g.coefficients.length > 0) this.admit(forecastProduct(f, g), offset);
    return multiplyTerms(f, g, this.deadline);
  }

  /** The product of one or more. */
  multiplyAll(factors: readonly TermList<E>[], offset: number): TermList<E> {
    const multiply = (f: TermList<E>, g: TermList<E>): TermList<E> => this.multiply(f, g, offset);
    // Balanced halves suit dense products. In several variables, two large halves have too many pairs of terms.
    return this.width === 1 ? balancedProduct(factors, multiply) : factors.reduce(multiply);
  }

  /** f^n for f not constant. */
  power(f: TermList<E>, n: number, offset: number): TermList<E> {
    for (const degree of degreesOf(f)) if (degree > 0) this.checkDegree(degree * n, offset);
    this.admit(forecastPower(f, n), offset);
    return powerOfTerms(f, n, this.deadline);
  }

  /** A quotient has no useful bound in advance, so the limits are checked as it grows. */
  divide(f: TermList<E>, g: TermList<E>, offset: number): TermList<E> | undefined {
    let [terms, work] = [0, 0];
    return divideExactly(f, g, (coefficient, touched) => {
      this.deadline?.check();
      this.holdTerm(coefficient, offset);
      this.limiter.check('terms', ++terms, offset);
      this.limiter.check('multiplications', (work += DIVISION_STEP_COST * touched), offset);
    });
  }

  checkDegree(degree: number, offset: number): void {
    this.limiter.check('degree', degree, offset);
    if (degree > MAX_EXPONENT)
      throw this.limiter.source.refusal('limit', offset, `an exponent cannot be larger than ${MAX_EXPONENT}`);
  }

  private admit({ degrees, terms, coefficientBits, multiplications }: Forecast, offset: number): void {
    for (const degree of degrees) this.checkDegree(degree, offset);
    this.limiter.check('terms', terms, offset);
    this.limiter.check('coefficientBits', coefficientBits, offset);
    this.limiter.check('expandedBytes', this.heldBytes + terms * this.termBytes(coefficientBits), offset);
    this.limiter.check('multiplications', multiplications, offset);
  }

  private bits(a: E): number {
    return this.fixedBits ?? elementBits(this.ring, a);
  }

  private termBytes(bits: number): number {
    return TERM_OVERHEAD_BYTES + Uint32Array.BYTES_PER_ELEMENT * this.width + bits / 8;
  }
}
