// The linear and quadratic algorithms, straight on limbs.
import { allocate, allocateZeros, mark, release } from '../shared/arena';
import { at } from '../shared/lanes';
import {
  copyFromPlanes,
  copyToPlanes,
  fromPlanes,
  LIMB_BITS,
  LIMB_MASK,
  limbs,
  planeStride,
  prime,
  radixSquared,
  TILE,
  toPlanes,
  zeroPlanes,
} from './field';
import { addPlanes, addProduct, addProducts, reduceColumns, TILE_BYTES } from './tiles';

/** From this degree a double step of Euclid's algorithm repays the three tiles that its scalars cost. */
const DOUBLE_STEP_DEGREE: i32 = 32;

/** Writes the sum of products in the columns, divided by R. @inline */
export function reduceProducts(target: usize, stride: i32): void {
  reduceColumns(target, stride, limbs + 1);
}

/** The coefficients times R, in planes: products by them come out of the reduction unscaled. */
export function toScaledPlanes(coefficients: usize, length: i32, stride: i32): usize {
  const planes = toPlanes(coefficients, length, stride);
  for (let i = 0; i < length; i += TILE) {
    addProduct(at(planes, i), stride, radixSquared, 4);
    reduceProducts(at(planes, i), stride);
  }
  return planes;
}

/** Returns a ± b, as long as the longer. */
export function add(a: usize, aLength: i32, b: usize, bLength: i32, subtract: bool): usize {
  const length = max(aLength, bLength);
  const stride = planeStride(length);
  const sum = toPlanes(a, aLength, stride);
  addPlanes(sum, toPlanes(b, bLength, stride), stride, bLength, subtract);
  return fromPlanes(sum, stride, length);
}

/** Returns a·b. It is faster when b is the shorter. */
export function multiplyBySchoolbook(a: usize, aLength: i32, b: usize, bLength: i32): usize {
  const length = aLength + bLength - 1;
  const stride = planeStride(length);
  const vectors = toPlanes(a, aLength, stride);
  const scalars = toScaledPlanes(b, bLength, stride);
  const product = zeroPlanes(stride);
  for (let i = 0; i < length; i += TILE) {
    const first = max(0, i - aLength + 1);
    addProducts(
      at(vectors, i - first),
      stride,
      -4,
      at(scalars, first),
      stride,
      min(bLength, i + TILE) - first,
    );
    reduceProducts(at(product, i), stride);
  }
  return fromPlanes(product, stride, length);
}

/** Long division by a monic b of degree n, in place: the remainder is left below x^n and the quotient above. */
export function divide(a: usize, aLength: i32, b: usize, n: i32): void {
  const stride = planeStride(aLength);
  const work = toPlanes(a, aLength, stride);
  const divisor = toScaledPlanes(b, n, stride);
  const multiple = zeroPlanes(stride);
  for (let k = aLength - 1 - n; k >= 0; k--) {
    for (let i = 0; i < n; i += TILE) {
      addProduct(at(divisor, i), stride, at(work, k + n), stride);
      reduceProducts(at(multiple, i), stride);
    }
    addPlanes(at(work, k), multiple, stride, n, true);
  }
  copyFromPlanes(a, work, stride, aLength);
}

/** Up to `steps` cancellations of a leading term, in place; they keep the gcd. It stops when a or b is zero. */
export function euclid(a: usize, aLength: i32, b: usize, bLength: i32, steps: i32): void {
  const stride = planeStride(max(aLength, bLength));
  const first = toPlanes(a, aLength, stride);
  const second = toPlanes(b, bLength, stride);
  const scratch = allocate(4 * limbs);
  let m = aLength - 1;
  let n = bLength - 1;
  while (m >= 0 && n >= 0 && steps-- > 0) {
    if (m >= n) m = cancel(first, m, second, n, stride, scratch);
    else n = cancel(second, n, first, m, stride, scratch);
  }
  copyFromPlanes(a, first, stride, aLength);
  copyFromPlanes(b, second, stride, bLength);
}

/** Cancels one or two leading terms of a, of degree m, against b, of degree n ≤ m. Returns the new degree. */
export function cancel(a: usize, m: i32, b: usize, n: i32, stride: i32, scratch: usize): i32 {
  negate(scratch, at(a, m), stride);
  if (m === n + 1 && n >= DOUBLE_STEP_DEGREE) cancelTwo(a, b, n, stride, scratch);
  else cancelOne(a, m, b, n, stride, scratch);
  for (; m >= 0; m--) {
    for (let j = 0; j < limbs; j++) if (load<u32>(at(a, m) + j * stride)) return m;
  }
  return -1;
}

/** a ← bₙ·a − aₘ·x^(m−n)·b up to a constant, which needs no inverse. */
function cancelOne(a: usize, m: i32, b: usize, n: i32, stride: i32, negatedLead: usize): void {
  for (let i = 0; i <= m; i += TILE) {
    addProduct(at(a, i), stride, at(b, n), stride);
    if (i + TILE > m - n) addProduct(at(b, i - m + n), stride, negatedLead, 4);
    reduceProducts(at(a, i), stride);
  }
}

/** For m = n + 1, two steps with one reduction: a ← bₙ²·a − aₘbₙ·x·b − (bₙaₙ − aₘbₙ₋₁)·b up to a constant. */
function cancelTwo(a: usize, b: usize, n: i32, stride: i32, negatedLead: usize): void {
  const height = mark();
  const square = allocate(3 * TILE_BYTES * limbs);
  const cross = square + TILE_BYTES * limbs;
  const minor = cross + TILE_BYTES * limbs;
  addProduct(at(b, n), stride, at(b, n), stride);
  reduceProducts(square, TILE_BYTES);
  addProduct(at(b, n), stride, negatedLead, 4);
  reduceProducts(cross, TILE_BYTES);
  addProduct(at(a, n), stride, at(b, n), stride);
  addProduct(at(b, n - 1), stride, negatedLead, 4);
  reduceProducts(minor, TILE_BYTES);
  const negatedMinor = allocate(4 * limbs);
  negate(negatedMinor, minor, TILE_BYTES);
  for (let i = 0; i <= n + 1; i += TILE) {
    addProduct(at(a, i), stride, square, TILE_BYTES);
    addProduct(at(b, i - 1), stride, cross, TILE_BYTES);
    addProduct(at(b, i), stride, negatedMinor, 4);
    reduceProducts(at(a, i), stride);
  }
  release(height);
}

/** Writes the limbs of p − c, for one coefficient c in planes. */
function negate(target: usize, c: usize, stride: i32): void {
  for (let j = 0, borrow = 0; j < limbs; j++) {
    const limb = load<i32>(at(prime, j)) - load<i32>(c + j * stride) + borrow;
    store<i32>(at(target, j), limb & LIMB_MASK);
    borrow = limb >> LIMB_BITS;
  }
}

/** The words that one row of `width` coefficients takes in an arranged matrix. */
export function rowWords(width: i32): i32 {
  return ((width + TILE - 1) & -TILE) * limbs;
}

/** Arranges `count` rows of `width` coefficients so that the tiles of all rows at one place lie together. */
export function arrangeRows(rows: usize, count: i32, width: i32): usize {
  const matrix = allocateZeros(4 * count * rowWords(width));
  let tile = matrix;
  for (let i = 0; i < width; i += TILE) {
    for (let row = 0; row < count; row++, tile += TILE_BYTES * limbs) {
      copyToPlanes(tile, TILE_BYTES, at(rows, (row * width + i) * limbs), min(TILE, width - i));
    }
  }
  return matrix;
}

/** For each run of `count` scalars, the last of which may be short, that combination of the arranged rows. */
export function combineRows(matrix: usize, count: i32, width: i32, scalars: usize, length: i32): usize {
  const stride = planeStride(length);
  const scaled = toScaledPlanes(scalars, length, stride);
  const sums = allocate(4 * ((length + count - 1) / count) * width * limbs);
  const step = TILE_BYTES * limbs;
  const tile = allocate(step);
  for (let i = 0; i < width; i += TILE, matrix += count * step) {
    for (let block = 0, first = 0; first < length; block++, first += count) {
      addProducts(matrix, TILE_BYTES, step, at(scaled, first), stride, min(count, length - first));
      reduceProducts(tile, TILE_BYTES);
      copyFromPlanes(at(sums, (block * width + i) * limbs), tile, TILE_BYTES, min(TILE, width - i));
    }
  }
  return sums;
}
