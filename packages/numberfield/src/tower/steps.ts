import { Polynomial, Q, rational, type Rational } from '@polyfactor/core';
import { firstGreatest, lastGreatest, type Monomial, totalDegree } from '../ideal/monomials.js';
import type { Relation } from '../ideal/relations.js';
import type { Algebraic } from '../modular/image.js';
import { QuotientAlgebra } from '../quotient/algebra.js';
import { QuotientField } from '../quotient/field.js';

/** A quotient of Q[x₁ … xₙ], which may not yet be known to be a field. */
export type Quotient = QuotientField<bigint, Rational>;

/** One generator of a tower, with its equation over the generators of the earlier steps. */
export interface Step {
  /** The generator's place among the field's. */
  readonly generator: number;
  readonly degree: number;
  /** It leads with an integer times a power of the generator. */
  readonly relation: Relation<bigint>;
  /** The other generators that occur in the relation. */
  readonly needs: readonly number[];
}

/** The generators that occur in any of these monomials. */
export function generatorsIn(monomials: readonly Monomial[]): number[] {
  return [...(monomials.at(0) ?? []).keys()].filter((i) => monomials.some((monomial) => monomial[i] > 0));
}

/** The steps from the bottom up, if the Gröbner basis is triangular. */
export function stepsOf({ algebra, generators }: Quotient): Step[] | undefined {
  const { order, relations } = algebra.ideal;
  // Each generator has a relation that leads with a power of it, so with this count there are no others.
  if (relations.length !== generators.length) return undefined;
  if (relations.length > 1 && order !== lastGreatest && order !== firstGreatest) return undefined;
  return relations.map((relation) => {
    const [generator] = generatorsIn([relation[0].exponents]);
    const needs = generatorsIn(relation.map(({ exponents }) => exponents)).filter((i) => i !== generator);
    return { generator, degree: totalDegree(relation[0].exponents), relation, needs };
  });
}

/** The coefficients of the step's monic equation, constant first, as elements of the quotient. */
export function equationOf({ algebra }: Quotient, { generator, degree, relation }: Step): Algebraic[] {
  const lead = relation[0].coefficient;
  return Array.from({ length: degree + 1 }, (_, power) => {
    const terms = relation.filter(({ exponents }) => exponents[generator] === power);
    return algebra.vectors.combine(
      terms.map(({ coefficient }) => (lead < 0n ? -coefficient : coefficient)),
      terms.map(({ exponents }) => algebra.normalForm(exponents.with(generator, 0))),
      lead < 0n ? -lead : lead,
    );
  });
}

/**
 * The quotient by some of the steps, which include all that they need.
 * @returns also the place of each of its basis monomials in the basis of the whole
 */
export function partOf(whole: Quotient, steps: readonly Step[]): { part: Quotient; places: number[] } {
  const { domain, ideal, basis } = whole.algebra;
  const kept = steps.map(({ generator }) => generator).sort((a, b) => a - b);
  const project = (monomial: Monomial): Monomial => kept.map((i) => monomial[i]);
  const generators = kept.map((i) => whole.generators[i]);
  const relations = steps.map(({ relation }) =>
    relation.map(({ coefficient, exponents }) => ({ coefficient, exponents: project(exponents) })),
  );
  const places = [...basis.keys()].filter((i) => totalDegree(project(basis[i])) === totalDegree(basis[i]));
  const texts = relations.map((terms) =>
    Polynomial.fromTerms(
      Q,
      generators,
      terms.map(({ coefficient, exponents }) => ({ coefficient: rational(coefficient, 1n), exponents })),
    ),
  );
  const monomials = places.map((i) => project(basis[i]));
  const algebra = new QuotientAlgebra(domain, { order: ideal.order, relations }, monomials);
  return {
    part: new QuotientField(`Q[${generators.join()}]/(${texts.join(', ')})`, generators, algebra),
    places,
  };
}
