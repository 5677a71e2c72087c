import {
  type Field,
  integerLcm,
  isExtension,
  type Poly,
  Polynomial,
  Q,
  rational,
  type Rational,
  symbolsOf,
  type WideningContext,
} from '@polyfactor/core';
import { quotientBy } from '../fields.js';
import { firstGreatest } from '../ideal/monomials.js';
import type { Algebraic } from '../modular/image.js';
import { NumberField } from '../number-field.js';
import { INTEGERS } from '../quotient/domain.js';

/** A field with one more generator. Its name reads back. */
export interface Adjunction<E, F = unknown> {
  readonly field: Field<F>;
  /** The new generator. */
  readonly root: F;
  readonly embed: (a: E) => F;
}

const QUOTIENT = /^(.*)\[(.*)\]\/\((.*)\)$/;

/** The first of these letters that is part of no name in f or its field, or else a word that starts none. */
export function freshStem(
  { ring, variables }: Pick<Polynomial, 'ring' | 'variables'>,
  letters: string,
): string {
  const names = [...variables, ...symbolsOf(ring).keys()].map((name) => name.toLowerCase());
  let stem = [...letters].find((letter) => !names.some((name) => name.includes(letter))) ?? 'gen';
  while (names.some((name) => name.startsWith(stem))) stem += 'x';
  return stem;
}

/** K[name]/(equation), for an equation that is known to be irreducible over its field K. */
export function adjoin<E>(equation: Poly<E>, name: string, context: WideningContext): Adjunction<E> {
  const { base } = equation.ring;
  if (base.name !== Q.name && !(base instanceof NumberField)) return adjoinByName(equation, name, context);
  return adjoinToNumberField(equation, name, context);
}

/** Any field can be extended by writing the relation into its name. The reader then proves it a field once more. */
function adjoinByName<E>(equation: Poly<E>, name: string, context: WideningContext): Adjunction<E> {
  const { base } = equation.ring;
  const relation = Polynomial.fromDense(equation, name).toString();
  const [, ground, generators, relations] = QUOTIENT.exec(base.name) ?? [];
  const field = context.parseField(
    ground
      ? `${ground}[${generators},${name}]/(${relations}, ${relation})`
      : `${base.name}[${name}]/(${relation})`,
  ) as Field<unknown>;
  const embed =
    isExtension(field) && field.ground.name === base.name
      ? (a: E): unknown => field.embed(a)
      : (a: E): unknown => context.parse(base.format(a), field, []).leadingCoefficient;
  return { field, root: symbolsOf(field).get(name), embed };
}

/** The quotient is a field because the equation is irreducible, so no proof is sought. */
function adjoinToNumberField(
  equation: Poly<unknown>,
  name: string,
  context: WideningContext,
): Adjunction<unknown> {
  const { base } = equation.ring;
  const below = base instanceof NumberField ? base : undefined;
  const vectorOf = (a: unknown): Algebraic =>
    below
      ? (a as Algebraic)
      : { numerators: [(a as Rational).numerator], denominator: (a as Rational).denominator };
  const { generators: old = [], algebra } = below ?? {};
  const basis = algebra?.basis ?? [[]];
  // The new generator must be the greatest in the order for which the old relations are a tower.
  const place = algebra?.ideal.order === firstGreatest ? 0 : old.length;
  const generators = old.toSpliced(place, 0, name);
  const relationOf = (
    terms: readonly { coefficient: Rational; exponents: readonly number[] }[],
  ): Polynomial<Rational> => Polynomial.fromTerms(Q, generators, terms);

  const coefficients = equation.monic().coefficients().map(vectorOf);
  const common = coefficients.reduce((lcm, { denominator }) => integerLcm(lcm, denominator), 1n);
  const relations = [
    ...(algebra?.ideal.relations ?? []).map((terms) =>
      terms.map(({ coefficient, exponents }) => ({
        coefficient: rational(coefficient),
        exponents: exponents.toSpliced(place, 0, 0),
      })),
    ),
    coefficients.flatMap(({ numerators, denominator }, power) =>
      numerators.flatMap((n, i) =>
        n === 0n
          ? []
          : {
              coefficient: rational(n * (common / denominator)),
              exponents: basis[i].toSpliced(place, 0, power),
            },
      ),
    ),
  ].map(relationOf);

  const ideal = { name: `Q[${generators.join()}]/(${relations.join(', ')})`, generators, relations };
  const field = new NumberField(
    quotientBy(INTEGERS, ideal, { limits: context.limits, deadline: context.run.deadline }),
  );
  const image = (i: number): Algebraic => field.algebra.normalForm(basis[i].toSpliced(place, 0, 0));
  return {
    field,
    root: field.symbols.get(name),
    embed: (a) => field.algebra.vectors.map(vectorOf(a), image),
  };
}

/** The image of f in the larger field. */
export function embedIn<E, F>({ field, embed }: Adjunction<E, F>, f: Poly<E>): Poly<F> {
  return field.polynomials.fromCoefficients(f.coefficients().map(embed));
}
