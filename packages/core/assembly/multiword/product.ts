// Products by transforms, plain and modulo a monic f of degree n. Modulo f the size holds 2n coefficients.
import { allocate } from '../shared/arena';
import { addPointwise, cyclicSize, multiplyPointwise } from '../shared/ntt';
import { transformPrime } from '../shared/transform-primes';
import { fromPlanes, planeStride, toPlanes, zeroPlanes } from './field';
import { fromSpectrum, part, primeCount, size, spectrumWords, toSpectrum } from './residues';

/** Returns the spectrum of a. */
export function prepare(a: usize, length: i32): usize {
  const stride = planeStride(length);
  return toSpectrum(toPlanes(a, length, stride), stride, length, size);
}

/** Returns a·b. */
export function multiplyByTransforms(a: usize, aLength: i32, b: usize, bLength: i32): usize {
  return coefficientsOf(productSpectrum(a, aLength, b, bLength), size, aLength + bLength - 1);
}

/** Returns a·b mod f for reduced a and b, given the spectra of ⌊x^2n/f⌋ and −f (Barrett). */
export function multiplyModulo(
  a: usize,
  aLength: i32,
  b: usize,
  bLength: i32,
  n: i32,
  reciprocal: usize,
  negated: usize,
): usize {
  const product = productSpectrum(a, aLength, b, bLength);
  const copy = allocate(4 * spectrumWords());
  memory.copy(copy, product, 4 * spectrumWords());
  const scaledQuotient = upperHalf(copy, n, size);
  multiplySpectra(scaledQuotient, scaledQuotient, reciprocal, size);
  return remainder(product, scaledQuotient, n, negated);
}

/** Returns a·b mod f for a reduced a, given the spectra of b, ⌊b·x^n/f⌋ and −f (Shoup). */
export function multiplyByPrepared(
  a: usize,
  aLength: i32,
  b: usize,
  ratio: usize,
  n: i32,
  negated: usize,
): usize {
  const spectrum = prepare(a, aLength);
  multiplySpectra(b, b, spectrum, cyclicSize(n));
  multiplySpectra(spectrum, spectrum, ratio, size);
  return remainder(b, spectrum, n, negated);
}

/**
 * product − quotient·f, where the quotient is the upper half of `scaledQuotient`. The result has degree
 * below n, so it is found modulo x^points − 1, on about half of each transform.
 */
function remainder(product: usize, scaledQuotient: usize, n: i32, negated: usize): usize {
  const points = cyclicSize(n);
  const quotient = upperHalf(scaledQuotient, n, points);
  for (let k = 0; k < primeCount; k++) {
    addPointwise(transformPrime(k, size), part(product, k), part(quotient, k), part(negated, k), points);
  }
  return coefficientsOf(product, points, n);
}

/** From a product of degree below 2n − 1, the spectrum of its quotient by x^n, reduced modulo p. */
function upperHalf(product: usize, n: i32, points: i32): usize {
  const stride = planeStride(n);
  const planes = zeroPlanes(stride);
  fromSpectrum(planes, stride, product, size, n, n - 1);
  return toSpectrum(planes, stride, n - 1, points);
}

function coefficientsOf(product: usize, points: i32, length: i32): usize {
  const stride = planeStride(length);
  const planes = zeroPlanes(stride);
  fromSpectrum(planes, stride, product, points, 0, length);
  return fromPlanes(planes, stride, length);
}

function productSpectrum(a: usize, aLength: i32, b: usize, bLength: i32): usize {
  const spectrum = prepare(a, aLength);
  multiplySpectra(spectrum, spectrum, a === b ? spectrum : prepare(b, bLength), size);
  return spectrum;
}

function multiplySpectra(target: usize, a: usize, b: usize, points: i32): void {
  for (let k = 0; k < primeCount; k++) {
    multiplyPointwise(transformPrime(k, size), part(target, k), part(a, k), part(b, k), points);
  }
}
