// Exact division in Z[x].
import { tick } from '../../deadline.js';
import { isClassical } from '../../kernels/arithmetic.js';
import { tabulate } from '../../kernels/tabulate.js';
import { type Capacity, engineHolds } from '../integers/capacity.js';
import { countTerms, heightBits, pack, unpack } from './kronecker.js';

/** A divisor or quotient with fewer terms than this divides faster term by term. */
const KRONECKER_CROSSOVER = 24;

/** Gives up at the first digit that is no integer, or too large for a factor of the dividend. */
function longDivision(
  a: readonly bigint[],
  b: readonly bigint[],
  quotientBits: number,
): bigint[] | undefined {
  const degree = b.length - 1;
  const support = tabulate(degree, (j) => j).filter((j) => b[j] !== 0n);
  const highest = 1n << BigInt(quotientBits);
  const lowest = -highest;
  const work = [...a];
  for (let i = a.length - b.length; i >= 0; i--) {
    if (work[i + degree] === 0n) continue;
    tick();
    const digit = work[i + degree] / b[degree];
    if (digit * b[degree] !== work[i + degree] || digit > highest || digit < lowest) return undefined;
    work[i + degree] = digit;
    for (const j of support) work[i + j] -= digit * b[j];
  }
  return work.slice(0, degree).every((c) => c === 0n) ? work.slice(degree) : undefined;
}

/** Divides the values at a power of two, which doubles in length until the quotient's size proves it right. */
function kroneckerDivision(
  a: readonly bigint[],
  b: readonly bigint[],
  quotientBits: number,
  holds: Capacity,
): bigint[] | undefined {
  const growth = heightBits(b) + Math.ceil(Math.log2(b.length)) + 1;
  const enough = quotientBits + growth;
  for (let bits = Math.max(heightBits(a), growth) + 24; ; bits *= 2) {
    if (!holds(bits * a.length)) return longDivision(a, b, quotientBits);
    const [dividend, divisor] = [pack(a, bits), pack(b, bits)];
    const value = dividend / divisor;
    if (value * divisor !== dividend) return undefined;
    const quotient = unpack(value, bits, a.length - b.length + 1);
    // Then quotient·b and a have the same value and coefficients below 2^(bits−1), so they are equal.
    if (heightBits(quotient) + growth <= bits) return quotient;
    if (bits >= enough) return undefined;
  }
}

/** The coefficients of a/b if that lies in Z[x], for b ≠ 0. */
export function integerQuotient(
  a: readonly bigint[],
  b: readonly bigint[],
  holds: Capacity = engineHolds,
): bigint[] | undefined {
  if (a.length < b.length) return a.length === 0 ? [] : undefined;
  if ((b[0] === 0n ? a[0] : a[0] % b[0]) !== 0n || a[a.length - 1] % b[b.length - 1] !== 0n) return undefined;
  const quotientLength = a.length - b.length + 1;
  // Mignotte: a factor of degree d has coefficients of at most 2^d·‖a‖₂.
  const quotientBits = heightBits(a) + quotientLength + Math.ceil(Math.log2(a.length));
  const isShort = Math.min(countTerms(b), quotientLength) < KRONECKER_CROSSOVER;
  return isShort || isClassical
    ? longDivision(a, b, quotientBits)
    : kroneckerDivision(a, b, quotientBits, holds);
}
