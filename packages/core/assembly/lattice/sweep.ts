// LLL on B and L together. L follows by row operations and Givens rotations, at O(dimension) a swap.
import { coordinates, dimension, heights, reciprocals, row, rows, width } from './basis';
import { get, height, set, subtractMultiple } from './vectors';

/** Integers below 2^53 are exact, and a sum of them that is computed to be below 2^53 is below it. */
const EXACT_LIMIT: f64 = 9007199254740992;
/** A row counts as size-reduced when no Gram–Schmidt coefficient exceeds this. */
const ETA: f64 = 0.505;
/**
 * Swaps depend on μ[k][k−1] alone, so the rest of a row is left until a coefficient exceeds this. Up to 16 was
 * no faster, and overflowed sooner.
 */
const LAZY_ETA: f64 = 1.5;

let swapCount: i32 = 0;

/** The swaps of the last call to `sweep`. */
export function swaps(): i32 {
  return swapCount;
}

/** Makes |μ[k][j]| ≤ ETA. Returns false, and changes nothing, if an entry of B might be rounded. @inline */
function reduceBy(k: i32, j: i32): bool {
  const mu = get(coordinates(k), j) * get(reciprocals, j);
  if (abs(mu) <= ETA) return true;
  const q = nearest(mu);
  let bound = get(heights, k) + abs(q) * get(heights, j);
  if (!(bound < EXACT_LIMIT)) {
    set(heights, j, height(row(j), width));
    bound = height(row(k), width) + abs(q) * get(heights, j);
    if (!(bound < EXACT_LIMIT)) return false;
  }
  set(heights, k, bound);
  subtractMultiple(row(k), row(j), q, width + 8 * <usize>(j + 1));
  return true;
}

/** Size-reduces row k. Returns false on overflow. */
export function sizeReduce(k: i32): bool {
  for (let j = k - 1; j >= 0; j--) if (!reduceBy(k, j)) return false;
  set(heights, k, height(row(k), width));
  return true;
}

/** Whether some |μ[k][j]| exceeds LAZY_ETA. The lanes past j = k − 1 hold 1 and 0. */
function hasGrown(k: i32): bool {
  const entries = coordinates(k);
  const scales = reciprocals;
  let even = f64x2.splat(0);
  let odd = even;
  for (let at: usize = 0; at < 8 * <usize>k; at += 32) {
    even = f64x2.pmax(even, f64x2.abs(f64x2.mul(v128.load(entries + at), v128.load(scales + at))));
    odd = f64x2.pmax(odd, f64x2.abs(f64x2.mul(v128.load(entries + at, 16), v128.load(scales + at, 16))));
  }
  return v128.any_true(f64x2.gt(f64x2.pmax(even, odd), f64x2.splat(LAZY_ETA)));
}

/** Exchanges rows k − 1 and k, and rotates those two columns of L to make it triangular again. */
function swap(k: i32): void {
  const slot = rows + 4 * <usize>(k - 1);
  store<u64>(slot, rotl<u64>(load<u64>(slot), 32));
  const bound = get(heights, k);
  set(heights, k, get(heights, k - 1));
  set(heights, k - 1, bound);

  const offset = width + 8 * <usize>(k - 1);
  const pivot = row(k - 1) + offset;
  const a = load<f64>(pivot);
  const b = load<f64>(pivot, 8);
  const norm = sqrt(a * a + b * b);
  const cosines = f64x2(a / norm, -a / norm);
  const sines = f64x2.splat(b / norm);
  v128.store(pivot, f64x2(norm, 0));
  for (let next = slot + 4, end = rows + 4 * <usize>dimension; next < end; next += 4) {
    const at = load<usize>(next) + offset;
    const pair = v128.load(at);
    v128.store(
      at,
      f64x2.add(f64x2.mul(pair, cosines), f64x2.mul(v128.shuffle<f64>(pair, pair, 1, 0), sines)),
    );
  }
  set(reciprocals, k - 1, 1 / norm);
  set(reciprocals, k, 1 / get(coordinates(k), k));
}

/**
 * Runs LLL from row k for at most `steps` steps. Returns the row to go on from, which is the dimension
 * once Lovász's condition holds throughout, or −1 on overflow.
 */
export function sweep(k: i32, delta: f64, steps: i32): i32 {
  swapCount = 0;
  for (; k < dimension && steps > 0; steps--) {
    if (!reduceBy(k, k - 1)) return -1;
    if (hasGrown(k) && !sizeReduce(k)) return -1;
    const previous = get(coordinates(k - 1), k - 1);
    const along = get(coordinates(k), k - 1);
    const across = get(coordinates(k), k);
    if (along * along + across * across < delta * previous * previous) {
      swap(k);
      swapCount++;
      k = max(k - 1, 1);
    } else k++;
  }
  return k;
}
