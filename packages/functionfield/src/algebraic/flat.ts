import { type Deadline, newWords, Polynomial, type Ring, sortTerms, Z } from '@polyfactor/core';
import { coefficientsIn, constantLike } from '@polyfactor/multivariate';
import { type Monomial, NumberField, type QuotientField, type Vector } from '@polyfactor/numberfield';
import { FunctionField } from './field.js';

/** An element of a number field or of an algebraic function field. */
export type Element = Vector<unknown>;

/** A flat polynomial over a denominator in the parameters. */
export interface Fraction<K> {
  readonly numerator: Polynomial<K>;
  readonly denominator: Polynomial<K>;
}

/** The place of the generators' variable in a flat polynomial. */
export const GENERATORS = 1;

/**
 * Polynomials over an algebraic field as flat ones over Z or GF(p), where arithmetic is many times as fast. Their
 * variables are the main one, one for all the generators, the other variables, and the parameters. Each basis monomial
 * is a power of that one variable, by a code under which the products of two do not collide.
 */
export class FlatField<K> {
  /** Of each basis monomial. */
  readonly codes: readonly number[];
  /** One more than the highest code of a product of two. */
  readonly span: number;
  private cachedTable?: {
    readonly products: ReadonlyMap<number, Polynomial<K>>;
    readonly denominator: Polynomial<K>;
  };

  private constructor(
    readonly field: QuotientField<unknown, unknown>,
    readonly constants: Ring<K>,
    readonly parameters: readonly string[],
    private readonly generating: Element | undefined,
  ) {
    const { basis } = field.algebra;
    const radices = field.generators.map((_, i) => 2 * Math.max(...basis.map((monomial) => monomial[i])) + 1);
    this.codes = basis.map((monomial) =>
      monomial.reduceRight((code, exponent, i) => code * radices[i] + exponent, 0),
    );
    this.span = 2 * Math.max(...this.codes) + 1;
  }

  /** For a number field or an algebraic function field. */
  static of(ring: Ring<unknown>): FlatField<unknown> | undefined {
    if (ring instanceof NumberField) return new FlatField<unknown>(ring, Z, [], ring.primitive.element);
    return ring instanceof FunctionField
      ? new FlatField(ring, ring.rational.constants, ring.rational.parameters, ring.primitive)
      : undefined;
  }

  /** An element that generates the field, which must be separable. */
  get primitive(): Element {
    if (!this.generating) throw new TypeError(`${this.field.name} is inseparable`);
    return this.generating;
  }

  /** The number of terms of an element, as a measure of what it costs. */
  weightOf({ numerators }: Element): number {
    return numerators.reduce((sum: number, entry) => sum + this.polynomialOf(entry).termCount, 0);
  }

  /** A numerator or a denominator of an element, as a polynomial in the parameters. */
  polynomialOf(entry: unknown): Polynomial<K> {
    return (
      this.parameters.length > 0 ? entry : Polynomial.constant(this.constants, entry as K)
    ) as Polynomial<K>;
  }

  /** The element of the ground field with this value. */
  scalar(f: Polynomial<K>): Element {
    return this.field.algebra.vectors.single(
      0,
      this.parameters.length > 0 ? f.withVariables(this.parameters) : f.leadingCoefficient,
    );
  }

  /** For an f with at least one variable. */
  flatten({ list, variables: names }: Polynomial<Element>): Fraction<K> {
    const { vectors, domain } = this.field.algebra;
    const { common, scales } = vectors.commonDenominator(
      list.coefficients.map(({ denominator }) => denominator),
    );
    const variables = names.toSpliced(GENERATORS, 0, this.field.generators[0]).concat(this.parameters);
    const [coefficients, exponents]: [K[], number[]] = [[], []];
    list.coefficients.forEach(({ numerators }, term) => {
      numerators.forEach((entry, b) => {
        if (domain.ring.isZero(entry)) return;
        const inner = this.polynomialOf(domain.ring.multiply(entry, scales[term])).list;
        inner.coefficients.forEach((c, i) => {
          coefficients.push(c);
          exponents.push(list.exponents[term * list.width], this.codes[b]);
          for (let v = 1; v < list.width; v++) exponents.push(list.exponents[term * list.width + v]);
          for (let v = 0; v < inner.width; v++) exponents.push(inner.exponents[i * inner.width + v]);
        });
      });
    });
    const terms = {
      ring: this.constants,
      width: variables.length,
      exponents: Uint32Array.from(exponents),
      coefficients,
    };
    return {
      numerator: new Polynomial(sortTerms(terms), variables),
      denominator: this.polynomialOf(common).withVariables(variables),
    };
  }

  /** The way back, for a reduced flat polynomial. */
  unflatten({ list, variables }: Polynomial<K>): Polynomial<Element> {
    const { field, parameters } = this;
    const { vectors, domain } = field.algebra;
    const [k, outer] = [parameters.length, list.width - parameters.length];
    const elements = new Map<string, { monomial: number[]; numerators: unknown[] }>();
    const rowOf = (term: number): Uint32Array =>
      list.exponents.subarray(term * list.width, term * list.width + outer);
    for (let first = 0, end = 1; first < list.coefficients.length; first = end++) {
      const row = rowOf(first);
      while (
        end < list.coefficients.length &&
        row.every((exponent, v) => exponent === list.exponents[end * list.width + v])
      )
        end++;
      const monomial = [...row].toSpliced(GENERATORS, 1);
      const element = elements.get(monomial.join()) ?? { monomial, numerators: vectors.zeros() };
      elements.set(monomial.join(), element);
      const exponents = newWords((end - first) * k).map(
        (_, i) => list.exponents[(first + Math.floor(i / k)) * list.width + outer + (i % k)],
      );
      const inner = {
        ring: list.ring,
        width: k,
        exponents,
        coefficients: list.coefficients.slice(first, end),
      };
      element.numerators[this.codes.indexOf(row[GENERATORS])] =
        k > 0 ? new Polynomial(inner, parameters) : inner.coefficients[0];
    }
    const all = [...elements.values()];
    const coefficients = all.map(({ numerators }) => ({ numerators, denominator: domain.ring.one }));
    const terms = {
      ring: field,
      width: outer - 1,
      exponents: Uint32Array.from(all.flatMap(({ monomial }) => monomial)),
      coefficients,
    };
    return new Polynomial(sortTerms(terms), variables.slice(0, outer).toSpliced(GENERATORS, 1));
  }

  /** The normal form of each product of two basis monomials, by its code, all over one denominator. */
  get table(): NonNullable<typeof this.cachedTable> {
    if (this.cachedTable) return this.cachedTable;
    const { algebra, generators } = this.field;
    const monomials = new Map<number, Monomial>();
    algebra.basis.forEach((a, i) =>
      algebra.basis.forEach((b, j) =>
        monomials.set(
          this.codes[i] + this.codes[j],
          a.map((e, v) => e + b[v]),
        ),
      ),
    );
    // The code of the product takes the place of the main variable, under a name that is not in use.
    const terms = [...monomials].map(([code, monomial]) => ({
      coefficient: algebra.normalForm(monomial),
      exponents: [code],
    }));
    const { numerator, denominator } = this.flatten(
      Polynomial.fromTerms(this.field, [[generators[0], ...this.parameters, 'code'].join('_')], terms),
    );
    const products = new Map(
      [...coefficientsIn(numerator, 0)].map(([code, f]) => [code, f.withVariables(f.variables.slice(1))]),
    );
    return (this.cachedTable = { products, denominator: denominator.withVariables(this.parameters) });
  }

  /** The product modulo the ideal, times the table's denominator. */
  multiply(a: Polynomial<K>, b: Polynomial<K>, deadline: Deadline): Polynomial<K> {
    return reducedProduct(a, b, this.table.products, deadline);
  }
}

/** For a polynomial over a number field or an algebraic function field. */
export function flatOf({ ring }: Polynomial): FlatField<unknown> {
  const flat = FlatField.of(ring);
  if (!flat) throw new TypeError(`${ring.name} is not an algebraic field`);
  return flat;
}

/** The product of two flat polynomials, with each power of the generators' variable replaced as the table says. */
export function reducedProduct<K>(
  a: Polynomial<K>,
  b: Polynomial<K>,
  products: ReadonlyMap<number, Polynomial<K>>,
  deadline: Deadline,
): Polynomial<K> {
  const zero = constantLike(a, a.ring.zero);
  let sum = zero;
  for (const [code, part] of coefficientsIn(a.multiply(b, deadline), GENERATORS))
    sum = sum.add(part.multiply(products.get(code)?.withVariables(a.variables) ?? zero, deadline));
  return sum;
}
