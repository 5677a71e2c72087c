// What a user of the installed package might write. It is also checked against the type declarations.
import { askAsync, factor, factorAsync } from 'polyfactor';
import { compare } from 'polyfactor/bench';
import { drawComparison } from 'polyfactor/bench/browser';
import { Z } from 'polyfactor/core';
import { functionFieldPlugin } from 'polyfactor/functionfield';
import { multivariatePlugin } from 'polyfactor/multivariate';
import { numberFieldPlugin } from 'polyfactor/numberfield';
import { checkLifter } from 'polyfactor/testing';
import { zxPlugin } from 'polyfactor/zx';

const parts = [
  compare,
  drawComparison,
  Z,
  functionFieldPlugin,
  multivariatePlugin,
  numberFieldPlugin,
  checkLifter,
  zxPlugin,
];
const result = await factorAsync('x^2 - t', { over: 'Q(t)[z]/(z^2 - t)' });
// @ts-expect-error The declarations know that a factorization has no such member.
const absent = factor('x').absent;
if (!parts.every(Boolean) || absent || String(result) !== '(x - z)*(x + z)')
  throw new Error(`wrong answer: ${String(result)}`);

const { irreducible } = await askAsync('isIrreducible', 'x^2 + y^2', { absolute: true });
// @ts-expect-error They also know which question takes that option.
const refused = await askAsync('roots', 'x', { absolute: true }).catch(() => true);
if (irreducible || refused !== true) throw new Error('a wrong answer from askAsync');
