/**
 * Conformance checks for strategies. Each throws a {@link ConformanceError} on a fault, so any test runner can
 * call it.
 *
 * @example
 * test('my lifter conforms', () => checkLifter(mine));
 * @module polyfactor/testing
 */
import type {
  EarlyDetector,
  ExtensionSplitter,
  LeadingCoeffDistributor,
  Lifter,
  Method,
  ModularFactorer,
  MultivariateLifter,
  Recombiner,
  StrategyClass,
} from '@polyfactor/core';
import {
  type CheckOptions,
  type CheckReport,
  checkRole,
  checkStrategy,
  ConformanceError,
} from './conformance.js';

export { type CheckOptions, type CheckReport, checkStrategy, ConformanceError };

/** Checks the factors, the square-free parts and the gcd, on the rings that the method supports. */
export function checkMethod(method: Method | StrategyClass<Method>, options?: CheckOptions): CheckReport {
  return checkRole('method', method, options);
}

/** Checks the factors and the degree pattern, over prime fields of 2 to 2^127 elements and over extensions. */
export function checkModularFactorer(
  factorer: ModularFactorer | StrategyClass<ModularFactorer>,
  options?: CheckOptions,
): CheckReport {
  return checkRole('modularFactorer', factorer, options);
}

/** Checks lifts from small and large primes, 2 included, that are resumed, stepped and shorn of factors. */
export function checkLifter(lifter: Lifter | StrategyClass<Lifter>, options?: CheckOptions): CheckReport {
  return checkRole('lifter', lifter, options);
}

/** Checks that only irreducible factors are extracted, under quadratic and linear lifters. */
export function checkEarlyDetector(
  detector: EarlyDetector | StrategyClass<EarlyDetector>,
  options?: CheckOptions,
): CheckReport {
  return checkRole('earlyDetector', detector, options);
}

/** Checks that the factorization is finished, from precision 1 and after an early detector. */
export function checkRecombiner(
  recombiner: Recombiner | StrategyClass<Recombiner>,
  options?: CheckOptions,
): CheckReport {
  return checkRole('recombiner', recombiner, options);
}

/** Checks the factors over simple extensions, towers and other quotients. */
export function checkExtensionSplitter(
  splitter: ExtensionSplitter | StrategyClass<ExtensionSplitter>,
  options?: CheckOptions,
): CheckReport {
  return checkRole('extensionSplitter', splitter, options);
}

/** Checks that the leading coefficients let the factors lift, over Z and over small and large finite fields. */
export function checkLeadingCoeffDistributor(
  distributor: LeadingCoeffDistributor | StrategyClass<LeadingCoeffDistributor>,
  options?: CheckOptions,
): CheckReport {
  return checkRole('leadingCoeffDistributor', distributor, options);
}

/** Checks lifts in two and three variables, over Z and over small and large finite fields. */
export function checkMultivariateLifter(
  lifter: MultivariateLifter | StrategyClass<MultivariateLifter>,
  options?: CheckOptions,
): CheckReport {
  return checkRole('multivariateLifter', lifter, options);
}
