import { assembleFactorizer, type Factorizer, type FactorizerOptions, type Plugin } from '@polyfactor/core';
import { functionFieldPlugin } from '@polyfactor/functionfield';
import { multivariatePlugin } from '@polyfactor/multivariate';
import { numberFieldPlugin } from '@polyfactor/numberfield';
import { zxPlugin } from '@polyfactor/zx';

const BUILT_IN: readonly Plugin[] = [zxPlugin, numberFieldPlugin, multivariatePlugin, functionFieldPlugin];

/**
 * A factorizer with its own plugins, default options and events.
 *
 * @example
 * const factorizer = createFactorizer({ recombiner: 'knapsack' });
 * factorizer.events.on('prime:chosen', (event) => console.log(event.prime, event.degrees));
 * factorizer.factor('x^4 - 10*x^2 + 1');
 */
export function createFactorizer(options?: FactorizerOptions): Factorizer {
  return assembleFactorizer(BUILT_IN, options);
}
