import { allocate, allocateZeros, mark, release } from '../shared/arena';
import { isClassical } from '../shared/arithmetic';
import { addMultiple, windowTable } from './window';

/** Karatsuba's method takes over above this length. */
const KARATSUBA_BYTES: usize = 384;

/** Returns a·b, of aBytes + bBytes bytes with zeros after them. */
export function multiply(a: usize, aBytes: usize, b: usize, bBytes: usize): usize {
  const product = allocateZeros(aBytes + bBytes);
  addProduct(product, a, aBytes, b, bBytes);
  return product;
}

/** Returns a², which is a with a zero after each bit, in the form that `multiply` returns. */
export function square(a: usize, bytes: usize): usize {
  const result = allocateZeros(2 * bytes);
  const spread = i8x16(0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85);
  for (let at: usize = 0; at < bytes; at += 8) {
    const wide = v128.load8x8_u(a + at);
    const nibbles = v128.and(v128.or(wide, i16x8.shl(wide, 4)), i8x16.splat(15));
    v128.store(result + 2 * at, i8x16.swizzle(spread, nibbles));
  }
  store<u64>(result + 2 * bytes, 0);
  return result;
}

function addProduct(target: usize, a: usize, aBytes: usize, b: usize, bBytes: usize): void {
  const height = mark();
  const half = ((aBytes + 7) >> 3) << 2;
  if (aBytes < bBytes) {
    addProduct(target, b, bBytes, a, aBytes);
  } else if (aBytes <= KARATSUBA_BYTES) {
    addByWindows(target, a, aBytes, b, bBytes);
  } else if (bBytes <= half || isClassical()) {
    addProduct(target, a, half, b, bBytes);
    addProduct(target + half, a + half, aBytes - half, b, bBytes);
  } else {
    const low = multiply(a, half, b, half);
    const high = multiply(a + half, aBytes - half, b + half, bBytes - half);
    const highBytes = aBytes + bBytes - 2 * half;
    add(target, low, 2 * half);
    add(target + half, low, 2 * half);
    add(target + half, high, highBytes);
    add(target + 2 * half, high, highBytes);
    addProduct(target + half, sumOfHalves(a, aBytes, half), half, sumOfHalves(b, bBytes, half), half);
  }
  release(height);
}

function addByWindows(target: usize, a: usize, aBytes: usize, b: usize, bBytes: usize): void {
  const table = windowTable(a, aBytes);
  for (let at: usize = 0; at < bBytes; at += 4) addMultiple(target, at, table, aBytes, load<u32>(b + at));
}

function sumOfHalves(a: usize, bytes: usize, half: usize): usize {
  const sum = allocate(half);
  memory.copy(sum, a, half);
  add(sum, a + half, bytes - half);
  return sum;
}

function add(target: usize, source: usize, bytes: usize): void {
  let at: usize = 0;
  for (; at + 16 <= bytes; at += 16) {
    v128.store(target + at, v128.xor(v128.load(target + at), v128.load(source + at)));
  }
  for (; at < bytes; at += 4) store<u32>(target + at, load<u32>(target + at) ^ load<u32>(source + at));
}
