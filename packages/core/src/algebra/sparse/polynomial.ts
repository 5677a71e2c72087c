import type { Deadline } from '../../deadline.js';
import { PolyfactorError } from '../../errors.js';
import type { Poly } from '../dense/poly.js';
import { INSPECT } from '../printing.js';
import { approximate, isRational, Q, type Rational } from '../rings/rationals.js';
import type { Ring } from '../rings/ring.js';
import { denseCoefficients, mainCoefficient, monomialCoefficient, withMainColumn } from './coefficients.js';
import { inIntegersIfPossible } from './denominators.js';
import { divide, divRem, divRemIn } from './division.js';
import { answerGuesses } from './guesses.js';
import { termsIn, usedVariablesOf } from './named-terms.js';
import { latexOver, PLAIN, writeTerms } from './notation.js';
import { readPoint, readReplacements } from './operands/assignment.js';
import { convert, join } from './operands/promotion.js';
import { looksLikeElement, toElement, toOperand } from './operands/values.js';
import { columnOf, mainColumn, mainColumnOf, nameOf } from './operands/variable.js';
import { compareCoefficients, compareTerms } from './order.js';
import { powerOfTerms } from './powering.js';
import { multiplyTerms } from './product.js';
import { discriminant, resultant } from './resultant/index.js';
import { evaluate, substitute } from './substitution.js';
import {
  constantList,
  constantValue,
  degreesOf,
  differentiate,
  exponentsOf,
  fromKronecker,
  mapTerms,
  negateTerms,
  scaleTerms,
  type TermList,
  toKronecker,
  totalDegreeOf,
} from './term-list.js';
import { addTerms, TermSum } from './term-sum.js';
import type { Operand, Point, QuotientAndRemainder, Term, Value, Variable } from './types.js';
import { checkedExponent, checkedExponents, requireNoMore, requireRing } from './validation.js';
import { checkedVariables, sameVariables, unionOfVariables } from './variables.js';

const NO_VARIABLES: readonly string[] = Object.freeze([]);

/**
 * An immutable sparse polynomial in named variables. Terms are in descending lexicographic order of `variables`.
 * Operands may be polynomials, numbers or text. They combine in the union of their variables, and in the larger of
 * their rings.
 *
 * @example
 * const x = Polynomial.variable(Z, 'x');
 * x.add(1).power(2).toString(); // x^2 + 2*x + 1
 * x.multiply('y/2').toString(); // 1/2*x*y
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
  static fromTerms<E>(
    ring: Ring<E>,
    variables: readonly string[],
    terms: Iterable<Term<E | Operand>>,
  ): Polynomial<E> {
    requireRing(ring);
    const names = checkedVariables(variables);
    const sum = new TermSum(ring, names.length);
    for (const { coefficient, exponents } of terms) {
      sum.addTerm(toElement(ring, coefficient), checkedExponents(exponents, names.length));
    }
    return new Polynomial(sum.finish(), names);
  }

  /**
   * The polynomial in one variable with these coefficients, constant first. It is over Z, or over Q if one is a fraction.
   *
   * @example
   * Polynomial.fromCoefficients([-1, 0, 1]).toString(); // x^2 - 1
   */
  static fromCoefficients(coefficients: readonly Operand[], variable?: string): Polynomial;
  /** The polynomial in one variable over a given ring with these coefficients, constant first. */
  static fromCoefficients<E>(
    ring: Ring<E>,
    variable: string,
    coefficients: readonly (E | Operand)[],
  ): Polynomial<E>;
  static fromCoefficients(
    first: Ring<unknown> | readonly Operand[],
    variable: string = 'x',
    coefficients?: readonly unknown[],
  ): Polynomial {
    if (isList(first)) {
      const { list, variables } = Polynomial.fromCoefficients(Q, variable, first);
      return new Polynomial(inIntegersIfPossible([list])[0], variables);
    }
    if (!isList(coefficients))
      throw new PolyfactorError(
        'syntax',
        "write fromCoefficients([-1, 0, 1]) or fromCoefficients(Z, 'x', [-1, 0, 1])",
      );
    const terms = Array.from(coefficients, (coefficient, i) => ({ coefficient, exponents: [i] }));
    return Polynomial.fromTerms(first, [variable], terms.reverse());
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

  static constant<E>(ring: Ring<E>, value: E | Operand, variables: readonly string[] = []): Polynomial<E> {
    requireRing(ring);
    const names = checkedVariables(variables);
    return new Polynomial(constantList(ring, names.length, toElement(ring, value)), names);
  }

  /** The named variable, which must be one of `variables`. */
  static variable<E>(ring: Ring<E>, name: string, variables: readonly string[] = [name]): Polynomial<E> {
    requireRing(ring);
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
    return totalDegreeOf(this.list);
  }

  /** The degree in a variable, which is 0 if it does not occur, or else the total degree. −1 for the zero polynomial. */
  degree(variable?: Variable): number {
    if (variable === undefined) return this.totalDegree;
    const column = this.variables.indexOf(typeof variable === 'string' ? variable : nameOf(variable, this));
    return this.isZero() ? -1 : (degreesOf(this.list)[column] ?? 0);
  }

  /** All the coefficients of a polynomial in one variable, constant first. */
  coefficients(this: Polynomial<bigint>): bigint[];
  coefficients(this: Polynomial<Rational>): Rational[];
  coefficients(): Value[];
  /** The coefficients of the powers of one variable, constant first, as polynomials in the others. */
  coefficients(variable: Variable): Polynomial<E>[];
  coefficients(variable?: Variable): Value[] {
    const v = mainColumnOf(variable, this, "coefficients('%')");
    const parts = denseCoefficients(withMainColumn(this.list, v));
    const others = without(this.variables, v);
    return parts.map((part) => (variable === undefined ? valueOf(part) : new Polynomial(part, others)));
  }

  /** The coefficient of one term, given by its monomial, such as `'x^2*y'`, or in one variable by its exponent. */
  coefficient(this: Polynomial<bigint>, monomial: Variable | number | bigint): bigint;
  coefficient(this: Polynomial<Rational>, monomial: Variable | number | bigint): Rational;
  coefficient(monomial: Variable | number | bigint): Value;
  /** The coefficient of a power of one variable, as a polynomial in the others. */
  coefficient(variable: Variable, exponent: number | bigint): Polynomial<E>;
  coefficient(first: Variable | number | bigint, exponent?: number | bigint): Value {
    const ofPower = (v: number, k: number | bigint): TermList<E> =>
      mainCoefficient(withMainColumn(this.list, v), checkedExponent(k));
    if (exponent !== undefined) {
      const v = columnOf(first, this);
      return new Polynomial(ofPower(v, exponent), without(this.variables, v));
    }
    if (typeof first === 'number' || typeof first === 'bigint')
      return valueOf(ofPower(mainColumnOf(undefined, this, `coefficient('%', ${first})`), first));
    const [f, monomial] = this.align(convert(toOperand(first, this), this.ring));
    return valueOf(monomialCoefficient(f, monomial));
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
    return usedVariablesOf(this);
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

  /**
   * Whether the rings and the terms are the same. Unused variables and the order of variables do not count. A number or
   * a text is read in this polynomial's ring.
   */
  equals(other: E | Operand): boolean {
    const operand = other instanceof Polynomial ? other : toOperand(other, this);
    if (this.termCount !== operand.list.coefficients.length) return false;
    if (other instanceof Polynomial && this.ring.name !== other.ring.name) return false;
    const [f, g] = this.align(operand);
    return compareCoefficients(f, g) === 0;
  }

  /**
   * The order of factors, total among polynomials in the same variables. Lower total degree comes first,
   * then a single term, then the higher leading monomial, then the smaller coefficient, from the top:
   * x, y, x − 1, x + 1, y − 1, x² + 1.
   */
  compare(other: E | Operand): number {
    if (other instanceof Polynomial && other.ring === this.ring && other.variables === this.variables)
      return compareTerms(this.list, other.list as TermList<E>);
    const [f, g] = this.align(other);
    return compareTerms(f, g);
  }

  add(other: Polynomial<E> | E | number | bigint): Polynomial<E>;
  add(other: Operand): Polynomial;
  add(other: unknown, extra?: unknown): Polynomial {
    if (extra !== undefined) requireNoMore(extra, 'add');
    const [f, g, variables] = this.align(other);
    return new Polynomial(addTerms(f, g), variables);
  }

  subtract(other: Polynomial<E> | E | number | bigint): Polynomial<E>;
  subtract(other: Operand): Polynomial;
  subtract(other: unknown, extra?: unknown): Polynomial {
    if (extra !== undefined) requireNoMore(extra, 'subtract');
    const [f, g, variables] = this.align(other);
    return new Polynomial(addTerms(f, negateTerms(g)), variables);
  }

  negate(): Polynomial<E> {
    return this.withTerms(negateTerms(this.list));
  }

  multiply(other: Polynomial<E> | E | number | bigint, deadline?: Deadline): Polynomial<E>;
  multiply(other: Operand, deadline?: Deadline): Polynomial;
  multiply(other: unknown, deadline?: Deadline): Polynomial {
    if (deadline?.check === undefined) requireNoMore(deadline, 'multiply');
    const [f, g, variables] = this.align(other);
    return new Polynomial(multiplyTerms(f, g, deadline), variables);
  }

  /** As {@link Polynomial.multiply}, and quicker for an element of the ring. */
  scale(scalar: E | number | bigint): Polynomial<E>;
  scale(scalar: Operand): Polynomial;
  scale(scalar: unknown): Polynomial {
    if (!looksLikeElement(this.ring, scalar)) return this.multiply(scalar as Operand);
    return this.withTerms(scaleTerms(this.list, scalar));
  }

  power(exponent: number | bigint, deadline?: Deadline): Polynomial<E> {
    return this.withTerms(powerOfTerms(this.list, checkedExponent(exponent), deadline));
  }

  /** The quotient by a divisor that leaves no remainder. Over Z, one with fractions is over Q. */
  divide(divisor: E | Operand): Polynomial {
    const [f, g, variables] = this.align(divisor);
    return new Polynomial(divide(f, g), variables);
  }

  /**
   * Division with remainder. Over Z, both parts are over Q if either has a fraction. In several variables, no term of
   * the remainder is a multiple of the divisor's leading monomial.
   * @param variable one in which the remainder is to have a lower degree than the divisor
   */
  divRem(divisor: E | Operand, variable?: Variable): QuotientAndRemainder {
    const [f, g, variables] = this.align(divisor);
    const parts =
      variable === undefined ? divRem(f, g) : divRemIn(columnOf(variable, { list: f, variables }), f, g);
    const [quotient, remainder] = parts.map((part) => new Polynomial(part, variables));
    return { quotient, remainder };
  }

  /** The first part of {@link Polynomial.divRem}. */
  quotient(divisor: E | Operand, variable?: Variable): Polynomial {
    return this.divRem(divisor, variable).quotient;
  }

  /** The second part of {@link Polynomial.divRem}. */
  remainder(divisor: E | Operand, variable?: Variable): Polynomial {
    return this.divRem(divisor, variable).remainder;
  }

  /** This polynomial divided by its leading coefficient. Zero stays zero. */
  monic(): Polynomial {
    return this.isZero() ? this : this.divide(this.leadingCoefficient);
  }

  /** The derivative of a given order, in a variable that may be left out if there is just one. */
  derivative(variable?: Variable, order: number = 1): Polynomial<E> {
    const v =
      variable === undefined
        ? mainColumnOf(variable, this, "derivative('%')")
        : this.variables.indexOf(nameOf(variable, this));
    let { list } = this;
    for (let left = checkedExponent(order); left > 0 && list.coefficients.length > 0; left--)
      list = v < 0 ? scaleTerms(list, this.ring.zero) : differentiate(list, v);
    return this.withTerms(list);
  }

  /**
   * The value at a point, which must give a constant for each variable that occurs.
   *
   * @example
   * parse('x^2 - 1').evaluate(3); // 8n
   * parse('x*y').evaluate({ x: 3, y: '1/2' }); // 3/2
   */
  evaluate(this: Polynomial<bigint>, point: Point<number | bigint>): bigint;
  evaluate(this: Polynomial<Rational>, point: Point<number | bigint | Rational | string>): Rational;
  evaluate(point: Point<E | Operand>): Value;
  evaluate(...values: (E | Operand)[]): Value;
  evaluate(...values: unknown[]): Value {
    return valueOf(evaluate(this, readPoint(values, this)));
  }

  /**
   * Replaces variables by polynomials, all at once.
   *
   * @example
   * parse('x^2 - y').substitute({ x: 'y + 1', y: 'x' }).toString(); // -x + y^2 + 2*y + 1
   */
  substitute(values: Point<E | Operand>): Polynomial;
  substitute(variable: Variable, value: E | Operand): Polynomial;
  substitute(...values: unknown[]): Polynomial {
    const { list, variables } = substitute(this, readReplacements(values, this));
    return new Polynomial(list, variables);
  }

  /**
   * The determinant of Sylvester's matrix in one variable, as a polynomial in the others. The variable may be left out
   * if there is just one.
   */
  resultant(
    other: Polynomial<E> | E | number | bigint,
    variable?: Variable,
    deadline?: Deadline,
  ): Polynomial<E>;
  resultant(other: Operand, variable?: Variable, deadline?: Deadline): Polynomial;
  resultant(other: unknown, variable?: Variable, deadline?: Deadline): Polynomial {
    const [f, g, variables] = this.align(other);
    const v = mainColumn(variable, { lists: [f, g], variables }, "resultant(g, '%')");
    return new Polynomial(
      resultant(withMainColumn(f, v), withMainColumn(g, v), deadline),
      without(variables, v),
    );
  }

  /** lc^(2m − 2)·∏ (rᵢ − rⱼ)² over the pairs of the m roots in one variable, as a polynomial in the others. 0 for m < 1. */
  discriminant(variable?: Variable, deadline?: Deadline): Polynomial<E> {
    const v = mainColumnOf(variable, this, "discriminant('%')");
    return new Polynomial(discriminant(withMainColumn(this.list, v), deadline), without(this.variables, v));
  }

  /** The same polynomial over a larger ring, or its image: from Z or Q modulo a prime, or from Q in Z. */
  withRing<F>(ring: Ring<F>): Polynomial<F> {
    requireRing(ring);
    return this.withTerms(convert(this, ring).list);
  }

  /** The polynomial over `ring` with the image of each coefficient other than zero. */
  mapCoefficients<F>(ring: Ring<F>, image: (coefficient: E) => F | Operand): Polynomial<F> {
    requireRing(ring);
    return this.withTerms(mapTerms(this.list, ring, (c) => toElement(ring, image(c))));
  }

  /** The same polynomial in another list of variables, which holds all that occur. */
  withVariables(variables: readonly string[]): Polynomial<E> {
    if (sameVariables(variables, this.variables)) return this;
    const names = checkedVariables(variables);
    const lost = this.usedVariables().find((name) => !names.includes(name));
    if (lost !== undefined) throw new RangeError(`${lost} is not among the variables ${names.join(', ')}`);
    return new Polynomial(termsIn(this, names), names);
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
    return writeTerms(latexOver(this.ring), this.list, this.variables);
  }

  /** @hidden */
  [INSPECT](): string {
    return this.toString();
  }

  /** @hidden Lets `d < 0` and `BigInt(d)` work for a constant, and keeps `f * 2` from being NaN. */
  [Symbol.toPrimitive](hint: string): string | number {
    if (hint !== 'number') return this.toString();
    const value = constantValue(this.list);
    if (isRational(value) && value.denominator !== 1n) return approximate(value);
    const text = this.toString();
    if (/^-?\d+$/.test(text)) return text;
    const advice = 'use methods such as subtract, multiply and power in place of operators';
    throw new PolyfactorError('not-a-polynomial', `this polynomial is not a JavaScript number: ${advice}`);
  }

  private withTerms<F>(list: TermList<F>): Polynomial<F> {
    return new Polynomial(list, this.variables);
  }

  /** Both operands over one ring, in the union of their variables. */
  private align(other: unknown): [TermList<unknown>, TermList<unknown>, readonly string[]] {
    // The algorithms always take this way.
    if (other instanceof Polynomial && other.ring.name === this.ring.name) {
      const variables = unionOfVariables(this.variables, other.variables);
      return [termsIn(this, variables), termsIn(other, variables), variables];
    }
    const { lists, variables } = join([this, toOperand(other, this)]);
    return [lists[0], lists[1], variables];
  }
}

answerGuesses(Polynomial.prototype);

/** An array or a typed array. */
function isList(value: unknown): value is readonly unknown[] {
  return typeof value === 'object' && value !== null && 'length' in value;
}

/** The variables other than that of column v, which is −1 for none. */
function without(variables: readonly string[], v: number): readonly string[] {
  return Object.freeze(variables.filter((_, column) => column !== v));
}

function valueOf({ ring, coefficients }: TermList<unknown>): Value {
  const c = coefficients.at(0) ?? ring.zero;
  return typeof c === 'bigint' || isRational(c) ? c : new Polynomial(constantList(ring, 0, c), NO_VARIABLES);
}
