// Kronecker's substitution: a polynomial over Z as its value at a power of two.
import { tick } from '../../deadline.js';
import { isClassical } from '../../kernels/arithmetic.js';
import { meter } from '../../kernels/meter.js';
import { bitLength } from '../integers/arithmetic.js';
import { type Capacity, engineHolds } from '../integers/capacity.js';

/** Operands with fewer terms than this multiply faster term by term. */
const KRONECKER_CROSSOVER = 10;

/** The bit length of the largest coefficient. */
export function heightBits(coefficients: readonly bigint[]): number {
  let [lowest, highest] = [0n, 0n];
  for (const c of coefficients) {
    if (c > highest) highest = c;
    else if (c < lowest) lowest = c;
  }
  return bitLength(highest > -lowest ? highest : lowest);
}

export function countTerms(coefficients: readonly bigint[]): number {
  return coefficients.reduce((count, c) => (c === 0n ? count : count + 1), 0);
}

/** The value at 2^bits of a non-empty run of coefficients. */
export function pack(
  coefficients: readonly bigint[],
  bits: number,
  start: number = 0,
  end: number = coefficients.length,
): bigint {
  if (end - start === 1) return coefficients[start];
  tick();
  const middle = (start + end) >> 1;
  const high = pack(coefficients, bits, middle, end) << BigInt(bits * (middle - start));
  return high + pack(coefficients, bits, start, middle);
}

/** `count` coefficients with this value at 2^bits. They are those packed if each was below 2^(bits−1) in size. */
export function unpack(value: bigint, bits: number, count: number, into: bigint[] = []): bigint[] {
  if (count === 1) {
    into.push(value);
    return into;
  }
  tick();
  const half = count >> 1;
  const low = BigInt.asIntN(bits * half, value);
  unpack(low, bits, half, into);
  return unpack((value - low) >> BigInt(bits * half), bits, count - half, into);
}

/** The 32-bit words of all these integers. */
function wordsIn(values: readonly bigint[]): number {
  return values.reduce((words, c) => words + Math.ceil(bitLength(c < 0n ? -c : c) / 32), 0);
}

function sparseProduct(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  if (meter) meter.bigintWords += wordsIn(a) * countTerms(b) + wordsIn(b) * countTerms(a);
  const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
  for (let i = 0; i < a.length; i++) {
    if (a[i] === 0n) continue;
    tick();
    for (let j = 0; j < b.length; j++) if (b[j] !== 0n) product[i + j] += a[i] * b[j];
  }
  return product;
}

/** a·b = a₀·b + x^half·a₁·b, for a product that is too long to be one integer. */
function productInHalves(a: readonly bigint[], b: readonly bigint[], holds: Capacity): bigint[] {
  const half = a.length >> 1;
  const product = integerProduct(a.slice(0, half), b, holds);
  integerProduct(a.slice(half), b, holds).forEach(
    (c, i) => (product[half + i] = (product[half + i] ?? 0n) + c),
  );
  return product;
}

/** The coefficients of a product in Z[x]. */
export function integerProduct(
  a: readonly bigint[],
  b: readonly bigint[],
  holds: Capacity = engineHolds,
): bigint[] {
  if (a.length === 0 || b.length === 0) return [];
  if (isClassical || countTerms(a) < KRONECKER_CROSSOVER) return sparseProduct(a, b);
  if (countTerms(b) < KRONECKER_CROSSOVER) return sparseProduct(b, a);
  const bits = heightBits(a) + heightBits(b) + Math.ceil(Math.log2(Math.min(a.length, b.length))) + 1;
  if (!holds(bits * (a.length + b.length)))
    return a.length < b.length ? productInHalves(b, a, holds) : productInHalves(a, b, holds);
  const packed = pack(a, bits);
  const other = a === b ? packed : pack(b, bits);
  if (meter) meter.bigintWords += wordsIn([packed, other]);
  return unpack(packed * other, bits, a.length + b.length - 1);
}
