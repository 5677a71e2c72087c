import type { ExtensionSplitter, SplitProblem } from '@polyfactor/core';
import { NumberField } from '../number-field.js';
import { belabas } from './belabas/index.js';
import { charpoly } from './charpoly.js';
import { trager } from './trager.js';

export const EXTENSION_SPLITTERS: readonly ExtensionSplitter[] = [trager, charpoly, belabas];

export function chooseSplitter({ field }: SplitProblem): string {
  return field instanceof NumberField ? belabas.name : charpoly.name;
}
