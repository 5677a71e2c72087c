import { askAsync, factorAsync, Roots } from 'polyfactor';

const HARD = 'x^7 - 5*x^5 + 7*x^4 - 49*x^3 - 70*x^2 + 5*x + 7';

/**
 * @param {string | URL} plugin
 * @param {string} lifter
 * @returns {Promise<string>} the lifter that ran first, or the error
 */
const liftedBy = (plugin, lifter) =>
  factorAsync(HARD, { plugins: [plugin], lifter }).then(({ strategies }) => strategies.lifter[0], String);

/** @returns {Promise<object>} */
async function answers() {
  const controller = new AbortController();
  const onEvent = () => controller.abort('stopped');
  const together = await Promise.all([
    factorAsync('x^9000 + x + 1', { signal: controller.signal, onEvent }).catch(String),
    factorAsync('x^4 + 4').then(String),
  ]);
  const roots = await askAsync('roots', 'x^2 + 1', { over: 'GF(5)' });
  return {
    together,
    roots: roots instanceof Roots && String(roots),
    small: await liftedBy(new URL('./small-plugin.js', import.meta.url), 'refusing'),
    large: await liftedBy(new URL('./large-plugin.js', import.meta.url), 'refusing'),
    public: await liftedBy('/public-plugin.js', 'wrapping'),
    foreign: await liftedBy('/foreign-plugin.js', 'none'),
  };
}

await fetch('/report', { method: 'POST', body: JSON.stringify(await answers().catch(String)) });
