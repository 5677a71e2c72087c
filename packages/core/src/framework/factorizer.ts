import type { Ring } from '../algebra/rings/ring.js';
import type { Polynomial } from '../algebra/sparse/index.js';
import type { EventBus } from './events.js';
import type { Factorization } from './factorization.js';
import type { FactorOptions, ReadingOptions } from './options.js';
import type { AbsoluteFactorization } from './questions/absolute-factorization.js';
import type { Irreducibility, IrreducibilityOptions } from './questions/irreducibility.js';
import type { Roots } from './questions/roots.js';
import type { RationalFactorization } from './questions/rational.js';
import type { SplittingField } from './questions/splitting-field.js';
import type { Role } from './roles.js';
import type { Parameter } from './strategy.js';

/** A registered strategy, as plain data. */
export interface StrategyInfo {
  readonly role: Role;
  readonly name: string;
  /** The plugin that registered it. */
  readonly plugin: string;
  readonly description?: string;
  readonly citation?: string;
  readonly parameters: Readonly<Record<string, Parameter>>;
}

/** A set of strategies with default options. Its calls share no state, and their options override its own. */
export interface Factorizer {
  /** Listeners run inside the call. One that throws ends the call with its error. */
  readonly events: EventBus;
  /** The irreducible factors. A constant has none, and zero is refused. */
  factor<E>(input: Polynomial<E>, options?: FactorOptions): Factorization<E>;
  factor(input: string | Polynomial, options?: FactorOptions): Factorization;
  /** Coprime square-free factors, one for each multiplicity. */
  squareFree<E>(input: Polynomial<E>, options?: FactorOptions): Factorization<E>;
  squareFree(input: string | Polynomial, options?: FactorOptions): Factorization;
  /** The irreducible factors of a rational function in lowest terms. Those of the denominator have negative multiplicities. */
  factorRational<E>(input: Polynomial<E>, options?: FactorOptions): RationalFactorization<E>;
  factorRational(input: string | Polynomial, options?: FactorOptions): RationalFactorization;
  /** The greatest common divisor: with a positive leading coefficient over Z, monic over a field. */
  gcd<E>(f: Polynomial<E>, g: Polynomial<E>, options?: FactorOptions): Polynomial<E>;
  gcd(f: string | Polynomial, g: string | Polynomial, options?: FactorOptions): Polynomial;
  /** The roots in the field, with multiplicities. With integer coefficients they are the rational ones, unless `over` is Z. */
  roots(input: string | Polynomial, options?: FactorOptions): Roots;
  /** A verdict with its reason. The result is an object, and so always truthy: test its `irreducible`. */
  isIrreducible<E>(input: Polynomial<E>, options?: IrreducibilityOptions): Irreducibility<E>;
  isIrreducible(input: string | Polynomial, options?: IrreducibilityOptions): Irreducibility;
  /** The least field that holds all the roots of a polynomial in one variable, and those roots. */
  splittingField(input: string | Polynomial, options?: FactorOptions): SplittingField;
  /** The factors over the algebraic closure: one for each class of conjugates, over its least field. */
  factorAbsolute<E>(input: Polynomial<E>, options?: FactorOptions): AbsoluteFactorization<E>;
  factorAbsolute(input: string | Polynomial, options?: FactorOptions): AbsoluteFactorization;
  /** Reads a polynomial, over any field that this factorizer's plugins can build. */
  parse<E>(text: string, options: ReadingOptions & { readonly over: Ring<E> }): Polynomial<E>;
  parse(text: string, options?: ReadingOptions): Polynomial;
  /** The ring that a field string names. */
  parseField(
    text: string,
    options?: Pick<ReadingOptions, 'limits' | 'onNotice' | 'timeoutMs'>,
  ): Ring<unknown>;
  /** Every registered strategy, in the order of the roles. */
  strategies(): StrategyInfo[];
}
