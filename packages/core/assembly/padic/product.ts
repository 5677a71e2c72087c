import { allocate, allocateZeros } from '../shared/arena';
import { isClassical } from '../shared/arithmetic';
import { multiplySpectra, primeAt, primesNeeded, spectrumOf, toMixedRadix } from '../shared/convolution';
import { at } from '../shared/lanes';
import { cyclicSize, transformSize } from '../shared/ntt';
import { base, propagateCarries, usedWidth, width } from './digits';
import { convolveBlock, gridOf } from './grid';

/** The time of a product by transforms, for each word and prime, in units of one digit product. */
const TRANSFORM_COST: f64 = 45;

/** An operand: `length` coefficients, of whose digits only the first `used` can be other than 0. */
@unmanaged
class Operand {
  data: usize;
  length: i32;
  used: i32;
}

function operand(data: usize, length: i32): Operand {
  const made = changetype<Operand>(allocate(offsetof<Operand>()));
  made.data = data;
  made.length = length;
  made.used = usedWidth(data, length);
  return made;
}

/** How many of the products of sequences of these lengths land below `end`. */
function productsBelow(a: i32, b: i32, end: i32): f64 {
  const all = <f64>min(end, a + b - 1);
  const pastA = max(0, all - a);
  const pastB = max(0, all - b);
  return (all * (all + 1) - pastA * (pastA + 1) - pastB * (pastB + 1)) / 2;
}

function schoolbookAlongDigits(out: usize, a: Operand, b: Operand, start: i32, count: i32): void {
  const left = gridOf(a.data, a.length, width, a.used, 1);
  const right = gridOf(b.data, b.length, width, b.used, 1);
  const sums = allocate(8 * count * width);
  for (let i = 0; i < count; i++) {
    for (let d = 0; d < width; d += 8) convolveBlock(sums + 8 * (i * width + d), left, right, start + i, d);
  }
  propagateCarries(out, count, sums, 8 * width, 8);
}

function schoolbookAlongCoefficients(out: usize, a: Operand, b: Operand, start: i32, count: i32): void {
  const left = gridOf(a.data, a.used, 1, a.length, width);
  const right = gridOf(b.data, b.used, 1, b.length, width);
  const sums = allocate(8 * count * width);
  for (let d = 0; d < width; d++) {
    for (let i = 0; i < count; i += 8) convolveBlock(sums + 8 * (d * count + i), left, right, d, start + i);
  }
  propagateCarries(out, count, sums, 8, 8 * count);
}

function spreadSpectrum(a: Operand, stride: i32, size: i32, primes: i32): usize {
  const spread = allocateZeros(4 * a.length * stride);
  for (let i = 0; i < a.length; i++) {
    for (let d = 0; d < a.used; d++)
      store<u32>(at(spread, i * stride + d), load<u32>(at(a.data, i * width + d)));
  }
  return spectrumOf(spread, a.length * stride, size, primes);
}

/** Kronecker's substitution: coefficients lie `stride` digits apart in one long convolution. */
function byTransform(
  out: usize,
  a: Operand,
  b: Operand,
  start: i32,
  count: i32,
  size: i32,
  primes: i32,
): void {
  const stride = a.used + b.used - 1;
  const spectrum = spreadSpectrum(a, stride, size, primes);
  multiplySpectra(spectrum, spreadSpectrum(b, stride, size, primes), size, primes);
  toMixedRadix(spectrum, size, primes, start * stride, (start + count) * stride);
  const sums = allocateZeros(8 * count * width);
  const radix1 = primes > 1 ? <u64>primeAt(0) : 0;
  const radix2 = primes > 2 ? radix1 * <u64>primeAt(1) : 0;
  const step1 = primes > 1 ? 4 * size : 0;
  const step2 = primes > 2 ? 8 * size : 0;
  for (let i = 0; i < count; i++) {
    let word = at(spectrum, (start + i) * stride);
    for (let d = 0, digits = min(width, stride); d < digits; d++, word += 4) {
      const sum = <u64>load<u32>(word) + radix1 * load<u32>(word + step1) + radix2 * load<u32>(word + step2);
      store<u64>(sums + 8 * (i * width + d), sum);
    }
  }
  propagateCarries(out, count, sums, 8 * width, 8);
}

/**
 * Coefficients `start` up to `end` of a·b, where `end` is at most the length of the product. The shorter
 * operand may hold 2^17 digits: the base is at most 2^23, so every sum and its carry fit 64 bits.
 */
export function multiply(
  aData: usize,
  aLength: i32,
  bData: usize,
  bLength: i32,
  start: i32,
  end: i32,
): usize {
  if (aLength > bLength) return multiply(bData, bLength, aData, aLength, start, end);
  const a = operand(aData, aLength);
  const b = operand(bData, bLength);
  const count = end - start;
  const out = allocate(4 * count * width);
  const stride = a.used + b.used - 1;
  const length = aLength + bLength - 1;
  // A cyclic product will do when what wraps around lands below `start`.
  const size = min(
    transformSize(length * stride),
    cyclicSize(max(max(end, length - start), bLength) * stride),
  );
  const primes = primesNeeded(aLength * min(a.used, b.used), base);
  const pairs = productsBelow(aLength, bLength, end) - productsBelow(aLength, bLength, start);
  const digitPairs = productsBelow(a.used, b.used, width);
  // A block of eight sums wastes about eight products on the margins of each row that it visits.
  const alongDigits = pairs * (digitPairs + 8 * <f64>(a.used + 2));
  const alongCoefficients = digitPairs * (pairs + 8 * <f64>(min(aLength, count) + 2) + 2 * <f64>count);
  if (!isClassical() && TRANSFORM_COST * size * primes < min(alongDigits, alongCoefficients)) {
    byTransform(out, a, b, start, count, size, primes);
  } else if (alongDigits < alongCoefficients) schoolbookAlongDigits(out, a, b, start, count);
  else schoolbookAlongCoefficients(out, a, b, start, count);
  return out;
}
