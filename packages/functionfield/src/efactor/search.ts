import {
  abs,
  bitLength,
  type FiniteField,
  integerGcd,
  type Poly,
  type Polynomial,
  primeField,
  type Product,
  type Run,
  wordPrimeFields,
  ZeroDivisorError,
} from '@polyfactor/core';
import {
  type Attempt,
  type Coefficients,
  degrees,
  HenselDriver,
  type Split,
  type Target,
} from '@polyfactor/multivariate';
import { type Algebraic, generatorsOf } from '@polyfactor/numberfield';
import type { Element, FlatField } from '../algebraic/flat.js';
import { defectMultiple } from './defect.js';
import { foldedImage } from './folding.js';
import { denominatorOf, EvaluationPoint } from './image.js';
import { IntegerLift } from './integers.js';
import { distinctPrimeDivisors, multiplicityIn } from './javadi-monagan.js';
import { ModularAlgebra } from './modular-algebra.js';
import { ParameterLift } from './parameters.js';

/** Values have about this many bits at first, and two more at each attempt. */
const FIRST_VALUE_BITS = 8;
/** From this attempt on the variables are shifted, whatever the cause of the failures. */
const SHIFT_AFTER = 4;

/** What the first attempt takes in place of its own choices. */
export interface FirstChoices {
  readonly values: ReadonlyMap<string, bigint>;
  readonly prime?: bigint;
  readonly degreeBound?: number;
  readonly coefficientBits?: number;
}

/** Splits the image of a polynomial into coprime monic factors, or finds the point unusable. */
export type ImageSplitter = (image: Poly<Algebraic>, point: EvaluationPoint) => Poly<Algebraic>[] | undefined;

export function wordPrimeField(index: number): FiniteField<bigint> {
  for (const fields = wordPrimeFields(); ; index--) {
    const field = fields.next().value;
    if (index === 0) return field;
  }
}

/** The main loop of Algorithms 1 and 3 of Javadi and Monagan, for one monic associate f. */
export class Search {
  private readonly driver: HenselDriver<Element>;
  /** T, which doubles when the parameters do not lift. */
  private degreeBound?: number;
  /** log₂ B, which doubles when the integers do not. */
  private coefficientBits?: number;
  private isShifted = false;
  private cachedSuspects?: Product<bigint>;

  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly matrix: readonly Element[],
    private readonly f: Polynomial<Element>,
    coefficients: Coefficients<Element>,
    private readonly first: FirstChoices,
    private readonly run: Run,
  ) {
    this.driver = new HenselDriver(f, coefficients, run);
    ({ degreeBound: this.degreeBound, coefficientBits: this.coefficientBits } = first);
  }

  /** The factors whose images are those of the splitter, or `undefined` after an event that says why not. */
  try(index: number, split: ImageSplitter, imposes: boolean = false): Polynomial<Element>[] | undefined {
    const { flat, run } = this;
    const point = run.stage('image', {}, () => this.choosePoint(index));
    if (!point)
      return void run.emit('restart', {
        reason: 'the minimal polynomials do not stay irreducible at the point',
      });
    try {
      const ground = index === 0 && this.first.prime ? primeField(this.first.prime) : wordPrimeField(index);
      return this.driver.try({
        ...this.attemptAt(point, new ModularAlgebra(flat, this.matrix, ground, point.parameters), split),
        imposes,
      });
    } catch (error) {
      if (!(error instanceof ZeroDivisorError)) throw error;
      return void run.emit('restart', { reason: 'a zero divisor appeared modulo the prime' });
    }
  }

  private choosePoint(index: number): EvaluationPoint | undefined {
    const { flat, f, run } = this;
    const { field } = flat;
    const range = 1n << BigInt(FIRST_VALUE_BITS + 2 * index);
    const valueOf = (name: string): bigint =>
      (index === 0 ? this.first.values.get(name) : undefined) ?? range + run.random.bigintBelow(3n * range);
    const shifts =
      this.isShifted || index >= SHIFT_AFTER
        ? generatorsOf(field).filter(({ denominator }) =>
            field.algebra.domain.ring.equals(denominator, field.algebra.domain.ring.one),
          )
        : [];
    const variables = f.variables
      .slice(1)
      .map((name) =>
        shifts.reduce(
          (sum, z) =>
            field.add(sum, field.multiply(z, field.fromInteger(1n + run.random.bigintBelow(range)))),
          field.fromInteger(valueOf(name)),
        ),
      );
    return EvaluationPoint.of(flat, flat.parameters.map(valueOf), variables, run);
  }

  /** Every denominator of a monic factor is made of the factors of 𝔻·γ, for γ the leading coefficient (Theorem 3). */
  private get suspects(): Product<bigint> {
    const { flat, f, run } = this;
    return (this.cachedSuspects ??= run.stage('defect', {}, () => {
      const cleared = f.list.coefficients.reduce(
        (lcm, { denominator }) =>
          typeof denominator === 'bigint' ? (lcm * denominator) / integerGcd(lcm, denominator) : lcm,
        1n,
      );
      const gamma = flat.polynomialOf(f.leadingCoefficient.numerators[0]).scale(cleared);
      const parts = [defectMultiple(flat, run), gamma].map((g) => run.factor(g));
      const all = parts.flatMap(({ factors }) => factors);
      return {
        unit: parts[0].unit * parts[1].unit,
        factors: all.filter(({ factor }, i) => !all.slice(0, i).some((other) => other.factor.equals(factor))),
      };
    }));
  }

  private attemptAt(
    point: EvaluationPoint,
    algebra: ModularAlgebra,
    splitImage: ImageSplitter,
  ): Attempt<Element, Poly<bigint>> {
    let images: Poly<Algebraic>[] | undefined;
    return {
      point: point.variables,
      hasParameters: point.parameters.length > 0,
      reduction: algebra,
      split: (f) => {
        const image = point.imageOf(f);
        images = image.degree === degrees(f)[0] ? splitImage(image, point) : undefined;
        return images && this.splitOf(point, images);
      },
      scales: (_split, values) =>
        images &&
        this.scales(
          point,
          images.map((u, i) => u.scale(point.specialize(values[i]))),
        ),
      recover: (target, lifted) => this.recover(algebra, target, lifted),
    };
  }

  private splitOf(point: EvaluationPoint, images: readonly Poly<Algebraic>[]): Split<Element> {
    const seen = new Set<bigint>();
    const content = (): bigint =>
      this.suspects.factors.reduce(
        (product, { factor }) => product * point.valueOf(factor),
        this.suspects.unit,
      );
    return {
      factors: images.map((u) =>
        this.flat.field.polynomials.fromCoefficients(u.coefficients().map((c) => point.generalize(c))),
      ),
      images: {
        kind: 'denominators',
        leads: images.map(denominatorOf),
        get content() {
          return content();
        },
        imageOf: (l) => {
          const denominator = point.inverseDenominator(l);
          if (seen.has(denominator) && !this.isShifted) {
            // No integer point can tell these two apart (Remark 3).
            this.run.emit('restart', { reason: 'two factors of the leading coefficient have the same norm' });
            this.isShifted = true;
          }
          seen.add(denominator);
          return denominator;
        },
        gcd: integerGcd,
        multiply: (a: bigint, b: bigint) => a * b,
        divide: (a: bigint, b: bigint) => a / b,
        isUnit: (a: bigint) => abs(a) === 1n,
      },
    };
  }

  /** Reads from each image's denominator which polynomial in the parameters would clear the factor (Algorithm 5). */
  private scales(point: EvaluationPoint, images: readonly Poly<Algebraic>[]): Element[] | undefined {
    const { flat } = this;
    const denominators = images.map(denominatorOf);
    const { unit, factors } =
      flat.parameters.length > 0 && denominators.some((d) => d > 1n)
        ? this.suspects
        : { unit: 1n, factors: [] };
    const divisors = distinctPrimeDivisors(
      factors.map(({ factor }) => point.valueOf(factor)),
      unit,
    );
    return (
      divisors &&
      denominators.map((d) => {
        const scale = factors.reduce(
          (product, { factor }, j) => product.multiply(factor.power(multiplicityIn(d, divisors[j]))),
          flat.polynomialOf(flat.field.one.denominator),
        );
        return flat.scalar(scale.scale(d / integerGcd(d, point.valueOf(scale))));
      })
    );
  }

  private recover(
    algebra: ModularAlgebra,
    { polynomial, leads }: Target<Element>,
    images: readonly Polynomial<Poly<bigint>>[],
  ): Polynomial<Element>[] | string {
    const { flat, run } = this;
    const fractions = [polynomial, ...leads].map((g) => flat.flatten(g));
    // A lead over a number field is monic times an integer, and may still have a denominator.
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
    const lifted =
      flat.parameters.length === 0
        ? forms
        : run.stage('parameter-lifting', {}, () =>
            new ParameterLift(flat, algebra, target, degreeBound, run).lift(forms),
          );
    if (!lifted)
      return `the parameters do not lift, so the bound on their degree doubles to ${(this.degreeBound = 2 * degreeBound)}`;

    const bits = (this.coefficientBits ??=
      64 + 2 * numerator.list.coefficients.reduce((most, c) => Math.max(most, bitLength(c)), 0));
    const factors = run.stage('integer-lifting', {}, () =>
      new IntegerLift(flat, algebra, target, lifted, run).lift(bits),
    );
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
