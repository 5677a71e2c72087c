import { PolyfactorError } from '../../errors.js';

function faultOf(n: unknown): string {
  if (typeof n !== 'number') return `expected an integer, not a value of type ${typeof n}`;
  if (!Number.isFinite(n)) return `${n} is not a number that a polynomial can hold`;
  return Number.isInteger(n)
    ? `${n} is past 2^53, where JavaScript rounds its numbers: write it as a bigint or as text`
    : `${n} is not an integer, and JavaScript rounds fractions: write it as text, such as '1/3' or '0.1'`;
}

/** A JavaScript number is taken only where it cannot have been rounded: 1/3 is 0.333…, and 2 ** 53 + 1 is 2^53. */
export function exactInteger(n: bigint | number): bigint {
  if (typeof n === 'bigint') return n;
  if (Number.isSafeInteger(n)) return BigInt(n);
  throw new PolyfactorError('not-a-polynomial', faultOf(n));
}
