import { isExtension } from '@polyfactor/core';
import { figure } from '../formats/table.js';
import { createFactorizer } from './factorizer.js';
import { type Experiment, ratio } from './experiment.js';
import { SUN_WANG_EXAMPLES } from './sun-wang-examples.js';
import { race } from './timing.js';

const SPLITTERS = ['charpoly', 'trager', 'belabas'];

export const sunWangTable: Experiment = {
  name: 'sun-wang-table-1',
  description: 'Sun and Wang, Table 1: ten polynomials over quotients of Q[x1..xn]',
  run(settings) {
    const contenders = SPLITTERS.map((label) => ({ label, strategies: { extensionSplitter: label } }));
    const rows = SUN_WANG_EXAMPLES.slice(0, settings.quick ? 3 : undefined).map(
      ({ over, poly, dimension, seconds }, i) => {
        const { ring, totalDegree } = createFactorizer().parse(poly, { over });
        const [timed] = race([{ over, poly }], contenders, settings);
        const [charpoly, ...others] = timed.map((measurement) => measurement?.medianMs);
        return [
          i + 1,
          isExtension(ring) ? ring.dimension * totalDegree : undefined,
          dimension,
          ...[charpoly, ...others].map((ms) => figure(ms) || 'out of time'),
          ...others.map((ms) => (ms && charpoly ? ratio(ms, charpoly) : '')),
          Math.round(1000 * seconds),
        ];
      },
    );
    const head = [
      'f',
      'dimension',
      'paper',
      ...SPLITTERS.map((name) => `${name} ms`),
      'trager/charpoly',
      'belabas/charpoly',
      "paper's ms",
    ];
    const notes = [
      "The Gröbner basis is outside the timer. The last column is the paper's own algorithm, in Magma on its machine.",
    ];
    return [{ title: this.description, head, rows, labels: 0, notes }];
  },
};
