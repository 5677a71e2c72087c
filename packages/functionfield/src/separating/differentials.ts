// The differentials of L = GF(p)(t₁ … tₖ)[z₁ … zᵣ]/I over GF(p) are spanned by the dt and dz, and bound by the
// gradients of the relations. If L is a field these have rank r, since GF(p) is perfect.
import type { Polynomial, Ring } from '@polyfactor/core';
import { elementOf, type Quotient, relationsOf, symbolsIn, type Value } from './presentation.js';

/** An entry of the Jacobian matrix that was used to clear its column. */
export interface Pivot {
  readonly symbol: string;
  /** The degree of its relation in the symbol; 0 if the entry arose in the elimination. */
  readonly degree: number;
  readonly column: number;
  readonly row: readonly Value[];
}

function gradient(field: Quotient, f: Polynomial<bigint>): Value[] {
  return symbolsIn(field).map((symbol) => elementOf(field, f.derivative(symbol)));
}

function cleared(ring: Ring<Value>, row: readonly Value[], { column, row: by }: Pivot): readonly Value[] {
  if (ring.isZero(row[column])) return row;
  return row.map((entry, j) =>
    ring.subtract(ring.multiply(entry, by[column]), ring.multiply(row[column], by[j])),
  );
}

/**
 * Eliminates in the Jacobian matrix, without division. In a field, the symbols with no pivot have differentials that
 * are a basis, so they are a separating transcendence basis (Mac Lane). Low degrees go first, for a small extension.
 */
export function jacobianPivots(field: Quotient): Pivot[] {
  const symbols = symbolsIn(field);
  let rows: { relation: Polynomial<bigint>; row: readonly Value[] }[] = relationsOf(field).map(
    (relation) => ({
      relation,
      row: gradient(field, relation),
    }),
  );
  const pivots: Pivot[] = [];
  const cost = ({ degree }: Pivot): number => degree || Number.MAX_SAFE_INTEGER;
  while (pivots.length < field.generators.length) {
    const pivot = rows
      .flatMap(({ relation, row }) =>
        symbols.map((symbol, column) => ({ symbol, degree: relation.degree(symbol), column, row })),
      )
      .filter(({ row, column }) => !field.isZero(row[column]))
      .sort((a, b) => cost(a) - cost(b))
      .at(0);
    if (!pivot) break;
    pivots.push(pivot);
    rows = rows
      .filter(({ row }) => row !== pivot.row)
      .map(({ relation, row }) => ({ relation, row: cleared(field, row, pivot) }));
  }
  return pivots;
}

/** Whether a polynomial in the symbols has the differential 0 in the field, as just the p-th powers have. */
export function isClosed(field: Quotient, pivots: readonly Pivot[], f: Polynomial<bigint>): boolean {
  return pivots
    .reduce((row: readonly Value[], pivot) => cleared(field, row, pivot), gradient(field, f))
    .every((entry) => field.isZero(entry));
}
