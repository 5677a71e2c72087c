import fc from 'fast-check';
import { Z } from '../rings/integers.js';
import { primeField } from '../rings/prime-field.js';
import { Q } from '../rings/rationals.js';
import type { Ring } from '../rings/ring.js';
import { Polynomial } from './polynomial.js';

export const RINGS: Ring<unknown>[] = [Z, Q, primeField(2), primeField(7), primeField(2n ** 127n - 1n)];

export function elements<E>(ring: Ring<E>): fc.Arbitrary<E> {
  const integers = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 80n), 2n ** 80n));
  return fc
    .tuple(integers, fc.bigInt(1n, 6n))
    .map(([n, d]) => ring.divide(ring.fromInteger(n), ring.fromInteger(d)) ?? ring.fromInteger(n));
}

export function polynomials<E>(
  ring: Ring<E>,
  variables: readonly string[],
  degree: number,
  terms: number,
): fc.Arbitrary<Polynomial<E>> {
  const exponents = fc.array(fc.nat(degree), { minLength: variables.length, maxLength: variables.length });
  return fc
    .array(fc.record({ coefficient: elements(ring), exponents }), { maxLength: terms, size: 'max' })
    .map((list) => Polynomial.fromTerms(ring, variables, list));
}
