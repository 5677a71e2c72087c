import { assembleFactorizer } from '@polyfactor/core';
import { zxPlugin } from '@polyfactor/zx';
import { numberFieldPlugin } from './plugin.js';

export const factorizer = assembleFactorizer([zxPlugin, numberFieldPlugin]);
