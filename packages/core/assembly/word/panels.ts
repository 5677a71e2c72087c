// Linear combinations of rows, 16 columns at a time, with one reduction at the end.
import { allocate } from '../shared/arena';
import { at } from '../shared/lanes';
import { narrowTerms, reduceLanes, reduceWideLanes, reduceWordPairs, wideTerms } from './residues';

export const PANEL: i32 = 16;

/** @inline */
function combineNarrow(out: usize, scalars: usize, terms: i32, row: usize, stride: isize): void {
  let a = i32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (const end = at(scalars, terms); scalars < end; scalars += 4, row += stride) {
    const scalar = v128.load32_splat(scalars);
    a = i32x4.add(a, i32x4.mul(scalar, v128.load(row)));
    b = i32x4.add(b, i32x4.mul(scalar, v128.load(row, 16)));
    c = i32x4.add(c, i32x4.mul(scalar, v128.load(row, 32)));
    d = i32x4.add(d, i32x4.mul(scalar, v128.load(row, 48)));
  }
  v128.store(out, reduceLanes(a));
  v128.store(out, reduceLanes(b), 16);
  v128.store(out, reduceLanes(c), 32);
  v128.store(out, reduceLanes(d), 48);
}

/** The residues of four sums, from the sums modulo 2^64 and the sums of the terms' high words. @inline */
function reduceLongSums(wrappedA: v128, wrappedB: v128, highA: v128, highB: v128): v128 {
  const lowA = i64x2.sub(wrappedA, i64x2.shl(highA, 32));
  const lowB = i64x2.sub(wrappedB, i64x2.shl(highB, 32));
  return reduceWordPairs(reduceWideLanes(highA, highB), reduceWideLanes(lowA, lowB));
}

/** Eight columns in 64-bit lanes. A run of `wideTerms` products cannot overflow, and adds its high word. */
function combineWide(out: usize, scalars: usize, terms: i32, row: usize, stride: isize): void {
  const zero = i64x2.splat(0);
  let a = zero;
  let b = zero;
  let c = zero;
  let d = zero;
  let highA = zero;
  let highB = zero;
  let highC = zero;
  let highD = zero;
  for (let left = terms; left > 0; left -= wideTerms) {
    let runA = zero;
    let runB = zero;
    let runC = zero;
    let runD = zero;
    for (const end = at(scalars, min(left, wideTerms)); scalars < end; scalars += 4, row += stride) {
      const scalar = v128.load32_splat(scalars);
      runA = i64x2.add(runA, i64x2.extmul_low_i32x4_u(scalar, v128.load(row)));
      runB = i64x2.add(runB, i64x2.extmul_high_i32x4_u(scalar, v128.load(row)));
      runC = i64x2.add(runC, i64x2.extmul_low_i32x4_u(scalar, v128.load(row, 16)));
      runD = i64x2.add(runD, i64x2.extmul_high_i32x4_u(scalar, v128.load(row, 16)));
    }
    a = i64x2.add(a, runA);
    b = i64x2.add(b, runB);
    c = i64x2.add(c, runC);
    d = i64x2.add(d, runD);
    highA = i64x2.add(highA, i64x2.shr_u(runA, 32));
    highB = i64x2.add(highB, i64x2.shr_u(runB, 32));
    highC = i64x2.add(highC, i64x2.shr_u(runC, 32));
    highD = i64x2.add(highD, i64x2.shr_u(runD, 32));
  }
  if (terms <= wideTerms) {
    v128.store(out, reduceWideLanes(a, b));
    v128.store(out, reduceWideLanes(c, d), 16);
  } else {
    v128.store(out, reduceLongSums(a, b, highA, highB));
    v128.store(out, reduceLongSums(c, d, highC, highD), 16);
  }
}

/** out[j] = Σ scalars[i]·rowᵢ[j] for j < PANEL, where each row lies `stride` bytes after the last. */
export function combinePanel(out: usize, scalars: usize, terms: i32, row: usize, stride: isize): void {
  if (terms <= narrowTerms) {
    combineNarrow(out, scalars, terms, row, stride);
  } else {
    combineWide(out, scalars, terms, row, stride);
    combineWide(out + 32, scalars, terms, row + 32, stride);
  }
}

/**
 * Multiplies a matrix of `rows` rows, stored panel by panel, by each block of `rows` scalars.
 * The results follow one another, each `panels` panels long.
 */
export function combineRows(matrix: usize, rows: i32, panels: i32, scalars: usize, count: i32): usize {
  const out = allocate(4 * PANEL * panels * ((count + rows - 1) / rows));
  for (let panel = 0; panel < panels; panel++, matrix += 4 * PANEL * rows) {
    for (let block = 0, first = 0; first < count; block++, first += rows) {
      const target = at(out, PANEL * (block * panels + panel));
      combinePanel(target, at(scalars, first), min(rows, count - first), matrix, 4 * PANEL);
    }
  }
  return out;
}
