import type { Modulus, Place, Poly } from '@polyfactor/core';

/** s = 1/g modulo h, at a precision that trails that of g and h. */
interface Inverse<E> {
  readonly s: Poly<E>;
  readonly h: Modulus<E>;
  readonly precision: number;
}

/** Each is of lower degree than the factor that it corrects. */
export interface Corrections<E> {
  readonly deltaG: Poly<E>;
  readonly deltaH: Poly<E>;
}

/** Two monic coprime factors under quadratic Hensel lifting. It is cheapest with h the one of lower degree. */
export class FactorPair<E> {
  private inverse?: Inverse<E>;

  /** g and h must be of positive degree, coprime modulo π, and right to `precision`. */
  constructor(
    private readonly place: Place<E>,
    public g: Poly<E>,
    public h: Poly<E>,
    private precision: number,
  ) {}

  /**
   * Corrects g and h so that their product is f, at a precision above the present k and at most 2k.
   * f must be monic, lie over `place.ring(precision)`, and equal g·h modulo π^k.
   * With e = (f − g·h)/π^k, the corrections solve g·δh + h·δg = e.
   */
  liftTo(f: Poly<E>, precision: number): void {
    const { place, precision: k } = this;
    // One spare digit lets the next step, which may gain one more than twice as many, double s just once.
    const working = this.inverseAt(Math.min(k, precision - k + 1)).precision;
    const [g, h] = [place.resize(this.g, precision), place.resize(this.h, precision)];
    const { deltaG, deltaH } = this.solver(working)(place.shiftDown(f.subtract(g.multiply(h)), k, working));
    this.g = g.add(place.shiftUp(deltaG, k, precision));
    this.h = h.add(place.shiftUp(deltaH, k, precision));
    this.precision = precision;
  }

  /**
   * Solves g·δh + h·δg = e, for an e of lower degree than g·h at this precision. That must be at most the pair's own,
   * and no lower than an earlier solver or step has worked at.
   */
  solver(precision: number): (e: Poly<E>) => Corrections<E> {
    const { s, h } = this.inverseAt(precision);
    const g = this.place.resize(this.g, precision);
    return (e) => {
      const { overF, overG } = h.partialFractions(e, g, s);
      return { deltaG: overG, deltaH: overF };
    };
  }

  /** The inverse is lifted only when a step needs it, so the last and dearest step never pays for the next. */
  private inverseAt(precision: number): Inverse<E> {
    let inverse = this.inverse ?? this.residueInverse();
    while (inverse.precision < precision)
      inverse = this.refine(inverse, Math.min(2 * inverse.precision, precision));
    return (this.inverse = inverse);
  }

  private residueInverse(): Inverse<E> {
    const h = this.place.resize(this.h, 1);
    return { s: this.place.resize(this.g, 1).remainder(h).extendedGcd(h).s, h: h.asModulus(), precision: 1 };
  }

  /** Newton's step s ← s + s·(1 − s·g), where 1 − s·g is divisible by π^k. */
  private refine({ s, h: coarse, precision: k }: Inverse<E>, precision: number): Inverse<E> {
    const { place } = this;
    const h = place.resize(this.h, precision).asModulus();
    const padded = place.resize(s, precision);
    const error = padded.ring.one.subtract(h.multiply(padded, place.resize(this.g, precision)));
    const correction = coarse.multiply(s, place.shiftDown(error, k, k));
    return { s: padded.add(place.shiftUp(correction, k, precision)), h, precision };
  }
}
