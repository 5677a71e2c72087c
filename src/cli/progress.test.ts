import { afterEach, expect, it, vi } from 'vitest';
import { createFactorizer } from '../index.js';
import { withProgress } from './progress.js';

afterEach(() => vi.restoreAllMocks());

/** What is drawn when the clock advances this much each time that it is read. */
function drawn(stepMs: number): string[] {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += stepMs));
  const factorizer = createFactorizer();
  const writes: string[] = [];
  withProgress(factorizer.events, { columns: 20, write: (text) => writes.push(text) }, () =>
    factorizer.factor('x^4 + 4'),
  );
  return writes;
}

it('draws nothing during a short run', () => {
  expect(drawn(0.01)).toEqual([]);
});

it('keeps to one line during a long run, and erases it', () => {
  const lines = drawn(300).map((text) => text.replace('\r\x1b[K', ''));
  expect(lines.pop()).toBe('');
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) expect(line).toMatch(/^(?=\d+\.\d s ).{1,19}$/);
});
