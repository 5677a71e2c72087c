import {
  Deadline,
  mod,
  type Poly,
  primitivePart,
  Random,
  type Run,
  standaloneRun,
  Z,
} from '@polyfactor/core';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { localProblem } from '../../integer/local.fixture.js';
import { KnapsackLattice } from '../../lattice/knapsack-lattice.js';
import { nextLattice } from '../../lattice/projected-lattice.js';
import { knapsackAllCoefficients } from '../knapsack-all-coefficients.js';
import { CoefficientBounds } from './coefficient-bounds.js';
import { coefficientColumns } from './columns.js';
import { knapsack } from './index.js';
import { binomialBounds } from './paper.js';

const ring = Z.polynomials;
const names = (factors: readonly Poly<bigint>[]): string[] =>
  factors.map((g) => `${g.coefficients()}`).sort();

/** The minimal polynomial of the sum of the square roots of these primes. */
function swinnertonDyer(primes: readonly number[]): Poly<bigint> {
  return primes.map(BigInt).reduce((f, p) => {
    // f(x + √p) = a + b·√p, by Horner's rule.
    let [a, b] = [ring.zero, ring.zero];
    for (const c of f.coefficients().toReversed()) {
      [a, b] = [a.shift(1).add(b.scale(p)).add(ring.constant(c)), b.shift(1).add(a)];
    }
    return a.multiply(a).subtract(b.multiply(b).scale(p));
  }, ring.x);
}

/** The primitive part of f(scale·x + shift). */
function substitute(f: Poly<bigint>, scale: bigint, shift: bigint): Poly<bigint> {
  const line = ring.fromCoefficients([shift, scale]);
  return primitivePart(
    f.coefficients().reduceRight((g, c) => g.multiply(line).add(ring.constant(c)), ring.zero),
  );
}

/** Irreducible by Eisenstein's criterion at 5. */
function eisenstein(degree: number, bits: number, random: Random): Poly<bigint> {
  const draw = (): bigint => random.bigintBelow(1n << BigInt(bits));
  const middle = Array.from({ length: degree - 1 }, () => 5n * (draw() - draw()));
  return primitivePart(ring.fromCoefficients([25n * (draw() - draw()) + 5n, ...middle, 5n * draw() + 1n]));
}

/** Checks that the knapsack recovers the factors from their product, and returns its events. */
function expectRecovery(factors: readonly Poly<bigint>[], prime = 3, precision = 1): string[] {
  const { problem, run, found } = localProblem(ring.product(factors), prime);
  const events: string[] = [];
  const emit: Run['emit'] = (type) => events.push(type);
  problem.raise(precision);
  knapsack.recombine(problem, { ...run, emit }, {});
  expect(problem.done).toBe(true);
  expect(names(found)).toEqual(names(factors));
  return events;
}

afterEach(() => vi.restoreAllMocks());

describe('knapsack', () => {
  it('proves the Swinnerton-Dyer polynomial of degree 128 irreducible', () => {
    const events = expectRecovery([swinnertonDyer([2, 3, 5, 7, 11, 13, 17])]);
    expect(events).toContain('lattice:reduced');
    expect(events).not.toContain('subsets:tested');
  });

  it('separates shifted and scaled Swinnerton-Dyer polynomials', () => {
    const shape = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.bigInt(1n, 1000n), fc.bigInt(-50n, 50n));
    fc.assert(
      fc.property(fc.array(shape, { minLength: 1, maxLength: 4 }), (shapes) => {
        const factors = shapes.map(([count, scale, shift], i) =>
          substitute(swinnertonDyer([[11, 13, 17, 19][i], 2, 3, 5].slice(0, count)), scale, shift),
        );
        expect(expectRecovery(factors)).not.toContain('subsets:tested');
      }),
      { numRuns: 25 },
    );
  });

  it('recovers Eisenstein polynomials that are not monic, from any prime and precision', () => {
    const shape = fc.tuple(fc.integer({ min: 1, max: 14 }), fc.constantFrom(1, 3, 40, 300));
    const shapes = fc.uniqueArray(shape, { minLength: 1, maxLength: 5, selector: ([degree]) => degree });
    const start = fc.tuple(fc.constantFrom(2, 3, 1009), fc.constantFrom(1, 2, 400));
    fc.assert(
      fc.property(shapes, start, fc.nat(), (list, [prime, precision], seed) => {
        const random = new Random(seed);
        const factors = list.map(([degree, bits]) => eisenstein(degree, bits, random));
        expect(expectRecovery(factors, prime, precision)).not.toContain('subsets:tested');
      }),
      { numRuns: 60 },
    );
  });

  it('splits x^255 − 1 from its 35 factors modulo 2', () => {
    const { problem, run, found } = localProblem(ring.x.power(255).subtract(ring.one), 2);
    expect([problem.place.prime, problem.factors.length]).toEqual([2n, 35]);
    knapsack.recombine(problem, run, {});
    expect(found.map((g) => g.degree).sort((a, b) => a - b)).toEqual([1, 2, 4, 8, 16, 32, 64, 128]);
  });

  it('finds one hard factor among a hundred linear ones', () => {
    const lines = Array.from({ length: 100 }, (_, i) => ring.fromIntegers([i + 1, 1]));
    expectRecovery([...lines, swinnertonDyer([2, 3, 5, 7])]);
  });

  it('raises the precision for factors with far larger coefficients in the middle', () => {
    const bulging = (c: bigint): Poly<bigint> =>
      ring.fromCoefficients([2n, 2n * c, 0n, 0n, 0n, 0n, c << 3000n, 0n, 0n, 0n, 0n, 2n, 1n]);
    expect(expectRecovery([bulging(1n), bulging(7n)])).toContain('restart');
  });

  it('searches subsets if the lattice cannot be reduced at all', () => {
    vi.spyOn(KnapsackLattice.prototype, 'reduce').mockReturnValue(false);
    vi.spyOn(KnapsackLattice.prototype, 'reduceExactly').mockReturnValue(false);
    expect(expectRecovery([swinnertonDyer([2, 3, 5]), swinnertonDyer([7, 11])])).toContain('restart');
  });

  it('stops at the deadline', () => {
    const { problem, run } = localProblem(swinnertonDyer([2, 3, 5, 7]));
    expect(() => knapsack.recombine(problem, { ...run, deadline: new Deadline(0) }, {})).toThrow(
      'out of time',
    );
  });
});

describe("the paper's own versions", () => {
  /** Checks the factors, and returns the events and the last precision. */
  function recover(strategy, factors) {
    const { problem, run, found } = localProblem(ring.product(factors));
    const [r, events] = [problem.factors.length, []];
    strategy.recombine(
      problem,
      { ...run, emit: (type, data) => events.push({ type, ...data }) },
      { paper: true },
    );
    expect(names(found)).toEqual(names(factors));
    return { r, events, modulus: problem.modulus };
  }

  it('has the bounds of Lemma 4.1', () => {
    // ‖f‖₂ = 5 and n = 4.
    expect(binomialBounds(ring.fromIntegers([3, 0, 0, 0, 4]))).toEqual([20n, 60n, 60n, 20n]);
  });

  it('reduces in Z^(r+1) only, as Proposition 4.4 does', () => {
    const { r, events } = recover(knapsack, [swinnertonDyer([2, 3, 5, 7, 11]), swinnertonDyer([13, 17])]);
    const reductions = events.filter(({ type }) => type === 'lattice:reduced');
    expect(new Set(reductions.map(({ columns }) => columns))).toEqual(new Set([r + 1]));
    expect(reductions.at(-1).dimension).toBe(2);
  });

  it('recovers shifted and scaled Swinnerton-Dyer polynomials', () => {
    const shape = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.bigInt(1n, 1000n), fc.bigInt(-50n, 50n));
    fc.assert(
      fc.property(fc.array(shape, { minLength: 1, maxLength: 3 }), (shapes) => {
        const draw = ([count, scale, shift], i) =>
          substitute(swinnertonDyer([[7, 11, 13][i], 2, 3].slice(0, count)), scale, shift);
        recover(knapsack, shapes.map(draw));
      }),
      { numRuns: 20, seed: 1 },
    );
  });

  it('projects to a basis of Z^r when the modulus is too small to rule anything out', () => {
    const identity = [
      [1n, 0n],
      [0n, 1n],
    ];
    const [[a, b], [c, d], ...others] = nextLattice(
      identity,
      { values: [10n, 7n], modulus: 29n, bound: 10n },
      standaloneRun(),
    );
    expect([(a * d - b * c) ** 2n, others]).toEqual([1n, []]);
  });

  it('recovers small Eisenstein polynomials from all the coefficients at once', () => {
    const random = new Random(1);
    for (let draw = 0; draw < 6; draw++) {
      const { events } = recover(
        knapsackAllCoefficients,
        [1, 2, 4].map((degree) => eisenstein(degree, 3, random)),
      );
      expect(events.map(({ type }) => type)).toEqual(['lattice:reduced']);
    }
  });

  it('needs one reduction at the precision of Theorem 4.3', () => {
    const { events, modulus } = recover(knapsackAllCoefficients, [
      swinnertonDyer([2, 3]),
      swinnertonDyer([5]),
    ]);
    expect(events.map(({ type }) => type)).toEqual(['lattice:reduced']);
    // Here n = 6, ‖f‖₂ > 53 and B′ > 2⁵·6·53.
    expect(modulus > (53n * 38n * 10176n * 10177n) ** 6n).toBe(true);
  });
});

describe('the columns', () => {
  it('are all coefficients of f·fᵢ′/fᵢ but the first, even where p divides f(0)', () => {
    const f = ring.product(
      [
        [101, 2],
        [3, 1, 5],
        [2, 0, 0, 1],
        [1, 1],
      ].map((c) => ring.fromIntegers(c)),
    );
    const { problem } = localProblem(f, 101);
    problem.raise(30);
    const { place, precision, factors, modulus } = problem;
    expect(mod(f.coefficient(0), place.prime)).toBe(0n);
    const images = factors.map((g) => place.reduce(f, precision).quotient(g).multiply(g.derivative()));
    const expected = Array.from({ length: f.degree - 1 }, (_, k) => `${images.map((h) => h.coefficient(k))}`);
    const columns = [...coefficientColumns(problem, new CoefficientBounds(f), precision, Deadline.NEVER)];
    expect(columns.map(({ values }) => `${values}`).sort()).toEqual(expected.sort());
    expect(columns[0].modulus).toBe(modulus);
  });
});
