import { isExtension, Polynomial, PolyfactorError, tabulate } from '@polyfactor/core';
import { type Family, parameter, productText, variableNames } from './family.js';
import { TermSource } from './terms.js';

const FACTORS = parameter('How many', 2);

export const fewTerms: Family = {
  description: 'A product of polynomials with few terms and a high degree, each with a constant term',
  parameters: {
    factors: FACTORS,
    variables: parameter('How many variables', 2, 1, 1000),
    terms: parameter('The most terms in each factor', 3, 2),
    degree: parameter('The highest degree of each in each variable', 500),
  },
  draw({ factors, variables, terms, degree }, ring, random) {
    const source = new TermSource(ring, random);
    const monomial = (): string =>
      variableNames(variables)
        .map((name) => `${name}^${source.between(0, degree)}`)
        .join('*');
    return productText(factors, () => `1 + ${source.sum(terms - 1, monomial)}`);
  },
};

export const binomial: Family = {
  description: 'A difference of powers of two random monomials in distinct variables',
  parameters: {
    variables: parameter('How many variables', 3, 2, 1000),
    degree: parameter('The highest degree of the monomials in each variable', 500),
    power: parameter('The power', 2),
  },
  draw({ variables, degree, power }, ring, random) {
    const source = new TermSource(ring, random);
    const [last, ...others] = variableNames(variables)
      .map((name) => `${name}^${source.between(1, degree)}`)
      .reverse();
    return `(${others.join('*')})^${power} - (${last})^${power}`;
  },
};

export const subfield: Family = {
  description: 'A random monic polynomial in x with coefficients in the prime field',
  parameters: { degree: parameter('Its degree', 12) },
  draw({ degree }, ring, random) {
    const source = new TermSource(ring, random);
    return source.dense('x', degree, source.integer, '1');
  },
};

export const ownRoot: Family = {
  description: "The minimal polynomial of the field's generator",
  parameters: {},
  draw(_, ring) {
    if (!isExtension(ring) || ring.generators.length > 1)
      throw new PolyfactorError('syntax', 'family own-root needs a field with one generator');
    const [{ dimension }, a] = [ring, ring.symbols.get(ring.generators[0])];
    const top = ring.coordinates(tabulate(dimension, () => a).reduce((p, q) => ring.multiply(p, q)));
    return `x^${dimension} - (${Polynomial.fromCoefficients(ring.ground, 'x', top).toString()})`;
  },
};

export const shortProduct: Family = {
  description: "A product of short polynomials whose every coefficient is short in the field's symbols",
  parameters: {
    factors: FACTORS,
    variables: parameter('How many variables', 2, 1, 1000),
    terms: parameter('The most terms in each factor, beside the leading and the constant one', 2),
    degree: parameter('The total degree of each', 3),
    power: parameter('Each variable is raised to this power', 1),
  },
  draw({ factors, variables, terms, degree, power }, ring, random) {
    const source = new TermSource(ring, random);
    const names = variableNames(variables).map((name) => `(${name}^${power})`);
    const lower = (): string => source.sparse(names, terms, degree - 1);
    return productText(
      factors,
      () => `${source.element()}*${names[0]}^${degree} + ${lower()} + ${source.element()}`,
    );
  },
};

export const powerProduct: Family = {
  description: 'f·g^2·h^3·…, for random dense polynomials in x',
  parameters: {
    factors: { ...FACTORS, default: 3 },
    degree: parameter('The degree of each', 10),
    bits: parameter('The length of their integers', 1000),
  },
  draw({ factors, degree, bits }, ring, random) {
    const source = new TermSource(ring, random, 1n << BigInt(bits));
    return productText(factors, (i) => `${source.dense('x', degree)}^${i + 1}`);
  },
};
