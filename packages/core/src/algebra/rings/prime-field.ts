import { BinaryPolyRing } from '../dense/binary-poly.js';
import { KroneckerPolyRing } from '../dense/kronecker-poly.js';
import { MultiwordPolyRing } from '../dense/multiword-poly.js';
import type { PolyRing } from '../dense/poly-ring.js';
import { WordPolyRing } from '../dense/word-poly.js';
import { PolyfactorError } from '../../errors.js';
import { isPrime } from '../integers/primes.js';
import { WORD_LIMIT } from '../../kernels/word.js';
import type { Random } from '../random.js';
import { Residues } from './residues.js';
import { type FiniteField, type Ring, unitInverse } from './ring.js';

function fastestPolynomials(field: Ring<bigint>): PolyRing<bigint> {
  const p = field.characteristic;
  if (p === 2n) return new BinaryPolyRing(field);
  if (p < WORD_LIMIT) return new WordPolyRing(field);
  return p < MultiwordPolyRing.LIMIT ? new MultiwordPolyRing(field) : new KroneckerPolyRing(field);
}

class PrimeField extends Residues implements FiniteField<bigint> {
  readonly degree = 1;

  constructor(readonly order: bigint) {
    super(`GF(${order})`, order, fastestPolynomials);
  }

  inverse(a: bigint): bigint {
    return unitInverse(this, a);
  }
  random(source: Random): bigint {
    return source.bigintBelow(this.order);
  }
}

/** GF(p), with elements in [0, p). */
export function primeField(p: bigint | number): FiniteField<bigint> {
  if (!isPrime(BigInt(p)))
    throw new PolyfactorError('not-a-field', `Z/${p} is not a field: ${p} is not prime`);
  return new PrimeField(BigInt(p));
}
