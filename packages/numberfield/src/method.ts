import {
  type Extension,
  integerGcd,
  isExtension,
  isFiniteField,
  type Method,
  type Poly,
  Polynomial,
  type Power,
  type Run,
  type SplitProblem,
} from '@polyfactor/core';
import { univariateOperations, yunSquareFree } from '@polyfactor/zx';
import { numberFieldEvidence } from './irreducibility.js';
import { embedPoly } from './linear-forms.js';
import { inGround } from './quotient/field.js';
import type { Algebraic } from './modular/image.js';
import { NumberField } from './number-field.js';
import { allIdeals, splitAtAllIdeals } from './splitters/all-ideals/index.js';
import { rootsAtIdeal } from './splitters/belabas/roots.js';
import { integerMultiple } from './splitters/bounds.js';
import { isLong, LARGE_FIELD } from './splitters/index.js';
import { Ascent, type Goal } from './tower/ascent.js';
import { stepsFor, subfieldOf } from './tower/subfield.js';

/** One variable over a number field: square-free decomposition, then an extension splitter on each part. */
export const numberFieldMethod: Method = {
  role: 'method',
  name: 'number-field',
  description: 'One variable over a number field: square-free parts, then the extension splitter on each',
  citation: 'Encarnación, Computing GCDs of Polynomials over Algebraic Number Fields (1995)',
  supports: (f) => f.ring instanceof NumberField && f.usedVariables().length === 1,
  ...univariateOperations({
    squareFreeParts,
    irreducibleFactors<E>(part: Poly<E>, run: Run, lead: E): Poly<E>[] {
      const field = fieldOf(part);
      const factors = takesAscent(field, part, run)
        ? (ascend(field, part as Poly<Algebraic>, lead as Algebraic, run) as Poly<E>[])
        : coarseFactors(field, part, run).flatMap((g) => split(field, g, lead, run));
      for (const factor of factors) run.emit('factor:found', { degree: factor.degree });
      return factors;
    },
  }),
  roots(f, run) {
    const dense = f.toDense() as Poly<Algebraic>;
    const field = f.ring as NumberField;
    const parts = run.stage('square-free', { degree: dense.degree }, () => squareFreeParts(dense, run));
    return parts.flatMap(({ factor, multiplicity }) =>
      linearFactors(field, factor, run, dense.leadingCoefficient).map((g) => ({
        root: field.negate(g.coefficient(0)),
        multiplicity,
      })),
    );
  },
  irreducibility: (f, run) => numberFieldEvidence(f.ring as NumberField, f as Polynomial<Algebraic>, run),
};

function squareFreeParts<E>(f: Poly<E>, run: Run): Power<Poly<E>>[] {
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
function coarseFactors<G, E>(field: Extension<G, E>, f: Poly<E>, run: Run): Poly<E>[] {
  const below = run.shortcuts && f.degree > 1 ? overGround(field, f) : undefined;
  if (!below) return [f];
  return run
    .factor(Polynomial.fromDense(below, 'x'))
    .factors.map(({ factor }) => embedPoly(field, factor.toDense().monic()))
    .sort((a, b) => b.degree - a.degree);
}

function split<G, E>(field: Extension<G, E>, polynomial: Poly<E>, lead: E, run: Run): Poly<E>[] {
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
function takesAscent<E>(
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

function allFactors(run: Run): Goal {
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

/**
 * The monic linear factors of a monic square-free f. Unless a splitter or a lifter is named, the other factors are neither
 * lifted apart nor reconstructed, and one prime ideal at which f has no root ends the search.
 * @param lead times it, f may have far smaller denominators
 */
export function linearFactors(
  field: NumberField,
  f: Poly<Algebraic>,
  run: Run,
  lead: Algebraic = field.one,
): Poly<Algebraic>[] {
  const atIdeal = (g: Poly<Algebraic>, multiplier: Algebraic): Poly<Algebraic>[] =>
    rootsAtIdeal(field, g, multiplier, run).map((root) =>
      g.ring.fromCoefficients([field.negate(root), field.one]),
    );
  const full = allFactors(run);
  const roots: Goal = {
    ...full,
    isSettled: (degrees) => !degrees.has(1),
    split: (_, g, multiplier) => {
      if (!isLong(field, g.degree)) {
        return run.stage('splitting', { strategy: allIdeals.name, degree: g.degree }, () =>
          splitAtAllIdeals(field, g, multiplier, 'roots', run),
        );
      }
      const found = atIdeal(g, multiplier);
      return [...found, g.quotient(g.ring.product(found))].filter(({ degree }) => degree > 0);
    },
  };
  const isNamed = run.isNamed('extensionSplitter') || run.isNamed('lifter');
  const plainly = (): Poly<Algebraic>[] =>
    isNamed || (field.dimension >= LARGE_FIELD && !isLong(field, f.degree))
      ? coarseFactors(field, f, run).flatMap((g) => split(field, g, lead, run))
      : atIdeal(f, lead);
  const factors = takesAscent(field, f, run)
    ? new Ascent(roots, full, run).factor(field, f, lead)
    : plainly();
  const linear = factors.filter(({ degree }) => degree === 1);
  for (const { degree } of linear) run.emit('factor:found', { degree });
  return linear;
}
