import type { DistributionProblem, LeadImages, Poly, Polynomial, Product, Run } from '@polyfactor/core';
import { type Coefficients, reduced, type Reduction } from '../coefficients/coefficients.js';
import { Gcds } from '../gcd/gcd.js';
import { divideExactly, productOf } from '../terms/division.js';
import { constantLike, degrees, leadIn, valueAt } from '../terms/structure.js';

/** An image of f in its first variable, of the same degree and square-free, in coprime factors. */
export interface Split<E> {
  /** A divisor of f whose image is one of these is irreducible. */
  readonly factors: readonly Poly<E>[];
  readonly images: LeadImages<E>;
}

/** The polynomial to lift, and the leading coefficients of its factors. */
export interface Target<E> {
  readonly polynomial: Polynomial<E>;
  readonly leads: readonly Polynomial<E>[];
}

/** What one attempt at Hensel lifting needs of the coefficients. */
export interface Attempt<E, C = unknown> {
  /** A value for each variable after the first. */
  readonly point: readonly E[];
  readonly hasParameters?: boolean;
  /** Whether to give each factor the whole leading coefficient, as is needed when f has a content. */
  readonly imposes?: boolean;
  readonly reduction: Reduction<E, C>;
  /** `undefined` if the point is not usable. */
  split(f: Polynomial<E>): Split<E> | undefined;
  /**
   * The distributor knows each factor's leading coefficient only up to a constant: as y + 1, say, where it is 3y + 3.
   * This gives a constant cᵢ for each such lᵢ, so that the true leading coefficient divides cᵢ·lᵢ.
   * @param values each lᵢ at the point
   * @param unit the constant in the leading coefficient of f
   * @param shapes the lᵢ themselves
   */
  scales(split: Split<E>, values: readonly E[], unit: E, shapes: readonly Polynomial<E>[]): E[] | undefined;
  /** The factors of the target, confirmed by their product, from their images under the reduction; or why there are none. */
  recover(target: Target<E>, images: readonly Polynomial<C>[]): Polynomial<E>[] | string;
}

/** Each attempt draws from more points than the last, so this many failures mean a faulty strategy. */
const MOST_ATTEMPTS = 48;

/** The result of the first attempt that has one. */
export function firstSuccess<T>(attempt: (index: number) => T | undefined): T {
  for (let index = 0; index < MOST_ATTEMPTS; index++) {
    const result = attempt(index);
    if (result) return result;
  }
  throw new Error(`none of ${MOST_ATTEMPTS} points gave factors that multiply to the polynomial`);
}

/** Factors a primitive, square-free and separable polynomial by lifting the factors of an image (Wang's EEZ scheme). */
export class HenselDriver<E> {
  private readonly lead: Polynomial<E>;
  private factoredLead?: Product<E>;

  constructor(
    private readonly f: Polynomial<E>,
    private readonly coefficients: Coefficients<E>,
    private readonly run: Run,
  ) {
    this.lead = leadIn(f, 0);
  }

  /** The irreducible factors, or `undefined` after an event that says why this attempt failed. */
  try<C>(attempt: Attempt<E, C>): Polynomial<E>[] | undefined {
    const { f, run, coefficients } = this;
    const fail = (reason: string): undefined => void run.emit('restart', { reason });
    const split = run.stage('image', { degree: degrees(f)[0] }, () => attempt.split(f));
    run.emit('point:tried', {
      point: attempt.point.map((c) => f.ring.format(c)),
      usable: split !== undefined,
      factors: split?.factors.length,
    });
    if (!split) return undefined;
    if (split.factors.length === 1) return [f];

    const leads = this.distribute(attempt, split);
    const target = leads && this.targetFor(attempt, split, leads);
    if (!target) return fail('the leading coefficient cannot be distributed at this point');
    const images = this.lift(attempt, split, target);
    if (!images) return fail('the factors of the image do not lift');
    const factors = run.stage('recovery', {}, () => attempt.recover(target, images));
    if (typeof factors === 'string') return fail(factors);

    const gcds = new Gcds(coefficients, run);
    const isInflated = target.polynomial.totalDegree > f.totalDegree;
    return factors.map((g) => (isInflated ? gcds.primitivePart(g, 0) : coefficients.normalize(g).primitive));
  }

  private distribute<C>(
    { point, hasParameters = false, imposes }: Attempt<E, C>,
    { factors, images }: Split<E>,
  ): Polynomial<E>[] | undefined {
    const { f, lead, run } = this;
    if (lead.isConstant()) return factors.map(() => constantLike(f, f.ring.one));
    if (imposes) return factors.map(() => lead);
    const factoredLead = (): Product<E> => (this.factoredLead ??= run.factor(lead));
    const problem: DistributionProblem<E> = {
      polynomial: f,
      leadingCoefficient: lead,
      point,
      hasParameters,
      factors,
      images,
      factoredLead,
    };
    const { strategy, parameters } = run.choose('leadingCoeffDistributor', problem);
    return run.stage('leading-coefficients', { strategy: strategy.name }, () =>
      strategy.distribute(problem, run, parameters),
    );
  }

  /** Whatever the leading coefficients have beyond that of f, f is multiplied by. */
  private targetFor<C>(
    attempt: Attempt<E, C>,
    split: Split<E>,
    shapes: readonly Polynomial<E>[],
  ): Target<E> | undefined {
    const { f, lead, run, coefficients } = this;
    const primitives = shapes.map((shape) => coefficients.normalize(shape).primitive);
    const values = primitives.map((shape) => valueAt(shape, attempt.point));
    const leads = attempt
      .scales(split, values, coefficients.normalize(lead).unit, primitives)
      ?.map((c, i) => primitives[i].scale(c));
    const excess = leads && divideExactly(productOf(leads, run.deadline), lead, run.deadline);
    if (!excess) return undefined;
    return {
      polynomial: excess.equals(constantLike(f, f.ring.one)) ? f : f.multiply(excess, run.deadline),
      leads,
    };
  }

  private lift<C>(
    { point, reduction }: Attempt<E, C>,
    split: Split<E>,
    target: Target<E>,
  ): Polynomial<C>[] | undefined {
    const { run } = this;
    const { field } = reduction;
    const values = point.map((c) => reduction.reduce(c));
    const leads = target.leads.map((lead) => reduced(lead, reduction));
    const factors = split.factors.map((u, i) =>
      field.polynomials
        .fromCoefficients(u.coefficients().map((c) => reduction.reduce(c)))
        .monic()
        .scale(valueAt(leads[i], values)),
    );
    const degree = degrees(this.f)[0];
    if (factors.reduce((sum, u) => sum + u.degree, 0) < degree || factors.some((u) => u.degree < 1))
      return undefined;
    const problem = {
      field,
      polynomial: reduced(target.polynomial, reduction),
      point: values,
      factors,
      leads,
    };
    const { strategy, parameters } = run.choose('multivariateLifter', problem);
    return run.stage('multivariate-lifting', { strategy: strategy.name, degree }, () =>
      strategy.lift(problem, run, parameters),
    );
  }
}
