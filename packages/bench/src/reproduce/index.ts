import { DETECTION_TABLES } from './detection.js';
import type { Experiment } from './experiment.js';
import { factorCount } from './factor-count.js';
import { javadiMonaganTables } from './javadi-monagan.js';
import { liftingGrowth, liftingTable } from './lifting.js';
import { posterExample, posterLong } from './poster.js';
import { sunWangTable } from './sun-wang.js';

export type { Experiment, Settings as ExperimentSettings } from './experiment.js';

/** What `polyfactor reproduce` runs. */
export const EXPERIMENTS: readonly Experiment[] = [
  liftingTable,
  liftingGrowth,
  factorCount,
  ...DETECTION_TABLES,
  posterExample,
  posterLong,
  sunWangTable,
  javadiMonaganTables,
];
