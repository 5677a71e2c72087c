// An extension of GF(p)(t₁ … tₖ) as fractions of polynomials in all its symbols, with no regard to which are parameters.
import { Polynomial, type Term } from '@polyfactor/core';
import type { Monomial, QuotientField, Vector } from '@polyfactor/numberfield';
import type { RationalFunction } from '../rational/field.js';

export type Quotient = QuotientField<Polynomial<bigint>, RationalFunction<bigint>>;
export type Value = Vector<Polynomial<bigint>>;

/** The generators, and then the parameters. */
export function symbolsIn({ generators, algebra }: Quotient): string[] {
  return [...generators, ...algebra.domain.ring.one.variables];
}

function spelledOut(field: Quotient, terms: readonly Term<Polynomial<bigint>>[]): Polynomial<bigint> {
  return Polynomial.fromTerms(
    field.algebra.domain.ring.one.ring,
    symbolsIn(field),
    terms.flatMap(({ coefficient, exponents }) =>
      coefficient.terms().map((inner) => ({ ...inner, exponents: [...exponents, ...inner.exponents] })),
    ),
  );
}

/** The Gröbner basis of the ideal, without denominators. */
export function relationsOf(field: Quotient): Polynomial<bigint>[] {
  return field.algebra.ideal.relations.map((terms) => spelledOut(field, terms));
}

export function numeratorOf(field: Quotient, { numerators }: Value): Polynomial<bigint> {
  return spelledOut(
    field,
    numerators.map((coefficient, i) => ({ coefficient, exponents: field.algebra.basis[i] })),
  );
}

/** The terms of f in the generators, with coefficients in the parameters. */
export function collected(
  f: Polynomial<bigint>,
  generators: readonly string[],
  parameters: readonly string[],
): Term<Polynomial<bigint>>[] {
  const groups = new Map<string, { monomial: Monomial; terms: Term<bigint>[] }>();
  for (const { coefficient, exponents } of f.withVariables([...generators, ...parameters]).terms()) {
    const monomial = exponents.slice(0, generators.length);
    const group = groups.get(monomial.join()) ?? { monomial, terms: [] };
    groups.set(monomial.join(), group);
    group.terms.push({ coefficient, exponents: exponents.slice(generators.length) });
  }
  return [...groups.values()].map(({ monomial, terms }) => ({
    exponents: monomial,
    coefficient: Polynomial.fromTerms(f.ring, parameters, terms),
  }));
}

/** A normal form takes one nested call for each degree that it lies above those known. */
const MOST_NESTED_DEGREE = 64;

function monomialIn(field: Quotient, monomial: Monomial): Value {
  if (monomial.reduce((sum, e) => sum + e) <= MOST_NESTED_DEGREE) return field.algebra.normalForm(monomial);
  const [half, odd] = [monomial.map((e) => e >> 1), monomial.map((e) => e & 1)].map((m) =>
    monomialIn(field, m),
  );
  return field.multiply(field.multiply(half, half), odd);
}

/** The value of a polynomial in the symbols. */
export function elementOf(field: Quotient, f: Polynomial<bigint>): Value {
  const { vectors, domain } = field.algebra;
  const terms = collected(f, field.generators, domain.ring.one.variables);
  return vectors.combine(
    terms.map(({ coefficient }) => coefficient),
    terms.map(({ exponents }) => monomialIn(field, exponents)),
  );
}
