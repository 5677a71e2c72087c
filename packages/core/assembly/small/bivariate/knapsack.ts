// For a true factor g of f, the coefficients of f·g′/g keep below the Newton polygon of f (Belabas, van Hoeij, Klüners
// and Steel, Lemma 5.5). That is linear in the exponents with which the local factors make up g.
import { allocateZeros, mark, release } from '../../shared/arena';
import { at } from '../../shared/lanes';
import { m } from '../../word/residues';
import { addPrepared, addScaled, inverse, prepared, times } from '../field';
import { List, newList } from '../list';
import { lowProduct, Poly, polyAt } from '../poly';
import { Grid } from './grid';
import { Lift } from './lift';

/** A space that has passed this many equations unchanged is likely to be the last. */
export const SPARE_EQUATIONS: i32 = 8;

/** Entry i bounds the degree in t of coefficient i of f·g′/g from the top. f(0, t) is not 0. */
export function degreeBounds(f: Grid): List<i32> {
  const n = f.width - 1;
  const heights = newList<i32>(n + 1);
  for (let i = n; i >= 0; i--) heights.push(f.column(i).length - 1);
  const bounds = newList<i32>(n);
  while (bounds.length < n) {
    const start = bounds.length;
    const base = heights.get(start);
    let end = n;
    for (let i = n - 1; i > start; i--) {
      const isAbove = (heights.get(i) - base) * (end - start) > (heights.get(end) - base) * (i - start);
      if (isAbove && heights.get(i) >= 0) end = i;
    }
    for (let i = start; i < end; i++)
      bounds.push((base * (end - i) + heights.get(end) * (i - start)) / (end - start));
  }
  return bounds;
}

/** Vectors with an entry for each local factor, in reduced echelon form. Those of all true factors lie in their span. */
export type Space = List<usize>;

export function wholeSpace(r: i32): Space {
  const space = newList<usize>(r);
  for (let i = 0; i < r; i++) {
    space.push(allocateZeros(4 * r));
    store<u32>(at(space.get(i), i), 1);
  }
  return space;
}

/** Whether each local factor is in one vector, once. The vector of f itself, all ones, is in the space. */
export function isPartition(space: Space, r: i32): bool {
  let entries = 0;
  for (let k = 0; k < space.length; k++) {
    for (let i = 0; i < r; i++) entries += i32(load<u32>(at(space.get(k), i)) !== 0);
  }
  return entries === r;
}

/** Gauss and Jordan. Returns how many rows lead within the first `split` columns. The rows are independent. */
function reduce(rows: List<usize>, width: i32, split: i32): i32 {
  let early = 0;
  for (let column = 0, rank = 0; column < width && rank < rows.length; column++) {
    let found = rank;
    while (found < rows.length && !load<u32>(at(rows.get(found), column))) found++;
    if (found === rows.length) continue;
    const pivot = allocateZeros(4 * width);
    addScaled(pivot, rows.get(found), width, inverse(load<u32>(at(rows.get(found), column))));
    rows.set(found, rows.get(rank));
    rows.set(rank++, pivot);
    const tail = prepared(at(pivot, column), width - column);
    for (let i = 0; i < rows.length; i++) {
      const entry = at(rows.get(i), column);
      if (i !== rank - 1 && load<u32>(entry))
        addPrepared(entry, tail, width - column, times(load<u32>(entry), m - 1));
    }
    if (column < split) early = rank;
  }
  return early;
}

/** Keeps the vectors v for which Σ vᵢ·seriesᵢ has no term from t^start up to t^end. */
function restrict(space: Space, series: List<usize>, start: i32, end: i32): void {
  const r = series.length;
  const count = end - start;
  const height = mark();
  const rows = newList<usize>(space.length);
  for (let k = 0; k < space.length; k++) {
    rows.push(allocateZeros(4 * (count + r)));
    memory.copy(at(rows.get(k), count), space.get(k), 4 * r);
    for (let i = 0; i < r; i++) {
      const entry = load<u32>(at(space.get(k), i));
      if (entry) addScaled(rows.get(k), at(series.get(i), start), count, entry);
    }
  }
  const lost = reduce(rows, count + r, count);
  space.length -= lost;
  for (let k = 0; k < space.length; k++) memory.copy(space.get(k), at(rows.get(lost + k), count), 4 * r);
  release(height);
}

/**
 * Coefficient i from the top of Φ = f·u′/u, for a monic u of degree d. From Φ·u = f·u′, with all indices from the top,
 * Φᵢ = d·fᵢ + Σ u_l·((d − l)·f_(i−l) − Φ_(i−l)), over 0 < l ≤ min(i, d).
 */
function nextCoefficient(f: List<Poly>, u: Grid, earlier: List<List<usize>>, index: i32): usize {
  const i = earlier.length;
  const d = u.width - 1;
  const rows = u.height;
  const sum = allocateZeros(4 * rows);
  const height = mark();
  addScaled(sum, f.get(i).data, min(rows, f.get(i).length), d % m);
  for (let l = 1; l <= min(i, d); l++) {
    const difference = allocateZeros(4 * rows);
    addScaled(difference, f.get(i - l).data, min(rows, f.get(i - l).length), (d - l) % m);
    addScaled(difference, earlier.get(i - l).get(index), rows, m - 1);
    const term = lowProduct(u.column(d - l), polyAt(difference, rows), rows);
    addScaled(sum, term.data, term.length, 1);
  }
  release(height);
  return sum;
}

/** Applies the equations that the precision gives, from the top. Unless `isThorough`, it stops at a likely partition. */
export function narrow(space: Space, lift: Lift, bounds: List<i32>, isThorough: bool): void {
  const r = lift.factors.length;
  const precision = lift.precision;
  let usable = bounds.length;
  while (usable > 0 && bounds.get(usable - 1) + 1 >= precision) usable--;
  const height = mark();
  const f = newList<Poly>(usable);
  const coefficients = newList<List<usize>>(usable);
  for (let i = 0, passed = 0; i < usable && space.length > 1; i++) {
    f.push(lift.f.column(lift.f.width - 1 - i));
    const series = newList<usize>(r);
    for (let k = 0; k < r; k++) series.push(nextCoefficient(f, lift.factors.get(k), coefficients, k));
    coefficients.push(series);
    const start = bounds.get(i) + 1;
    // The top coefficient is lc(f)·deg g, which says nothing.
    if (i === 0 || start >= precision) continue;
    const before = space.length;
    restrict(space, series, start, precision);
    passed = (space.length < before ? 0 : passed) + precision - start - (before - space.length);
    if (!isThorough && i > 1 && passed >= SPARE_EQUATIONS && isPartition(space, r)) break;
  }
  release(height);
}
