import { type Deadline, type Poly, type RowCombiner, tabulate } from '@polyfactor/core';
import type { Diophantine } from '@polyfactor/multivariate';

/** A power series in τ = t − α. Each coefficient is a row: a block for each power of x, which holds a coded element. */
export type Series = Poly<bigint>[];

/** A factorization at τ = 0, in a field whose multiplication table depends on τ. */
export interface SeriesProblem {
  readonly target: Series;
  /** Each with its row at τ = 0, and beyond that only its leading coefficient. */
  readonly factors: readonly Series[];
  /** For each power of τ, the map that reduces the blocks of a product of rows, unless that is zero. */
  readonly table: readonly (RowCombiner<bigint> | undefined)[];
  readonly span: number;
  readonly solve: Diophantine<bigint>;
}

/**
 * Linear Hensel lifting of a parameter. At a random α no Taylor coefficient of a polynomial vanishes, so the first
 * row that is zero in all the factors ends the lift. Returns `undefined` if none is, up to this degree.
 */
export function liftSeries(
  { target, factors, table, span, solve }: SeriesProblem,
  degree: number,
  deadline: Deadline,
): Series[] | undefined {
  const { ring } = factors[0][0];
  const row = (series: Series, k: number): Poly<bigint> => series.at(k) ?? ring.zero;
  // partial[i] is the product of factors 0 to i, and unreduced[i] the same before the table is applied.
  const partial = factors.map((factor, i): Series => (i === 0 ? factor : []));
  const unreduced = factors.map((): Series => []);

  for (let k = 0; k <= degree + 1; k++) {
    deadline.check();
    const inner = factors.map((factor, i) => {
      let sum = ring.zero;
      for (let l = 1; i > 0 && l < k; l++) sum = sum.add(row(partial[i - 1], l).multiply(row(factor, k - l)));
      return sum;
    });
    const reduce = (i: number, l: number): Poly<bigint> =>
      ring.concatenate(table.at(l)?.(unreduced[i][k - l]) ?? [], span);
    const carried = factors.map((_, i) =>
      i === 0 ? ring.zero : tabulate(k, (l) => reduce(i, l + 1)).reduce((a, b) => a.add(b), ring.zero),
    );
    const productRow = (): Poly<bigint> => {
      for (let i = 1; i < factors.length; i++) {
        const ends = row(partial[i - 1], k).multiply(factors[i][0]);
        unreduced[i][k] =
          k === 0 ? ends : inner[i].add(ends).add(partial[i - 1][0].multiply(row(factors[i], k)));
        partial[i][k] = carried[i].add(reduce(i, 0));
      }
      return partial[factors.length - 1][k];
    };
    const error = row(target, k).subtract(productRow());
    if (k === 0 && !error.isZero()) return undefined;
    solve(error).forEach((correction, i) => (factors[i][k] = row(factors[i], k).add(correction)));
    if (factors.every((factor) => factor[k].isZero())) return factors.map((factor) => factor.slice(0, k));
    productRow();
  }
  return undefined;
}
