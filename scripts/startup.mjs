// Measures the fixed costs, after a build: the command beside a bare Node, and a small call beside one with no arithmetic.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from 'simple-statistics';

/** @type {typeof import('../src/index.js')} */
const { factor } = await import(new URL('../dist/index.js', import.meta.url).href);
const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const ROUNDS = 31;

/**
 * Runs Node with no environment. `NODE_EXTRA_CA_CERTS` and the like slow every start, which would flatter the ratio.
 * @param {string[]} words
 * @returns {unknown}
 */
const node = (...words) => execFileSync(process.execPath, words, { env: {} });

/**
 * @param {() => unknown} action
 * @param {number} calls
 * @returns {number} milliseconds for one call
 */
function timeOf(action, calls) {
  const start = performance.now();
  for (let i = 0; i < calls; i++) action();
  return (performance.now() - start) / calls;
}

/**
 * Prints two median times and their ratio. The actions take turns, so that a busy moment slows both.
 * @param {Record<string, () => unknown>} pair two actions, by their labels
 * @param {number} calls of each in a round
 * @returns {void}
 */
function report(pair, calls) {
  const actions = Object.values(pair);
  const rounds = Array.from({ length: ROUNDS }, () => actions.map((action) => timeOf(action, calls)));
  const times = actions.map((_, i) => median(rounds.map((round) => round[i])));
  const parts = Object.keys(pair).map((label, i) => `${label}: ${times[i].toPrecision(3)} ms`);
  console.log(`${parts.join(', ')}, ratio ${(times[0] / times[1]).toPrecision(3)}`);
}

for (const words of [['x^4 + 4'], ['x^2 - y^2'], ['x^4 + 1', '--over', 'Q(i)']]) {
  report({ [words.join(' ')]: () => node(CLI, 'factor', ...words), 'node -e 0': () => node('-e', '0') }, 1);
}
report({ "factor('x^4 + 4')": () => factor('x^4 + 4'), "factor('1')": () => factor('1') }, 500);
