import { PolyfactorError } from '../../errors.js';
import type { Ring } from '../rings/ring.js';
import { isNamedTerms } from './named-terms.js';
import { requireStorable } from './term-list.js';

export function requireRing(ring: Ring<unknown>): void {
  if (typeof ring?.fromInteger === 'function') return;
  throw new PolyfactorError(
    'not-a-field',
    "expected a ring, such as Z, Q, primeField(7) or parseField('Q(i)')",
  );
}

/** `f.add(g, h)` would otherwise pass for f + g + h. */
export function requireNoMore(extra: unknown, method: string): void {
  if (typeof extra !== 'string' && !isNamedTerms(extra)) return;
  throw new PolyfactorError('syntax', `${method} takes one operand: write f.${method}(g).${method}(h)`);
}

/** An exponent, which may be given as a bigint. */
export function checkedExponent(exponent: number | bigint): number {
  const n = typeof exponent === 'bigint' ? Number(exponent) : exponent;
  requireExponent(n);
  if (typeof exponent === 'number' || Number.isSafeInteger(n)) return n;
  throw new PolyfactorError('limit', `the exponent ${exponent} is too large`);
}

function requireExponent(exponent: number): void {
  if (Number.isInteger(exponent) && exponent >= 0) return;
  const found = typeof exponent === 'number' ? exponent : `of type ${typeof exponent}`;
  throw new PolyfactorError(
    'not-a-polynomial',
    `an exponent must be a whole number, 0 or more, but one is ${found}`,
  );
}

export function checkedExponents(exponents: readonly number[], width: number): readonly number[] {
  if (exponents.length !== width) {
    const counts = `${width} in all, but one has ${exponents.length}`;
    throw new PolyfactorError('not-a-polynomial', `a term needs one exponent for each variable, ${counts}`);
  }
  for (const exponent of exponents) requireExponent(exponent);
  requireStorable(exponents);
  return exponents;
}
