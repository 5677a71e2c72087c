import { tabulate } from '@polyfactor/core';
import { type Domain, exactQuotient } from './domain.js';

/** Coordinates over one denominator, in lowest terms. */
export interface Vector<R> {
  readonly numerators: readonly R[];
  readonly denominator: R;
}

/** Linear algebra on vectors of one length. */
export class Vectors<R, G> {
  constructor(
    readonly domain: Domain<R, G>,
    readonly length: number,
  ) {}

  zeros(): R[] {
    return new Array<R>(this.length).fill(this.domain.ring.zero);
  }

  /** numerator/denominator at one place, and zero elsewhere. */
  single(index: number, numerator: R, denominator: R = this.domain.ring.one): Vector<R> {
    return { numerators: this.zeros().with(index, numerator), denominator };
  }

  inLowestTerms(numerators: readonly R[], denominator: R): Vector<R> {
    const { ring } = this.domain;
    let common = denominator;
    for (const n of numerators) {
      if (ring.equals(common, ring.one)) break;
      if (!ring.isZero(n)) common = this.domain.gcd(common, n);
    }
    if (ring.equals(common, ring.one)) return { numerators, denominator };
    const divide = (n: R): R => exactQuotient(ring, n, common);
    return { numerators: numerators.map(divide), denominator: divide(denominator) };
  }

  /** The least common multiple of some denominators, and what each must be multiplied by to give it. */
  commonDenominator(denominators: readonly R[]): { common: R; scales: R[] } {
    const { ring } = this.domain;
    const common = denominators.reduce(
      (lcm, d) =>
        ring.equals(d, ring.one) || ring.equals(d, lcm)
          ? lcm
          : ring.multiply(lcm, exactQuotient(ring, d, this.domain.gcd(d, lcm))),
      ring.one,
    );
    return { common, scales: denominators.map((d) => exactQuotient(ring, common, d)) };
  }

  /** (Σ weightᵢ·vectorᵢ)/denominator. */
  combine(
    weights: readonly R[],
    vectors: readonly Vector<R>[],
    denominator: R = this.domain.ring.one,
  ): Vector<R> {
    const { ring } = this.domain;
    const { common, scales } = this.commonDenominator(vectors.map((vector) => vector.denominator));
    const sum = this.zeros();
    vectors.forEach(({ numerators }, i) => {
      const weight = ring.multiply(weights[i], scales[i]);
      for (let j = 0; j < sum.length; j++) {
        if (!ring.isZero(numerators[j])) sum[j] = ring.add(sum[j], ring.multiply(weight, numerators[j]));
      }
    });
    return this.inLowestTerms(sum, ring.multiply(common, denominator));
  }

  /** The image of a vector under the linear map that takes unit vector i to `row(i)`. */
  map({ numerators, denominator }: Vector<R>, row: (i: number) => Vector<R>): Vector<R> {
    const used = [...numerators.keys()].filter((i) => !this.domain.ring.isZero(numerators[i]));
    return this.combine(
      used.map((i) => numerators[i]),
      used.map(row),
      denominator,
    );
  }

  fromCoordinates(coordinates: readonly G[]): Vector<R> {
    const { domain } = this;
    const fractions = tabulate(this.length, (i) => domain.split(coordinates[i] ?? domain.field.zero));
    const { common, scales } = this.commonDenominator(fractions.map(([, denominator]) => denominator));
    return { numerators: fractions.map(([n], i) => domain.ring.multiply(n, scales[i])), denominator: common };
  }

  coordinates({ numerators, denominator }: Vector<R>): G[] {
    return numerators.map((n) => this.domain.join(n, denominator));
  }
}
