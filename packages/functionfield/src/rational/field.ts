import {
  Deadline,
  type Field,
  NamedRing,
  PlainPolyRing,
  Polynomial,
  type PolyRing,
  Random,
  type Ring,
  symbolsOf,
} from '@polyfactor/core';
import { type Coefficients, Gcds, quotientOf, standardCoefficients } from '@polyfactor/multivariate';

/** In lowest terms, with a denominator that leads with a positive integer, or over a finite field with 1. */
export interface RationalFunction<E> {
  readonly numerator: Polynomial<E>;
  readonly denominator: Polynomial<E>;
}

/** Q(t₁ … tₖ) or GF(q)(t₁ … tₖ), as the fractions of polynomials over Z or GF(q). */
export class RationalFunctionField<E> extends NamedRing implements Field<RationalFunction<E>> {
  readonly characteristic: bigint;
  readonly zero: RationalFunction<E>;
  readonly one: RationalFunction<E>;
  readonly symbols: ReadonlyMap<string, RationalFunction<E>>;
  readonly polynomials: PolyRing<RationalFunction<E>> = new PlainPolyRing(this);
  private readonly coefficients: Coefficients<E>;
  /** The one denominator of all polynomials, so that they are known at a glance. */
  private readonly unity: Polynomial<E>;

  constructor(
    readonly name: string,
    readonly constants: Ring<E>,
    readonly parameters: readonly string[],
  ) {
    super();
    this.characteristic = constants.characteristic;
    this.coefficients = standardCoefficients({ ring: constants });
    this.unity = Polynomial.constant(constants, constants.one, parameters);
    [this.zero, this.one] = [this.fromInteger(0n), this.fromInteger(1n)];
    this.symbols = new Map([
      ...[...symbolsOf(constants)].map(
        ([symbol, c]) => [symbol, this.fromPolynomial(this.unity.scale(c))] as const,
      ),
      ...parameters.map(
        (t) => [t, this.fromPolynomial(Polynomial.variable(constants, t, this.unity.variables))] as const,
      ),
    ]);
  }

  fromPolynomial(numerator: Polynomial<E>): RationalFunction<E> {
    return { numerator, denominator: this.unity };
  }

  /** With its sign or its leading coefficient made normal. */
  gcd(a: Polynomial<E>, b: Polynomial<E>, deadline: Deadline = Deadline.NEVER): Polynomial<E> {
    return new Gcds(this.coefficients, { random: new Random(1), deadline }).gcd(a, b);
  }

  fraction(numerator: Polynomial<E>, denominator: Polynomial<E>): RationalFunction<E> {
    if (denominator.isZero()) throw new RangeError('division by zero');
    const { constants, coefficients } = this;
    const lead = denominator.leadingCoefficient;
    const sign = constants.divide(lead, coefficients.gcd(lead, constants.zero)) ?? constants.one;
    const common = this.gcd(numerator, denominator).scale(sign);
    const [top, bottom] = [numerator, denominator].map((f) => quotientOf(f, common, Deadline.NEVER));
    return { numerator: top, denominator: bottom.equals(this.unity) ? this.unity : bottom };
  }

  fromInteger(n: bigint): RationalFunction<E> {
    return this.fromPolynomial(this.unity.scale(this.constants.fromInteger(n)));
  }
  isZero(a: RationalFunction<E>): boolean {
    return a.numerator.isZero();
  }
  equals(a: RationalFunction<E>, b: RationalFunction<E>): boolean {
    return (
      a.numerator.equals(b.numerator) &&
      (a.denominator === b.denominator || a.denominator.equals(b.denominator))
    );
  }
  compare(a: RationalFunction<E>, b: RationalFunction<E>): number {
    return a.denominator.compare(b.denominator) || a.numerator.compare(b.numerator);
  }
  add(a: RationalFunction<E>, b: RationalFunction<E>): RationalFunction<E> {
    if (this.arePolynomials(a, b)) return this.fromPolynomial(a.numerator.add(b.numerator));
    return this.fraction(
      a.numerator.multiply(b.denominator).add(b.numerator.multiply(a.denominator)),
      a.denominator.multiply(b.denominator),
    );
  }
  subtract(a: RationalFunction<E>, b: RationalFunction<E>): RationalFunction<E> {
    return this.add(a, this.negate(b));
  }
  negate({ numerator, denominator }: RationalFunction<E>): RationalFunction<E> {
    return { numerator: numerator.negate(), denominator };
  }
  multiply(a: RationalFunction<E>, b: RationalFunction<E>): RationalFunction<E> {
    const numerator = a.numerator.multiply(b.numerator);
    return this.arePolynomials(a, b)
      ? this.fromPolynomial(numerator)
      : this.fraction(numerator, a.denominator.multiply(b.denominator));
  }
  inverse({ numerator, denominator }: RationalFunction<E>): RationalFunction<E> {
    return this.fraction(denominator, numerator);
  }
  divide(a: RationalFunction<E>, b: RationalFunction<E>): RationalFunction<E> | undefined {
    return this.isZero(b) ? undefined : this.multiply(a, this.inverse(b));
  }

  format({ numerator, denominator }: RationalFunction<E>): string {
    const [top, bottom] = [numerator.toString(), denominator.toString()];
    if (bottom === '1') return top;
    return `${/ [-+] /.test(top) ? `(${top})` : top}/${/^\w+(\^\d+)?$/.test(bottom) ? bottom : `(${bottom})`}`;
  }

  private arePolynomials(a: RationalFunction<E>, b: RationalFunction<E>): boolean {
    return a.denominator === this.unity && b.denominator === this.unity;
  }
}
