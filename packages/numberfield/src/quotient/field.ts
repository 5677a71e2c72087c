import {
  type Extension,
  type Field,
  NamedRing,
  Polynomial,
  type PolyRing,
  symbolsOf,
} from '@polyfactor/core';
import { eliminate } from '../elimination.js';
import type { QuotientAlgebra } from './algebra.js';
import { QuotientPolyRing } from './poly.js';
import type { Vector } from './vectors.js';

/** k[x₁ … xₙ]/I for a maximal ideal I. An element is its normal form. */
export class QuotientField<R, G> extends NamedRing implements Extension<G, Vector<R>> {
  readonly ground: Field<G>;
  readonly characteristic: bigint;
  readonly dimension: number;
  readonly zero: Vector<R>;
  readonly one: Vector<R>;
  readonly symbols: ReadonlyMap<string, Vector<R>>;
  readonly polynomials: PolyRing<Vector<R>> = new QuotientPolyRing(this);

  constructor(
    readonly name: string,
    readonly generators: readonly string[],
    readonly algebra: QuotientAlgebra<R, G>,
  ) {
    super();
    this.ground = algebra.domain.field;
    this.characteristic = this.ground.characteristic;
    this.dimension = algebra.basis.length;
    [this.zero, this.one] = [this.fromInteger(0n), this.fromInteger(1n)];
    this.symbols = new Map([
      ...[...symbolsOf(this.ground)].map(([symbol, c]) => [symbol, this.embed(c)] as const),
      ...generators.map(
        (symbol) =>
          [symbol, algebra.normalForm(generators.map((other) => Number(other === symbol)))] as const,
      ),
    ]);
  }

  embed(c: G): Vector<R> {
    return this.algebra.vectors.single(0, ...this.algebra.domain.split(c));
  }
  fromInteger(n: bigint): Vector<R> {
    return this.embed(this.ground.fromInteger(n));
  }
  coordinates(a: Vector<R>): readonly G[] {
    return this.algebra.vectors.coordinates(a);
  }
  fromCoordinates(coordinates: readonly G[]): Vector<R> {
    return this.algebra.vectors.fromCoordinates(coordinates);
  }
  isZero(a: Vector<R>): boolean {
    return a.numerators.every((n) => this.algebra.domain.ring.isZero(n));
  }
  equals(a: Vector<R>, b: Vector<R>): boolean {
    const { ring } = this.algebra.domain;
    return (
      ring.equals(a.denominator, b.denominator) &&
      a.numerators.every((n, i) => ring.equals(n, b.numerators[i]))
    );
  }
  compare(a: Vector<R>, b: Vector<R>): number {
    const { domain } = this.algebra;
    const top = this.subtract(a, b).numerators.findLastIndex((n) => !domain.ring.isZero(n));
    const coordinate = ({ numerators, denominator }: Vector<R>): G =>
      domain.join(numerators[top], denominator);
    return top < 0 ? 0 : this.ground.compare(coordinate(a), coordinate(b));
  }
  add(a: Vector<R>, b: Vector<R>): Vector<R> {
    const { one } = this.algebra.domain.ring;
    return this.algebra.vectors.combine([one, one], [a, b]);
  }
  subtract(a: Vector<R>, b: Vector<R>): Vector<R> {
    return this.add(a, this.negate(b));
  }
  negate({ numerators, denominator }: Vector<R>): Vector<R> {
    return { numerators: numerators.map((n) => this.algebra.domain.ring.negate(n)), denominator };
  }
  multiply(a: Vector<R>, b: Vector<R>): Vector<R> {
    return this.algebra.dot([a], [b]);
  }
  divide(a: Vector<R>, b: Vector<R>): Vector<R> | undefined {
    return this.isZero(b) ? undefined : this.multiply(a, this.inverse(b));
  }

  inverse(a: Vector<R>): Vector<R> {
    const c = inGround(this, a);
    return c === undefined ? this.generalInverse(a) : this.embed(this.ground.inverse(c));
  }

  format(a: Vector<R>): string {
    const terms = this.coordinates(a).map((coefficient, i) => ({
      coefficient,
      exponents: this.algebra.basis[i],
    }));
    return Polynomial.fromTerms(
      this.ground,
      this.generators,
      terms.filter(({ coefficient }) => !this.ground.isZero(coefficient)),
    ).toString();
  }

  /** Solves a·b = 1 for the coordinates of b, without fractions. */
  protected generalInverse(a: Vector<R>): Vector<R> {
    const { domain, vectors } = this.algebra;
    const rows = this.algebra.matrixOf(a);
    const system = rows.map((_, j) => [
      ...rows.map(({ numerators }) => numerators[j]),
      this.one.numerators[j],
    ]);
    const { determinant, solution } = eliminate(domain.ring, system);
    const [sign, denominator] = domain.split(domain.join(domain.ring.one, determinant));
    return vectors.inLowestTerms(
      solution.map((x, i) => domain.ring.multiply(domain.ring.multiply(x, sign), rows[i].denominator)),
      denominator,
    );
  }
}

/** The element as one of the ground field, if it lies there. */
export function inGround<G, E>(field: Extension<G, E>, a: E): G | undefined {
  const [first, ...others] = field.coordinates(a);
  return others.every((c) => field.ground.isZero(c)) ? first : undefined;
}
