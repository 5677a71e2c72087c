/**
 * The wiring by dependency injection. `container` and the decorators are tsyringe's own, from the one copy that the
 * program shares.
 *
 * @example
 * \@injectable()
 * class Counting implements Lifter {
 *   readonly role = 'lifter';
 *   readonly name = 'counting';
 *   constructor(\@inject(strategyToken('lifter', 'quadratic-tree')) private readonly inner: Lifter) {}
 *   start(problem: LiftProblem, run: Run): Lift {
 *     run.count('lifts started');
 *     return this.inner.start(problem, run, {});
 *   }
 * }
 * createFactorizer({ container, plugins: [Counting], lifter: 'counting' });
 * @module polyfactor/container
 */
// tsyringe refuses to load without this.
import 'reflect-metadata/lite';
import {
  type EarlyDetector,
  type ExtensionSplitter,
  type LeadingCoeffDistributor,
  type Lifter,
  type Method,
  type ModularFactorer,
  type MultivariateLifter,
  type Recombiner,
  roleToken,
} from '@polyfactor/core';
import type { InjectionToken } from 'tsyringe';

export { DEFAULTS, EVENTS, FACTORIZER, PLUGINS, strategyToken } from '@polyfactor/core';
export { container, type DependencyContainer, inject, injectable } from 'tsyringe';

/** Each role's token injects the strategy that a call chooses. A strategy that is registered under it joins the role. */
export const METHOD: InjectionToken<Method> = roleToken('method');
export const MODULAR_FACTORER: InjectionToken<ModularFactorer> = roleToken('modularFactorer');
export const LIFTER: InjectionToken<Lifter<unknown>> = roleToken('lifter');
export const EARLY_DETECTOR: InjectionToken<EarlyDetector> = roleToken('earlyDetector');
export const RECOMBINER: InjectionToken<Recombiner<unknown>> = roleToken('recombiner');
export const EXTENSION_SPLITTER: InjectionToken<ExtensionSplitter> = roleToken('extensionSplitter');
export const LEADING_COEFF_DISTRIBUTOR: InjectionToken<LeadingCoeffDistributor> =
  roleToken('leadingCoeffDistributor');
export const MULTIVARIATE_LIFTER: InjectionToken<MultivariateLifter> = roleToken('multivariateLifter');
