// Sums of digit products that stay in memory between calls. A sum or a string of digits is one row for each
// coefficient, lowest digit first, with `pitch` entries from row to row. The entries of a sum are 64 bits wide and are
// not carried until they are read.
import { allocate } from '../shared/arena';
import { at } from '../shared/lanes';

/** sums += a·b, where a has rows of `digits` digits with zeros up to a multiple of 8, and b has one digit in every `step` words. */
export function addProduct(
  sums: usize,
  pitch: i32,
  a: usize,
  aPitch: i32,
  aLength: i32,
  digits: i32,
  b: usize,
  step: i32,
  bLength: i32,
): void {
  for (let row = 0; row < aLength + bLength - 1; row++, sums += 8 * pitch) {
    const first = max(0, row - bLength + 1);
    const terms = min(aLength, row + 1) - first;
    const scalars = at(b, (row - first) * step);
    for (let d = 0; d < digits; d += 8) {
      const out = sums + 8 * d;
      let s0 = v128.load(out);
      let s1 = v128.load(out, 16);
      let s2 = v128.load(out, 32);
      let s3 = v128.load(out, 48);
      let vector = at(a, first * aPitch + d);
      for (let i = 0, source = scalars; i < terms; i++, source -= 4 * step, vector += 4 * aPitch) {
        const scalar = v128.load32_splat(source);
        s0 = i64x2.add(s0, i64x2.extmul_low_i32x4_u(scalar, v128.load(vector)));
        s1 = i64x2.add(s1, i64x2.extmul_high_i32x4_u(scalar, v128.load(vector)));
        s2 = i64x2.add(s2, i64x2.extmul_low_i32x4_u(scalar, v128.load(vector, 16)));
        s3 = i64x2.add(s3, i64x2.extmul_high_i32x4_u(scalar, v128.load(vector, 16)));
      }
      v128.store(out, s0);
      v128.store(out, s1, 16);
      v128.store(out, s2, 32);
      v128.store(out, s3, 48);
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
