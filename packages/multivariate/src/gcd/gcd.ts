import { Polynomial } from '@polyfactor/core';
import { type Coefficients, reduced, type Reduction } from '../coefficients/coefficients.js';
import type { Context } from '../images/sparse-interpolation.js';
import { divideExactly, quotientOf } from '../terms/division.js';
import {
  coefficientsIn,
  constantLike,
  degrees,
  leadIn,
  lowDegrees,
  monomialLike,
  shifted,
} from '../terms/structure.js';
import { degreeBounds } from './degree-bounds.js';
import { sparseGcdImage } from './zippel.js';

/** Gcds and contents in several variables. The operands of a call share one list of variables. */
export class Gcds<E> {
  constructor(
    private readonly coefficients: Coefficients<E>,
    private readonly context: Context,
  ) {}

  /** With a positive leading coefficient over Z, and monic over a field. */
  gcd(a: Polynomial<E>, b: Polynomial<E>): Polynomial<E> {
    const { coefficients } = this;
    const parts = [a, b].filter((f) => !f.isZero()).map((f) => coefficients.normalize(f));
    if (parts.length === 0) return a;
    const constant = parts.reduce((common, { unit }) => coefficients.gcd(common, unit), a.ring.zero);
    return this.commonDivisor(parts.map(({ primitive }) => primitive)).scale(constant);
  }

  /** The gcd in normal form, for an `a` other than 0. */
  primitiveGcd(a: Polynomial<E>, b: Polynomial<E>): Polynomial<E> {
    return this.commonDivisor(b.isZero() ? [a] : [a, b]);
  }

  /** The gcd of the coefficients of the powers of one variable, in normal form. */
  content(f: Polynomial<E>, v: number): Polynomial<E> {
    return this.commonDivisor([...coefficientsIn(f, v).values()]);
  }

  /** f without its content in one variable, in normal form. */
  primitivePart(f: Polynomial<E>, v: number): Polynomial<E> {
    return this.normal(quotientOf(f, this.content(f, v), this.context.deadline));
  }

  private normal(f: Polynomial<E>): Polynomial<E> {
    return this.coefficients.normalize(f).primitive;
  }

  /** The gcd in normal form of polynomials other than 0. It starts from the shortest. */
  private commonDivisor(list: readonly Polynomial<E>[]): Polynomial<E> {
    const lows = list.map(lowDegrees);
    const monomial = lows[0].map((_, v) => lows.reduce((least, low) => Math.min(least, low[v]), Infinity));
    const [shortest, ...others] = [...list.keys()].sort((i, j) => list[i].termCount - list[j].termCount);
    if (list[shortest].termCount === 1) return monomialLike(list[0], monomial);
    const bare = (i: number): Polynomial<E> =>
      this.normal(
        shifted(
          list[i],
          lows[i].map((exponent) => -exponent),
        ),
      );
    return shifted(
      others.reduce(
        (common, i) => (common.termCount === 1 ? common : this.ofBare(common, bare(i))),
        bare(shortest),
      ),
      monomial,
    );
  }

  /** For polynomials in normal form with no monomial factor. */
  private ofBare(a: Polynomial<E>, b: Polynomial<E>): Polynomial<E> {
    const { coefficients, context } = this;
    const [left, right] = [degrees(a), degrees(b)];
    const used = a.variables.filter((_, v) => left[v] + right[v] > 0);
    if (used.length === 1)
      return this.normal(
        Polynomial.fromDense(a.toDense().gcd(b.toDense(), context.deadline), used[0], a.variables),
      );

    for (let attempt = 0; ; attempt++) {
      const bounds = degreeBounds(
        a,
        b,
        coefficients.reduction(attempt, Math.max(...left, ...right)),
        context,
      );
      if (bounds.every((bound) => bound === 0)) return constantLike(a, a.ring.one);
      if (bounds.every((bound, v) => bound === left[v]) && divideExactly(b, a, context.deadline)) return a;
      if (bounds.every((bound, v) => bound === right[v]) && divideExactly(a, b, context.deadline)) return b;
      const absent = bounds.findIndex((bound, v) => bound === 0 && left[v] + right[v] > 0);
      if (absent >= 0)
        return this.commonDivisor([a, b].flatMap((f) => [...coefficientsIn(f, absent).values()]));

      // The variable of highest degree leaves the fewest terms to each Vandermonde system.
      const order = used.toSorted((u, v) => bounds[a.variables.indexOf(v)] - bounds[a.variables.indexOf(u)]);
      const ordered = order.map((name) => bounds[a.variables.indexOf(name)]);
      const gcd = this.interpolated(a.withVariables(order), b.withVariables(order), ordered, attempt);
      if (gcd) return this.normal(gcd.withVariables(a.variables));
    }
  }

  /**
   * Interpolates the gcd or a cofactor, whichever has the lower degrees. A common divisor whose degree in the first
   * variable meets the bound is the gcd, up to the gcd of the contents.
   */
  private interpolated(
    a: Polynomial<E>,
    b: Polynomial<E>,
    gcdBounds: readonly number[],
    attempt: number,
  ): Polynomial<E> | undefined {
    const { coefficients, context } = this;
    const [leadA, leadB] = [leadIn(a, 0), leadIn(b, 0)];
    const plan = (wanted: 'gcd' | 'cofactor', f: Polynomial<E>, g: Polynomial<E>, lead: Polynomial<E>) => {
      const [most, extra] = [degrees(f), degrees(lead)];
      const bounds = gcdBounds.map((bound, v) =>
        Math.min(most[v], extra[v] + (wanted === 'gcd' ? bound : most[v] - bound)),
      );
      return {
        wanted,
        f,
        g,
        lead,
        bounds,
        size: bounds.reduce((sum, bound) => sum + Math.log(bound + 1), 0),
      };
    };
    const plans = [
      plan('gcd', a, b, this.gcd(leadA, leadB)),
      plan('cofactor', a, b, leadA),
      plan('cofactor', b, a, leadB),
    ];
    const [{ wanted, f, g, lead, bounds }] = plans.sort((x, y) => x.size - y.size);

    const imageIn = (reduction: Reduction<E>): Polynomial | undefined => {
      const [first, second, scale] = [f, g, lead].map((h) => reduced(h, reduction));
      if (degrees(first)[0] < degrees(f)[0]) return undefined;
      return sparseGcdImage(
        reduction.field,
        { a: first, b: second, wanted, lead: scale, degree: gcdBounds[0], bounds },
        context,
      );
    };
    const bits = 2 * coefficients.height(f) + 2 * degrees(f).reduce((sum, degree) => sum + degree);
    for (const guess of coefficients.fromImages(
      attempt,
      Math.max(...degrees(a), ...degrees(b)),
      bits,
      imageIn,
    )) {
      const primitive = this.primitivePart(guess, 0);
      const multiple = wanted === 'gcd' ? primitive : divideExactly(f, primitive, context.deadline);
      if (!multiple || degrees(multiple)[0] !== gcdBounds[0]) continue;
      const common = wanted === 'gcd' ? primitive : this.primitivePart(multiple, 0);
      const cofactors = [f, g].map((h) => divideExactly(h, common, context.deadline));
      if (!cofactors.every((cofactor) => cofactor !== undefined)) continue;
      return common.multiply(
        this.commonDivisor(cofactors.flatMap((cofactor) => [...coefficientsIn(cofactor, 0).values()])),
      );
    }
    return undefined;
  }
}
