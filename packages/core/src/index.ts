/**
 * Rings, polynomials, text, and the interfaces that strategies implement.
 * @module polyfactor/core
 */
export { Deadline } from './deadline.js';
export { type ErrorCode, PluginError, PolyfactorError, type Position } from './errors.js';
export { newWords } from './kernels/words.js';
export { resetKernels } from './kernels/kernel.js';
export { balancedProduct } from './power.js';
export { Random } from './random.js';
export { tabulate } from './tabulate.js';

export { abs, bitLength, integerRoot, log2, mod, symmetricMod } from './integers/arithmetic.js';
export { ChineseRemainders } from './integers/chinese-remainders.js';
export {
  integerGcd,
  integerLcm,
  inverseMod,
  reconstructRational,
  reconstructVector,
} from './integers/gcd.js';
export { isPrime, primesFrom, smallPrimeFactors } from './integers/primes.js';

export * from './rings/extension.js';
export { Z } from './rings/integers.js';
export type { GlobalRing, Place } from './rings/place.js';
export { primeField } from './rings/prime-field.js';
export { primePlace } from './rings/prime-place.js';
export { Q, type Rational, rational } from './rings/rationals.js';
export * from './rings/ring.js';
export { wordPrimeFields } from './rings/word-primes.js';

export { clearFractions, content, primitivePart } from './dense/content.js';
export { type Division, seriesInverse } from './dense/division.js';
export type { Bezout } from './dense/euclid.js';
export { Modulus, type PolyMap } from './dense/modulus.js';
export { PlainPoly, PlainPolyRing, trimmed } from './dense/plain-poly.js';
export { PolyRing, type RowCombiner } from './dense/poly-ring.js';
export { blockDivider, digitsOf, ResiduePoly, ResiduePolyRing } from './dense/residue-poly.js';
export { Poly, type PowerSums } from './dense/poly.js';

export * from './framework/index.js';
export * from './galois/index.js';
export * from './lattice/index.js';
export * from './matrix/index.js';
export * from './sparse/index.js';
export * from './text/index.js';
