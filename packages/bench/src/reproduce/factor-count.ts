import { parse, Random, Z, tabulate } from '@polyfactor/core';
import { estimateFactorCount } from '@polyfactor/zx';
import { type Experiment, randomProduct } from './experiment.js';

const PRIMES = [10, 20, 25, 30];
const BITS = 100;

export const factorCount: Experiment = {
  name: 'ce-factor-count',
  description: 'Collins and Encarnación, §3.1: estimating the number of true factors',
  run({ seed, quick }) {
    const random = new Random(seed);
    const length = quick ? 10 : 100;
    const rows = [2, 3, 4].flatMap((factors) =>
      [10, 25].map((degree) => {
        const [degrees, bits] = [degree, BITS].map((value) => new Array<number>(factors).fill(value));
        const inputs = tabulate(length, () => parse(randomProduct(degrees, bits, random))).filter((f) =>
          f.isOver(Z),
        );
        const tallies = PRIMES.map((primes) => {
          const errors = inputs.map((f) => Math.sign(estimateFactorCount(f.toDense(), primes) - factors));
          return [-1, 0, 1].map((sign) => errors.filter((error) => error === sign).length).join(' / ');
        });
        return [factors, degree, ...tallies];
      }),
    );
    const head = ['factors', 'degree of each', ...PRIMES.map((primes) => `${primes} primes`)];
    const notes = [
      `Of ${length} products with ${BITS}-bit factors, how many estimates were too low / right / too high.`,
    ];
    return [{ title: this.description, head, rows, labels: 0, notes }];
  },
};
