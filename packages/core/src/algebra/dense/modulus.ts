import { isClassical } from '../../kernels/arithmetic.js';
import type { Deadline } from '../../deadline.js';
import { repeatedSquaring } from '../power.js';
import { type Division, newtonDivision, newtonQuotient, reciprocal } from './division.js';
import type { Poly } from './poly.js';

/** The most coefficients in a table of powers for composition: 32 MB of machine words. */
const TABLE_LIMIT = 1 << 23;

/** A prepared function of polynomials. It is typed as a method so that a `Ring<E>` is a `Ring<unknown>`. */
export type PolyMap<E> = { apply(a: Poly<E>): Poly<E> }['apply'];

/** Arithmetic modulo one polynomial f, with the work that depends on f alone done once. */
export class Modulus<E> {
  private cachedReciprocal?: Poly<E>;

  constructor(readonly polynomial: Poly<E>) {}

  /** The quotient of x^(deg f + reach) by f. */
  protected reciprocal(reach: number): Poly<E> {
    if (!this.cachedReciprocal || this.cachedReciprocal.degree < reach) {
      this.cachedReciprocal = reciprocal(this.polynomial, Math.max(reach, this.polynomial.degree));
    }
    return this.cachedReciprocal.slice(this.cachedReciprocal.degree - reach);
  }

  divRem(a: Poly<E>): Division<E> {
    const f = this.polynomial;
    return this.prefersProducts(a) ? newtonDivision(a, f, this.reciprocal(a.degree - f.degree)) : a.divRem(f);
  }

  quotient(a: Poly<E>): Poly<E> {
    const f = this.polynomial;
    return this.prefersProducts(a)
      ? newtonQuotient(a, f, this.reciprocal(a.degree - f.degree))
      : a.quotient(f);
  }

  reduce(a: Poly<E>): Poly<E> {
    return a.degree < this.polynomial.degree ? a : this.divRem(a).remainder;
  }

  /** a·b mod f. It is fastest when a and b are reduced. */
  multiply(a: Poly<E>, b: Poly<E>): Poly<E> {
    return this.reduce(this.reduce(a).multiply(this.reduce(b)));
  }

  /** Writes e/(f·g) as overF/f + overG/g, with overF of lower degree than f, given s = 1/g modulo f. */
  partialFractions(e: Poly<E>, g: Poly<E>, s: Poly<E>): { overF: Poly<E>; overG: Poly<E> } {
    const { quotient, remainder } = this.divRem(e);
    const overF = this.multiply(s, remainder);
    return { overF, overG: quotient.subtract(this.quotient(overF.multiply(g))) };
  }

  /** Prepares b for many products a·b mod f. */
  multiplier(b: Poly<E>): PolyMap<E> {
    return (a) => this.multiply(a, b);
  }

  power(a: Poly<E>, exponent: bigint, deadline?: Deadline): Poly<E> {
    if (exponent === 0n) return a.ring.one;
    return repeatedSquaring(this.reduce(a), exponent, (b, c) => {
      deadline?.check();
      return this.multiply(b, c);
    });
  }

  /**
   * Prepares h for about `uses` compositions g ↦ g(h) mod f (Brent and Kung). A table of m powers of h
   * costs m products, and each use then costs one matrix product and deg f / m more, so m = √(uses·deg f).
   */
  composer(h: Poly<E>, uses: number, deadline?: Deadline): PolyMap<E> {
    const { ring, degree } = this.polynomial;
    const size = Math.ceil(Math.min(Math.sqrt(Math.max(1, uses) * degree), degree, TABLE_LIMIT / degree));
    const timesH = this.multiplier(this.reduce(h));
    const powers = [ring.one];
    while (powers.length <= size) {
      deadline?.check();
      powers.push(timesH(powers[powers.length - 1]));
    }
    const combine = ring.rowCombiner(powers.slice(0, size));
    const timesStride = this.multiplier(powers[size]);
    return (g) => {
      deadline?.check();
      return g.isZero() ? g : combine(g).reduceRight((sum, block) => timesStride(sum).add(block));
    };
  }

  /** With the reciprocal at hand, products beat long division earlier than in a single division. */
  private prefersProducts(a: Poly<E>): boolean {
    const { degree, ring } = this.polynomial;
    return !isClassical && Math.min(degree, a.degree - degree) >= ring.newtonCrossover / 4;
  }
}
