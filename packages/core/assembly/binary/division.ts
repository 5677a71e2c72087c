import { allocate } from '../shared/arena';
import { addMultiple, shifted, windowTable } from './window';

/**
 * Long division, 32 quotient bits at a time. Returns the quotient and leaves the remainder in a.
 * The degree of a is at least that of b. There are 32 zero bytes after a, and 4 before b.
 */
export function divide(a: usize, aDegree: i32, b: usize, bDegree: i32): usize {
  const bBytes = <usize>(4 * ((bDegree >> 5) + 1));
  const table = windowTable(b, bBytes);
  const reciprocals = reciprocalMultiples(b, bDegree);
  const top = (aDegree - bDegree) >> 5;
  const quotient = allocate(4 * (top + 1));
  for (let i = top; i >= 0; i--) {
    const leading = bitsFrom(a, bDegree + 32 * i);
    let product: u64 = 0;
    for (let bit = 0; bit < 32; bit += 4) {
      product ^= load<u64>(reciprocals + 8 * ((leading >> bit) & 15)) << (<u64>bit);
    }
    const digit = <u32>(product >> 32);
    store<u32>(quotient + 4 * i, digit);
    addMultiple(a, 4 * i, table, bBytes, digit);
  }
  return quotient;
}

/** The 32 coefficients from `index` up. @inline */
function bitsFrom(a: usize, index: i32): u32 {
  return <u32>(load<u64>(a + (index >> 3)) >> (<u64>(index & 7)));
}

/** The products of ⌊x^(degree + 32)/b⌋ by each nibble. */
function reciprocalMultiples(b: usize, degree: i32): usize {
  const belowLead = bitsFrom(b, degree - 32);
  let reciprocal: u64 = 1;
  let remainder = belowLead;
  for (let i = 0; i < 32; i++) {
    const bit = remainder >> 31;
    reciprocal = (reciprocal << 1) | bit;
    remainder = (remainder << 1) ^ (belowLead & (0 - bit));
  }
  const multiples = allocate(8 * 16);
  store<u64>(multiples, 0);
  for (let u = 1; u < 16; u++) {
    store<u64>(multiples + 8 * u, (load<u64>(multiples + 8 * (u >> 1)) << 1) ^ (u & 1 ? reciprocal : 0));
  }
  return multiples;
}

/**
 * Up to `steps` cancellations of a leading term, in place; they keep the gcd. It stops when the degree of a or b
 * is below `floor`. Both have 8 zero bytes before them and 32 after.
 */
export function euclid(a: usize, aDegree: i32, b: usize, bDegree: i32, steps: i32, floor: i32): void {
  while (aDegree >= floor && bDegree >= floor && steps-- > 0) {
    if (aDegree >= bDegree) aDegree = cancelLead(a, aDegree, b, bDegree);
    else bDegree = cancelLead(b, bDegree, a, aDegree);
  }
}

/** Adds b·x^(aDegree − bDegree) to a, and returns the new degree. @inline */
function cancelLead(a: usize, aDegree: i32, b: usize, bDegree: i32): i32 {
  const gap = aDegree - bDegree;
  const target = a + 8 * (gap >> 6);
  const bits = gap & 63;
  for (let at = ((bDegree + bits) >> 7) << 4; at >= 0; at -= 16) {
    const moved = shifted(v128.load(b + at), v128.load(b + at - 8), bits);
    v128.store(target + at, v128.xor(v128.load(target + at), moved));
  }
  for (let word = aDegree >> 6; word >= 0; word--) {
    const value = load<u64>(a + 8 * word);
    if (value !== 0) return 64 * word + 63 - <i32>clz(value);
  }
  return -1;
}
