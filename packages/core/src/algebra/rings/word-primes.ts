import { wordPrimes } from '../integers/primes.js';
import { primeField } from './prime-field.js';
import type { FiniteField } from './ring.js';

/** Constants, found once. */
const fields: FiniteField<bigint>[] = [];

/** The fields GF(p) for the primes from 2^30 on, in which modular algorithms take their images. */
export function* wordPrimeFields(): Generator<FiniteField<bigint>, never> {
  for (let i = 0, primes = wordPrimes(); ; i++) {
    const p = primes.next().value;
    yield (fields[i] ??= primeField(p));
  }
}
