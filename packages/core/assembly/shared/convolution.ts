// Exact integer convolution modulo one, two or three transform primes.
// A spectrum is one transform of `size` words for each prime, one after another.
import { allocate } from './arena';
import { at, companion, multiplyFully, scalarInverse } from './lanes';
import { backward, forward, multiplyPointwise, scaleWords, unscaling } from './ntt';
import { transformPrime } from './transform-primes';

/** inverses[i + j − 1] = 1/pᵢ modulo pⱼ for i < j, or 0 before it is needed. */
const inverses = memory.data(12);

/** @inline */
export function primeAt(index: i32): u32 {
  return transformPrime(index, 0).p;
}

/** How many primes recover a sum of `terms` products of values below `bound`. Three do for terms < 2^27. */
export function primesNeeded(terms: i32, bound: u32): i32 {
  const largest = <f64>terms * <f64>(bound - 1) * <f64>(bound - 1) * 1.000001;
  if (largest < <f64>primeAt(0)) return 1;
  return largest < <f64>primeAt(0) * <f64>primeAt(1) ? 2 : 3;
}

/** The spectrum of `length` ≤ `size` words below 2^31. */
export function spectrumOf(words: usize, length: i32, size: i32, primes: i32): usize {
  const spectrum = allocate(4 * size * primes);
  for (let i = 0; i < primes; i++) {
    const part = at(spectrum, i * size);
    memory.copy(part, words, 4 * length);
    memory.fill(at(part, length), 0, 4 * (size - length));
    forward(transformPrime(i, size), part, size);
  }
  return spectrum;
}

/** a ← a·b. */
export function multiplySpectra(a: usize, b: usize, size: i32, primes: i32): void {
  for (let i = 0; i < primes; i++) {
    multiplyPointwise(transformPrime(i, size), at(a, i * size), at(a, i * size), at(b, i * size), size);
  }
}

/** residues ← (residues − digits)/pᵢ modulo pⱼ. */
function removeDigit(residues: usize, digits: usize, count: i32, i: i32, j: i32): void {
  const slot = at(inverses, i + j - 1);
  if (!load<u32>(slot)) store<u32>(slot, scalarInverse(primeAt(i) % primeAt(j), primeAt(j)));
  const p = i32x4.splat(primeAt(j));
  const w = v128.load32_splat(slot);
  const wc = i32x4.splat(companion(load<u32>(slot), primeAt(j)));
  for (let k = 0; k < count; k += 4) {
    const difference = i32x4.sub(
      i32x4.add(v128.load(at(residues, k)), i32x4.add(p, p)),
      v128.load(at(digits, k)),
    );
    v128.store(at(residues, k), multiplyFully(difference, w, wc, p));
  }
}

/**
 * Turns a product of spectra into the coefficients from `start` up to `end`, in Garner's mixed radix:
 * coefficient k is d₀ + p₀·d₁ + p₀p₁·d₂, with dⱼ at word j·size + k.
 */
export function toMixedRadix(spectrum: usize, size: i32, primes: i32, start: i32, end: i32): void {
  start &= ~3;
  for (let j = 0; j < primes; j++) {
    const prime = transformPrime(j, size);
    const residues = at(spectrum, j * size + start);
    backward(prime, at(spectrum, j * size), size);
    scaleWords(residues, end - start, unscaling(prime, size), prime.p);
    for (let i = 0; i < j; i++) removeDigit(residues, at(spectrum, i * size + start), end - start, i, j);
  }
}
