import {
  type Modulus,
  type Place,
  type Poly,
  type PolyRing,
  ResiduePolyRing,
  type Ring,
} from '@polyfactor/core';

/** An element of a completion, as a polynomial in θ over Z/p^k. */
export type Local = Poly<bigint>;

/** (Z/p^k)[θ]/(m), for an m that is irreducible modulo p. Only 1 is ever divided by. */
class UnramifiedRing implements Ring<Local> {
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: Local;
  readonly one: Local;
  readonly polynomials: PolyRing<Local>;

  constructor(private readonly modulus: Modulus<bigint>) {
    const { ring } = modulus.polynomial;
    this.name = `an unramified extension of ${ring.base.name}`;
    this.characteristic = ring.base.characteristic;
    [this.zero, this.one] = [ring.zero, ring.one];
    this.polynomials = new ResiduePolyRing(this, modulus.polynomial);
  }

  fromInteger(n: bigint): Local {
    return this.one.ring.fromIntegers([n]);
  }
  isZero(a: Local): boolean {
    return a.isZero();
  }
  equals(a: Local, b: Local): boolean {
    return a.equals(b);
  }
  compare(a: Local, b: Local): number {
    const top = a.subtract(b).degree;
    return a.ring.base.compare(a.coefficient(top), b.coefficient(top));
  }
  add(a: Local, b: Local): Local {
    return a.add(b);
  }
  subtract(a: Local, b: Local): Local {
    return a.subtract(b);
  }
  negate(a: Local): Local {
    return a.negate();
  }
  multiply(a: Local, b: Local): Local {
    return this.modulus.multiply(a, b);
  }
  divide(a: Local, b: Local): Local | undefined {
    return b.equals(this.one) ? a : undefined;
  }
  format(a: Local): string {
    return `[${a.coefficients().join()}]`;
  }
}

/** The completion of a number field at the prime ideal (p, m(θ)), up to the precision at which m is known. */
export class Completion {
  private readonly rings = new Map<number, Ring<Local>>();
  private readonly modulus: Modulus<bigint>;

  /** @param factor m, a monic factor of χ modulo p^precision */
  constructor(
    private readonly place: Place<bigint>,
    readonly factor: Poly<bigint>,
    readonly precision: number,
  ) {
    this.modulus = factor.asModulus();
  }

  ring(precision: number = this.precision): Ring<Local> {
    const ring =
      this.rings.get(precision) ?? new UnramifiedRing(this.place.resize(this.factor, precision).asModulus());
    this.rings.set(precision, ring);
    return ring;
  }

  /** The image of numerators/denominator, which are polynomials in θ. The denominator is a unit. */
  imageOf(numerators: readonly Poly<bigint>[], denominator: Poly<bigint>): Poly<Local> {
    const { modulus } = this;
    const f = this.ring().polynomials.fromCoefficients(numerators.map((c) => modulus.reduce(c)));
    return f.scale(this.inverse(modulus.reduce(denominator), this.precision));
  }

  /** The monic factors of a monic f that have these images modulo p. The last is what the others leave. */
  lift(f: Poly<Local>, residues: readonly Poly<Local>[]): Poly<Local>[] {
    let rest = f;
    return residues.map((residue, i) => {
      if (i === residues.length - 1) return rest;
      const factor = this.liftOne(rest, residue);
      rest = rest.quotient(factor);
      return factor;
    });
  }

  /**
   * The monic factor g of a monic f that has this image modulo p. It is Newton's iteration on one factor:
   * if f = g·h + e, and s·h ≡ 1 modulo g to half the precision, then g + (s·e mod g) is right to the whole.
   */
  private liftOne(f: Poly<Local>, residue: Poly<Local>): Poly<Local> {
    const { place, precision } = this;
    const field = residue.ring;
    const inField = (a: Local): Local =>
      residue.leadingCoefficient.ring.fromCoefficients(place.resize(a, 1).coefficients());
    const rest = field.fromCoefficients(f.coefficients().map(inField)).quotient(residue);
    const inverse = rest.remainder(residue).inverseModulo(residue);
    if (!inverse) throw new Error('the factors modulo a prime ideal are not coprime');
    const schedule = [precision];
    while (schedule[0] > 1) schedule.unshift(Math.ceil(schedule[0] / 2));
    let [g, s] = [residue, inverse].map((h) => this.resize(h, 1));
    for (const [i, next] of schedule.slice(1).entries()) {
      const { quotient, remainder } = this.resize(f, next).divRem(this.resize(g, next));
      if (i > 0) {
        // s is right to half the precision of g, and catches up.
        const [modulus, old] = [g.asModulus(), this.resize(s, schedule[i])];
        const product = modulus.multiply(old, this.resize(quotient, schedule[i]));
        s = old.add(modulus.multiply(old, g.ring.one.subtract(product)));
      }
      g = this.resize(g, next);
      g = g.add(this.resize(s, next).multiply(remainder).remainder(g));
    }
    return g;
  }

  private resize(f: Poly<Local>, precision: number): Poly<Local> {
    const coefficients = f.coefficients().map((c) => this.place.resize(c, precision));
    return this.ring(precision).polynomials.fromCoefficients(coefficients);
  }

  private inverse(unit: Local, precision: number): Local {
    const { place } = this;
    const a = place.resize(unit, precision);
    if (a.equals(a.ring.one)) return a;
    if (precision === 1) {
      const [residue, modulus] = [a, this.factor].map((g) =>
        place.residueField.polynomials.fromIntegers(g.coefficients()),
      );
      const inverse = residue.inverseModulo(modulus);
      if (!inverse) throw new Error('a denominator vanishes at a prime ideal');
      return a.ring.fromCoefficients(inverse.coefficients());
    }
    const [ring, near] = [
      this.ring(precision),
      place.resize(this.inverse(a, Math.ceil(precision / 2)), precision),
    ];
    return near.add(ring.multiply(near, ring.one.subtract(ring.multiply(a, near))));
  }
}
