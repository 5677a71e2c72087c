import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { scratch } from '../cli/command.fixture.js';

// The worker is a file of the bundle.
const { createFactorizer, factor, factorAsync, parse, PolyfactorError } = await import(
  pathToFileURL(join(import.meta.dirname, '../../dist/index.js')).href
);
const { write } = scratch();
const endless = write(
  'endless.mjs',
  "export default { role: 'lifter', name: 'endless', start() { for (;;); } };",
);
const HARD = '(x^4 - 10*x^2 + 1)*(x^3 + 5*x + 7)';

it.each([
  ['-6*x^4 - 24', {}],
  ['x^2/3 - t', { over: 'Q(t)[z]/(z^2 - 3*t^3)' }],
  ['7', { over: 'GF(9)' }],
])('answers %s as factor does, from text or a polynomial', async (text, options) => {
  const f = parse(text, options);
  for (const result of [await factorAsync(text, options), await factorAsync(f)]) {
    expect(result.toJSON()).toEqual(factor(f).toJSON());
    expect(String(result.expand())).toBe(String(f));
  }
});

it('forwards the same events', async () => {
  const [direct, forwarded, factorizer] = [[], [], createFactorizer()];
  factorizer.events.on('*', (event) => direct.push(event));
  factorizer.factor(HARD);
  await factorAsync(HARD, { onEvent: (event) => forwarded.push(event) });
  expect(forwarded).toEqual(direct);
});

it('loads a plugin by its path', async () => {
  const { strategies } = await factorAsync(HARD, {
    plugins: ['./examples/cubic-lifter.mjs'],
    lifter: 'cubic',
  });
  expect(strategies.lifter).toEqual(['cubic']);
});

it('keeps the type and position of an error', async () => {
  const error = await factorAsync('x +* 1').catch((thrown) => thrown);
  expect([error instanceof PolyfactorError, error.code, error.position.column]).toEqual([true, 'syntax', 4]);
  await expect(factorAsync('x', { plugins: ['./absent.mjs'] })).rejects.toThrow('cannot be loaded');
  await expect(factorAsync(HARD, { onEvent: () => expect.fail('boom') })).rejects.toThrow('boom');
});

it('stops an endless loop at a signal or at the time limit', async () => {
  const controller = new AbortController();
  const options = { plugins: [endless], lifter: 'endless' };
  const onEvent = ({ type }) => type === 'prime:chosen' && controller.abort(new Error('enough'));
  await expect(factorAsync(HARD, { ...options, signal: controller.signal, onEvent })).rejects.toThrow(
    'enough',
  );
  await expect(factorAsync('x', { signal: controller.signal })).rejects.toThrow('enough');
  await expect(factorAsync(HARD, { ...options, timeoutMs: 500 })).rejects.toMatchObject({ code: 'timeout' });
});
