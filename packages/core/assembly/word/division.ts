import { allocate, allocateZeros } from '../shared/arena';
import { at, multiplyScalars, scalarInverse, scalarPower } from '../shared/lanes';
import {
  addMultiple,
  addMultipleUnreduced,
  m,
  narrowTerms,
  reduceVector,
  trimmedLength,
  wideTerms,
} from './residues';

/** Euclid's algorithm returns to its caller after about this many word operations. */
const EUCLID_BUDGET: i32 = 1 << 24;

/** Up to this degree of the divisor, a sum for each coefficient beats a row operation for each, whose words are too few. */
const SHORT_DIVISOR: i32 = 20;

/** Finds each coefficient, from the top down, by one sum of products and one reduction. */
function divideByColumns(a: usize, aLength: i32, b: usize, degree: i32, inverse: u32): void {
  for (let k = aLength - 1; k >= 0; k--) {
    // Quotient coefficient i lies at i + degree, and meets coefficient k − i of b.
    let sum = <u64>load<u32>(at(a, k));
    for (let j = min(k, degree - 1), last = max(0, k + degree + 1 - aLength); j >= last; j--)
      sum += <u64>load<u32>(at(a, k - j + degree)) * <u64>(m - load<u32>(at(b, j)));
    const residue = <u32>(sum % <u64>m);
    store<u32>(at(a, k), k < degree || inverse === 1 ? residue : multiplyScalars(residue, inverse, m));
  }
}

/**
 * Long division in place: a is left with the remainder in its first bLength − 1 words and the quotient
 * above. Returns false when the leading coefficient of b is not a unit.
 */
export function divideInPlace(a: usize, aLength: i32, b: usize, bLength: i32): bool {
  const degree = bLength - 1;
  const inverse = scalarInverse(load<u32>(at(b, degree)), m);
  if (!inverse) return false;
  if (degree <= SHORT_DIVISOR && degree + 1 < wideTerms && aLength > bLength + 2) {
    divideByColumns(a, aLength, b, degree, inverse);
    return true;
  }
  const delayed = min(degree, aLength - degree) <= narrowTerms;
  for (let i = aLength - bLength; i >= 0; i--) {
    const digit = multiplyScalars(load<u32>(at(a, i + degree)), inverse, m);
    if (digit) {
      if (delayed) addMultipleUnreduced(at(a, i), b, degree, m - digit);
      else addMultiple(at(a, i), b, degree, m - digit);
    }
    store<u32>(at(a, i + degree), digit);
  }
  if (delayed && aLength >= bLength) reduceVector(a, degree);
  return true;
}

/** The resultant modulo a prime of two polynomials other than 0, which are used up. */
export function resultant(a: usize, aLength: i32, b: usize, bLength: i32): u32 {
  let product: u32 = 1;
  while (bLength > 1) {
    divideInPlace(a, aLength, b, bLength);
    const length = trimmedLength(a, min(aLength, bLength - 1));
    if (!length) return 0;
    product = multiplyScalars(product, scalarPower(load<u32>(at(b, bLength - 1)), aLength - length, m), m);
    if (!((aLength | bLength) & 1)) product = m - product;
    const remainder = a;
    a = b;
    aLength = bLength;
    b = remainder;
    bLength = length;
  }
  return multiplyScalars(product, scalarPower(load<u32>(b), aLength - 1, m), m);
}

/** Two neighbouring remainders and, if wanted, their cofactors. The wrapper reads the first four words. */
@unmanaged
class Euclid {
  a: usize;
  aLength: i32;
  s: usize;
  sLength: i32;
  b: usize;
  bLength: i32;
  t: usize;
  tLength: i32;
}

export function startEuclid(a: usize, aLength: i32, b: usize, bLength: i32, extended: bool): usize {
  const state = changetype<Euclid>(allocate(offsetof<Euclid>()));
  state.a = a;
  state.aLength = aLength;
  state.b = b;
  state.bLength = bLength;
  state.s = extended ? allocateZeros(4 * (bLength + 1)) : 0;
  state.t = extended ? allocateZeros(4 * (bLength + 1)) : 0;
  state.sLength = extended ? 1 : 0;
  state.tLength = 0;
  if (extended) store<u32>(state.s, 1);
  return changetype<usize>(state);
}

/** Runs on. Returns 1 when `a` is a gcd, 0 when there is more to do, and −1 on meeting a zero divisor. */
export function continueEuclid(pointer: usize): i32 {
  const state = changetype<Euclid>(pointer);
  for (let budget = EUCLID_BUDGET; state.bLength; budget -= state.aLength) {
    if (budget < 0) return 0;
    const a = state.a;
    const s = state.s;
    const quotientLength = state.aLength - state.bLength + 1;
    if (!divideInPlace(a, state.aLength, state.b, state.bLength)) return -1;
    const aLength = trimmedLength(a, min(state.aLength, state.bLength - 1));
    let sLength = state.sLength;
    if (state.tLength && quotientLength > 0) {
      for (let i = 0; i < quotientLength; i++) {
        const digit = load<u32>(at(a, state.bLength - 1 + i));
        if (digit) addMultiple(at(s, i), state.t, state.tLength, m - digit);
      }
      sLength = max(sLength, state.tLength + quotientLength - 1);
    }
    state.a = state.b;
    state.aLength = state.bLength;
    state.s = state.t;
    state.sLength = state.tLength;
    state.b = a;
    state.bLength = aLength;
    state.t = s;
    state.tLength = sLength;
  }
  return 1;
}
