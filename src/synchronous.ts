// All of the root but its workers. It is also what a plugin in a browser's worker finds under that name.
import {
  type AbsoluteFactorization,
  type Factorization,
  type FactorOptions,
  type Irreducibility,
  type IrreducibilityOptions,
  type Polynomial,
  type RationalFactorization,
  type ReadingOptions,
  type Ring,
  type Roots,
  type SplittingField,
} from '@polyfactor/core';
import { createFactorizer } from './built-in.js';

export {
  AbsoluteFactorization,
  DEFAULT_LIMITS,
  Factorization,
  HostError,
  Irreducibility,
  PluginError,
  PolyfactorError,
  Polynomial,
  primeField,
  Q,
  rational,
  RationalFactorization,
  ROLES,
  Roots,
  SplittingField,
  Z,
} from '@polyfactor/core';
export type {
  AbsoluteFactor,
  AbsoluteFactorizationJson,
  Arguments,
  Arithmetic,
  DegreePart,
  DegreePattern,
  Disproof,
  DistributionProblem,
  EarlyDetector,
  ErrorCode,
  EventBus,
  EventData,
  EventName,
  Evidence,
  Extension,
  ExtensionSplitter,
  FactorDegrees,
  FactorizationJson,
  Factorizer,
  FactorizerOptions,
  FactorOptions,
  Field,
  FieldContext,
  FieldDescription,
  FiniteField,
  IrreducibilityJson,
  IrreducibilityOptions,
  LeadingCoeffDistributor,
  Limits,
  Lift,
  Lifter,
  LiftProblem,
  LocalFactorization,
  Method,
  ModularFactorer,
  ModularProblem,
  MultivariateLifter,
  MultivariateLiftProblem,
  NewtonPolygon,
  Notice,
  Operand,
  Parameter,
  Place,
  Plugin,
  PluginSource,
  Point,
  Poly,
  Position,
  Power,
  Product,
  Proof,
  QuotientAndRemainder,
  Rational,
  ReadingOptions,
  Reason,
  Recombiner,
  Ring,
  Role,
  Root,
  RootsJson,
  Run,
  RunEvent,
  SingleConjugate,
  SmoothPoint,
  SplitProblem,
  SplittingFieldJson,
  Strategy,
  StrategyClass,
  StrategyInfo,
  StrategySelection,
  Term,
  Value,
  Variable,
} from '@polyfactor/core';

export { createFactorizer };

/** Serves the functions below. Nobody can listen to it, so it never changes. */
const standard = createFactorizer();

/**
 * The irreducible factors of a polynomial. A constant has none, and zero is refused.
 *
 * @example
 * factor('x^4 + 4').toString(); // (x^2 - 2*x + 2)*(x^2 + 2*x + 2)
 * factor('x^2 + 1', { over: 'GF(5)', timeoutMs: 5000 }).toString(); // (x + 2)*(x + 3)
 */
export function factor<E>(input: Polynomial<E>, options?: FactorOptions): Factorization<E>;
export function factor(input: string | Polynomial, options?: FactorOptions): Factorization;
export function factor(input: string | Polynomial, options?: FactorOptions): Factorization {
  return standard.factor(input, options);
}

/**
 * The irreducible factors of a rational function in lowest terms. Those of the denominator have negative multiplicities.
 *
 * @example
 * factorRational('1/x^2 - 1/y^2').toString(); // -(x - y)*(x + y)/(x^2*y^2)
 */
export function factorRational<E>(input: Polynomial<E>, options?: FactorOptions): RationalFactorization<E>;
export function factorRational(input: string | Polynomial, options?: FactorOptions): RationalFactorization;
export function factorRational(input: string | Polynomial, options?: FactorOptions): RationalFactorization {
  return standard.factorRational(input, options);
}

/**
 * Coprime square-free factors, one for each multiplicity.
 *
 * @example
 * squareFree('x^4 - x^2').toString(); // x^2*(x^2 - 1)
 */
export function squareFree<E>(input: Polynomial<E>, options?: FactorOptions): Factorization<E>;
export function squareFree(input: string | Polynomial, options?: FactorOptions): Factorization;
export function squareFree(input: string | Polynomial, options?: FactorOptions): Factorization {
  return standard.squareFree(input, options);
}

/**
 * The greatest common divisor: with a positive leading coefficient over Z, monic over a field.
 *
 * @example
 * gcd('2*x^2 - 2', '4*x + 4').toString(); // 2*x + 2
 */
export function gcd<E>(f: Polynomial<E>, g: Polynomial<E>, options?: FactorOptions): Polynomial<E>;
export function gcd(f: string | Polynomial, g: string | Polynomial, options?: FactorOptions): Polynomial;
export function gcd(f: string | Polynomial, g: string | Polynomial, options?: FactorOptions): Polynomial {
  return standard.gcd(f, g, options);
}

/**
 * The roots of a polynomial in one variable that lie in its field, with their multiplicities. With integer coefficients
 * they are the rational roots, unless `over` names Z. A constant has none, and zero is refused.
 *
 * @example
 * roots('4*x^3 - 3*x + 1').toString(); // -1, 1/2 (multiplicity 2)
 * roots('x^2 + 1', { over: 'GF(5)' }).roots[0].root; // 2n
 */
export function roots(input: string | Polynomial, options?: FactorOptions): Roots {
  return standard.roots(input, options);
}

/**
 * Whether a polynomial is irreducible, with the first evidence either way. The result is an object, and so always truthy:
 * write `if (isIrreducible(f).irreducible)`. Over Z it means irreducible over Q. A constant is not, and zero is refused.
 *
 * @example
 * isIrreducible('x^4 + 1').irreducible; // true
 * isIrreducible('x^2 - 1').reason.text; // It has the proper factor x - 1.
 * isIrreducible('x^2 + y^2', { absolute: true }).irreducible; // false
 */
export function isIrreducible<E>(input: Polynomial<E>, options?: IrreducibilityOptions): Irreducibility<E>;
export function isIrreducible(input: string | Polynomial, options?: IrreducibilityOptions): Irreducibility;
export function isIrreducible(input: string | Polynomial, options?: IrreducibilityOptions): Irreducibility {
  return standard.isIrreducible(input, options);
}

/**
 * The least field that holds all the roots of a polynomial in one variable, as a tower whose name reads back as `over`,
 * with those roots. A field past the limit `fieldDegree` is refused as soon as that is known.
 *
 * @example
 * const { ring, degree, roots } = splittingField('x^3 - 2');
 * ring.name; // Q[r1,r2]/(r1^3 - 2, r1^2 + r1*r2 + r2^2)
 * degree; // 6
 * roots.map(({ root }) => `${root}`); // ['-r1 - r2', 'r1', 'r2']
 */
export function splittingField(input: string | Polynomial, options?: FactorOptions): SplittingField {
  return standard.splittingField(input, options);
}

/**
 * The factors over the algebraic closure, in any number of variables: one for each class of conjugates, over its least
 * field. Over a function field of characteristic p, a factor in the p-th powers of its variables is refused.
 *
 * @example
 * factorAbsolute('x^2 + y^2').toString(); // x - a*y, one of 2 conjugates over Q[a]/(a^2 + 1)
 * factorAbsolute('x^2 + y^2 - 1').factors[0].conjugates; // 1
 */
export function factorAbsolute<E>(input: Polynomial<E>, options?: FactorOptions): AbsoluteFactorization<E>;
export function factorAbsolute(input: string | Polynomial, options?: FactorOptions): AbsoluteFactorization;
export function factorAbsolute(input: string | Polynomial, options?: FactorOptions): AbsoluteFactorization {
  return standard.factorAbsolute(input, options);
}

/**
 * Reads plain syntax and returns the expanded polynomial. A refusal is a {@link PolyfactorError}.
 *
 * @example
 * parse('(x + 1)(x - 1/2)').toString(); // x^2 + 1/2*x - 1/2
 * parse('(x + i)^2', { over: 'Q(i)' }).toString(); // x^2 + 2*i*x - 1
 */
export function parse<E>(text: string, options: ReadingOptions & { readonly over: Ring<E> }): Polynomial<E>;
export function parse(text: string, options?: ReadingOptions): Polynomial;
export function parse(text: string, options?: ReadingOptions): Polynomial {
  return standard.parse(text, options);
}

/**
 * The ring that a field string names. To factor many polynomials over one field, build it once and pass it as `over`.
 *
 * @example
 * parseField('GF(9)').name; // GF(3)[a]/(a^2 + 2*a + 2)
 */
export function parseField(
  text: string,
  options?: Pick<ReadingOptions, 'limits' | 'onNotice' | 'timeoutMs'>,
): Ring<unknown> {
  return standard.parseField(text, options);
}
