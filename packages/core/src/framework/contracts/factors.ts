import { Poly } from '../../algebra/dense/poly.js';
import { describe, isList } from '../untyped.js';

/** Runs a check, and throws if it names a fault. */
export type Inspect = (findFault: () => string | undefined) => void;

/** Why a value is not a list of monic polynomials of positive degree whose product is the monic f. */
export function factorsFault<E>(factors: readonly Poly<E>[], f: Poly<E>): string | undefined {
  const { base } = f.ring;
  const given: unknown = factors;
  if (!isList(given)) return `returned ${describe(given)} in place of an array of factors`;
  for (const factor of factors) {
    if (!(factor instanceof Poly)) return `returned ${describe(factor)} as a factor, in place of a Poly`;
    if (factor.ring.base.name !== base.name) {
      return `returned a factor over ${factor.ring.base.name}, and not over ${base.name}`;
    }
    if (factor.degree < 1) return 'returned a constant factor';
    if (!base.equals(factor.leadingCoefficient, base.one)) return 'returned a factor that is not monic';
  }
  const isProduct = f.ring.product(factors).equals(f);
  return isProduct ? undefined : `returned factors whose product is not the polynomial over ${base.name}`;
}
