// Arithmetic modulo p on one tile. Products of limbs pile up in the columns and are reduced once.
import { at } from '../shared/lanes';
import { columns, LIMB_BITS, LIMB_MASK, limbs, multipliers, negatedInverse, prime, TILE } from './field';

/** A product of two limbs is below 2^56, so a column holds this many of them and a carry. */
const COLUMN_CAPACITY: i32 = 254;
/** The bytes in one limb of a tile. */
export const TILE_BYTES: i32 = 4 * TILE;

/** No column is above this many products of limbs. */
let filled: i32 = 0;

/** @inline */
export function columnAt(index: i32): usize {
  return columns + 2 * TILE_BYTES * index;
}

/** Adds to a column `count` products of a tile's worth of words by a single word. @inline */
export function addDot(
  column: usize,
  vector: usize,
  vectorStep: i32,
  scalar: usize,
  scalarStep: i32,
  count: i32,
): void {
  let sum0 = v128.load(column);
  let sum1 = v128.load(column, 16);
  let sum2 = v128.load(column, 32);
  let sum3 = v128.load(column, 48);
  for (; count > 0; count--, vector += vectorStep, scalar += scalarStep) {
    const factor = v128.load32_splat(scalar);
    const first = v128.load(vector);
    const second = v128.load(vector, 16);
    sum0 = i64x2.add(sum0, i64x2.extmul_low_i32x4_u(first, factor));
    sum1 = i64x2.add(sum1, i64x2.extmul_high_i32x4_u(first, factor));
    sum2 = i64x2.add(sum2, i64x2.extmul_low_i32x4_u(second, factor));
    sum3 = i64x2.add(sum3, i64x2.extmul_high_i32x4_u(second, factor));
  }
  v128.store(column, sum0);
  v128.store(column, sum1, 16);
  v128.store(column, sum2, 32);
  v128.store(column, sum3, 48);
}

/** Makes room in each column for this many more products of limbs. @inline */
export function makeRoom(products: i32): void {
  if (filled + products > COLUMN_CAPACITY) carryColumns();
  filled += products;
}

function carryColumns(): void {
  const mask = i64x2.splat(LIMB_MASK);
  for (let lanes = columns; lanes < columnAt(2 * limbs); lanes += 16) {
    const value = v128.load(lanes);
    v128.store(lanes, v128.and(value, mask));
    v128.store(lanes, i64x2.add(v128.load(lanes, 64), i64x2.shr_u(value, LIMB_BITS)), 64);
  }
  filled = 0;
}

/** Adds the product of a tile by one coefficient. Each stride leads from a limb to the next. */
export function addProduct(tile: usize, tileStride: i32, scalar: usize, scalarStride: i32): void {
  const top = limbs - 1;
  makeRoom(limbs);
  for (let c = 0; c <= 2 * top; c++) {
    const low = max(0, c - top);
    const high = c - low;
    addDot(
      columnAt(c),
      tile + low * tileStride,
      tileStride,
      scalar + high * scalarStride,
      -scalarStride,
      high - low + 1,
    );
  }
}

/** Adds the products of `count` tiles, `step` bytes apart, by consecutive coefficients in planes. */
export function addProducts(
  tile: usize,
  tileStride: i32,
  step: i32,
  scalar: usize,
  scalarStride: i32,
  count: i32,
): void {
  const batch = COLUMN_CAPACITY / limbs;
  while (count > 0) {
    // The inner loop runs along the terms or along the limbs, whichever is longer.
    let terms = min(batch, count);
    if (2 * terms > limbs) {
      makeRoom(terms * limbs);
      for (let i = 0; i < limbs; i++) {
        for (let j = 0; j < limbs; j++) {
          addDot(columnAt(i + j), tile + i * tileStride, step, scalar + j * scalarStride, 4, terms);
        }
      }
    } else {
      terms = 1;
      addProduct(tile, tileStride, scalar, scalarStride);
    }
    tile += terms * step;
    scalar += 4 * terms;
    count -= terms;
  }
}

/** The low words of four 64-bit lanes. @inline */
export function lowWords(lanes: usize): v128 {
  return i32x4.shuffle(v128.load(lanes), v128.load(lanes, 16), 0, 2, 4, 6);
}

/** Empties two lanes of a column into the next column, dropping their lowest limb. @inline */
function passCarry(lanes: usize, addend: v128): void {
  const carry = i64x2.shr_u(i64x2.add(v128.load(lanes), addend), LIMB_BITS);
  v128.store(lanes, i64x2.add(v128.load(lanes, 64), carry), 64);
  v128.store(lanes, i64x2.splat(0));
}

/** Chooses the multiple of p that clears the lowest limb in four lanes of a column. @inline */
function clearLimb(lanes: usize, multiplier: usize): void {
  const digit = v128.and(i32x4.mul(lowWords(lanes), i32x4.splat(negatedInverse)), i32x4.splat(LIMB_MASK));
  const lowest = v128.load32_splat(prime);
  v128.store(multiplier, digit);
  passCarry(lanes, i64x2.extmul_low_i32x4_u(digit, lowest));
  passCarry(lanes + 16, i64x2.extmul_high_i32x4_u(digit, lowest));
}

/** @inline */
function emitLimb(lanes: usize, target: usize): void {
  v128.store(target, v128.and(lowWords(lanes), i32x4.splat(LIMB_MASK)));
  passCarry(lanes, i64x2.splat(0));
  passCarry(lanes + 16, i64x2.splat(0));
}

/** Montgomery's reduction: empties the columns, a value below p·2^(28·steps), into value/2^(28·steps) mod p. */
export function reduceColumns(target: usize, stride: i32, steps: i32): void {
  makeRoom(limbs);
  for (let c = 0; c < steps + limbs; c++) {
    const column = columnAt(c);
    const first = max(0, c - limbs + 1);
    addDot(
      column,
      multipliers + first * TILE_BYTES,
      TILE_BYTES,
      at(prime, c - first),
      -4,
      min(c, steps) - first,
    );
    if (c < steps) {
      clearLimb(column, multipliers + c * TILE_BYTES);
      clearLimb(column + 32, multipliers + c * TILE_BYTES + 16);
    } else {
      emitLimb(column, target + (c - steps) * stride);
      emitLimb(column + 32, target + (c - steps) * stride + 16);
    }
  }
  filled = 0;
  foldLanes(target, stride);
  foldLanes(target + 16, stride);
}

/** Takes four coefficients from [0, 2p) to [0, p). @inline */
function foldLanes(target: usize, stride: i32): void {
  let borrow = i32x4.splat(0);
  for (let j = 0; j < limbs; j++) {
    const difference = i32x4.sub(v128.load(target + j * stride), v128.load32_splat(at(prime, j)));
    borrow = i32x4.shr_s(i32x4.add(difference, borrow), LIMB_BITS);
  }
  if (i32x4.all_true(borrow)) return;
  let carry = i32x4.splat(0);
  for (let j = 0; j < limbs; j++, target += stride) {
    const excess = v128.andnot(v128.load32_splat(at(prime, j)), borrow);
    const limb = i32x4.add(i32x4.sub(v128.load(target), excess), carry);
    v128.store(target, v128.and(limb, i32x4.splat(LIMB_MASK)));
    carry = i32x4.shr_s(limb, LIMB_BITS);
  }
}

/** Adds or subtracts `length` coefficients in planes, and as many more as fill the last vector. */
export function addPlanes(target: usize, source: usize, stride: i32, length: i32, subtract: bool): void {
  for (const end = at(target, length); target < end; target += 16, source += 16) {
    let carry = i32x4.splat(0);
    for (let j = 0; j < limbs; j++) {
      let term = v128.load(source + j * stride);
      if (subtract) term = i32x4.sub(v128.load32_splat(at(prime, j)), term);
      const limb = i32x4.add(i32x4.add(v128.load(target + j * stride), term), carry);
      v128.store(target + j * stride, v128.and(limb, i32x4.splat(LIMB_MASK)));
      carry = i32x4.shr_s(limb, LIMB_BITS);
    }
    foldLanes(target, stride);
  }
}
