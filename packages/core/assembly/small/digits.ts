// Polynomials modulo m^k, as k rows of digits. m is below 2^24, so 2^15 products and a carry fit 64 bits.
import { allocate, allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';
import { m } from '../word/residues';

/** Row j holds digit j of each of the `length` coefficients. */
@unmanaged
export class Digits {
  data: usize;
  length: i32;

  /** @inline */
  row(j: i32): usize {
    return at(this.data, j * this.length);
  }
}

export function digitsAt(data: usize, length: i32): Digits {
  const f = changetype<Digits>(allocate(offsetof<Digits>()));
  f.data = data;
  f.length = length;
  return f;
}

export function newDigits(length: i32, k: i32): Digits {
  return digitsAt(allocateZeros(4 * length * k), length);
}

/** Adds row i of a times row j of b to the 64-bit sums. */
export function addRowProduct(sums: usize, a: Digits, i: i32, b: Digits, j: i32): void {
  if (a.length > b.length) return addRowProduct(sums, b, j, a, i);
  for (let s = 0; s < a.length; s++) {
    const scalar = <u64>load<u32>(at(a.row(i), s));
    for (let t = 0, sum = sums + 8 * s, word = b.row(j); t < b.length; t++, sum += 8, word += 4)
      store<u64>(sum, load<u64>(sum) + scalar * <u64>load<u32>(word));
  }
}

/** Writes the lowest digit of each sum to row j, and leaves the carries. */
export function takeDigits(sums: usize, f: Digits, j: i32): void {
  for (let s = 0; s < f.length; s++, sums += 8) {
    const carry = load<u64>(sums) / <u64>m;
    store<u32>(at(f.row(j), s), <u32>(load<u64>(sums) - carry * <u64>m));
    store<u64>(sums, carry);
  }
}

export function multiplyDigits(a: Digits, b: Digits, k: i32): Digits {
  const product = newDigits(a.length + b.length - 1, k);
  const sums = allocateZeros(8 * product.length);
  for (let j = 0; j < k; j++) {
    for (let i = 0; i <= j; i++) addRowProduct(sums, a, i, b, j - i);
    takeDigits(sums, product, j);
  }
  return product;
}

/** One coefficient, as a polynomial of length 1. */
export function coefficientOf(f: Digits, index: i32, k: i32): Digits {
  const c = newDigits(1, k);
  for (let j = 0; j < k; j++) store<u32>(c.row(j), load<u32>(at(f.row(j), index)));
  return c;
}

/** Whether each coefficient is the residue of an integer of size at most m^(k−1). */
export function isShort(f: Digits, k: i32): bool {
  for (let s = 0; s < f.length; s++) {
    const top = load<u32>(at(f.row(k - 1), s));
    if (top !== 0 && top !== m - 1) return false;
  }
  return true;
}
