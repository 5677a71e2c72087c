import { allocate, allocateZeros } from '../shared/arena';
import { isClassical } from '../shared/arithmetic';
import { multiplySpectra, primeAt, primesNeeded, spectrumOf, toMixedRadix } from '../shared/convolution';
import { at, multiplyScalars } from '../shared/lanes';
import { transformSize } from '../shared/ntt';
import { combinePanel, PANEL } from './panels';
import { addMultiple, m, narrowTerms, reduceVector } from './residues';

/** For each transform prime, the length from which transforms beat sums in 32-bit and in 64-bit lanes. */
const NARROW_CROSSOVER: i32 = 220;
const WIDE_CROSSOVER: i32 = 60;

/** Whether transforms are faster when the shorter operand has this length. */
export function prefersTransform(length: i32): bool {
  const crossover = length <= narrowTerms ? NARROW_CROSSOVER : WIDE_CROSSOVER;
  return length >= crossover && length >= crossover * primesNeeded(length, m);
}

/** Coefficients `start` up to `end` of a·b, as the shifts of b combined by a. */
export function schoolbook(a: usize, aLength: i32, b: usize, bLength: i32, start: i32, end: i32): usize {
  const padded = at(allocateZeros(4 * (bLength + 2 * PANEL)), PANEL);
  memory.copy(padded, b, 4 * bLength);
  const out = allocate(4 * (end - start));
  for (let k = start; k < end; k += PANEL) {
    const first = max(0, k - bLength + 1);
    const terms = max(0, min(aLength, k + PANEL) - first);
    combinePanel(at(out, k - start), at(a, first), terms, at(padded, k - first), -4);
  }
  return out;
}

/** Coefficients `start` up to `end`, modulo m, of a product of spectra, which is used up. */
export function coefficientsOf(spectrum: usize, size: i32, primes: i32, start: i32, end: i32): usize {
  toMixedRadix(spectrum, size, primes, start, end);
  const out = at(spectrum, start);
  reduceVector(out, end - start);
  for (let j = 1, radix: u32 = 1; j < primes; j++) {
    radix = multiplyScalars(radix, primeAt(j - 1), m);
    addMultiple(out, at(out, j * size), end - start, radix);
  }
  return out;
}

/** Coefficients `start` up to `end` of a·b, where `end` is at most the length of the product. */
export function multiply(a: usize, aLength: i32, b: usize, bLength: i32, start: i32, end: i32): usize {
  if (aLength > bLength) return multiply(b, bLength, a, aLength, start, end);
  if (isClassical() || !prefersTransform(aLength)) return schoolbook(a, aLength, b, bLength, start, end);
  const size = transformSize(aLength + bLength - 1);
  const primes = primesNeeded(aLength, m);
  const spectrum = spectrumOf(a, aLength, size, primes);
  const isSquare = a === b && aLength === bLength;
  multiplySpectra(spectrum, isSquare ? spectrum : spectrumOf(b, bLength, size, primes), size, primes);
  return coefficientsOf(spectrum, size, primes, start, end);
}
