// Remainders modulo a fixed f of degree n by two products (Barrett), with the fixed operands prepared once.
// A prepared operand is its spectrum where transforms win, and otherwise its n coefficients.
import { allocate, allocateZeros } from '../shared/arena';
import { multiplySpectra, primesNeeded, spectrumOf } from '../shared/convolution';
import { at } from '../shared/lanes';
import { addPointwise, cyclicSize, multiplyPointwise, transformSize } from '../shared/ntt';
import { transformPrime } from '../shared/transform-primes';
import { coefficientsOf, multiply, prefersTransform, schoolbook } from './product';
import { addMultiple, m } from './residues';

/** Prepared operands save a third of the transforms or more, but short products save half the sums. */
function transforms(n: i32): bool {
  return prefersTransform(n - (n >> 3));
}

/** Two products of length n are added in the transformed domain. */
function primesFor(n: i32): i32 {
  return primesNeeded(2 * n, m);
}

/** A remainder has degree below n, so it may be computed modulo x^cyclicSize(n) − 1: `cyclic`. */
function sizeFor(n: i32, cyclic: bool): i32 {
  return cyclic ? cyclicSize(n) : transformSize(2 * n - 1);
}

/** a modulo x^size − 1, for a length of at most twice the size. */
function wrapped(a: usize, length: i32, size: i32): usize {
  const out = allocateZeros(4 * size);
  memory.copy(out, a, 4 * min(length, size));
  if (length > size) addMultiple(out, at(a, size), length - size, 1);
  return out;
}

export function preparedLength(n: i32, cyclic: bool): i32 {
  return transforms(n) ? sizeFor(n, cyclic) * primesFor(n) : n;
}

/** Prepares a polynomial of degree below n or, if `cyclic`, up to n. */
export function prepare(a: usize, length: i32, n: i32, cyclic: bool): usize {
  if (!transforms(n)) return wrapped(a, min(length, n), n);
  const size = sizeFor(n, cyclic);
  return spectrumOf(wrapped(a, length, size), size, size, primesFor(n));
}

/**
 * c modulo f, in n words, for n < length < 2n.
 * @param negated −f, prepared as cyclic
 * @param reciprocal the quotient of x^(2n−1) by f, prepared
 */
export function reduce(c: usize, length: i32, n: i32, negated: usize, reciprocal: usize): usize {
  const count = length - n;
  if (!transforms(n)) {
    const quotient = schoolbook(at(c, n), count, reciprocal, n, n - 1, n - 1 + count);
    const remainder = schoolbook(quotient, count, negated, n, 0, n);
    addMultiple(remainder, c, n, 1);
    return remainder;
  }
  const primes = primesFor(n);
  const full = sizeFor(n, false);
  const cyclic = sizeFor(n, true);
  const high = spectrumOf(at(c, n), count, full, primes);
  multiplySpectra(high, reciprocal, full, primes);
  const low = spectrumOf(coefficientsOf(high, full, primes, n - 1, n - 1 + count), count, cyclic, primes);
  multiplySpectra(low, negated, cyclic, primes);
  const remainder = coefficientsOf(low, cyclic, primes, 0, n);
  addMultiple(remainder, c, n, 1);
  if (length > cyclic) addMultiple(remainder, at(c, cyclic), length - cyclic, 1);
  return remainder;
}

/** a·b modulo f, in n words, for reduced a and b whose product is not. */
export function multiplyReduced(
  a: usize,
  aLength: i32,
  b: usize,
  bLength: i32,
  n: i32,
  negated: usize,
  reciprocal: usize,
): usize {
  const length = aLength + bLength - 1;
  return reduce(multiply(a, aLength, b, bLength, 0, length), length, n, negated, reciprocal);
}

/**
 * a·b modulo f, in n words, for a fixed b: the quotient comes straight from a (Shoup).
 * @param b prepared as cyclic
 * @param bOverF the quotient of b·x^n by f, prepared
 */
export function multiplyByFixed(
  a: usize,
  length: i32,
  n: i32,
  negated: usize,
  b: usize,
  bOverF: usize,
): usize {
  if (!transforms(n)) {
    const quotient = schoolbook(a, length, bOverF, n, n, n + length - 1);
    const remainder = schoolbook(a, length, b, n, 0, n);
    addMultiple(remainder, schoolbook(quotient, length - 1, negated, n, 0, n), n, 1);
    return remainder;
  }
  const primes = primesFor(n);
  const full = sizeFor(n, false);
  const cyclic = sizeFor(n, true);
  const high = spectrumOf(a, length, full, primes);
  const low = allocate(4 * cyclic * primes);
  for (let i = 0; i < primes; i++) {
    multiplyPointwise(
      transformPrime(i, full),
      at(low, i * cyclic),
      at(high, i * full),
      at(b, i * cyclic),
      cyclic,
    );
  }
  multiplySpectra(high, bOverF, full, primes);
  const quotient = spectrumOf(
    coefficientsOf(high, full, primes, n, n + length - 1),
    length - 1,
    cyclic,
    primes,
  );
  for (let i = 0; i < primes; i++) {
    const part = i * cyclic;
    addPointwise(transformPrime(i, full), at(low, part), at(quotient, part), at(negated, part), cyclic);
  }
  return coefficientsOf(low, cyclic, primes, 0, n);
}
