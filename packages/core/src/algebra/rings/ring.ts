import type { PolyRing } from '../dense/poly-ring.js';
import { repeatedSquaring } from '../power.js';
import type { Random } from '../random.js';

/** A commutative ring, as a value. Its elements, of type `E`, are immutable and have one form each. */
export interface Ring<E> {
  /** As mathematicians write it: `Z`, `GF(7)`. Two rings are the same when their names are. */
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: E;
  readonly one: E;
  /** Dense polynomials over this ring, in the fastest representation that it has. */
  readonly polynomials: PolyRing<E>;
  fromInteger(n: bigint): E;
  isZero(a: E): boolean;
  equals(a: E, b: E): boolean;
  /** A total order, which fixes the order of factors. It need not respect the arithmetic. */
  compare(a: E, b: E): number;
  add(a: E, b: E): E;
  subtract(a: E, b: E): E;
  negate(a: E): E;
  multiply(a: E, b: E): E;
  /** The c with b·c = a, or `undefined` when there is none or more than one. */
  divide(a: E, b: E): E | undefined;
  /** Plain syntax, which the parser reads back. */
  format(a: E): string;
}

/** A ring in which every element but zero has an inverse. */
export interface Field<E> extends Ring<E> {
  inverse(a: E): E;
}

/** The field of `order` = `characteristic`^`degree` elements. */
export interface FiniteField<E> extends Field<E> {
  readonly order: bigint;
  readonly degree: number;
  random(source: Random): E;
}

export function isField<E>(ring: Ring<E>): ring is Field<E> {
  return 'inverse' in ring;
}

/** Whether a ring is GF(q), as a prime field or as an extension. Any ring may be given. */
export function isFiniteField<E>(ring: Ring<E>): ring is FiniteField<E> {
  return isField(ring) && 'order' in ring;
}

/** 1/a, for a unit a. */
export function unitInverse<E>(ring: Ring<E>, a: E): E {
  const inverse = ring.divide(ring.one, a);
  if (inverse === undefined) throw new RangeError(`${ring.format(a)} has no inverse in ${ring.name}`);
  return inverse;
}

/** a^exponent, for an exponent of 0 or more. */
export function ringPower<E>(ring: Ring<E>, a: E, exponent: bigint | number): E {
  return BigInt(exponent) === 0n ? ring.one : repeatedSquaring(a, exponent, (b, c) => ring.multiply(b, c));
}
