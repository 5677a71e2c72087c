import type { Deadline, Place, Poly } from '@polyfactor/core';
import { FactorPair } from './factor-pair.js';
import type { Prepare } from './resumable-lift.js';

/** To pass a coefficient through one pair takes about as long as this many products of coefficients. */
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

/** Gives a method the factors in {@link chainOrder}, and puts its results back in their own. */
export function inChainOrder<E>(prepare: Prepare<E>): Prepare<E> {
  return (factors, precision) => {
    const order = chainOrder(factors.map(({ degree }) => degree));
    const advance = prepare(
      order.map((i) => factors[i]),
      precision,
    );
    return (f, steps) => {
      const lifted = [...factors];
      advance(f, steps).forEach((factor, rank) => (lifted[order[rank]] = factor));
      return lifted;
    };
  };
}

/** Factors A₁ … A_r as the r − 1 pairs (Bᵢ, Aᵢ), where Bᵢ = Aᵢ₊₁⋯A_r. Each pair splits the B before it. */
export class FactorChain<E> {
  readonly pairs: readonly FactorPair<E>[];

  constructor(
    private readonly place: Place<E>,
    factors: readonly Poly<E>[],
    precision: number,
  ) {
    const pairs: FactorPair<E>[] = [];
    for (let i = factors.length - 2, rest = factors[i + 1]; i >= 0; i--) {
      pairs.push(new FactorPair(place, rest, factors[i], precision));
      if (i > 0) rest = rest.multiply(factors[i]);
    }
    this.pairs = pairs.reverse();
  }

  /** Takes each pair through all the steps before it turns to the next, and returns the factors. */
  lift(f: Poly<E>, steps: readonly number[], deadline: Deadline): Poly<E>[] {
    let rest = f;
    for (const pair of this.pairs) {
      for (const precision of steps) {
        deadline.check();
        pair.liftTo(this.place.resize(rest, precision), precision);
      }
      rest = pair.g;
    }
    return [...this.pairs.map((pair) => pair.h), rest];
  }
}
