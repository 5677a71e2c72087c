import type { Deadline } from '../deadline.js';
import type { Poly } from '../algebra/dense/poly.js';
import type { Extension } from '../algebra/rings/extension.js';
import type { GlobalRing, Place } from '../algebra/rings/place.js';
import type { FiniteField } from '../algebra/rings/ring.js';
import type { Product } from '../algebra/sparse/factored.js';
import type { Polynomial } from '../algebra/sparse/polynomial.js';
import type { FieldDescription, Limits, RingWithSymbols } from '../text/index.js';
import type { DegreeSet } from './degree-set.js';
import type {
  DistributionProblem,
  LeadingCoeffDistributor,
  MultivariateLifter,
  MultivariateLiftProblem,
} from './multivariate-roles.js';
import type { Evidence } from './questions/evidence.js';
import type { Root } from './questions/roots.js';
import type { Widening } from './questions/widening.js';
import type { Run } from './run.js';
import type { Arguments, StrategyBase } from './strategy.js';

/** A monic square-free polynomial of positive degree over a finite field. */
export interface ModularProblem<E> {
  readonly field: FiniteField<E>;
  readonly polynomial: Poly<E>;
}

/** A product of distinct irreducible polynomials that all have one degree. */
export interface DegreePart<E> {
  readonly product: Poly<E>;
  readonly degree: number;
}

/** A factorization taken as far as its degrees, which is all that the choice of a prime needs. */
export interface DegreePattern<E> {
  /** The degree of each irreducible factor. */
  readonly degrees: readonly number[];
  /** Monic, with the polynomial as their product. */
  readonly parts: readonly DegreePart<E>[];
  /** Finishes the work and returns the factors. */
  split(): Poly<E>[];
}

/** Factors over a finite field. */
export interface ModularFactorer extends StrategyBase<ModularProblem<unknown>> {
  readonly role: 'modularFactorer';
  /** The monic irreducible factors, in any order. */
  factor<E>(problem: ModularProblem<E>, run: Run, parameters: Arguments): Poly<E>[];
  /** For a method that learns the degrees before the factors. */
  pattern?<E>(problem: ModularProblem<E>, run: Run, parameters: Arguments): DegreePattern<E>;
}

/** A factorization modulo a prime, to be lifted. */
export interface LiftProblem<E = bigint> {
  readonly place: Place<E>;
  /** The prime does not divide its leading coefficient. */
  readonly polynomial: Poly<E>;
  /** Two or more, monic and coprime over the residue field. Their product is the monic image of the polynomial. */
  readonly factors: readonly Poly<E>[];
  /** The precision that is wanted first, where that is known. The lift may be raised further later. */
  readonly firstTarget?: number;
}

/** A Hensel lift in progress. It starts at precision 1. */
export interface Lift<E = bigint> {
  readonly precision: number;
  /** How many steps it has taken in all, for comparisons. Without this, each call to `raise` counts as one. */
  readonly steps?: number;
  /** Goes on to this higher precision, or past it if the method's steps are coarser. */
  raise(precision: number): void;
  /** The monic factors over `place.ring(precision)`, in the problem's order. */
  factors(): readonly Poly<E>[];
  /** Where the method's next step would land on its way to `target`. The default doubles. */
  nextPrecision?(target: number): number;
  /**
   * Forgets the factors at these indices, leaving two or more whose product is the image of `cofactor`.
   * A lift without this method is started again on the cofactor.
   */
  drop?(indices: readonly number[], cofactor: Poly<E>): void;
}

/** What the strategies that work at a place have in common. */
export interface LocalStrategy {
  /**
   * The rings whose problems it is offered; by default Z alone. Strategies for different rings may share a name,
   * and that name then selects them all.
   */
  readonly rings?: readonly GlobalRing[];
}

/** Lifts a factorization from modulo π to modulo powers of π. */
export interface Lifter<E = bigint> extends StrategyBase<LiftProblem<E>>, LocalStrategy {
  readonly role: 'lifter';
  start(problem: LiftProblem<E>, run: Run, parameters: Arguments): Lift<E>;
}

/**
 * What is left to factor of a polynomial in Z[x] or GF(q)[t][x], with its π-adic factors. An early detector and then
 * a recombiner work on it: they raise its precision, and take out true factors as they prove them.
 */
export interface LocalFactorization<E = bigint> {
  readonly place: Place<E>;
  /** Primitive and square-free, with a positive or monic leading coefficient and a constant term other than 0. */
  readonly polynomial: Poly<E>;
  /** Holds the degree of every factor of the polynomial. */
  readonly degrees: DegreeSet;
  readonly precision: number;
  /** π^precision. */
  readonly modulus: E;
  /** The monic π-adic factors of the polynomial, over `place.ring(precision)`. */
  readonly factors: readonly Poly<E>[];
  /** Whether everything has been taken out. The last factor goes by itself once degrees prove it irreducible. */
  readonly done: boolean;
  /** Lifts to at least this precision. */
  raise(precision: number): void;
  /** Where the lifter's next step would land on its way to `target`. */
  nextPrecision(target: number): number;
  /**
   * Takes out factors that are proved irreducible: each primitive, with a positive or monic leading coefficient.
   * Their π-adic factors go too, and the rest keep their order. Returns false, and changes nothing, when
   * their product does not divide the polynomial.
   */
  extract(irreducibles: readonly Poly<E>[]): boolean;
}

/** Looks for true factors while the lift is under way. */
export interface EarlyDetector extends StrategyBase<LocalFactorization> {
  readonly role: 'earlyDetector';
  /** Extracts as many factors as it likes. */
  detect(problem: LocalFactorization, run: Run, parameters: Arguments): void;
}

/** Finds which products of π-adic factors are true factors. */
export interface Recombiner<E = bigint> extends StrategyBase<LocalFactorization<E>>, LocalStrategy {
  readonly role: 'recombiner';
  /** Extracts factors until the problem is done. */
  recombine(problem: LocalFactorization<E>, run: Run, parameters: Arguments): void;
}

/** A monic square-free polynomial of positive degree over an algebraic extension. */
export interface SplitProblem<G = unknown, E = unknown> {
  readonly field: Extension<G, E>;
  readonly polynomial: Poly<E>;
  /** The input's leading coefficient. Times it, the polynomial may have far smaller denominators. */
  readonly lead?: E;
}

/** Factors in one variable over an algebraic extension. */
export interface ExtensionSplitter extends StrategyBase<SplitProblem> {
  readonly role: 'extensionSplitter';
  /** The monic irreducible factors, in any order. */
  split<G, E>(problem: SplitProblem<G, E>, run: Run, parameters: Arguments): Poly<E>[];
}

/** The whole route for one kind of ring. It is given polynomials that are not constant. */
export interface Method extends StrategyBase<Polynomial> {
  readonly role: 'method';
  /**
   * A route that skips the other roles. `auto` takes it first, but only with shortcuts on, and if no strategy is named
   * and no plugin advises `auto`.
   */
  readonly isShortcut?: boolean;
  /** Distinct irreducible factors in normal form, in any order. */
  factor(f: Polynomial, run: Run, parameters: Arguments): Product<unknown>;
  /** Coprime square-free factors in normal form, one for each multiplicity. */
  squareFree?(f: Polynomial, run: Run, parameters: Arguments): Product<unknown>;
  /** The gcd of two polynomials in the same variables: with a positive lead over Z, monic over a field. */
  gcd?(f: Polynomial, g: Polynomial, run: Run, parameters: Arguments): Polynomial;
  /** The distinct roots in its ring of an f in one variable, in any order. With no answer here, f is factored. */
  roots?(f: Polynomial, run: Run, parameters: Arguments): Root<unknown>[] | undefined;
  /** A proper factor of an f of degree 2 or more, or a proof that it has none. With no answer here, f is factored. */
  irreducibility?(f: Polynomial, run: Run, parameters: Arguments): Evidence | undefined;
}

/** Each role's interface, by the name of its option. */
export interface Strategies {
  method: Method;
  modularFactorer: ModularFactorer;
  lifter: Lifter<unknown>;
  earlyDetector: EarlyDetector;
  recombiner: Recombiner<unknown>;
  extensionSplitter: ExtensionSplitter;
  leadingCoeffDistributor: LeadingCoeffDistributor;
  multivariateLifter: MultivariateLifter;
}

/** What a strategy of each role is asked to solve. */
export interface Problems {
  method: Polynomial;
  modularFactorer: ModularProblem<unknown>;
  lifter: LiftProblem<unknown>;
  earlyDetector: LocalFactorization;
  recombiner: LocalFactorization<unknown>;
  extensionSplitter: SplitProblem;
  leadingCoeffDistributor: DistributionProblem;
  multivariateLifter: MultivariateLiftProblem;
}

export type Role = keyof Strategies;

export type Strategy = Strategies[Role];

/** The roles, in the order in which a run meets them. */
export const ROLES: readonly Role[] = [
  'method',
  'modularFactorer',
  'lifter',
  'earlyDetector',
  'recombiner',
  'extensionSplitter',
  'leadingCoeffDistributor',
  'multivariateLifter',
];

/** What a plugin may use while it builds a field. */
export interface FieldContext {
  readonly limits?: Partial<Limits>;
  readonly deadline: Deadline;
  /** By the built-in strategies, with no events. */
  factor<E>(f: Polynomial<E>): Product<E>;
}

/** A set of strategies. The built-in ones arrive in plugins too. */
export interface Plugin {
  readonly name: string;
  readonly strategies: readonly Strategy[];
  /**
   * Names the strategy that `auto` should take, as `NAME` or `NAME:key=value,…`, or passes with `undefined`.
   * Later plugins are asked first.
   */
  readonly auto?: { readonly [R in Role]?: (problem: Problems[R]) => string | undefined };
  /** Builds a field that has parameters or generators, or passes with `undefined`. Later plugins are asked first. */
  buildField?(description: FieldDescription, context: FieldContext): RingWithSymbols<unknown> | undefined;
  /** @hidden How the built-in plugins find splitting fields and absolute factors. */
  readonly widening?: Widening;
}
