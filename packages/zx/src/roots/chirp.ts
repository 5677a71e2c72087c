// The values of f at all the powers of w from one product (Bluestein 1970). With T(k) = k(k − 1)/2, i·j is
// T(i + j) − T(i) − T(j), so f(w^j) is a unit times the sum of aᵢ·w^(−T(i))·w^T(i + j).
import { inverseMod, newWords, PackedPolyRing, type Poly, smallPrimeFactors } from '@polyfactor/core';

/** Below this prime, a product of two residues is exact as a double. */
export const CHIRP_LIMIT = 2 ** 26;
/** The values are found this many at a time, or as many as the degree. */
const BLOCK = 2 ** 14;

function times(a: number, b: number, p: number): number {
  const product = a * b;
  return product - Math.floor(product / p) * p;
}

function power(a: number, exponent: number, p: number): number {
  let result = 1;
  for (; exponent > 0; exponent >>= 1, a = times(a, a, p)) if (exponent & 1) result = times(result, a, p);
  return result;
}

function primitiveRoot(p: number): number {
  const primes = smallPrimeFactors(p - 1);
  for (let w = 2; ; w++) if (primes.every((r) => power(w, (p - 1) / r, p) !== 1)) return w;
}

/** Entry k is w^(T(start + k) − T(start)). */
function chirp(w: number, start: number, length: number, p: number): Uint32Array {
  const words = newWords(length);
  for (let k = 0, value = 1, ratio = power(w, start, p); k < length; k++) {
    words[k] = value;
    value = times(value, ratio, p);
    ratio = times(ratio, w, p);
  }
  return words;
}

/** The roots other than 0 of an f ≠ 0 over GF(p), for an odd prime below {@link CHIRP_LIMIT}. */
export function rootsByChirp(f: Poly<bigint>): bigint[] {
  const { ring, degree: n } = f;
  if (!(ring instanceof PackedPolyRing)) throw new TypeError(`${ring.base.name} is not stored in words`);
  const packed = ring as PackedPolyRing;
  const p = Number(ring.base.characteristic);
  const w = primitiveRoot(p);
  const weights = chirp(Number(inverseMod(BigInt(w), BigInt(p))), 0, n + 1, p);
  const weighted = f.pointwise(packed.fromWords(weights)).reverse(n);
  const roots: bigint[] = [];
  for (let start = 0, length; start < p - 1; start += length) {
    length = Math.min(p - 1 - start, Math.max(BLOCK, n));
    const sequence = packed.fromWords(chirp(w, start, n + length, p));
    const values = packed.wordsOf(weighted.multiplySlice(sequence, n, n + length));
    for (let j = 0; j < length; j++)
      if (j >= values.length || values[j] === 0) roots.push(BigInt(power(w, start + j, p)));
  }
  return roots;
}
