import { type Poly, type Polynomial, type Run, ZeroDivisorError } from '@polyfactor/core';
import { type Attempt, type Coefficients, degrees, HenselDriver, type Split } from '@polyfactor/multivariate';
import type { Algebraic } from '@polyfactor/numberfield';
import type { Element, FlatField } from '../algebraic/flat.js';
import { Denominators } from './denominators.js';
import type { FirstChoices } from './first-choices.js';
import type { EvaluationPoint } from './image.js';
import { ModularAlgebra } from './modular-algebra.js';
import { Points } from './points.js';
import { Recovery } from './recovery.js';

/** Splits the image of a polynomial into coprime monic factors, or finds the point unusable. */
export type ImageSplitter = (image: Poly<Algebraic>, point: EvaluationPoint) => Poly<Algebraic>[] | undefined;

/** The main loop of Algorithms 1 and 3 of Javadi and Monagan, for one f: a monic associate, or just a primitive one. */
export class Search {
  private readonly driver: HenselDriver<Element>;
  private readonly points: Points;
  private readonly denominators: Denominators;
  private readonly recovery: Recovery;

  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly matrix: readonly Element[],
    f: Polynomial<Element>,
    coefficients: Coefficients<Element>,
    first: FirstChoices,
    private readonly run: Run,
  ) {
    this.driver = new HenselDriver(f, coefficients, run);
    this.points = new Points(flat, f, first, run);
    this.denominators = new Denominators(flat, f, run);
    this.recovery = new Recovery(flat, first, run);
  }

  /** The factors whose images are those of the splitter, or `undefined` after an event that says why not. */
  try(index: number, split: ImageSplitter, imposes: boolean = false): Polynomial<Element>[] | undefined {
    const { flat, run } = this;
    const point = run.stage('image', {}, () => this.points.point(index));
    if (!point)
      return void run.emit('restart', {
        reason: 'the minimal polynomials do not stay irreducible at the point',
      });
    try {
      const ground = this.points.ground(index, this.recovery.leastPrime);
      return this.driver.try({
        ...this.attemptAt(point, new ModularAlgebra(flat, this.matrix, ground, point.parameters), split),
        imposes,
      });
    } catch (error) {
      if (!(error instanceof ZeroDivisorError)) throw error;
      return void run.emit('restart', { reason: 'a zero divisor appeared modulo the prime' });
    }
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
      scales: (_split, values, _unit, shapes) => images && this.scales(point, images, values, shapes),
      recover: (target, lifted) => this.recovery.recover(point, algebra, target, lifted),
    };
  }

  private scales(
    point: EvaluationPoint,
    images: readonly Poly<Algebraic>[],
    values: readonly Element[],
    shapes: readonly Polynomial<Element>[],
  ): Element[] | undefined {
    const { field } = this.flat;
    const { algebraicLead } = this.denominators;
    const ratios = shapes.map((shape) =>
      algebraicLead ? field.multiply(algebraicLead, field.inverse(shape.leadingCoefficient)) : field.one,
    );
    return this.denominators
      .scales(
        point,
        images.map((u, i) => u.scale(point.specialize(field.multiply(values[i], ratios[i])))),
        this.recovery.spreadsContent,
      )
      ?.map((c, i) => field.multiply(c, ratios[i]));
  }

  private splitOf(point: EvaluationPoint, images: readonly Poly<Algebraic>[]): Split<Element> {
    return {
      factors: images.map((u) =>
        this.flat.field.polynomials.fromCoefficients(u.coefficients().map((c) => point.generalize(c))),
      ),
      images: this.denominators.leadImages(point, images, () => this.points.shift()),
    };
  }
}
