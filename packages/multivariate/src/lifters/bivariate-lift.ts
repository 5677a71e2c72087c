import {
  type Deadline,
  orbit,
  type Poly,
  type PolyRing,
  type RowCombiner,
  smallKernel,
  wordField,
} from '@polyfactor/core';
import { diophantine } from '../hensel/diophantine.js';
import { transposer } from '../images/interpolation.js';

/** The kernel's lift takes (width·stride)²/4 products, some 40 ms at this size, and cannot be interrupted. */
const MOST_CELLS_IN_KERNEL = 20_000;
const LONGEST_STRIDE_IN_KERNEL = 256;

/**
 * Gives the factors' coefficients of x⁰, x¹, … as polynomials in y. Only the first lift is checked in full.
 * @param f with a block of `stride` coefficients in y for each power of x
 * @param starts the factors at y = α
 * @param leads their leading coefficients, as polynomials in y
 */
type Lifting<C> = (
  f: Poly<C>,
  starts: readonly Poly<C>[],
  leads: readonly Poly<C>[],
  deadline: Deadline,
) => Poly<C>[][] | undefined;

/**
 * Linear Hensel lifting from y = α in two variables, for many images of one size.
 * @param width one more than the degree in x, and `stride` one more than that in y
 */
export function bivariateLift<C>(ring: PolyRing<C>, alpha: C, width: number, stride: number): Lifting<C> {
  const fits = width * stride <= MOST_CELLS_IN_KERNEL && stride <= LONGEST_STRIDE_IN_KERNEL;
  const over = fits ? wordField(ring.base) : undefined;
  const packed = over?.packed;
  if (!packed) {
    const plain = new PlainLift(ring, alpha, width, stride);
    return (f, starts, leads, deadline) => plain.lift(f, starts, leads, deadline);
  }
  const wordsOf = (g: Poly<C>): Uint32Array => packed.wordsOf(g);
  const sizes = { width, height: stride, alpha: over.wordOf(alpha), precision: 0 };
  return (f, starts, leads) => {
    if (starts.reduce((sum, u) => sum + u.degree, 1) !== width || starts.some((u) => u.degree < 1))
      return undefined;
    const problem = { ...sizes, f: wordsOf(f), images: starts.map(wordsOf), leads: leads.map(wordsOf) };
    const columns = smallKernel.liftWithLeads(problem, over.inKernel);
    if (!columns) return undefined;
    sizes.precision ||= Math.max(...columns.map(({ length }) => length));
    return starts.map((u) => columns.splice(0, u.degree + 1).map((words) => packed.fromWords(words)));
  };
}

/**
 * Over any field. A polynomial is one vector, with a block of `width` coefficients in x for each power of y − α, so
 * that a product is a univariate one.
 */
class PlainLift<C> {
  private readonly toLocal: RowCombiner<C>;
  private readonly fromLocal: RowCombiner<C>;
  private readonly byPowerOfY: (matrix: Poly<C>) => Poly<C>;
  private readonly byPowerOfX: (matrix: Poly<C>) => Poly<C>;
  /** The degree in y of the highest factor, once one lift has shown it. */
  private steps?: number;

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
