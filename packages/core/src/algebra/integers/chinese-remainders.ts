import { integerRoot, mod, symmetricMod } from './arithmetic.js';
import { inverseMod, reconstructVector } from './gcd.js';

/** Fractions must leave this many bits of the modulus spare, so that few are reconstructed by chance. */
const SPARE_BITS = 8n;
/** After a failed reconstruction, the next waits for this many times the primes. */
const RETRY_GROWTH = 1.25;

/** A vector of integers or fractions, pieced together from its residues modulo distinct primes. */
export class ChineseRemainders {
  modulus: bigint = 1n;
  /** The residues of least size. */
  values: bigint[] = [];
  private primes = 0;
  private nextAttempt = 0;

  /** Takes in one more prime, and returns whether that changed a value. */
  add(residues: readonly bigint[], p: bigint): boolean {
    const inverse = inverseMod(mod(this.modulus, p), p);
    if (inverse === undefined) throw new RangeError(`the prime ${p} is given twice`);
    let changed = false;
    this.values = residues.map((residue, i) => {
      const known = this.values[i] ?? 0n;
      const digit = symmetricMod((residue - (known % p)) * inverse, p);
      changed ||= digit !== 0n;
      return digit === 0n ? known : known + digit * this.modulus;
    });
    this.modulus *= p;
    this.primes++;
    return changed;
  }

  /** Fractions with these residues, over one denominator. It is a guess, and passes while it is too soon to retry. */
  fractions(): { numerators: bigint[]; denominator: bigint } | undefined {
    if (this.primes < this.nextAttempt) return undefined;
    this.nextAttempt = this.primes * RETRY_GROWTH;
    return reconstructVector(this.values, this.modulus, integerRoot(this.modulus >> SPARE_BITS, 2));
  }
}
