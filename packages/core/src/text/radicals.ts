import { abs, bitLength } from '../algebra/integers/arithmetic.js';
import { Q, rational } from '../algebra/rings/rationals.js';
import { rootNamed } from '../algebra/sparse/variables.js';
import type { Limiter } from './limits.js';
import type { Radical } from './radical-tower.js';

/** The radical that a generator's name stands for. */
export function radicalNamed(name: string): Radical | undefined {
  const root = rootNamed(/^[iI]$/.test(name) ? 'sqrtm1' : name);
  return root && { radicand: rational(root.radicand), exponent: rational(1n, root.index) };
}

/** For a simplified radical. */
export function nameOf({ radicand: { numerator }, exponent: { denominator } }: Radical): string {
  return numerator === -1n
    ? 'i'
    : denominator === 2n
      ? `sqrt${numerator}`.replace('-', 'm')
      : `root${denominator}_${numerator}`;
}

/** Refuses a radical that has no one value, or is too large. */
export function checkedRadical(radical: Radical, limiter: Limiter, offset: number): Radical {
  const { radicand, exponent } = radical;
  const bits = bitLength(radicand.numerator) + bitLength(radicand.denominator);
  if (Q.isZero(radicand))
    throw limiter.source.refusal('syntax', offset, 'a root of 0 is no radical', 'write 0');
  if (radicand.numerator < 0n && exponent.denominator > 2n) {
    throw limiter.source.refusal(
      'ambiguous',
      offset,
      'systems differ on this root of a negative number',
      'take the sign out',
    );
  }
  limiter.check('fieldBits', bits, offset);
  limiter.check('fieldDegree', Number(exponent.denominator), offset);
  limiter.check('coefficientBits', bits * Number(abs(exponent.numerator) + exponent.denominator), offset);
  return radical;
}
