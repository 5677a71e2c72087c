import { PlainPolyRing } from '../dense/plain-poly.js';
import type { PolyRing } from '../dense/poly-ring.js';
import { PolyfactorError } from '../errors.js';
import { isPrime } from '../integers/primes.js';
import type { Random } from '../random.js';
import { Residues } from './residues.js';
import { type FiniteField, type Ring, unitInverse } from './ring.js';

function fastestPolynomials(field: Ring<bigint>): PolyRing<bigint> {
  return new PlainPolyRing(field);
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
