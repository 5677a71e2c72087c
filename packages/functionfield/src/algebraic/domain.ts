import { Deadline, PlainPolyRing, type Polynomial, type PolyRing, type Ring } from '@polyfactor/core';
import { constantLike, divideExactly } from '@polyfactor/multivariate';
import type { Domain } from '@polyfactor/numberfield';
import type { RationalFunction, RationalFunctionField } from '../rational/field.js';

/** Sparse polynomials in one list of variables, as a ring. */
export class PolynomialRing<K> implements Ring<Polynomial<K>> {
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: Polynomial<K>;
  readonly polynomials: PolyRing<Polynomial<K>> = new PlainPolyRing(this);

  constructor(
    readonly one: Polynomial<K>,
    private readonly deadline: Deadline = Deadline.NEVER,
  ) {
    this.name = `${one.ring.name}[${one.variables.join()}]`;
    this.characteristic = one.ring.characteristic;
    this.zero = this.fromInteger(0n);
  }

  fromInteger(n: bigint): Polynomial<K> {
    return constantLike(this.one, this.one.ring.fromInteger(n));
  }
  isZero(a: Polynomial<K>): boolean {
    return a.isZero();
  }
  equals(a: Polynomial<K>, b: Polynomial<K>): boolean {
    return a === b || a.equals(b);
  }
  compare(a: Polynomial<K>, b: Polynomial<K>): number {
    return a.compare(b);
  }
  add(a: Polynomial<K>, b: Polynomial<K>): Polynomial<K> {
    return a.isZero() ? b : a.add(b);
  }
  subtract(a: Polynomial<K>, b: Polynomial<K>): Polynomial<K> {
    return a.subtract(b);
  }
  negate(a: Polynomial<K>): Polynomial<K> {
    return a.isZero() ? a : a.negate();
  }
  multiply(a: Polynomial<K>, b: Polynomial<K>): Polynomial<K> {
    return a === this.one ? b : b === this.one ? a : a.multiply(b, this.deadline);
  }
  divide(a: Polynomial<K>, b: Polynomial<K>): Polynomial<K> | undefined {
    return b.isZero() ? undefined : divideExactly(a, b, this.deadline);
  }
  format(a: Polynomial<K>): string {
    return a.toString();
  }
}

/** The polynomials in the parameters, whose fractions are this field. */
export function domainOf<K>(field: RationalFunctionField<K>): Domain<Polynomial<K>, RationalFunction<K>> {
  const ring = new PolynomialRing(field.one.denominator);
  return {
    field,
    ring,
    gcd: (a, b) => field.gcd(a, b),
    split: ({ numerator, denominator }) => [numerator, denominator],
    join: (numerator, denominator) =>
      numerator.isZero() || ring.equals(denominator, ring.one)
        ? field.fromPolynomial(numerator)
        : field.fraction(numerator, denominator),
  };
}
