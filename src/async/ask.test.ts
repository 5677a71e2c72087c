import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { scratch } from '../cli/command.fixture.js';

// The worker is a file of the bundle.
const LIBRARY = pathToFileURL(join(import.meta.dirname, '../../dist/index.js')).href;
const library = await import(LIBRARY);
const { askAsync, createFactorizer, factor, factorAsync, parse, PolyfactorError } = library;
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

it.each([
  ['roots', '(x^2 - t^2)^2*(x^2 - t)', { over: 'Q(t)' }],
  ['isIrreducible', 'x^4 + 4', {}],
  ['isIrreducible', 'x^2 + y^2', { absolute: true }],
  ['splittingField', 'x^3 - 2', {}],
  ['factorAbsolute', '2*x^2 + 2*y^2', {}],
  ['factorRational', '1/x - 1/(2*x + 1)', { over: 'GF(9)' }],
])('answers %s with the object that the function gives', async (question, text, options) => {
  const [direct, revived] = [library[question](text, options), await askAsync(question, text, options)];
  const views = (result) => [result.constructor, result.toJSON(), String(result), result.toLatex()];
  expect(views(revived)).toEqual(views(direct));
});

it('holds a polynomial to the limits on its answer, and keeps its ring', async () => {
  const f = parse('x^3 - 2', { over: 'Q(i)' });
  await expect(askAsync('splittingField', f, { limits: { fieldDegree: 2 } })).rejects.toMatchObject({
    code: 'limit',
  });
  expect((await askAsync('roots', f)).ring).toBe(f.ring);
  await expect(askAsync('gcd', f)).rejects.toThrow('must name a question');
});

it('looks for the roots of a polynomial over Z where roots does', async () => {
  const f = parse('2*x^2 - x');
  expect(String(await askAsync('roots', f))).toBe('0, 1/2');
  expect(String(await askAsync('roots', f, { over: library.Z }))).toBe('0');
});

/** Its lifter tells which thread it runs in, or ends that thread. */
const telling = write(
  'telling.mjs',
  `import { threadId } from 'node:worker_threads';
  import { PolyfactorError } from ${JSON.stringify(LIBRARY)};
  const tell = () => { throw new PolyfactorError('unsupported', String(threadId)); };
  export default { name: 'telling', strategies: [
    { role: 'lifter', name: 'telling', start: tell },
    { role: 'lifter', name: 'exiting', start: () => process.exit() },
  ] };`,
);
const thread = () =>
  factorAsync(HARD, { plugins: [telling], lifter: 'telling' }).catch((error) => error.message);

it('keeps one worker, and replaces it after an abort or a death', async () => {
  const first = await thread();
  expect([await factorAsync('x^2').then(String), await thread()]).toEqual(['x^2', first]);
  const stopped = factorAsync(HARD, {
    plugins: [endless],
    lifter: 'endless',
    signal: AbortSignal.timeout(20),
  });
  await expect(stopped).rejects.toMatchObject({ name: 'TimeoutError' });
  const second = await thread();
  await expect(factorAsync(HARD, { plugins: [telling], lifter: 'exiting' })).rejects.toThrow(
    'ended with no answer',
  );
  const ids = [first, second, await thread()];
  expect([new Set(ids).size, ids.join()]).toEqual([3, expect.stringMatching(/^[\d,]+$/)]);
});

it('stops only the call whose signal it is', async () => {
  const [finished, running] = [new AbortController(), new AbortController()];
  await factorAsync('x', { signal: finished.signal });
  const beside = factorAsync('x^2 - 1');
  const stopped = factorAsync(HARD, { plugins: [endless], lifter: 'endless', signal: running.signal });
  finished.abort();
  running.abort('enough');
  expect([await stopped.catch(String), String(await beside)]).toEqual(['enough', '(x - 1)*(x + 1)']);
});

it('holds a process open while it works, and no longer', () => {
  const input = `import { factorAsync } from ${JSON.stringify(LIBRARY)};
    const controller = new AbortController();
    factorAsync('x').then(() => factorAsync('x^2')).then((result) => {
      console.log(String(result));
      factorAsync('x^3', { signal: controller.signal }).catch(console.log);
      controller.abort('stopped');
    });`;
  const options = { input, encoding: 'utf8', timeout: 20_000 };
  expect(spawnSync(process.execPath, ['--input-type=module'], options)).toMatchObject({
    status: 0,
    stdout: 'x^2\nstopped\n',
  });
});
