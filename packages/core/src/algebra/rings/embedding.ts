import { PolyfactorError } from '../../errors.js';
import { isExtension } from './extension.js';
import { Z } from './integers.js';
import { Q, type Rational } from './rationals.js';
import { Residues } from './residues.js';
import { isField, type Ring } from './ring.js';

/** The value of a fraction in a ring where its denominator divides its numerator: 1/2 is 4 in GF(7). */
export function fromRational<E>(ring: Ring<E>, c: Rational): E {
  const numerator = ring.fromInteger(c.numerator);
  const value = c.denominator === 1n ? numerator : ring.divide(numerator, ring.fromInteger(c.denominator));
  if (value !== undefined) return value;
  throw new PolyfactorError('not-a-polynomial', `${Q.format(c)} has no value in ${ring.name}`);
}

/**
 * The map between two rings that needs no choice, if there is one: from Z to any ring, from Q or GF(p) to a field of
 * the same characteristic, and from a field to an extension that was built on it.
 */
export function naturalMap<E, F>(from: Ring<E>, to: Ring<F>): ((c: E) => F) | undefined {
  if (from.name === to.name) return (c) => c as unknown as F;
  const isAlike = from.characteristic === to.characteristic;
  if (from.name === Z.name || (isAlike && from instanceof Residues))
    return (c) => to.fromInteger(c as bigint);
  if (from.name === Q.name && isAlike && isField(to)) return (c) => fromRational(to, c as Rational);
  if (!isExtension(to)) return undefined;
  const intoGround = naturalMap(from, to.ground);
  return intoGround && ((c) => to.embed(intoGround(c)));
}
