import { Random } from '@polyfactor/core';
import { type Cell, figure } from '../formats/table.js';
import type { Contender } from '../compare/contenders.js';
import { createFactorizer } from './factorizer.js';
import { type Experiment, randomProduct, ratio } from './experiment.js';
import { race } from './timing.js';

const EXAMPLE = [
  '5517 + 620*x + 6149*x^2 + 1458*x^3 + 6944*x^4',
  '4583 + 9893*x + 9799*x^2 + 528*x^3 + 9000*x^4 + 206*x^5',
  '2412 + 9747*x + 9733*x^2 + 608*x^3 + 607*x^4 + 1804*x^5 + 9993*x^6',
  '903950282169 - 4996375028*x^2 + 9509358*x^4 - 6756*x^6 + x^8',
]
  .map((factor) => `(${factor})`)
  .join('*');

/** The poster compares ⌈ln n⌉ primes, which is 4 for its example and 5 at degree 90. */
function posterStrategies(primes: number): Contender['strategies'] {
  return {
    method: `hensel:firstPrime=2,primes=${primes}`,
    modularFactorer: 'cantor-zassenhaus',
    lifter: 'quadratic-parallel',
    earlyDetector: 'pairs',
    recombiner: 'zassenhaus',
  };
}

function story(): Cell[][] {
  const factorizer = createFactorizer({ ...posterStrategies(4), shortcuts: false });
  const rows: Cell[][] = [];
  factorizer.events
    .on(
      'prime:tried',
      ({ prime, factors }) => factors && rows.push([`modulo ${prime}`, `${factors} factors`]),
    )
    .on('prime:chosen', ({ prime }) => rows.push(['prime chosen', prime]))
    .on('precision:reached', ({ exponent, factors }) =>
      rows.push([`lift to exponent ${exponent}`, `${factors} factors`]),
    )
    .on('factor:found', ({ degree, modularFactors, stage }) =>
      rows.push([`factor of degree ${degree}`, `from ${modularFactors} modular, in ${stage}`]),
    );
  factorizer.factor(EXAMPLE);
  return rows;
}

export const posterExample: Experiment = {
  name: 'poster-example',
  description: 'Erickson, Monagan and Le: the worked example',
  run(settings) {
    const [[timed]] = race(
      [{ poly: EXAMPLE }],
      [{ label: 'poster', strategies: posterStrategies(4) }],
      settings,
    );
    const stages = (...names: string[]): number =>
      names.reduce((sum, name) => sum + (timed?.stagesMs[name] ?? 0), 0);
    const parts: [string, number, number][] = [
      ['modular factoring', stages('prime-selection', 'modular-factoring'), 0.662],
      ['lifting and trial division', stages('lifting', 'early-detection', 'factor-testing'), 1.424],
      ['combinations', stages('recombination'), 0.083],
    ];
    const total = parts.reduce((sum, [, ms]) => sum + ms, 0);
    const rows = parts.map(([name, ms, theirs]) => [
      name,
      figure(ms),
      ratio(ms, total),
      ratio(theirs, 2.169),
    ]);
    const notes = [
      'The poster has 10, 9, 9 and 11 factors modulo 13, 19, 23 and 29, and the exponents 2, 3, 5, 9, 17 and 34.',
    ];
    return [
      { title: this.description, head: ['step', 'result'], rows: story(), labels: 2, notes },
      { head: ['stage', 'ms', 'share', 'poster'], rows, labels: 1 },
    ];
  },
};

export const posterLong: Experiment = {
  name: 'poster-long-coefficients',
  description: 'Erickson, Monagan and Le: three monic factors of degree 30 with long coefficients',
  run(settings) {
    const lengths = settings.quick ? [100, 200] : [3138, 6209];
    const random = new Random(settings.seed);
    const inputs = lengths.map((digits) => {
      const bits = Math.round((digits * Math.log2(10)) / 3);
      return { id: `${digits} digits`, poly: randomProduct([30, 30, 30], [bits, bits, bits], random, true) };
    });
    const poster = posterStrategies(5);
    const contenders = [
      { label: 'quadratic-parallel with pairs, as in the poster', strategies: poster },
      { label: 'quadratic-parallel with no detection', strategies: { ...poster, earlyDetector: 'none' } },
      {
        label: 'quadratic with no detection',
        strategies: { ...poster, lifter: 'quadratic', earlyDetector: 'none' },
      },
      { label: 'auto', strategies: {} },
    ];
    const results = race(inputs, contenders, settings);
    const line = (label: string, [short, long]: (number | undefined)[]): Cell[] => [
      label,
      figure(short),
      figure(long),
      short && long ? ratio(long, short) : 'out of time',
    ];
    const rows = [
      ...contenders.map(({ label }, i) =>
        line(
          label,
          results.map((timed) => timed[i]?.medianMs),
        ),
      ),
      line("the poster's factorrpoly, on its machine", [5281, 14460]),
      line("the poster's Maple 9.5, on its machine", [12710, 75840]),
    ];
    const head = ['method', ...inputs.map(({ id }) => `${id}, ms`), 'growth'];
    return [
      { title: this.description, head, rows, labels: 1, notes: ['The digits are those of the product.'] },
    ];
  },
};
