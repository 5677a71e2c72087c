import { assembleFactorizer, Polynomial, Z } from '@polyfactor/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EARLY_DETECTORS } from './detection/index.js';
import { distinctIrreducibles, fingerprint, poly } from './integer/irreducibles.fixture.js';
import { LIFTERS } from './lifting/index.js';
import { zxPlugin } from './plugin.js';
import { RECOMBINERS } from './recombination/index.js';

const factorizer = assembleFactorizer([zxPlugin], { shortcuts: false });
const grid = LIFTERS.flatMap((lifter) =>
  EARLY_DETECTORS.flatMap((detector) =>
    RECOMBINERS.map((recombiner) => [lifter.name, detector.name, recombiner.name]),
  ),
);

/** Non-monic, and square-free modulo 2, where the second factor splits. */
const AT_TWO = [poly(1, 3, 5), poly(7, 9, 11, 1, 3, 5, 9), poly(-2, 13)];
/** The first splits modulo every prime. */
const HARD = [poly(576, 0, -960, 0, 352, 0, -40, 0, 1), poly(1, 0, 0, 0, 81)];

it.each(grid)('%s × %s × %s recovers products of irreducibles', (lifter, earlyDetector, recombiner) => {
  const primes = new Set();
  const listener = ({ prime }) => primes.add(prime);
  factorizer.events.on('prime:chosen', listener);
  fc.assert(
    fc.property(distinctIrreducibles(4, 6, 30), fc.constantFrom(2, 2, 3, 200), (factors, firstPrime) => {
      const f = Polynomial.fromDense(Z.polynomials.product(factors), 'x');
      const method = { name: 'hensel', parameters: { firstPrime, primes: 1 } };
      const result = factorizer.factor(f, { lifter, earlyDetector, recombiner, method });
      expect(fingerprint(result.factors.map(({ factor }) => factor.toDense()))).toEqual(fingerprint(factors));
    }),
    {
      numRuns: 10,
      examples: [
        [AT_TWO, 2],
        [HARD, 2],
      ],
    },
  );
  factorizer.events.off('prime:chosen', listener);
  expect(primes).toContain(2);
});
