// Sums of digit products that stay in memory between calls. A sum or a string of digits is one row for each
// coefficient, lowest digit first, with `pitch` entries from row to row. The entries of a sum are integers of 64 bits,
// and are not carried until they are read. Those of a string are doubles, which multiply twice as fast.
import { allocate } from '../shared/arena';
import { at } from '../shared/lanes';

/** 2^52. While a sum that starts here stays below 2^53, the low bits of the double are what has been added. */
const BIAS: f64 = 4503599627370496;
/** A digit product is below 2^46. */
const MOST_BIASED: i32 = 64;

/** @inline */
function unbiasInto(sums: usize, biased: v128): void {
  v128.store(sums, i64x2.add(v128.load(sums), i64x2.sub(biased, f64x2.splat(BIAS))));
}

/** Adds to 8 columns of one row the products of `terms` rows of a, upwards, by as many scalars, downwards. @inline */
function addBlock(sums: usize, a: usize, aPitch: i32, scalars: usize, terms: i32): void {
  let s0 = f64x2.splat(BIAS);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (const end = scalars - 8 * terms; scalars !== end; scalars -= 8, a += 8 * aPitch) {
    const scalar = v128.load64_splat(scalars);
    s0 = f64x2.add(s0, f64x2.mul(scalar, v128.load(a)));
    s1 = f64x2.add(s1, f64x2.mul(scalar, v128.load(a, 16)));
    s2 = f64x2.add(s2, f64x2.mul(scalar, v128.load(a, 32)));
    s3 = f64x2.add(s3, f64x2.mul(scalar, v128.load(a, 48)));
  }
  unbiasInto(sums, s0);
  unbiasInto(sums + 16, s1);
  unbiasInto(sums + 32, s2);
  unbiasInto(sums + 48, s3);
}

/**
 * sums += a·b. The rows of a have `digits` digits, with zeros up to a multiple of 8, and those from `longRows` on have
 * only zeros past the first 8. The coefficients of b are `width` words each.
 */
export function addProduct(
  sums: usize,
  pitch: i32,
  a: usize,
  aPitch: i32,
  aLength: i32,
  longRows: i32,
  digits: i32,
  b: usize,
  width: i32,
  bLength: i32,
): void {
  const scalars = allocate(8 * MOST_BIASED);
  for (let place = 0; place < width; place++) {
    for (let start = 0; start < bLength; start += MOST_BIASED) {
      const count = min(MOST_BIASED, bLength - start);
      for (let i = 0; i < count; i++)
        store<f64>(scalars + 8 * i, f64(load<u32>(at(b, (start + i) * width + place))));
      for (let row = 0; row < aLength + count - 1; row++) {
        const first = max(0, row - count + 1);
        const out = sums + 8 * ((start + row) * pitch + place);
        const from = a + 8 * first * aPitch;
        const scalar = scalars + 8 * (row - first);
        addBlock(out, from, aPitch, scalar, min(aLength, row + 1) - first);
        const terms = min(longRows, row + 1) - first;
        if (terms <= 0) continue;
        for (let d = 8; d < digits; d += 8) addBlock(out + 8 * d, from + 8 * d, aPitch, scalar, terms);
      }
    }
  }
}

/** sums += f, for `count` coefficients of `width` digits. */
export function addDigits(sums: usize, pitch: i32, f: usize, count: i32, width: i32): void {
  for (let row = 0; row < count; row++, sums += 8 * pitch) {
    for (let d = 0; d < width; d++, f += 4)
      store<u64>(sums + 8 * d, load<u64>(sums + 8 * d) + <u64>load<u32>(f));
  }
}

/** Carries each of the first `columns` entries of every row into the next. Returns the digits of the last such column. */
export function carryColumns(sums: usize, pitch: i32, rows: i32, columns: i32, base: u32): usize {
  const digits = allocate(4 * rows);
  for (let d = 0; d < columns; d++) {
    for (let row = 0, entry = sums + 8 * d; row < rows; row++, entry += 8 * pitch) {
      const carry = load<u64>(entry) / <u64>base;
      const digit = load<u64>(entry) - carry * <u64>base;
      store<u64>(entry, digit);
      store<u64>(entry, load<u64>(entry, 8) + carry, 8);
      store<u32>(at(digits, row), <u32>digit);
    }
  }
  return digits;
}
