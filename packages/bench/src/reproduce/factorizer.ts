import { assembleFactorizer, type Factorizer, type FactorizerOptions } from '@polyfactor/core';
import { functionFieldPlugin } from '@polyfactor/functionfield';
import { multivariatePlugin } from '@polyfactor/multivariate';
import { numberFieldPlugin } from '@polyfactor/numberfield';
import { zxPlugin } from '@polyfactor/zx';

/** A factorizer with the strategies of all five papers. */
export function createFactorizer(options?: FactorizerOptions): Factorizer {
  return assembleFactorizer([zxPlugin, numberFieldPlugin, multivariatePlugin, functionFieldPlugin], options);
}
