import type { Deadline, Place, Poly } from '@polyfactor/core';
import { FactorPair } from './factor-pair.js';

/** A rough cost of passing one coefficient through one pair, in products of coefficients. */
const HANDLING = 4;

/**
 * The indices of the factors by falling degree, because each pair handles all the later factors: for degrees 1, 1, 1
 * and 5 the pairs have degrees 8, 7 and 6, but from the top 8, 3 and 2. The last factor alone is never a modulus,
 * which saves d² products for degree d. The largest goes there if that is more than its handling in r − 2 more pairs.
 */
export function chainOrder(degrees: readonly number[]): number[] {
  const [largest, ...rest] = [...degrees.keys()].sort((i, j) => degrees[j] - degrees[i]);
  return degrees[largest] > HANDLING * (degrees.length - 2) ? [...rest, largest] : [largest, ...rest];
}

/**
 * Factors A₁ … A_r, in {@link chainOrder}, as the r − 1 pairs (Bᵢ, Aᵢ), where Bᵢ = Aᵢ₊₁⋯A_r. Each pair splits the B
 * before it.
 */
export class FactorChain<E> {
  readonly pairs: readonly FactorPair<E>[];
  private readonly order: readonly number[];

  constructor(
    private readonly place: Place<E>,
    given: readonly Poly<E>[],
    precision: number,
  ) {
    this.order = chainOrder(given.map(({ degree }) => degree));
    const factors = this.order.map((i) => given[i]);
    const pairs: FactorPair<E>[] = [];
    for (let i = factors.length - 2, rest = factors[i + 1]; i >= 0; i--) {
      pairs.push(new FactorPair(place, rest, factors[i], precision));
      if (i > 0) rest = rest.multiply(factors[i]);
    }
    this.pairs = pairs.reverse();
  }

  /** Takes each pair through all the steps before it turns to the next, and returns the factors as given. */
  lift(f: Poly<E>, steps: readonly number[], deadline: Deadline): Poly<E>[] {
    let rest = f;
    for (const pair of this.pairs) {
      for (const precision of steps) {
        deadline.check();
        pair.liftTo(this.place.resize(rest, precision), precision);
      }
      rest = pair.g;
    }
    return this.asGiven([...this.pairs.map((pair) => pair.h), rest]);
  }

  /** Puts A₁ … A_r back in the order in which the factors were given. */
  asGiven(factors: readonly Poly<E>[]): Poly<E>[] {
    const given = [...factors];
    this.order.forEach((index, rank) => (given[index] = factors[rank]));
    return given;
  }
}
