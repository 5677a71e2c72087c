// Factors in headless Chromium and Firefox, on the page and in a worker, from the files of dist/ as they are.
import assert from 'node:assert/strict';
import { BROWSERS, inBrowser } from './browsers.mjs';

async function everyday({ factor, factorAsync }) {
  const over = 'Q(t)[z]/(z^2 - t)';
  const controller = new AbortController();
  const onEvent = () => controller.abort('stopped');
  const withPlugin = { plugins: ['/examples/cubic-lifter.mjs'], lifter: 'cubic' };
  return [
    await factorAsync('x^9000 + x + 1', { signal: controller.signal, onEvent }).catch(String),
    String(factor('x^4 + 4')),
    String(factor('x^2 - t', { over })),
    String(await factorAsync('x^2 - t', { over })),
    (await factorAsync('x^7 - 5*x^5 + 7*x^4 - 49*x^3 - 70*x^2 + 5*x + 7', withPlugin)).strategies.lifter,
  ];
}

/** Each of these is over 2^20 bits long as one integer, which is more than Firefox's `bigint` holds. */
async function long({ factor, parse }) {
  const wilkinson = Array.from({ length: 400 }, (_, i) => `(x - ${i + 1})`).join('*');
  const dense = (c) => `(x^60 + ${c}*(x + 1)^59 + 2)`;
  const inputs = [parse(wilkinson), parse(`${dense('2^6000')}^2*${dense('6^2000')}`)];
  return inputs.map((f) => {
    const result = factor(f);
    return [result.factors.length, result.expand().equals(f)];
  });
}

const small = async ({ factor }) => String(factor('x^9 + x^8 + x^2 + 2*x + 1'));

for (const browser of Object.keys(BROWSERS)) {
  assert.deepEqual(await inBrowser(browser, everyday), [
    'stopped',
    '(x^2 - 2*x + 2)*(x^2 + 2*x + 2)',
    '(x - z)*(x + z)',
    '(x - z)*(x + z)',
    ['cubic'],
  ]);
  assert.deepEqual(await inBrowser(browser, long), [
    [400, true],
    [2, true],
  ]);
  assert.match(await inBrowser(browser, small, "script-src 'self'"), /^HostError: .* add 'wasm-unsafe-eval'/);
  assert.equal(
    await inBrowser(browser, small, "script-src 'self' 'wasm-unsafe-eval'"),
    '(x + 1)*(x^2 + x + 1)*(x^6 - x^5 + x^3 - x^2 + 1)',
  );
  console.log(`${browser} gives the right answers`);
}
