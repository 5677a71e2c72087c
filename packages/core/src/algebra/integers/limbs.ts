import type { LimbLayout, Limbs } from '../../kernels/multiword.js';
import { bitLength, log2, mod } from './arithmetic.js';
import { inverseMod } from './gcd.js';

const LIMB_BITS = 28n;
const LIMB_DIGITS = 7;

/** How numbers modulo one odd p are cut into limbs, and the constants that the multiword kernel needs. */
export class LimbFormat implements LimbLayout {
  readonly width: number;

  constructor(private readonly p: bigint) {
    this.width = Math.ceil(bitLength(2n * p) / Number(LIMB_BITS));
  }

  encode(values: readonly bigint[]): Limbs {
    const limbs = new Uint32Array(values.length * this.width);
    values.forEach((value, i) => {
      const digits = value.toString(16);
      for (let end = digits.length, j = i * this.width; end > 0; end -= LIMB_DIGITS, j++) {
        limbs[j] = parseInt(digits.substring(end - LIMB_DIGITS, end), 16);
      }
    });
    return limbs;
  }

  decode(limbs: Limbs, index: number): bigint {
    let value = 0n;
    for (let j = (index + 1) * this.width - 1; j >= index * this.width; j--) {
      value = (value << LIMB_BITS) | BigInt(limbs[j]);
    }
    return value;
  }

  fieldConstants(): Uint32Array {
    const { p, width } = this;
    const radix = 1n << (LIMB_BITS * BigInt(width + 1));
    return Uint32Array.of(width, wordInverse(-p, 1n << LIMB_BITS), ...this.encode([p, (radix * radix) % p]));
  }

  productBits(terms: number): number {
    return 2 * log2(this.p) + Math.log2(terms) + 1.001;
  }

  residueTables(primes: readonly bigint[]): Uint32Array {
    const product = primes.reduce((a, b) => a * b);
    const limbWeights = primes.flatMap((m) => {
      const weights = [(1n << 32n) % m];
      while (weights.length < this.width) weights.push((weights[weights.length - 1] << LIMB_BITS) % m);
      return weights.map(Number);
    });
    const cofactorInverses = primes.map((m) => wordInverse(product / m, m));
    const cofactors = [...primes.map((m) => product / m), -product].map((c) =>
      mod(c << (2n * LIMB_BITS), this.p),
    );
    return Uint32Array.from([primes.length, ...limbWeights, ...cofactorInverses, ...this.encode(cofactors)]);
  }
}

function wordInverse(a: bigint, modulus: bigint): number {
  const inverse = inverseMod(mod(a, modulus), modulus);
  if (inverse === undefined) throw new RangeError(`${a} has no inverse modulo ${modulus}`);
  return Number(inverse);
}
