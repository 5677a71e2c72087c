// Transforms of one block whose size is a power of two, at least 16, with Harvey's lazy butterflies.
// Forward, values stay in [0, 4p); backward, in [0, 2p). A spectrum is in an order of its own.
import { at, fold, multiplyLazily } from './lanes';
import { TransformPrime } from './transform-primes';

/** Blocks of this many words fit the first-level cache and are done level by level. */
const CACHED: i32 = 4096;

/** One level on `count` neighbouring blocks, of which the first has number `block`. */
function forwardLevel(prime: TransformPrime, data: usize, size: i32, block: i32, count: i32): void {
  const p = i32x4.splat(prime.p);
  const p2 = i32x4.add(p, p);
  const half = (<usize>size) << 1;
  for (let k = block; k < block + count; k++, data += half) {
    const w = v128.load32_splat(at(prime.roots, k));
    const wc = v128.load32_splat(at(prime.roots, prime.capacity + k));
    for (const end = data + half; data < end; data += 16) {
      const x = fold(v128.load(data), p2);
      const y = multiplyLazily(v128.load(data + half), w, wc, p);
      v128.store(data, i32x4.add(x, y));
      v128.store(data + half, i32x4.sub(i32x4.add(x, p2), y));
    }
  }
}

function backwardLevel(prime: TransformPrime, data: usize, size: i32, block: i32, count: i32): void {
  const p = i32x4.splat(prime.p);
  const p2 = i32x4.add(p, p);
  const half = (<usize>size) << 1;
  for (let k = block; k < block + count; k++, data += half) {
    const w = v128.load32_splat(at(prime.inverseRoots, k));
    const wc = v128.load32_splat(at(prime.inverseRoots, prime.capacity + k));
    for (const end = data + half; data < end; data += 16) {
      const x = v128.load(data);
      const y = v128.load(data + half);
      v128.store(data, fold(i32x4.add(x, y), p2));
      v128.store(data + half, multiplyLazily(i32x4.sub(i32x4.add(x, p2), y), w, wc, p));
    }
  }
}

/** Words a, b as lanes a, a, b, b. @inline */
function loadDoubled(address: usize): v128 {
  const pair = v128.load64_zero(address);
  return i32x4.shuffle(pair, pair, 0, 0, 1, 1);
}

/** The last three levels on blocks of 8, where butterflies cross lanes. */
function forwardEights(prime: TransformPrime, data: usize, block: i32, count: i32): void {
  const p = i32x4.splat(prime.p);
  const p2 = i32x4.add(p, p);
  const roots = prime.roots;
  const companions = at(roots, prime.capacity);
  for (let k = block; k < block + count; k++, data += 32) {
    let x = fold(v128.load(data), p2);
    let y = v128.load(data, 16);
    y = multiplyLazily(y, v128.load32_splat(at(roots, k)), v128.load32_splat(at(companions, k)), p);
    let sum = i32x4.add(x, y);
    let difference = i32x4.sub(i32x4.add(x, p2), y);
    x = fold(i64x2.shuffle(sum, difference, 0, 2), p2);
    y = i64x2.shuffle(sum, difference, 1, 3);
    y = multiplyLazily(y, loadDoubled(at(roots, 2 * k)), loadDoubled(at(companions, 2 * k)), p);
    sum = i32x4.add(x, y);
    difference = i32x4.sub(i32x4.add(x, p2), y);
    x = fold(i32x4.shuffle(sum, difference, 0, 4, 2, 6), p2);
    y = i32x4.shuffle(sum, difference, 1, 5, 3, 7);
    y = multiplyLazily(y, v128.load(at(roots, 4 * k)), v128.load(at(companions, 4 * k)), p);
    v128.store(data, i32x4.add(x, y));
    v128.store(data, i32x4.sub(i32x4.add(x, p2), y), 16);
  }
}

function backwardEights(prime: TransformPrime, data: usize, block: i32, count: i32): void {
  const p = i32x4.splat(prime.p);
  const p2 = i32x4.add(p, p);
  const roots = prime.inverseRoots;
  const companions = at(roots, prime.capacity);
  for (let k = block; k < block + count; k++, data += 32) {
    let x = v128.load(data);
    let y = v128.load(data, 16);
    let sum = fold(i32x4.add(x, y), p2);
    let rest = i32x4.sub(i32x4.add(x, p2), y);
    rest = multiplyLazily(rest, v128.load(at(roots, 4 * k)), v128.load(at(companions, 4 * k)), p);
    x = i32x4.shuffle(sum, rest, 0, 4, 2, 6);
    y = i32x4.shuffle(sum, rest, 1, 5, 3, 7);
    sum = fold(i32x4.add(x, y), p2);
    rest = i32x4.sub(i32x4.add(x, p2), y);
    rest = multiplyLazily(rest, loadDoubled(at(roots, 2 * k)), loadDoubled(at(companions, 2 * k)), p);
    x = i64x2.shuffle(sum, rest, 0, 2);
    y = i64x2.shuffle(sum, rest, 1, 3);
    rest = i32x4.sub(i32x4.add(x, p2), y);
    rest = multiplyLazily(rest, v128.load32_splat(at(roots, k)), v128.load32_splat(at(companions, k)), p);
    v128.store(data, fold(i32x4.add(x, y), p2));
    v128.store(data, rest, 16);
  }
}

export function forwardBlock(prime: TransformPrime, data: usize, size: i32, block: i32): void {
  if (size > CACHED) {
    forwardLevel(prime, data, size, block, 1);
    forwardBlock(prime, data, size >> 1, 2 * block);
    forwardBlock(prime, at(data, size >> 1), size >> 1, 2 * block + 1);
    return;
  }
  let count = 1;
  for (; size > 8; size >>= 1, count <<= 1) forwardLevel(prime, data, size, block * count, count);
  forwardEights(prime, data, block * count, count);
}

/** Undoes `forwardBlock`, up to a factor of `size`. */
export function backwardBlock(prime: TransformPrime, data: usize, size: i32, block: i32): void {
  if (size > CACHED) {
    backwardBlock(prime, data, size >> 1, 2 * block);
    backwardBlock(prime, at(data, size >> 1), size >> 1, 2 * block + 1);
    backwardLevel(prime, data, size, block, 1);
    return;
  }
  backwardEights(prime, data, block * (size >> 3), size >> 3);
  for (let count = size >> 4, span = 16; count; count >>= 1, span <<= 1) {
    backwardLevel(prime, data, span, block * count, count);
  }
}
