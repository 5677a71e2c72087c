// The number-theoretic transform modulo one prime. A size is a power of two, which gives cyclic products, or
// a sum main + tail of two, which saves padding: it works modulo x^main − 1 and a factor of x^main + 1.
import { backwardBlock, forwardBlock } from './butterflies';
import { at, companion, fold, multiplyFully, multiplyHigh, multiplyLazily } from './lanes';
import { TransformPrime } from './transform-primes';

/** The least power of two that holds this length. */
export function cyclicSize(length: i32): i32 {
  return length <= 16 ? 16 : 1 << (32 - clz(length - 1));
}

/** The least size that holds a product of this length. */
export function transformSize(length: i32): i32 {
  const main = cyclicSize(length) >> 1;
  return main < 64 ? 2 * main : main + cyclicSize(length - main);
}

/** @inline */
function mainPart(size: i32): i32 {
  return 1 << (31 - clz(size));
}

/** Lanes `offset` to `offset + 3` of the main part modulo the tail's polynomial, in [0, 2p). @inline */
function residueInTail(prime: TransformPrime, data: usize, main: i32, tail: i32, offset: i32): v128 {
  const p = i32x4.splat(prime.p);
  const p2 = i32x4.add(p, p);
  const root = at(prime.roots, main >> (ctz(tail) + 1));
  const w = v128.load32_splat(root);
  const wc = v128.load32_splat(at(root, prime.capacity));
  let sum = fold(v128.load(at(data, main - tail + offset)), p2);
  for (let i = main - 2 * tail + offset; i >= 0; i -= tail) {
    sum = i32x4.add(multiplyLazily(sum, w, wc, p), fold(v128.load(at(data, i)), p2));
  }
  return fold(sum, p2);
}

/**
 * Transforms `size` words below 4p in place. The first 2^j words of the result, for 2^j from 16 up to the
 * main part, are the transform of that size of the same polynomial modulo x^(2^j) − 1.
 */
export function forward(prime: TransformPrime, data: usize, size: i32): void {
  const main = mainPart(size);
  const tail = size - main;
  const p2 = i32x4.splat(2 * prime.p);
  for (let i = 0; i < tail; i += 4) {
    const residue = residueInTail(prime, data, main, tail, i);
    const high = fold(v128.load(at(data, main + i)), p2);
    v128.store(at(data, i), i32x4.add(fold(v128.load(at(data, i)), p2), high));
    v128.store(at(data, main + i), i32x4.sub(i32x4.add(residue, p2), high));
  }
  forwardBlock(prime, data, main, 0);
  if (tail) forwardBlock(prime, at(data, main), tail, main / tail);
}

/** Takes a product of spectra back to coefficients in [0, 2p), each still to be multiplied by `unscaling`. */
export function backward(prime: TransformPrime, data: usize, size: i32): void {
  const main = mainPart(size);
  const tail = size - main;
  backwardBlock(prime, data, main, 0);
  if (!tail) return;
  backwardBlock(prime, at(data, main), tail, main / tail);
  // The product is (main part) + (x^main − 1)·high, and x^main − 1 is −2 in the tail.
  const p = i32x4.splat(prime.p);
  const p2 = i32x4.add(p, p);
  const ratio = i32x4.splat(main / tail);
  const ratioCompanion = i32x4.splat(companion(main / tail, prime.p));
  const half = i32x4.splat((prime.p + 1) >> 1);
  const halfCompanion = i32x4.splat(companion((prime.p + 1) >> 1, prime.p));
  for (let i = 0; i < tail; i += 4) {
    const residue = i32x4.add(residueInTail(prime, data, main, tail, i), p2);
    const known = multiplyLazily(v128.load(at(data, main + i)), ratio, ratioCompanion, p);
    const high = multiplyLazily(i32x4.sub(residue, known), half, halfCompanion, p);
    v128.store(at(data, i), fold(i32x4.sub(i32x4.add(v128.load(at(data, i)), p2), high), p2));
    v128.store(at(data, main + i), high);
  }
}

/** Cancels the factors that one pointwise product and `backward` bring in: 2^32/main modulo p. */
export function unscaling(prime: TransformPrime, size: i32): u32 {
  return <u32>(1 << (32 - ctz(mainPart(size)))) % prime.p;
}

/** a·b/2^32 in (0, 2p), for a and b below 4p (Montgomery). @inline */
function montgomery(a: v128, b: v128, p: v128, inverse: v128): v128 {
  const p2 = i32x4.add(p, p);
  a = fold(a, p2);
  b = fold(b, p2);
  const multiple = i32x4.mul(i32x4.mul(a, b), inverse);
  return i32x4.sub(i32x4.add(multiplyHigh(a, b), p), multiplyHigh(multiple, p));
}

/** out = a·b, point by point. */
export function multiplyPointwise(prime: TransformPrime, out: usize, a: usize, b: usize, size: i32): void {
  const p = i32x4.splat(prime.p);
  const inverse = i32x4.splat(prime.inverse);
  for (let i: usize = 0; i < <usize>(4 * size); i += 16) {
    v128.store(out + i, montgomery(v128.load(a + i), v128.load(b + i), p, inverse));
  }
}

/** out += a·b, point by point, where out holds a pointwise product already. */
export function addPointwise(prime: TransformPrime, out: usize, a: usize, b: usize, size: i32): void {
  const p = i32x4.splat(prime.p);
  const inverse = i32x4.splat(prime.inverse);
  for (let i: usize = 0; i < <usize>(4 * size); i += 16) {
    const product = montgomery(v128.load(a + i), v128.load(b + i), p, inverse);
    v128.store(out + i, fold(i32x4.add(v128.load(out + i), product), i32x4.add(p, p)));
  }
}

/** Multiplies `count` words by w in place, leaving them in [0, p). */
export function scaleWords(data: usize, count: i32, w: u32, p: u32): void {
  const lanes = i32x4.splat(w);
  const companions = i32x4.splat(companion(w, p));
  for (const end = at(data, count); data < end; data += 16) {
    v128.store(data, multiplyFully(v128.load(data), lanes, companions, i32x4.splat(p)));
  }
}
