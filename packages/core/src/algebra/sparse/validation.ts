import { PolyfactorError } from '../../errors.js';
import { integerGcd } from '../integers/gcd.js';
import { Q } from '../rings/rationals.js';
import type { Ring } from '../rings/ring.js';
import { requireStorable } from './term-list.js';

function isReducedFraction(value: object): boolean {
  if (!('numerator' in value && 'denominator' in value)) return false;
  const { numerator, denominator } = value;
  if (typeof numerator !== 'bigint' || typeof denominator !== 'bigint') return false;
  return denominator === 1n || (denominator > 1n && integerGcd(numerator, denominator) === 1n);
}

/** Why a value is not an element of the ring in its one form, as far as can be told from outside the ring. */
function elementFault<E>(ring: Ring<E>, value: E): string | undefined {
  if (value === null || typeof value !== typeof ring.zero) {
    const found = value === null ? 'null' : `of type ${typeof value}`;
    if (typeof ring.zero === 'bigint') return `must be a bigint such as 3n, but one is ${found}`;
    return `must be an element of that ring, such as ring.fromInteger(3n), but one is ${found}`;
  }
  if (typeof value === 'bigint' && !ring.equals(ring.fromInteger(value), value)) {
    return `must be reduced: write ${ring.format(ring.fromInteger(value))}n for ${value}n, or use ring.fromInteger`;
  }
  if (ring.name === Q.name && typeof value === 'object' && !isReducedFraction(value)) {
    return 'must be a fraction of bigints in lowest terms, such as rational(1n, 2n)';
  }
  return undefined;
}

export function checkedElement<E>(ring: Ring<E>, value: E): E {
  const fault = elementFault(ring, value);
  if (fault === undefined) return value;
  throw new PolyfactorError('not-a-polynomial', `a coefficient over ${ring.name} ${fault}`);
}

export function requireExponent(exponent: number): void {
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
