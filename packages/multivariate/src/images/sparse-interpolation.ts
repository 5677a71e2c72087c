import {
  type FiniteField,
  newWords,
  type Poly,
  Polynomial,
  type Random,
  type Run,
  sortTerms,
} from '@polyfactor/core';
import { column } from '../terms/structure.js';
import { type Assignment, Evaluator } from './evaluator.js';
import { lagrangeBlocks } from './interpolation.js';

/** A ratio fails when two monomials agree on it, or an image is bad. After this many the field is too small. */
const RATIOS = 4;

export type Context = Pick<Run, 'random' | 'deadline'> & Partial<Pick<Run, 'shortcuts' | 'emit'>>;

/** The image of each unknown polynomial at the next point: its coefficients of x⁰, x¹, … as polynomials in y. */
export type NextImages<C> = () => readonly (readonly Poly<C>[])[] | undefined;

export function randomUnit<C>(field: FiniteField<C>, random: Random): C {
  for (;;) {
    const value = field.random(random);
    if (!field.isZero(value)) return value;
  }
}

/** For a field with several times that many elements. */
export function distinctUnits<C>(field: FiniteField<C>, count: number, { random }: Context): C[] {
  const units: C[] = [];
  while (units.length < count) {
    const unit = randomUnit(field, random);
    if (!units.some((other) => field.equals(other, unit))) units.push(unit);
  }
  return units;
}

/** The terms of a form that share one power of the first variable, and the solution of their Vandermonde system. */
interface Group<C> {
  readonly exponent: number;
  readonly firstTerm: number;
  readonly size: number;
  /** For each term a block of `size` weights of the images, whose sum is its coefficient. */
  readonly weights: Poly<C>;
}

/** Image k of Σ cⱼ·monomialⱼ is Σ cⱼ·mⱼ^k, from k = 1. So Lagrange's polynomial for mⱼ picks out cⱼ·mⱼ. */
function groupsOf<C>(
  field: FiniteField<C>,
  form: Polynomial<C>,
  ratio: Assignment<C>,
): Group<C>[] | undefined {
  const [exponents, values] = [column(form.list, 0), new Evaluator(form).monomials(ratio)];
  const groups: Group<C>[] = [];
  for (let firstTerm = 0, end = 0; firstTerm < exponents.length; firstTerm = end) {
    while (exponents[end] === exponents[firstTerm]) end++;
    const nodes = values.slice(firstTerm, end).coefficients();
    const weights = lagrangeBlocks(field.polynomials, nodes, nodes);
    if (!weights) return undefined;
    groups.push({ exponent: exponents[firstTerm], firstTerm, size: nodes.length, weights });
  }
  return groups;
}

function solve<C>(
  form: Polynomial<C>,
  groups: readonly Group<C>[],
  images: readonly (readonly Poly<C>[])[],
  y: number,
): Polynomial<C> {
  const { ring, width } = form.list;
  const [coefficients, sources, powers]: [C[], number[], number[]] = [[], [], []];
  for (const { exponent, firstTerm, size, weights } of groups) {
    const rows = images.slice(0, size).map((image) => image.at(exponent) ?? ring.polynomials.zero);
    const solved = ring.polynomials.rowCombiner(rows)(weights);
    for (let j = 0; j < solved.length; j++) {
      for (let power = solved[j].degree; power >= 0; power--) {
        const c = solved[j].coefficient(power);
        if (ring.isZero(c)) continue;
        coefficients.push(c);
        sources.push(firstTerm + j);
        powers.push(power);
      }
    }
  }
  const exponents = newWords(coefficients.length * width);
  for (let term = 0; term < sources.length; term++) {
    for (let v = 0; v < width; v++)
      exponents[term * width + v] =
        form.list.exponents[sources[term] * width + v] + (v === y ? powers[term] : 0);
  }
  return new Polynomial(sortTerms({ ring, width, exponents, coefficients }), form.variables);
}

/**
 * One stage of Zippel's interpolation. Each unknown polynomial is taken to have the monomials of its form, each
 * times a polynomial in variable number y. That takes as many images as one power of the first variable has terms.
 * With y past the last variable, only the coefficients are new.
 * @param imagesAt the images at the points ratio, ratio², …, where the ratio covers the variables between the first and y
 */
export function interpolateForms<C>(
  field: FiniteField<C>,
  forms: readonly Polynomial<C>[],
  y: number,
  imagesAt: (ratio: Assignment<C>) => NextImages<C>,
  { random, deadline }: Context,
): Polynomial<C>[] | undefined {
  // With no variable to take values, another ratio would be the same.
  for (let tries = y === 1 ? 1 : RATIOS; tries > 0; tries--) {
    const ratio = forms[0].variables.map((_, v) => (v > 0 && v < y ? randomUnit(field, random) : undefined));
    const groups = forms.map((form) => groupsOf(field, form, ratio));
    if (!groups.every((list) => list !== undefined)) continue;
    const count = groups.flat().reduce((most, { size }) => Math.max(most, size), 0);
    const next = imagesAt(ratio);
    const images: (readonly (readonly Poly<C>[])[])[] = [];
    for (let image; images.length < count && (image = next()); deadline.check()) images.push(image);
    if (images.length === count)
      return forms.map((form, i) =>
        solve(
          form,
          groups[i],
          images.map((image) => image[i]),
          y,
        ),
      );
  }
  return undefined;
}
