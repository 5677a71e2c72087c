import { type Deadline, orbit, type Poly, type PolyRing, type RowCombiner } from '@polyfactor/core';
import { diophantine } from '../hensel/diophantine.js';
import { transposer } from '../images/interpolation.js';

/**
 * Linear Hensel lifting from y = α in two variables, for many images of one size. Within it a polynomial is one
 * vector, with a block of `width` coefficients in x for each power of y − α, so that a product is a univariate one.
 */
export class BivariateLift<C> {
  private readonly toLocal: RowCombiner<C>;
  private readonly fromLocal: RowCombiner<C>;
  private readonly byPowerOfY: (matrix: Poly<C>) => Poly<C>;
  private readonly byPowerOfX: (matrix: Poly<C>) => Poly<C>;
  /** The degree in y of the highest factor, once one lift has shown it. */
  private steps?: number;

  /** @param width one more than the degree in x, and `stride` one more than that in y */
  constructor(
    private readonly ring: PolyRing<C>,
    alpha: C,
    private readonly width: number,
    private readonly stride: number,
  ) {
    const translation = (c: C): RowCombiner<C> => {
      const linear = ring.fromCoefficients([c, ring.base.one]);
      return ring.rowCombiner(orbit(ring.one, (power) => power.multiply(linear), stride));
    };
    [this.toLocal, this.fromLocal] = [translation(alpha), translation(ring.base.negate(alpha))];
    [this.byPowerOfY, this.byPowerOfX] = [transposer(width, stride), transposer(stride, width)];
  }

  /**
   * The factors' coefficients of x⁰, x¹, … as polynomials in y. Only the first lift is checked in full.
   * @param f with a block of `stride` coefficients in y for each power of x
   * @param starts the factors at y = α
   * @param leads their leading coefficients, as polynomials in y
   */
  lift(
    f: Poly<C>,
    starts: readonly Poly<C>[],
    leads: readonly Poly<C>[],
    deadline: Deadline,
  ): Poly<C>[][] | undefined {
    const { ring, width } = this;
    const target = this.byPowerOfY(ring.concatenate(this.toLocal(f), this.stride));
    const solve = starts.reduce((sum, u) => sum + u.degree, 1) === width ? diophantine(starts) : undefined;
    if (!solve) return undefined;
    const localLeads = this.toLocal(ring.concatenate(leads, this.stride));
    let factors = starts.map((u, i) =>
      localLeads[i].regroup(1, 0, 1, width).shift(u.degree).add(u.slice(0, u.degree)),
    );
    const degreeInY = (g: Poly<C>): number => Math.floor(g.degree / width);
    const isComplete = (): boolean =>
      factors.reduce((sum, g) => sum + degreeInY(g), 0) === degreeInY(target) &&
      ring.product(factors).equals(target);

    for (let k = 1; this.steps === undefined ? !isComplete() : k <= this.steps; k++) {
      if (k >= this.stride) return undefined;
      deadline.check();
      const [start, end] = [k * width, (k + 1) * width];
      const others = factors.slice(1).reduce((product, g) => product.multiplySlice(g, 0, end));
      const error = target.slice(start, end).subtract(factors[0].multiplySlice(others, start, end));
      if (!error.isZero())
        factors = solve(error).map((correction, i) => factors[i].add(correction.shift(start)));
    }
    this.steps ??= Math.max(...factors.map(degreeInY));
    return factors.map((g) => this.fromLocal(this.byPowerOfX(g)));
  }
}
