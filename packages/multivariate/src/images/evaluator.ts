import { newWords, orbit, type Poly, type Polynomial } from '@polyfactor/core';
import { column, degrees } from '../terms/structure.js';

const LONGEST_BATCH = 32;

/** A value for some of the variables, by place. The others stay. */
export type Assignment<C> = readonly (C | undefined)[];

/** Evaluates a polynomial over a finite ring many times. Its terms are one vector, and each step is a bulk operation. */
export class Evaluator<C> {
  readonly degrees: readonly number[];
  readonly coefficients: Poly<C>;
  private readonly columns: readonly Uint32Array[];

  constructor(private readonly f: Polynomial<C>) {
    this.degrees = degrees(f);
    this.coefficients = f.ring.polynomials.fromCoefficients(f.list.coefficients);
    this.columns = f.variables.map((_, v) => column(f.list, v));
  }

  /** A vector with an entry for each term, by default the coefficients, times the values of the monomials. */
  weighted(values: Assignment<C>, vector: Poly<C> = this.coefficients): Poly<C> {
    const { ring } = this.f;
    return values.reduce((product, value, v) => {
      if (value === undefined || this.degrees[v] === 0) return product;
      const powers = orbit(ring.one, (power) => ring.multiply(power, value), this.degrees[v] + 1);
      return product.weigh(ring.polynomials.fromCoefficients(powers), this.columns[v]);
    }, vector);
  }

  /** The value of each term's monomial. */
  monomials(values: Assignment<C>): Poly<C> {
    return this.weighted(values, this.f.ring.polynomials.one.gather(newWords(this.f.termCount)));
  }

  /** The sum of the weighted terms as a polynomial in one variable. */
  inVariable(weighted: Poly<C>, v: number): Poly<C> {
    return weighted.collect(this.columns[v], this.degrees[v] + 1);
  }

  /**
   * The images at the points ratio, ratio², ratio³, … with the `fixed` values. What stays is the first variable and
   * perhaps one more, y. Each image holds the coefficients of x⁰, x¹, … as blocks of `stride` coefficients in y.
   */
  *images(
    ratio: Assignment<C>,
    fixed: Assignment<C>,
    y?: { readonly place: number; readonly stride: number },
  ): Generator<Poly<C>, never> {
    const targets = y
      ? this.columns[0].map((exponent, term) => exponent * y.stride + this.columns[y.place][term])
      : this.columns[0];
    const step = this.monomials(ratio);
    const length = (this.degrees[0] + 1) * (y?.stride ?? 1);
    for (let [weighted, done] = [this.weighted(fixed), 0]; ;) {
      // Batches grow with the demand, so that at most a fifth of the images go unused.
      const steps = Math.min(LONGEST_BATCH, 1 + (done >> 2));
      const { sums, last } = weighted.collectPowers(step, targets, length, steps);
      [weighted, done] = [last, done + steps];
      yield* sums;
    }
  }
}
