import { assembleFactorizer, parse, Polynomial, Z } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distinctIrreducibles, fingerprint, poly } from '../integer/irreducibles.fixture.js';
import { localProblem } from '../integer/local.fixture.js';
import { zxPlugin } from '../plugin.js';
import { estimateFactorCount, roundToEven } from './factor-count.js';
import { testFactors } from './factor-testing.js';
import { factorQuadratic } from './quadratic-formula.js';
import { rationalTrial } from './trial.js';
import { twoFactorBound } from './two-factor-bound.js';

function eventsOf(text, options) {
  const factorizer = assembleFactorizer([zxPlugin], { shortcuts: false, ...options });
  const events = [];
  factorizer.events.on('*', (event) => events.push(event));
  const result = factorizer.factor(text);
  return { result, events, of: (type) => events.filter((event) => event.type === type) };
}

const dense = (text) => parse(text).toDense();
const SWINNERTON_DYER = 'x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576';

describe('the estimate of the number of factors', () => {
  it('breaks ties towards the even integer', () => {
    expect([0.5, 1.5, 2.5, 2.6, 3.5].map(roundToEven)).toEqual([0, 2, 2, 3, 4]);
  });

  it('is exact for linear factors, whichever primes must be skipped', () => {
    expect(estimateFactorCount(dense('(15*x - 1)*(x - 7)*(x - 14)*(x + 70)'))).toBe(4);
  });

  it('counts three factors of degree 5, 6 and 7', () => {
    expect(estimateFactorCount(dense('(x^5 - x - 1)*(x^6 - x - 1)*(x^7 - x - 1)'), 200)).toBe(3);
  });

  it('refuses a repeated factor', () => {
    expect(() => estimateFactorCount(dense('(x - 1)^2'))).toThrow('square-free');
  });
});

describe('the two-factor bound', () => {
  it('is (3.2): for x^4 + 4, ⌈(6/5)·32·⌈√17⌉/2⌉', () => {
    expect(twoFactorBound(poly(4, 0, 0, 0, 1))).toBe(96n);
  });

  it('is at least twice the squared height of one of two factors', () => {
    const height = (f) => f.coefficients().reduce((most, c) => (c * c > most ? c * c : most), 0n);
    fc.assert(
      fc.property(distinctIrreducibles(2, 9, 12), (factors) => {
        const f = Z.polynomials.product(factors);
        fc.pre(factors.length === 2 && f.degree >= 3);
        expect(factors.some((g) => 2n * height(g) <= twoFactorBound(f))).toBe(true);
      }),
    );
  });
});

it('factors quadratics by their formula', () => {
  expect(fingerprint(factorQuadratic(poly(-3, 7, 6)))).toEqual(fingerprint([poly(3, 2), poly(-1, 3)]));
  expect(fingerprint(factorQuadratic(poly(-2, 0, 1)))).toEqual(['-2,0,1']);
  expect(fingerprint(factorQuadratic(poly(1, 0, 1)))).toEqual(['1,0,1']);
});

it('leaves in a divisor that the modulus is too small to prove irreducible (§3.3)', () => {
  const { problem, run, found } = localProblem(dense('(x^4 + 1)*(x^4 - x^2 + 1)*(x^3 + 1000*x + 7)'), 5);
  const round = testFactors(problem, rationalTrial, { size: Infinity, degree: Infinity, subsets: 1000 }, run);
  expect(found.filter((g) => g.degree > 4)).toEqual([]);
  expect(round.unproved.length).toBeGreaterThan(0);
});

describe('the three ways to stop (§3.5)', () => {
  it.each([
    ['bound', SWINNERTON_DYER],
    ['degrees', '(x - 1)*(x^9 - 1000*x + 1003)'],
    ['quadratic', '(x - 1)*(10007*x - 100003)*(10009*x + 100019)'],
  ])('stops by %s on %s, with no recombiner', (reason, text) => {
    const { result, of } = eventsOf(text, { earlyDetector: 'heuristic-1', method: 'hensel:primes=5' });
    expect(of('detection:stopped').map((event) => event.reason)).toEqual([reason]);
    expect(result.strategies.recombiner).toBeUndefined();
  });

  it('hands over to the recombiner rather than search too many subsets', () => {
    const { result, of } = eventsOf(SWINNERTON_DYER, { earlyDetector: 'heuristic-3:subsets=5' });
    expect(of('detection:stopped')[0].reason).toBe('too many subsets');
    expect(result.strategies.recombiner).toHaveLength(1);
    expect(result.factors).toHaveLength(1);
  });
});

describe('early detection', () => {
  const big = 10n ** 120n;
  // x^4 + 1 splits modulo every prime.
  const lopsided = `(x^4 + 1)*(x^5 + ${big}*x^2 + ${big + 1n}*x + ${3n * big + 7n})*(x^3 - ${big}*x - ${big + 9n})`;
  const foundAt = (earlyDetector) =>
    eventsOf(lopsided, {
      earlyDetector,
      lifter: 'collins-encarnacion',
      method: 'hensel:firstPrime=19,primes=1',
    })
      .of('factor:found')
      .find((event) => event.degree === 4);

  it.each(['pairs', 'heuristic-2'])('%s finds a small product of two modular factors at once', (name) => {
    expect(foundAt(name)).toMatchObject({ stage: 'factor-testing', modularFactors: 2, precision: 5 });
  });

  it('single-factor tests all subsets at the bound, and so needs no recombiner', () => {
    const text = `(x^4 + 1)*(x^4 - ${big}*x^2 + 1)`;
    const under = (earlyDetector) => eventsOf(text, { earlyDetector, lifter: 'collins-encarnacion' });
    const { result, of } = under('single-factor');
    expect(of('factor:found')[0]).toMatchObject({ stage: 'factor-testing', degree: 4 });
    expect(of('precision:reached').at(-1).bits).toBeGreaterThan(400);
    expect(result.strategies.recombiner).toBeUndefined();
    expect(under('single-factor:subsets=0').result.strategies.recombiner).toHaveLength(1);
  });

  it('heuristic-3 waits until the precision is in proportion to the degree', () => {
    expect(foundAt('heuristic-3').precision).toBeGreaterThan(20);
  });

  it('tests less often under a smaller budget, and the same at every run', () => {
    const rounds = (share) =>
      eventsOf(lopsided, { earlyDetector: `heuristic-2:share=${share}`, lifter: 'wang-linear' }).of(
        'subsets:tested',
      );
    expect(rounds(0).length).toBeLessThan(rounds(0.25).length);
    expect(rounds(0.25).length).toBeLessThan(rounds(1000).length);
    expect(rounds(0.25)).toEqual(rounds(0.25));
  });
});

it('recomputes the degree set from all the primes after a find (§3.4)', () => {
  fc.assert(
    fc.property(distinctIrreducibles(3, 7, 8), (factors) => {
      fc.pre(factors.length === 3);
      const f = Polynomial.fromDense(Z.polynomials.product(factors), 'x');
      let seen;
      const probe = {
        role: 'earlyDetector',
        name: 'probe',
        detect(problem) {
          problem.extract([factors[0]]);
          seen = problem.degrees.values();
        },
      };
      const options = { plugins: [probe], earlyDetector: 'probe', method: 'hensel:primes=5' };
      const rest = Polynomial.fromDense(factors[1].multiply(factors[2]), 'x');
      for (const { prime } of eventsOf(f, options)
        .of('prime:tried')
        .filter(({ usable }) => usable)) {
        const image = eventsOf(rest.toString(), { over: `GF(${prime})` }).result.factors;
        const sums = image.reduce(
          (all, { factor }) => [...all, ...all.map((d) => d + factor.totalDegree)],
          [0],
        );
        expect(sums).toEqual(expect.arrayContaining(seen));
      }
      expect(seen).toEqual(expect.arrayContaining([factors[1].degree, factors[2].degree]));
    }),
    { numRuns: 25 },
  );
});

describe('auto', () => {
  const linears = (count, bits) =>
    Array.from({ length: count }, (_, i) => `((2^${bits} + ${2 * i + 1})*x + ${i + 1})`).join('*');

  it('detects early only among many factors with a long leading coefficient', () => {
    const detector = (text) => eventsOf(text).result.strategies.earlyDetector;
    expect(detector(linears(12, 300))).toEqual(['heuristic-1']);
    expect(detector(linears(12, 30))).toEqual(['none']);
    expect(detector(linears(4, 900))).toEqual(['none']);
  });

  it('soon leaves a Swinnerton-Dyer factor to the recombiner', () => {
    const hard = [0, 1, 2, 3].map((i) => `(${SWINNERTON_DYER.replaceAll('x', `(x + ${i})`)})`).join('*');
    const { result, of } = eventsOf(`${hard}*${linears(4, 900)}`);
    expect(result.factors.map(({ factor }) => factor.totalDegree)).toEqual([1, 1, 1, 1, 8, 8, 8, 8]);
    expect(of('detection:stopped').map(({ reason }) => reason)).toEqual(['too many subsets']);
  });
});
