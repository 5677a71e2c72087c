// Vectors modulo any m from 2 to 2^31 − 1. Every call into the module begins by setting m.
import { at, companion, fold, multiplyFully, multiplyHigh, multiplyScalars } from '../shared/lanes';

export let m: u32 = 0;
/** How many products of residues can be added to a residue within 32 bits. */
export let narrowTerms: i32 = 0;
/** How many products of residues fit in 64 bits: at least 4. */
export let wideTerms: i32 = 0;
let oneCompanion: u32 = 0;
/** 2^32 modulo m. */
let carry: u32 = 0;
let carryCompanion: u32 = 0;

export function setModulus(modulus: u32): void {
  if (modulus === m) return;
  m = modulus;
  const largestProduct = <u64>(m - 1) * <u64>(m - 1);
  narrowTerms = <i32>min<u64>(<u64>(u32.MAX_VALUE - m) / largestProduct, 1 << 30);
  wideTerms = <i32>min<u64>(u64.MAX_VALUE / largestProduct, 1 << 30);
  oneCompanion = companion(1, m);
  carry = <u32>(((<u64>1) << 32) % <u64>m);
  carryCompanion = companion(carry, m);
}

/** @inline */
export function addLanes(a: v128, b: v128): v128 {
  return fold(i32x4.add(a, b), i32x4.splat(m));
}

/** The residues of any four words. @inline */
export function reduceLanes(a: v128): v128 {
  const modulus = i32x4.splat(m);
  return fold(i32x4.sub(a, i32x4.mul(multiplyHigh(a, i32x4.splat(oneCompanion)), modulus)), modulus);
}

/** The residues of high·2^32 + low. @inline */
export function reduceWordPairs(high: v128, low: v128): v128 {
  const carried = multiplyFully(high, i32x4.splat(carry), i32x4.splat(carryCompanion), i32x4.splat(m));
  return addLanes(carried, reduceLanes(low));
}

/** The residues of the 64-bit lanes of a, then of b. @inline */
export function reduceWideLanes(a: v128, b: v128): v128 {
  return reduceWordPairs(i32x4.shuffle(a, b, 1, 3, 5, 7), i32x4.shuffle(a, b, 0, 2, 4, 6));
}

/** All ones in the first `count` lanes. @inline */
export function firstLanes(count: i32): v128 {
  return i32x4.gt_s(i32x4.splat(count), i32x4(0, 1, 2, 3));
}

/** Reduces exactly `count` words in place. */
export function reduceVector(a: usize, count: i32): void {
  for (; count >= 4; count -= 4, a += 16) v128.store(a, reduceLanes(v128.load(a)));
  v128.store(a, v128.bitselect(reduceLanes(v128.load(a)), v128.load(a), firstLanes(count)));
}

/** a += w·b on exactly `count` residues a. The words of b may be anything. */
export function addMultiple(a: usize, b: usize, count: i32, w: u32): void {
  const modulus = i32x4.splat(m);
  const lanes = i32x4.splat(w);
  const companions = i32x4.splat(companion(w, m));
  for (; count >= 4; count -= 4, a += 16, b += 16) {
    const term = multiplyFully(v128.load(b), lanes, companions, modulus);
    v128.store(a, fold(i32x4.add(v128.load(a), term), modulus));
  }
  const sum = addLanes(v128.load(a), multiplyFully(v128.load(b), lanes, companions, modulus));
  v128.store(a, v128.bitselect(sum, v128.load(a), firstLanes(count)));
}

/** a += w·b on exactly `count` words, with no reduction. @inline */
export function addMultipleUnreduced(a: usize, b: usize, count: i32, w: u32): void {
  const lanes = i32x4.splat(w);
  for (; count >= 8; count -= 8, a += 32, b += 32) {
    v128.store(a, i32x4.add(v128.load(a), i32x4.mul(v128.load(b), lanes)));
    v128.store(a, i32x4.add(v128.load(a, 16), i32x4.mul(v128.load(b, 16), lanes)), 16);
  }
  for (; count > 0; count -= 4, a += 16, b += 16) {
    v128.store(a, i32x4.add(v128.load(a), i32x4.mul(v128.load(b), v128.and(lanes, firstLanes(count)))));
  }
}

/** The length without the zeros at the top. @inline */
export function trimmedLength(a: usize, length: i32): i32 {
  while (length > 0 && !load<u32>(at(a, length - 1))) length--;
  return length;
}

/** Multiplies word i by i. */
export function scaleByIndex(a: usize, length: i32): void {
  for (let i = 0; i < length; i++) store<u32>(at(a, i), multiplyScalars(load<u32>(at(a, i)), i, m));
}

export function evaluate(a: usize, length: i32, point: u32): u32 {
  let value: u64 = 0;
  for (let i = length - 1; i >= 0; i--) value = (value * point + load<u32>(at(a, i))) % m;
  return <u32>value;
}

/** a ← a·b, word by word. It may spoil three words past the end. */
export function multiplyPointwise(a: usize, b: usize, length: i32): void {
  for (const end = at(a, length); a < end; a += 16, b += 16) {
    const x = v128.load(a);
    const y = v128.load(b);
    v128.store(a, reduceWideLanes(i64x2.extmul_low_i32x4_u(x, y), i64x2.extmul_high_i32x4_u(x, y)));
  }
}
