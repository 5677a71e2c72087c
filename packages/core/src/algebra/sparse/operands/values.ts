// From what a caller passes, such as 3, 3n, rational(1, 2) or 'x + i', to terms and ring elements.
import { PolyfactorError } from '../../../errors.js';
import { exactInteger } from '../../integers/exact-integer.js';
import { fromRational } from '../../rings/embedding.js';
import { Z } from '../../rings/integers.js';
import { isRational, Q, rational } from '../../rings/rationals.js';
import type { Ring } from '../../rings/ring.js';
import { isNamedTerms, type NamedTerms } from '../named-terms.js';
import { writeTerms, PLAIN } from '../notation.js';
import { constantList, constantValue, type TermList } from '../term-list.js';
import { convert } from './promotion.js';
import { readText } from './text.js';

/** Whether a value has the type of the ring's elements. It is the quick test, for what the algorithms pass. */
export function looksLikeElement<E>(ring: Ring<E>, value: unknown): value is E {
  const { zero } = ring;
  if (typeof value !== typeof zero || value === null) return false;
  if (typeof value === 'bigint') return ring.equals(ring.fromInteger(value), value as E);
  const [fields, model] = [value as Record<string, unknown>, zero as Record<string, unknown>];
  if (fields.constructor !== model.constructor) return false;
  // The elements of several rings are plain objects, and so is a fraction that was written by hand.
  if (model.constructor === Object)
    for (const key in model) if (typeof fields[key] !== typeof model[key]) return false;
  return true;
}

/** The slow test. Elements do not record their ring, so one passes if the ring's arithmetic gives it back. */
export function isElement<E>(ring: Ring<E>, value: unknown): value is E {
  if (typeof value !== 'object' || typeof ring.zero !== 'object' || value === null) return false;
  try {
    const again = ring.subtract(ring.add(value as E, ring.one), ring.one);
    return ring.equals(again, value as E) && ring.equals(value as E, again);
  } catch (error) {
    if (error instanceof PolyfactorError && error.code === 'timeout') throw error;
    return false;
  }
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return 'factors' in value ? 'a factorization: call its expand()' : 'this object';
}

function constantTerms(value: unknown, { ring, width }: TermList<unknown>): TermList<unknown> {
  if (typeof value === 'number' || typeof value === 'bigint')
    return constantList(ring, width, ring.fromInteger(exactInteger(value)));
  if (isRational(value)) {
    const c = rational(value.numerator, value.denominator);
    if (ring.name === Z.name && c.denominator !== 1n) return constantList(Q, width, c);
    return constantList(ring, width, fromRational(ring, c));
  }
  if (isElement(ring, value)) return constantList(ring, width, value);
  throw new PolyfactorError(
    'not-a-polynomial',
    `expected a polynomial, text, a number or an element of ${ring.name}, not ${kindOf(value)}`,
  );
}

/** A value as a polynomial to go with `like`. All but polynomials are read in its ring, or in Q where Z falls short. */
export function toOperand(value: unknown, like: NamedTerms): NamedTerms {
  if (isNamedTerms(value)) return value;
  if (typeof value === 'string') return readText(value, like);
  return { list: constantTerms(value, like.list), variables: like.variables };
}

/** The value of an operand that must have no variable in it. */
export function requireConstant<E>({ list, variables }: NamedTerms<E>, advice: string = ''): E {
  const value = constantValue(list);
  if (value !== undefined) return value;
  const text = writeTerms(PLAIN, list, variables);
  throw new PolyfactorError('not-a-polynomial', `${text} is not an element of ${list.ring.name}${advice}`);
}

/** A value as an element of the ring, in its one form. */
export function toElement<E>(ring: Ring<E>, value: unknown): E {
  if (looksLikeElement(ring, value)) return value;
  if (typeof value === 'number' || typeof value === 'bigint') return ring.fromInteger(exactInteger(value));
  const operand = toOperand(value, { list: constantList(ring, 0, ring.zero), variables: [] });
  const constant = constantList(operand.list.ring, 0, requireConstant(operand));
  return requireConstant(convert({ list: constant, variables: [] }, ring));
}
