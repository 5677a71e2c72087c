import { Polynomial, unlessZeroDivisor } from '@polyfactor/core';
import { type Coefficients, type GcdPlan, reduced } from '../coefficients/coefficients.js';
import type { Context } from '../images/sparse-interpolation.js';
import { shrink } from '../shape/shortcuts.js';
import { isSparse } from '../shape/sparsity.js';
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
import { cancelPieces } from './sparse-operand.js';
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
      shifted(
        list[i],
        lows[i].map((exponent) => -exponent),
      );
    if (others.length === 0) return this.normal(list[0]);
    return shifted(
      others.reduce(
        (common, i) => (common.termCount === 1 ? common : this.ofBare(common, bare(i))),
        bare(shortest),
      ),
      monomial,
    );
  }

  /** For polynomials with no monomial factor. A normal form can cost an inverse in the field, so it waits until needed. */
  private ofBare(a: Polynomial<E>, b: Polynomial<E>): Polynomial<E> {
    const { coefficients, context } = this;
    const [left, right] = [degrees(a), degrees(b)];
    const used = a.variables.filter((_, v) => left[v] + right[v] > 0);
    if (used.length === 1 && coefficients.hasDenseGcd)
      return this.normal(
        Polynomial.fromDense(a.toDense().gcd(b.toDense(), context.deadline), used[0], a.variables),
      );

    const found = context.shortcuts && isSparse(a) && isSparse(b) ? this.byShape(a, b) : undefined;
    if (found) return this.normal(found);

    for (let attempt = 0; ; attempt++) {
      const bounds = unlessZeroDivisor(() =>
        degreeBounds(a, b, coefficients.reduction(attempt, Math.max(...left, ...right)), context),
      );
      if (!bounds) continue;
      if (bounds.every((bound) => bound === 0)) return constantLike(a, a.ring.one);
      [a, b] = [this.normal(a), this.normal(b)];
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

  /** The Laurent polynomials are a free module over those of a chart, so coprime cofactors there stay coprime. */
  private byShape(a: Polynomial<E>, b: Polynomial<E>): Polynomial<E> | undefined {
    const { context } = this;
    const chart = shrink([a, b], context);
    if (chart) return chart.pullBack(this.commonDivisor(chart.polynomials));
    const normal = (f: Polynomial<E>): Polynomial<E> => this.normal(f);
    const smaller = cancelPieces(a, b, normal, context) ?? cancelPieces(b, a, normal, context);
    return smaller?.common.multiply(this.commonDivisor(smaller.operands));
  }

  /** A common divisor whose degree in the first variable meets the bound is the gcd, up to the gcd of the contents. */
  private interpolated(
    a: Polynomial<E>,
    b: Polynomial<E>,
    bounds: readonly number[],
    attempt: number,
  ): Polynomial<E> | undefined {
    const { deadline } = this.context;
    for (const { polynomial, cofactorOf } of this.coefficients.guessGcd(a, b, bounds[0], attempt, () =>
      this.plan(a, b, bounds),
    )) {
      const primitive = this.primitivePart(polynomial, 0);
      const multiple = cofactorOf ? divideExactly(cofactorOf, primitive, deadline) : primitive;
      if (!multiple || degrees(multiple)[0] !== bounds[0]) continue;
      const common = cofactorOf ? this.primitivePart(multiple, 0) : primitive;
      const cofactors = [a, b].map((f) => divideExactly(f, common, deadline));
      if (!cofactors.every((cofactor) => cofactor !== undefined)) continue;
      return common.multiply(
        this.commonDivisor(cofactors.flatMap((cofactor) => [...coefficientsIn(cofactor, 0).values()])),
      );
    }
    return undefined;
  }

  /** Interpolates the gcd or a cofactor, whichever has the lower degrees. */
  private plan(a: Polynomial<E>, b: Polynomial<E>, gcdBounds: readonly number[]): GcdPlan<E> {
    const [leadA, leadB] = [leadIn(a, 0), leadIn(b, 0)];
    const options = [
      { wanted: 'gcd' as const, f: a, g: b, lead: this.gcd(leadA, leadB) },
      { wanted: 'cofactor' as const, f: a, g: b, lead: leadA },
      { wanted: 'cofactor' as const, f: b, g: a, lead: leadB },
    ].map((option) => {
      const most = degrees(option.f);
      // The gcd's leading coefficient holds no higher power of a variable than the gcd does.
      const excess = lowDegrees(option.lead).map((low, v) => Math.min(0, gcdBounds[v] - low));
      const lead = option.wanted === 'gcd' ? shifted(option.lead, excess) : option.lead;
      const extra = degrees(lead);
      const bounds = gcdBounds.map((bound, v) =>
        Math.min(most[v], extra[v] + (option.wanted === 'gcd' ? bound : most[v] - bound)),
      );
      return { ...option, lead, bounds, size: bounds.reduce((sum, bound) => sum + Math.log(bound + 1), 0) };
    });
    const [{ wanted, f, g, lead, bounds }] = options.sort((x, y) => x.size - y.size);
    return {
      cofactorOf: wanted === 'cofactor' ? f : undefined,
      imageIn: (reduction) => {
        const [first, second, scale] = [f, g, lead].map((h) => reduced(h, reduction));
        if (degrees(first)[0] < degrees(f)[0]) return undefined;
        return sparseGcdImage(
          reduction.field,
          { a: first, b: second, wanted, lead: scale, degree: gcdBounds[0], bounds },
          this.context,
        );
      },
    };
  }
}
