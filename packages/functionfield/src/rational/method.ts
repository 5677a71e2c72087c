import {
  type Deadline,
  evidenceWithin,
  isProof,
  type Method,
  newWords,
  Polynomial,
  type Product,
  ringPower,
  type TermList,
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
    lcm === one ? numerator : numerator.multiply(quotientOf(lcm, denominator, deadline), deadline),
  );
  const content = cleared
    .toSorted((a, b) => a.termCount - b.termCount)
    .reduce((common, c) => (common.equals(one) ? one : field.gcd(common, c, deadline)));
  const parts = content.equals(one) ? cleared : cleared.map((c) => quotientOf(c, content, deadline));

  const inner = field.parameters.length;
  const width = outer + inner;
  const exponents = newWords(width * parts.reduce((sum, part) => sum + part.termCount, 0));
  const coefficients: E[] = [];
  const monomials = f.list.exponents;
  parts.forEach(({ list }, term) => {
    for (let i = 0, to = coefficients.length * width; i < list.coefficients.length; i++) {
      coefficients.push(list.coefficients[i]);
      for (let v = 0; v < outer; v++) exponents[to++] = monomials[term * outer + v];
      for (let v = 0; v < inner; v++) exponents[to++] = list.exponents[i * inner + v];
    }
  });
  return new Polynomial({ ring: field.constants, width, exponents, coefficients }, [
    ...f.variables,
    ...field.parameters,
  ]);
}

function agreeInFirst({ width, exponents }: TermList<unknown>, i: number, j: number, count: number): boolean {
  for (let v = 0; v < count; v++) if (exponents[i * width + v] !== exponents[j * width + v]) return false;
  return true;
}

/** The way back, into the ring and the variables of `like`. Terms with one monomial in those are neighbours, and in order. */
function nested<E>({ list }: Polynomial<E>, like: Over<E>): Over<E> {
  const field = fieldOf(like);
  const { width, exponents, ring } = list;
  const [outer, inner] = [like.variables.length, field.parameters.length];
  const monomials: number[] = [];
  const coefficients: RationalFunction<E>[] = [];
  for (let start = 0, end = 1; start < list.coefficients.length; start = end++) {
    while (end < list.coefficients.length && agreeInFirst(list, start, end, outer)) end++;
    for (let v = 0; v < outer; v++) monomials.push(exponents[start * width + v]);
    const powers = newWords((end - start) * inner);
    for (let term = start, to = 0; term < end; term++)
      for (let v = outer; v < width; v++) powers[to++] = exponents[term * width + v];
    const part = { ring, width: inner, exponents: powers, coefficients: list.coefficients.slice(start, end) };
    coefficients.push(field.fromPolynomial(new Polynomial(part, field.parameters)));
  }
  return new Polynomial(
    { ring: field, width: outer, exponents: Uint32Array.from(monomials), coefficients },
    like.variables,
  );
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
