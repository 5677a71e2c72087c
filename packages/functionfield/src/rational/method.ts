import {
  type Deadline,
  evidenceWithin,
  isProof,
  type Method,
  newWords,
  Polynomial,
  type Product,
  ringPower,
} from '@polyfactor/core';
import { operationsOver, quotientOf, standardCoefficients } from '@polyfactor/multivariate';
import { type RationalFunction, RationalFunctionField } from './field.js';
import { functionRoots } from './roots.js';

type Over<E> = Polynomial<RationalFunction<E>>;

function fieldOf<E>({ ring }: Over<E>): RationalFunctionField<E> {
  if (ring instanceof RationalFunctionField) return ring as RationalFunctionField<E>;
  throw new TypeError(`${ring.name} is not a field of rational functions`);
}

/** The associate of f with no denominator and no content, as a polynomial in the variables and then the parameters. */
function flattened<E>(f: Over<E>, deadline: Deadline): Polynomial<E> {
  const field = fieldOf(f);
  const { coefficients: fractions, width: outer } = f.list;
  const one = field.one.numerator;
  const lcm = fractions.reduce(
    (common, { denominator }) =>
      denominator.equals(one)
        ? common
        : common.multiply(quotientOf(denominator, field.gcd(denominator, common, deadline), deadline)),
    one,
  );
  const cleared = fractions.map(({ numerator, denominator }) =>
    numerator.multiply(quotientOf(lcm, denominator, deadline), deadline),
  );
  const content = cleared
    .toSorted((a, b) => a.termCount - b.termCount)
    .reduce((common, c) => (common.equals(one) ? one : field.gcd(common, c, deadline)));
  const parts = cleared.map((c) => quotientOf(c, content, deadline).list);

  const coefficients = parts.flatMap((part) => part.coefficients);
  const width = outer + field.parameters.length;
  const exponents = newWords(coefficients.length * width);
  let to = 0;
  parts.forEach((part, term) => {
    for (let from = 0; from < part.exponents.length;) {
      for (let v = 0; v < width; v++)
        exponents[to++] = v < outer ? f.list.exponents[term * outer + v] : part.exponents[from++];
    }
  });
  return new Polynomial({ ring: field.constants, width, exponents, coefficients }, [
    ...f.variables,
    ...field.parameters,
  ]);
}

/** The way back, into the ring and the variables of `like`. */
function nested<E>(g: Polynomial<E>, like: Over<E>): Over<E> {
  const field = fieldOf(like);
  const outer = like.variables.length;
  const groups = new Map<string, { exponents: number[]; terms: { coefficient: E; exponents: number[] }[] }>();
  for (const { coefficient, exponents } of g.terms()) {
    const monomial = exponents.slice(0, outer);
    const group = groups.get(monomial.join()) ?? { exponents: monomial, terms: [] };
    groups.set(monomial.join(), group);
    group.terms.push({ coefficient, exponents: exponents.slice(outer) });
  }
  const terms = [...groups.values()].map(({ exponents, terms: inner }) => ({
    exponents,
    coefficient: field.fromPolynomial(Polynomial.fromTerms(field.constants, field.parameters, inner)),
  }));
  return Polynomial.fromTerms(field, like.variables, terms);
}

function through<E>(
  f: Over<E>,
  deadline: Deadline,
  decompose: (flat: Polynomial<E>) => Product<E>,
): Product<RationalFunction<E>> {
  const field = fieldOf(f);
  const factors = decompose(flattened(f, deadline)).factors.map(({ factor, multiplicity }) => ({
    factor: nested(factor, f),
    multiplicity,
  }));
  const lead = factors.reduce(
    (product, { factor, multiplicity }) =>
      field.multiply(product, ringPower(field, factor.leadingCoefficient, multiplicity)),
    field.one,
  );
  return { unit: field.multiply(f.leadingCoefficient, field.inverse(lead)), factors };
}

const { squareFree } = operationsOver(standardCoefficients);

/** By Gauss's lemma, the factors over K(t₁ … tₖ) are those of the primitive associate with the tᵢ as variables. */
export const gaussMethod: Method = {
  role: 'method',
  name: 'gauss',
  description:
    'Over Q(t,…) or GF(q)(t,…): clears the denominators, and factors with the parameters as variables',
  supports: ({ ring }) => ring instanceof RationalFunctionField,
  factor: (f, run) => through(f as Over<unknown>, run.deadline, (flat) => run.factor(flat)),
  squareFree: (f, run, parameters) =>
    through(f as Over<unknown>, run.deadline, (flat) => squareFree(flat, run, parameters)),
  roots: (f, run) =>
    functionRoots(fieldOf(f as Over<unknown>), flattened(f as Over<unknown>, run.deadline), run),
  irreducibility(f, run) {
    const over = f as Over<unknown>;
    const inner = evidenceWithin(flattened(over, run.deadline), run);
    if (inner.kind === 'factor') return { kind: 'factor', factor: nested(inner.factor, over) };
    return isProof(inner) ? { kind: 'gauss', parameters: fieldOf(over).parameters, inner } : inner;
  },
  gcd(f, g, run) {
    const [a, b] = [f, g] as Over<unknown>[];
    const gcd = nested(run.gcd(flattened(a, run.deadline), flattened(b, run.deadline)), a);
    return gcd.scale(fieldOf(a).inverse(gcd.leadingCoefficient));
  },
};
