import { createFactorizer } from 'polyfactor';
import { expect, it } from 'vitest';
import { Pacer } from './pacer.js';
import { Recorder } from './recorder.js';
import { until } from './trace.js';

function traceOf(text, options) {
  const [factorizer, recorder] = [createFactorizer({ shortcuts: false, ...options }), new Recorder()];
  factorizer.events.on('*', (event) => recorder.record(event, recorder.trace.events));
  factorizer.factor(text);
  return recorder.trace;
}

it('holds the primes, the lift against its bound, and the factors', () => {
  const trace = traceOf('x^4 + 4', { method: 'hensel:firstPrime=2,primes=2' });
  expect(trace.primes.items.map(({ prime, chosenAt }) => [prime, chosenAt > 0])).toEqual([
    [2, false],
    [3, true],
    [5, false],
  ]);
  expect(trace.precision.at(-1).bound).toBe(5);
  expect(trace.findings.items).toMatchObject([{ degree: 2, within: undefined }, { degree: 2 }]);
  expect(until(trace, trace.findings.items[0].at).findings.total).toBe(1);
});

it('tells the factors of a norm from those of the input', () => {
  const { items } = traceOf('x^4 + 1', { over: 'Q(i)', extensionSplitter: 'trager' }).findings;
  expect(items.map(({ degree, within }) => [degree, within !== undefined])).toEqual([
    [4, true],
    [4, true],
    [2, false],
    [2, false],
  ]);
});

it('stays small and seldom updates under a flood, yet counts all of it', () => {
  const [recorder, pacer] = [new Recorder(), new Pacer()];
  const round = [
    { type: 'stage:start' },
    { type: 'precision:reached', bits: 1 },
    { type: 'new:kind', n: 1 },
    { type: 'stage:end' },
  ];
  let updates = 0;
  for (let i = 0; i < 100_000; i++) {
    const event = { stage: 'lifting', depth: 0, ...round[i % 4] };
    recorder.record(event, i / 100);
    if (pacer.allows(event.type, i / 100)) updates++;
  }
  const { stages, precision, notes } = recorder.trace;
  expect([stages[0].calls, precision.at(-1).step, notes.total]).toEqual([25_000, 25_000, 25_000]);
  expect(notes.items[0]).toMatchObject({ type: 'new:kind', text: 'n 1' });
  expect(JSON.stringify(recorder.trace).length).toBeLessThan(50_000);
  expect(updates).toBeLessThan(40);
  expect(pacer.allows('the start of a long stage', 1000)).toBe(true);
});

it('marks the first of two places that look alike as the chosen one', () => {
  const { items } = traceOf('(x^3 + t*x + 1)*(x^4 + t^3*x + t)', { over: 'GF(5)(t)' }).primes;
  const alike = items.filter(({ degrees }) => String(degrees) === '1,3');
  expect(alike.map(({ chosenAt }) => chosenAt > 0)).toEqual([true, false]);
});
