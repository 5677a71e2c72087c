import { Random, tabulate } from '@polyfactor/core';
import { describe, expect, it } from 'vitest';
import { growthExponent, meanRatio, pairedRatio } from './intervals.js';
import { sampleAndJudge } from './sampling.js';
import { judge } from './verdicts.js';
import { settle } from './warm-up.js';

const RUNS = 100;

/** Times vary by `spread`, the machine's speed drifts, and a share of the calls is held up for as long again or more. */
const MACHINES = {
  quiet: { spread: 0.03, drift: 0.002, interrupted: 0.02 },
  busy: { spread: 0.2, drift: 0.05, interrupted: 0.3 },
};

/** A comparison on a simulated clock. Each contender is its time in the differing stage; `sharedMs` is the rest. */
function simulate(
  seed,
  { spread, drift, interrupted },
  ownMs,
  sharedMs = 0,
  plan = { repetitions: 7, budgetMs: 1000 },
) {
  const random = new Random(seed);
  const uniform = () => (random.below(2 ** 30) + 0.5) / 2 ** 30;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  let [clock, slowness] = [0, 0];
  const run = (ms) => {
    slowness = 0.95 * slowness + drift * normal();
    const taken = ms * Math.exp(slowness + spread * normal()) * (uniform() < interrupted ? 2 + uniform() : 1);
    clock += taken;
    return taken;
  };
  const contenders = ownMs.map((ms) => {
    const times = { samplesMs: [], differingMs: sharedMs > 0 ? [] : undefined };
    const sample = () => {
      const own = run(ms);
      times.differingMs?.push(own);
      times.samplesMs.push(own + run(sharedMs));
    };
    return { times, sample };
  });
  const { judgements, ...outcome } = sampleAndJudge(contenders, plan, random, () => clock);
  return { ...outcome, clock, results: [...judgements.values()] };
}

const shareOfRuns = (test) => tabulate(RUNS, test).filter(Boolean).length / RUNS;

describe('intervals', () => {
  it("are Student's for a mean", () => {
    // The logarithms 1, 2, 3 have a standard error of 1/√3, and t(0.975, 2) = 4.3027.
    const { value, interval } = meanRatio([1, 2, 3].map(Math.exp), [1, 1, 1]);
    expect([value, ...interval].map(Math.log)).toEqual([2, -0.4841, 4.4841].map((x) => expect.closeTo(x, 3)));
  });

  it('ignore an interruption, and a drift that both contenders share', () => {
    const b = [1, 2, 3, 4, 5, 6, 7];
    const { value, interval } = pairedRatio(b.map((ms) => 2 * ms).with(3, 500), b, 0.05);
    expect([value, ...interval]).toEqual([2, 2, 2].map((x) => expect.closeTo(x)));
    expect(pairedRatio([2, 2], [1, 1], 0.05)).toEqual({ value: 2 });
  });

  it('are those of least squares for an exponent', () => {
    // The slope through (0, 0), (1, 2), (2, 2), (3, 4) is 1.2 ± 4.3027·√0.08.
    const { value, interval } = growthExponent([0, 2, 2, 4].map((y, x) => [Math.exp(x), Math.exp(y)]));
    expect([value, interval[1] - value]).toEqual([expect.closeTo(1.2), expect.closeTo(1.217)]);
  });
});

describe.each(Object.entries(MACHINES))('on a %s machine', (_, machine) => {
  it.each([10, 400])('copies that take %i ms tie, and twice the work is caught, in 19 of 20 runs', (ms) => {
    const runs = tabulate(RUNS, (seed) => simulate(seed, machine, [ms, ms, ms, 2 * ms]).results);
    expect(
      shareOfRuns((i) => runs[i].slice(0, 3).every(({ verdict }) => verdict !== 'slower')),
    ).toBeGreaterThanOrEqual(0.95);
    expect(shareOfRuns((i) => runs[i][3].verdict === 'slower')).toBeGreaterThanOrEqual(0.95);
  });

  it('twice the work is caught in a stage that is a twenty-fifth of the call', () => {
    const caught = (seed) => simulate(seed, machine, [2, 4], 48).results[1].verdict === 'slower';
    expect(shareOfRuns(caught)).toBeGreaterThanOrEqual(0.95);
  });

  it('the intervals of many contenders hold together, wherever sampling stops', () => {
    const ms = [50, 50, 51, 52, 55, 60];
    const holds = (seed) => {
      const { results } = simulate(seed, machine, ms);
      const best = ms[results.findIndex(({ verdict }) => verdict === 'best')];
      return results.every(
        ({ ratio: { interval } }, i) => interval[0] <= ms[i] / best && ms[i] / best <= interval[1],
      );
    };
    expect(shareOfRuns(holds)).toBeGreaterThanOrEqual(0.95);
  });
});

describe('a verdict', () => {
  const steady = (ms, differing) => ({
    samplesMs: new Array(9).fill(ms),
    differingMs: differing && new Array(9).fill(differing),
  });
  const verdicts = (...contenders) => judge(contenders, 0.05).map(({ verdict }) => verdict);

  it('is not slower for a difference that is certain but too small to matter', () => {
    expect(verdicts(steady(104), steady(100), steady(106))).toEqual(['tied', 'best', 'slower']);
    expect(verdicts(steady(100, 10), steady(101.5, 11.5), steady(103, 13))).toEqual([
      'best',
      'tied',
      'slower',
    ]);
    expect(verdicts(steady(100, 0.1), steady(100.4, 0.5))).toEqual(['best', 'tied']);
  });

  it('is not best for one that won by the noise of the stages that all share', () => {
    expect(verdicts(steady(99, 10), steady(100, 5))).toEqual(['slower', 'best']);
  });
});

describe('sampling', () => {
  it('stops early when the intervals are tight, and otherwise with the budget', () => {
    const [quiet, busy] = [MACHINES.quiet, MACHINES.busy].map((machine) => simulate(1, machine, [2, 2]));
    expect([quiet.stop, busy.stop]).toEqual(['tight', 'budget']);
    expect(quiet.clock).toBeLessThan(1000);
    expect(Math.round(busy.clock / 100)).toBe(20);
  });

  it('takes just the rounds that are given', () => {
    expect(simulate(1, MACHINES.busy, [5000, 5000], 0, { repetitions: 12 })).toMatchObject({
      rounds: 12,
      stop: 'repetitions',
    });
  });
});

describe('the warm-up', () => {
  /** Returns whether a contender settled, and when, given the time of a call at each moment. */
  function warm(timeAt) {
    let clock = 0;
    const rehearse = () => {
      const ms = timeAt(clock);
      clock += ms;
      return ms;
    };
    return [settle([{ rehearse }], 2000, () => clock), clock];
  }

  it('outlasts each tier of the compiler, and no more', () => {
    expect(warm(() => 1)).toEqual([true, 300]);
    expect(warm((clock) => (clock < 100 ? 5 : clock < 200 ? 2 : 1))).toEqual([true, 500]);
  });

  it('gives up on times that keep falling', () => {
    expect(warm((clock) => 2 ** (-clock / 500))).toEqual([false, expect.closeTo(2000, -2)]);
  });
});
