// WebAssembly has no carry-less product. A window table stands in for it: the multiples of one polynomial
// by each of the 16 low and 16 high nibbles. A shift by whole bytes is only an unaligned load.
import { allocate } from '../shared/arena';
import { countProducts } from '../shared/counting';

/** Zero bytes between rows, for the loads that shift it. */
const MARGIN: usize = 16;

/** The distance between rows, which leaves room for the product by a 32-bit word. @inline */
function rowSpacing(bytes: usize): usize {
  return MARGIN + ((bytes + 4 + 15) & ~15);
}

/** Row u is b·u and row 16 + u is b·u·x⁴, for u below 16. */
export function windowTable(b: usize, bytes: usize): usize {
  const spacing = rowSpacing(bytes);
  const table = allocate(33 * spacing) + MARGIN;
  const source = table + 32 * spacing;
  memory.fill(source - MARGIN, 0, spacing);
  memory.copy(source, b, bytes);
  for (let at: usize = 0; at < spacing; at += 16) {
    const here = v128.load(source - MARGIN + at);
    const below = at > 0 ? v128.load(source - MARGIN + at - 8) : here;
    fillNibble(table - MARGIN + at, spacing, here, below, 0);
    fillNibble(table - MARGIN + at + 16 * spacing, spacing, here, below, 4);
  }
  return table;
}

/** A vector shifted up by fewer than 64 bits, given the vector that starts 8 bytes lower. @inline */
export function shifted(here: v128, below: v128, bits: i32): v128 {
  return bits === 0 ? here : v128.or(i64x2.shl(here, bits), i64x2.shr_u(below, 64 - bits));
}

/** @inline */
function fillNibble(row: usize, spacing: usize, here: v128, below: v128, bits: i32): void {
  const one = shifted(here, below, bits);
  const two = shifted(here, below, bits + 1);
  const four = shifted(here, below, bits + 2);
  const eight = shifted(here, below, bits + 3);
  fillFour(row, spacing, i64x2.splat(0), one, two);
  fillFour(row + 4 * spacing, spacing, four, one, two);
  fillFour(row + 8 * spacing, spacing, eight, one, two);
  fillFour(row + 12 * spacing, spacing, v128.xor(four, eight), one, two);
}

/** @inline */
function fillFour(row: usize, spacing: usize, base: v128, one: v128, two: v128): void {
  v128.store(row, base);
  v128.store(row + spacing, v128.xor(base, one));
  v128.store(row + 2 * spacing, v128.xor(base, two));
  v128.store(row + 3 * spacing, v128.xor(v128.xor(base, one), two));
}

/**
 * Adds word·b·x^(8·offset) to the target, from the table of b. The rows move and the target's vectors stay
 * put, so each load from it matches an earlier store. The top comes first, as division waits for it. @inline
 */
export function addMultiple(target: usize, offset: usize, table: usize, bytes: usize, word: u32): void {
  countProducts(<i32>(bytes >> 2));
  const spacing = rowSpacing(bytes);
  const skew = offset & 15;
  const low = table - skew;
  const high = low + 16 * spacing;
  const row0 = low + spacing * (word & 15);
  const row1 = high + spacing * ((word >> 4) & 15);
  const row2 = low + spacing * ((word >> 8) & 15) - 1;
  const row3 = high + spacing * ((word >> 12) & 15) - 1;
  const row4 = low + spacing * ((word >> 16) & 15) - 2;
  const row5 = high + spacing * ((word >> 20) & 15) - 2;
  const row6 = low + spacing * ((word >> 24) & 15) - 3;
  const row7 = high + spacing * (word >> 28) - 3;
  target += offset - skew;
  for (let at = (bytes + skew + 4 + 15) & ~15; at > 0;) {
    at -= 16;
    const lower = v128.xor(sumAt(row0, row1, at), sumAt(row2, row3, at));
    const upper = v128.xor(sumAt(row4, row5, at), sumAt(row6, row7, at));
    v128.store(target + at, v128.xor(v128.load(target + at), v128.xor(lower, upper)));
  }
}

/** @inline */
function sumAt(a: usize, b: usize, at: usize): v128 {
  return v128.xor(v128.load(a + at), v128.load(b + at));
}
