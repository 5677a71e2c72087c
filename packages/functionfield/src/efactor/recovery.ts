import { bitLength, type Poly, type Polynomial, type Run } from '@polyfactor/core';
import type { Target } from '@polyfactor/multivariate';
import type { Element, FlatField } from '../algebraic/flat.js';
import type { FirstChoices } from './first-choices.js';
import { foldedImage } from './folding.js';
import type { EvaluationPoint } from './image.js';
import { IntegerLift } from './integers.js';
import type { ModularAlgebra } from './modular-algebra.js';
import { DenseLift } from './paper/dense-lift.js';
import { liftByLinearSystems } from './paper/padic-lift.js';
import { ParameterLift } from './parameters.js';

/** The paper's B "of a modest size", for which the primes above 2B are words. */
const MODEST_BOUND = 1n << 29n;

/**
 * Recovers factors over L from their images modulo ⟨p, t₁ − α₁ … tₖ − αₖ⟩: first the parameters, then the integers.
 * Both bounds are guesses, so one that proves too small is raised for the next attempt.
 */
export class Recovery {
  /** T, which doubles when the parameters do not lift. */
  private degreeBound?: number;
  /** log₂ B, which doubles when the integers do not. */
  private coefficientBits?: number;
  private readonly paper: boolean;
  /** In the paper's version, the B that sets the prime, once Algorithm 2 has failed and it has been squared. */
  private primeBound?: bigint;
  /** Whether Algorithm 2 has passed its bound, as it does when the factors have fractions, so that it needs all of Ω. */
  spreadsContent: boolean = false;

  constructor(
    private readonly flat: FlatField<bigint>,
    first: FirstChoices,
    private readonly run: Run,
  ) {
    ({ degreeBound: this.degreeBound, coefficientBits: this.coefficientBits } = first);
    this.paper = first.paper ?? false;
  }

  /** What the next prime must exceed, if a word will not do (steps 17 and 20 of Algorithm 1). */
  get leastPrime(): bigint | undefined {
    return this.primeBound && 2n * this.primeBound;
  }

  /** The factors of the target, or why there are none. */
  recover(
    point: EvaluationPoint,
    algebra: ModularAlgebra,
    { polynomial, leads }: Target<Element>,
    images: readonly Polynomial<Poly<bigint>>[],
  ): Polynomial<Element>[] | string {
    const { flat, run } = this;
    const fractions = [polynomial, ...leads].map((g) => flat.flatten(g));
    // A lead may still have an integer denominator, as y + z/2 has. It becomes 2y + z, and the target doubles with it.
    const scales = fractions.slice(1).map(({ denominator }) => denominator.leadingCoefficient);
    const numerator = fractions[0].numerator.scale(scales.reduce((a, b) => a * b));
    const target = {
      numerator,
      denominator: fractions[0].denominator,
      leads: fractions.slice(1).map((lead) => lead.numerator),
    };
    const forms = images.map((image, i) =>
      foldedImage(image, algebra, flat).scale(algebra.ground.fromInteger(scales[i])),
    );

    const degreeBound = (this.degreeBound ??= conjecturedDegree(flat, numerator));
    const values = point.variables.map((value) => point.specialize(value).numerators[0]);
    const lifted =
      flat.parameters.length === 0
        ? forms
        : run.stage('parameter-lifting', {}, () =>
            this.paper
              ? new DenseLift(flat, algebra, target, values, degreeBound, run).lift(forms)
              : new ParameterLift(flat, algebra, target, degreeBound, run).lift(forms),
          );
    if (!lifted)
      return `the parameters do not lift, so the bound on their degree doubles to ${(this.degreeBound = 2 * degreeBound)}`;

    const bits = (this.coefficientBits ??=
      64 + 2 * numerator.list.coefficients.reduce((most, c) => Math.max(most, bitLength(c)), 0));
    const factors = run.stage('integer-lifting', {}, () =>
      this.paper
        ? liftByLinearSystems(flat, target, lifted, bits, run)
        : new IntegerLift(flat, algebra, target, lifted, run).lift(bits),
    );
    if (this.paper && typeof factors === 'string') {
      this.primeBound = (this.primeBound ?? MODEST_BOUND) ** 2n;
      this.spreadsContent ||= factors === 'bound';
    }
    if (factors === 'missing terms') return 'the factors lack terms, so the point or the prime is unlucky';
    if (factors === 'bound')
      return `the integers do not lift, so their bound squares to 2^${(this.coefficientBits = 2 * bits)}`;
    return factors.map((factor) => flat.unflatten(factor));
  }
}

/** Abbott's conjectured bound on the degree of a factor in any parameter (Conjecture 1). */
function conjecturedDegree({ field, parameters }: FlatField<bigint>, f: Polynomial<bigint>): number {
  const degreeIn = (t: string): number =>
    field.algebra.ideal.relations.reduce(
      (sum, terms) =>
        sum + Math.max(...terms.map(({ coefficient }) => (coefficient as Polynomial).degree(t))),
      f.degree(t),
    );
  return Math.max(1, ...parameters.map(degreeIn));
}
