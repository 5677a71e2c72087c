/**
 * Rings, polynomials, text, and the interfaces that strategies implement.
 * @module polyfactor/core
 */
export { Deadline } from './deadline.js';
export { type ErrorCode, HostError, PluginError, PolyfactorError, type Position } from './errors.js';
export { type Arithmetic, withArithmetic } from './kernels/arithmetic.js';
export { newWords } from './kernels/words.js';
export { meterKernels, resetKernels } from './kernels/kernel.js';
export type { Meter } from './kernels/meter.js';
export { balancedProduct } from './algebra/power.js';
export { Random } from './algebra/random.js';
export { tabulate } from './kernels/tabulate.js';

export { abs, bitLength, integerRoot, log2, mod, symmetricMod } from './algebra/integers/arithmetic.js';
export { ChineseRemainders } from './algebra/integers/chinese-remainders.js';
export {
  integerGcd,
  integerLcm,
  inverseMod,
  reconstructRational,
  reconstructVector,
  smallGcd,
} from './algebra/integers/gcd.js';
export { isPrime, primesFrom, smallPrimeFactors } from './algebra/integers/primes.js';

export * from './algebra/rings/extension.js';
export { Z } from './algebra/rings/integers.js';
export { NamedRing } from './algebra/rings/named-ring.js';
export type { GlobalRing, Place } from './algebra/rings/place.js';
export { primeField } from './algebra/rings/prime-field.js';
export { primePlace } from './algebra/rings/prime-place.js';
export { Q, type Rational, rational } from './algebra/rings/rationals.js';
export * from './algebra/rings/ring.js';
export { wordPrimeFields } from './algebra/rings/word-primes.js';

export { clearFractions, content, primitivePart } from './algebra/dense/content.js';
export { type Division, seriesInverse } from './algebra/dense/division.js';
export type { Bezout } from './algebra/dense/euclid.js';
export { Modulus, type PolyMap } from './algebra/dense/modulus.js';
export { digitArithmetic } from './algebra/digits/plain.js';
export type { Accumulator, DigitArithmetic, DigitString } from './algebra/digits/types.js';
/** @hidden */
export { PackedPolyRing } from './algebra/dense/packed-poly.js';
/** @hidden */
export { MultiwordPolyRing } from './algebra/dense/multiword-poly.js';
export { PlainPoly, PlainPolyRing, trimmed } from './algebra/dense/plain-poly.js';
export { PolyRing, type RowCombiner } from './algebra/dense/poly-ring.js';
export { blockDivider, digitsOf, ResiduePoly, ResiduePolyRing } from './algebra/dense/residue-poly.js';
export { Poly, type PowerSums } from './algebra/dense/poly.js';

export * from './framework/index.js';
export * from './algebra/galois/index.js';
export * from './algebra/lattice/index.js';
export * from './algebra/matrix/index.js';
export * from './algebra/sparse/index.js';
export * from './text/index.js';

/** @hidden For the built-in strategies that run whole in a kernel. */
export * as smallKernel from './kernels/small.js';
