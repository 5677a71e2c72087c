import { type FiniteField, orbit, type Poly, Polynomial, tabulate } from '@polyfactor/core';
import { type Assignment, Evaluator } from '../images/evaluator.js';
import { interpolator, transposer } from '../images/interpolation.js';
import { Progression, Recurrence } from '../images/prony.js';
import {
  type Context,
  distinctUnits,
  interpolateForms,
  type NextImages,
  randomUnit,
} from '../images/sparse-interpolation.js';
import { isSparse } from '../shape/sparsity.js';
import { column } from '../terms/structure.js';

/** From this degree on, a variable is first interpolated by its terms. That is given up at a share of the dense nodes. */
const LEAST_SPARSE_DEGREE = 48;
const SPARSE_SHARE = 1 / 4;

/** What to interpolate: the gcd of a and b in their first variable, or the cofactor of a, scaled to lead with `lead`. */
export interface GcdTask<C> {
  readonly a: Polynomial<C>;
  readonly b: Polynomial<C>;
  readonly wanted: 'gcd' | 'cofactor';
  readonly lead: Polynomial<C>;
  /** The degree of the gcd in the first variable. An image of any other degree is bad. */
  readonly degree: number;
  /** Bounds on the degrees of the result. */
  readonly bounds: readonly number[];
}

/** Zippel's sparse gcd over a finite field. Each variable in turn is interpolated on the terms found so far. */
export function sparseGcdImage<C>(
  field: FiniteField<C>,
  task: GcdTask<C>,
  context: Context,
): Polynomial<C> | undefined {
  const { variables } = task.a;
  const ring = field.polynomials;
  const inputs = [task.a, task.b, task.lead].map((f) => new Evaluator(f));
  const point = variables.map((_, v) => (v > 0 ? randomUnit(field, context.random) : undefined));

  function univariate([a, b, lead]: readonly Poly<C>[]): Poly<C> | undefined {
    if (a.degree < inputs[0].degrees[0] || lead.isZero()) return undefined;
    const gcd = a.gcd(b, context.deadline);
    if (gcd.degree !== task.degree) return undefined;
    return (task.wanted === 'gcd' ? gcd : a.quotient(gcd).monic()).scale(lead.coefficient(0));
  }

  function imagesIn(y: number, ratio: Assignment<C>): NextImages<C> {
    const nodes = distinctUnits(field, task.bounds[y] + 1, context);
    const interpolate = interpolator(ring, nodes, task.bounds[0] + 1);
    const sequences = inputs.map((input) => {
      const stride = input.degrees[y] + 1;
      const width = input.degrees[0] + 1;
      const powers = ring.fromCoefficients(
        nodes.flatMap((node) => orbit(field.one, (power) => field.multiply(power, node), stride)),
      );
      const images = input.images(
        ratio,
        point.map((value, v) => (v > y ? value : undefined)),
        { place: y, stride },
      );
      const transpose = transposer(width, stride);
      return (): Poly<C>[] => {
        const rows = transpose(images.next().value);
        return ring.rowCombiner(tabulate(stride, (k) => rows.slice(k * width, (k + 1) * width)))(powers);
      };
    });
    return () => {
      const values = sequences.map((next) => next());
      const results = nodes.map((_, k) => univariate(values.map((list) => list[k])));
      return interpolate && results.every((result) => result !== undefined)
        ? [interpolate(results)]
        : undefined;
    };
  }

  /** As `imagesIn`, from as many nodes as twice the terms in y. An unlucky stop gives a guess that the caller refutes. */
  function sparseImagesIn(y: number, ratio: Assignment<C>, form: Polynomial<C>): NextImages<C> {
    const [first, step] = distinctUnits(field, 2, context);
    const nodes = new Progression(field, first, step, task.bounds[y]);
    if (!nodes.separates) return () => undefined;
    const fixed = point.map((value, v) => (v > y ? value : v === y ? first : undefined));
    const across = inputs.map((input) => input.monomials(ratio));
    const along = inputs.map((input) => input.monomials(point.map((_, v) => (v === y ? step : undefined))));
    let starts = inputs.map((input) => input.weighted(fixed));
    return () => {
      let terms = (starts = starts.map((vector, i) => vector.pointwise(across[i])));
      // Only the powers of the first variable that the form has are followed.
      const powers = new Set(column(form.list, 0));
      const recurrences = new Map([...powers].map((power) => [power, new Recurrence(field)]));
      for (let k = 0; [...recurrences.values()].some(({ isSettled }) => !isSettled); k++) {
        if (k > SPARSE_SHARE * task.bounds[y]) return undefined;
        const image = univariate(inputs.map((input, i) => input.inVariable(terms[i], 0)));
        if (!image) return undefined;
        for (const [power, recurrence] of recurrences) recurrence.push(image.coefficient(power));
        terms = terms.map((vector, i) => vector.pointwise(along[i]));
      }
      const inY = tabulate(task.bounds[0] + 1, (power) => {
        const recurrence = recurrences.get(power);
        return recurrence ? nodes.interpolate(recurrence) : ring.zero;
      });
      return inY.every((c) => c !== undefined) ? [inY] : undefined;
    };
  }

  const start = univariate(inputs.map((input) => input.inVariable(input.weighted(point), 0)));
  let known = start && Polynomial.fromDense(start, variables[0], variables);
  for (let y = 1; known && y < variables.length; y++) {
    const forms = [known];
    const by = (images: typeof sparseImagesIn): Polynomial<C> | undefined =>
      interpolateForms(field, forms, y, (ratio) => images(y, ratio, forms[0]), context)?.[0];
    const mayBeSparse = context.shortcuts && task.bounds[y] >= LEAST_SPARSE_DEGREE && isSparse(task.a);
    known = (mayBeSparse ? by(sparseImagesIn) : undefined) ?? by(imagesIn);
  }
  return known;
}
