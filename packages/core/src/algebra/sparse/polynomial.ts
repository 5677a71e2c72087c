import type { Deadline } from '../../deadline.js';
import type { Poly } from '../dense/poly.js';
import type { Ring } from '../rings/ring.js';
import { LATEX, PLAIN, writeTerms } from './notation.js';
import { compareCoefficients, compareTerms } from './order.js';
import { powerOfTerms } from './powering.js';
import { multiplyTerms } from './product.js';
import {
  constantList,
  constantValue,
  degreesOf,
  differentiate,
  exponentsOf,
  fromKronecker,
  mapTerms,
  scaleTerms,
  type TermList,
  toKronecker,
  totalDegreeRange,
} from './term-list.js';
import { addTerms, rearrange, TermSum } from './term-sum.js';
import { checkedElement, checkedExponents, requireExponent } from './validation.js';
import { checkedVariables, sameVariables, unionOfVariables } from './variables.js';

/** A coefficient, with one exponent for each variable of its polynomial. */
export interface Term<E> {
  readonly coefficient: E;
  readonly exponents: readonly number[];
}

/**
 * An immutable sparse polynomial in named variables. Terms are in descending lexicographic order of
 * `variables`. Operands in different variables combine over the union of their variables.
 *
 * @example
 * const x = Polynomial.variable(Z, 'x');
 * x.add(Polynomial.constant(Z, 1n)).power(2).toString(); // x^2 + 2*x + 1
 */
export class Polynomial<E = unknown> {
  readonly ring: Ring<E>;
  readonly variables: readonly string[];
  /** The terms, packed, for algorithms that cannot afford {@link Polynomial.terms}. They must not be changed. */
  readonly list: TermList<E>;

  /** @hidden Trusts its arguments: the static methods are the checked way in. */
  constructor(list: TermList<E>, variables: readonly string[]) {
    this.ring = list.ring;
    this.variables = variables;
    this.list = list;
    Object.freeze(this);
  }

  /** The sum of these terms, which may come in any order and may repeat a monomial. */
  static fromTerms<E>(ring: Ring<E>, variables: readonly string[], terms: Iterable<Term<E>>): Polynomial<E> {
    const names = checkedVariables(variables);
    const sum = new TermSum(ring, names.length);
    for (const { coefficient, exponents } of terms) {
      sum.addTerm(checkedElement(ring, coefficient), checkedExponents(exponents, names.length));
    }
    return new Polynomial(sum.finish(), names);
  }

  /** The polynomial in one variable with these coefficients, constant first. */
  static fromCoefficients<E>(ring: Ring<E>, variable: string, coefficients: readonly E[]): Polynomial<E> {
    const terms = Array.from(coefficients, (coefficient, i) => ({ coefficient, exponents: [i] }));
    return Polynomial.fromTerms(ring, [variable], terms.reverse());
  }

  /** f in the named variable, which must be one of `variables`. */
  static fromDense<E>(
    f: Poly<E>,
    variable: string,
    variables: readonly string[] = [variable],
  ): Polynomial<E> {
    const names = checkedVariables(variables);
    if (!names.includes(variable))
      throw new RangeError(`${variable} is not among the variables ${names.join(', ')}`);
    const radices = names.map((name) => (name === variable ? f.degree + 1 : 1));
    return new Polynomial(fromKronecker(f, radices), names);
  }

  static constant<E>(ring: Ring<E>, value: E, variables: readonly string[] = []): Polynomial<E> {
    const names = checkedVariables(variables);
    return new Polynomial(constantList(ring, names.length, checkedElement(ring, value)), names);
  }

  /** The named variable, which must be one of `variables`. */
  static variable<E>(ring: Ring<E>, name: string, variables: readonly string[] = [name]): Polynomial<E> {
    return Polynomial.fromDense(ring.polynomials.x, name, variables);
  }

  get termCount(): number {
    return this.list.coefficients.length;
  }

  /** The coefficient of the first term; zero for the zero polynomial. */
  get leadingCoefficient(): E {
    return this.isZero() ? this.ring.zero : this.list.coefficients[0];
  }

  /** −1 for the zero polynomial. */
  get totalDegree(): number {
    return totalDegreeRange(this.list)[1];
  }

  /** 0 for a variable that does not occur, and −1 for the zero polynomial. */
  degree(variable: string): number {
    return this.isZero() ? -1 : (degreesOf(this.list)[this.variables.indexOf(variable)] ?? 0);
  }

  /** The terms other than zero, leading term first. */
  terms(): Term<E>[] {
    return this.list.coefficients.map((coefficient, term) => ({
      coefficient,
      exponents: Array.from(exponentsOf(this.list, term)),
    }));
  }

  /** The variables that occur with a positive exponent. */
  usedVariables(): string[] {
    const degrees = degreesOf(this.list);
    return this.variables.filter((_, v) => degrees[v] > 0);
  }

  isZero(): boolean {
    return this.termCount === 0;
  }

  isConstant(): boolean {
    return constantValue(this.list) !== undefined;
  }

  isOver<F>(ring: Ring<F>): this is Polynomial<F> {
    return this.ring.name === ring.name;
  }

  /** Whether the rings and the terms are the same. Unused variables and the order of variables do not count. */
  equals(other: Polynomial<E>): boolean {
    if (this.ring.name !== other.ring.name || this.termCount !== other.termCount) return false;
    const [f, g] = this.align(other);
    return compareCoefficients(f, g) === 0;
  }

  /**
   * The order of factors, total among polynomials in the same variables. Lower total degree comes first,
   * then a single term, then the higher leading monomial, then the smaller coefficient, from the top:
   * x, y, x − 1, x + 1, y − 1, x² + 1.
   */
  compare(other: Polynomial<E>): number {
    const [f, g] = this.align(other);
    return compareTerms(f, g);
  }

  add(other: Polynomial<E>): Polynomial<E> {
    const [f, g, variables] = this.align(other);
    return new Polynomial(addTerms(f, g), variables);
  }

  subtract(other: Polynomial<E>): Polynomial<E> {
    return this.add(other.negate());
  }

  negate(): Polynomial<E> {
    return this.withTerms(mapTerms(this.list, this.ring, (c) => this.ring.negate(c)));
  }

  multiply(other: Polynomial<E>, deadline?: Deadline): Polynomial<E> {
    const [f, g, variables] = this.align(other);
    return new Polynomial(multiplyTerms(f, g, deadline), variables);
  }

  scale(scalar: E): Polynomial<E> {
    return this.withTerms(scaleTerms(this.list, checkedElement(this.ring, scalar)));
  }

  power(exponent: number, deadline?: Deadline): Polynomial<E> {
    requireExponent(exponent);
    return this.withTerms(powerOfTerms(this.list, exponent, deadline));
  }

  derivative(variable: string): Polynomial<E> {
    checkedVariables([variable]);
    const index = this.variables.indexOf(variable);
    return index < 0 ? this.scale(this.ring.zero) : this.withTerms(differentiate(this.list, index));
  }

  /** The polynomial over `ring` with the image of each coefficient other than zero. */
  mapCoefficients<F>(ring: Ring<F>, image: (coefficient: E) => F): Polynomial<F> {
    return this.withTerms(mapTerms(this.list, ring, (c) => checkedElement(ring, image(c))));
  }

  /** The same polynomial in another list of variables, which holds all that occur. */
  withVariables(variables: readonly string[]): Polynomial<E> {
    if (sameVariables(variables, this.variables)) return this;
    const names = checkedVariables(variables);
    const lost = this.usedVariables().find((name) => !names.includes(name));
    if (lost !== undefined) throw new RangeError(`${lost} is not among the variables ${names.join(', ')}`);
    return new Polynomial(this.termsIn(names), names);
  }

  /** The dense form of a polynomial in which at most one variable occurs. */
  toDense(): Poly<E> {
    const used = this.usedVariables();
    if (used.length > 1) throw new RangeError(`a dense polynomial has one variable, not ${used.join(', ')}`);
    const radices = degreesOf(this.list).map((degree) => degree + 1);
    return toKronecker(this.list, radices);
  }

  /** Plain syntax: `x^2 - 1/2*x*y + 3`. */
  toString(): string {
    return writeTerms(PLAIN, this.list, this.variables);
  }

  /** The same text as {@link Polynomial.toString}. */
  toJSON(): string {
    return this.toString();
  }

  /** For LaTeX's mathematics mode: `x^{2} - \frac{1}{2} x y + 3`. */
  toLatex(): string {
    return writeTerms(LATEX, this.list, this.variables);
  }

  private withTerms<F>(list: TermList<F>): Polynomial<F> {
    return new Polynomial(list, this.variables);
  }

  private termsIn(variables: readonly string[]): TermList<E> {
    if (sameVariables(variables, this.variables)) return this.list;
    const sources = variables.map((name) => this.variables.indexOf(name));
    return rearrange(this.list, sources);
  }

  /** Both operands in the union of their variables. */
  private align(other: Polynomial<E>): [TermList<E>, TermList<E>, readonly string[]] {
    if (this.ring.name !== other.ring.name) {
      const rings = `${this.ring.name} and ${other.ring.name}`;
      throw new TypeError(`cannot combine polynomials over ${rings}: convert one with mapCoefficients`);
    }
    const variables = unionOfVariables(this.variables, other.variables);
    return [this.termsIn(variables), other.termsIn(variables), variables];
  }
}
