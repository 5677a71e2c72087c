// The steps of factoring in one variable over a number field, with the shortcuts that come before a splitter.
import {
  type Extension,
  integerGcd,
  isExtension,
  isFiniteField,
  type Poly,
  Polynomial,
  type Power,
  type Run,
  type SplitProblem,
} from '@polyfactor/core';
import { yunSquareFree } from '@polyfactor/zx';
import { embedPoly } from './linear-forms.js';
import type { Algebraic } from './modular/image.js';
import { NumberField } from './number-field.js';
import { inGround } from './quotient/field.js';
import { integerMultiple } from './splitters/bounds.js';
import { LARGE_FIELD } from './splitters/index.js';
import { Ascent, type Goal } from './tower/ascent.js';
import { stepsFor, subfieldOf } from './tower/subfield.js';

/** The monic irreducible factors of a monic square-free part. */
export function irreducibleFactors<E>(part: Poly<E>, run: Run, lead: E): Poly<E>[] {
  const field = fieldOf(part);
  const factors = takesAscent(field, part, run)
    ? (ascend(field, part as Poly<Algebraic>, lead as Algebraic, run) as Poly<E>[])
    : coarseFactors(field, part, run).flatMap((g) => split(field, g, lead, run));
  for (const factor of factors) run.emit('factor:found', { degree: factor.degree });
  return factors;
}

export function squareFreeParts<E>(f: Poly<E>, run: Run): Power<Poly<E>>[] {
  const field = f.ring.base;
  return run.shortcuts && field instanceof NumberField && field.dimension >= LARGE_FIELD
    ? (partsInSubfield(field, f as Poly<Algebraic>, run) as Power<Poly<E>>[])
    : yunSquareFree(f.monic(), run.deadline);
}

function fieldOf<E>({ ring: { base } }: Poly<E>): Extension<unknown, E> {
  if (!isExtension(base) || isFiniteField(base)) throw new TypeError(`${base.name} is not a number field`);
  return base;
}

function overGround<G, E>(field: Extension<G, E>, f: Poly<E>): Poly<G> | undefined {
  const coefficients = f.coefficients().map((c) => inGround(field, c));
  return coefficients.every((c) => c !== undefined)
    ? field.ground.polynomials.fromCoefficients(coefficients)
    : undefined;
}

/**
 * A shortcut: a polynomial over the ground field is first factored there, which is far cheaper. The highest degree
 * comes first, since what a splitter prepares for it serves the others.
 */
export function coarseFactors<G, E>(field: Extension<G, E>, f: Poly<E>, run: Run): Poly<E>[] {
  const below = run.shortcuts && f.degree > 1 ? overGround(field, f) : undefined;
  if (!below) return [f];
  return run
    .factor(Polynomial.fromDense(below, 'x'))
    .factors.map(({ factor }) => embedPoly(field, factor.toDense().monic()))
    .sort((a, b) => b.degree - a.degree);
}

export function split<G, E>(field: Extension<G, E>, polynomial: Poly<E>, lead: E, run: Run): Poly<E>[] {
  const { degree } = polynomial;
  // What is irreducible over the ground field stays so in an extension whose degree is prime to its own.
  const isCoprime = run.shortcuts && integerGcd(BigInt(degree), BigInt(field.dimension)) === 1n;
  return degree === 1 || (isCoprime && overGround(field, polynomial))
    ? [polynomial]
    : bySplitter({ field, polynomial, lead }, run);
}

function bySplitter<G, E>(problem: SplitProblem<G, E>, run: Run): Poly<E>[] {
  const { strategy, parameters } = run.choose('extensionSplitter', problem);
  return run.stage('splitting', { strategy: strategy.name, degree: problem.polynomial.degree }, () =>
    strategy.split(problem, run, parameters),
  );
}

/** A shortcut: gcds do not change with the field, so they are taken in the least subtower that holds f. */
function partsInSubfield(field: NumberField, f: Poly<Algebraic>, run: Run): Power<Poly<Algebraic>>[] {
  const rational = overGround(field, f);
  if (rational) {
    return yunSquareFree(integerMultiple(rational), run.deadline).map(({ factor, multiplicity }) => ({
      factor: field.polynomials.fromIntegers(factor.coefficients()).monic(),
      multiplicity,
    }));
  }
  const steps = stepsFor(field, f.coefficients());
  if (steps.length === (field.steps?.length ?? 0)) return yunSquareFree(f.monic(), run.deadline);
  const subfield = subfieldOf(field, steps);
  return yunSquareFree(subfield.restrict(f).monic(), run.deadline).map(({ factor, multiplicity }) => ({
    factor: subfield.embed(factor),
    multiplicity,
  }));
}

/** The shortcuts for large fields give way to a splitter that is named. */
export function takesAscent<E>(
  field: Extension<unknown, E>,
  polynomial: Poly<E>,
  run: Run,
): field is NumberField & typeof field {
  return (
    run.shortcuts &&
    field instanceof NumberField &&
    field.dimension >= LARGE_FIELD &&
    (polynomial.degree === 1 || !run.named('extensionSplitter', { field, polynomial }))
  );
}

export function allFactors(run: Run): Goal {
  return {
    isSettled: (degrees, degree) => degrees.provesIrreducible(degree),
    overRationals: (field, f) => coarseFactors(field, f, run),
    split: (field, polynomial, lead) => bySplitter({ field, polynomial, lead }, run),
  };
}

function ascend(field: NumberField, f: Poly<Algebraic>, lead: Algebraic, run: Run): Poly<Algebraic>[] {
  const goal = allFactors(run);
  return new Ascent(goal, goal, run).factor(field, f, lead);
}
