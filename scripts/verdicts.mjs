// Measures how often `compare`, with its default settings, ties three copies of a lifter and catches a fourth that
// does its work twice. Each run is a new process. It fails if either happens in fewer than 19 of 20 runs.
//
//   npm run build && node scripts/verdicts.mjs [--runs 20] [--only small]
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { median } from 'simple-statistics';

const SMALL = 'random-product:factors=2,degree=4,bits=16';
/** The size, the lifter and the family. The cubic lifter is far slower, so its large input is the smaller. */
const CASES = [
  ['small', 'cubic', SMALL],
  ['small', 'tree', SMALL],
  ['large', 'cubic', 'random-product:factors=4,degree=12,bits=400'],
  ['large', 'tree', 'random-product:factors=4,degree=25,bits=1000'],
];
const COPIES = ['a', 'b', 'c'];

/**
 * @param {string} kind of lifter
 * @param {string} family
 * @param {number} seed
 */
function trial(kind, family, seed) {
  const lifters = [...COPIES, 'twice'].map((copy) => `${kind}-${copy}`).join(',');
  const flags = `--plugin scripts/verdict-lifters.mjs --lifter ${lifters} --family ${family} --seed ${seed} --json`;
  const start = performance.now();
  const json = execFileSync(process.execPath, ['dist/cli.js', 'compare', ...flags.split(' ')], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  /** @type {import('polyfactor/bench').Comparison} */
  const { inputs } = JSON.parse(json);
  const copies = inputs[0].results.flatMap((result) => (result.status === 'timed' ? result : []));
  const [twice] = copies.splice(COPIES.length);
  return {
    tied: copies.every(({ verdict }) => verdict !== 'slower'),
    caught: twice.verdict === 'slower',
    waiting: inputs[0].sampling?.waiting ?? 0,
    callMs: copies[0].medianMs,
    copyRatio: Math.max(...copies.map(({ ratio }) => ratio?.value ?? 1)),
    twiceRatio: twice.ratio?.value ?? 1,
    seconds: (performance.now() - start) / 1000,
  };
}

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '20' }, only: { type: 'string', default: '' } },
});
const runs = Number(values.runs);
for (const [size, kind, family] of CASES.filter((words) => words.join(' ').includes(values.only))) {
  const trials = Array.from({ length: runs }, (_, i) => trial(kind, family, i + 1));
  const [tied, caught] = [trials.filter((t) => t.tied).length, trials.filter((t) => t.caught).length];
  /** @type {(key: 'callMs' | 'twiceRatio' | 'waiting' | 'seconds') => string} */
  const typical = (key) => median(trials.map((t) => t[key])).toFixed(2);
  const worst = Math.max(...trials.map((t) => t.copyRatio)).toFixed(2);
  console.log(`${size} ${kind}: copies tied in ${tied} of ${runs} runs, twice the work caught in ${caught}`);
  console.log(
    `  medians: a call ${typical('callMs')} ms, twice the work ${typical('twiceRatio')} times that, share of time waiting ${typical('waiting')}, a run ${typical('seconds')} s; worst ratio of copies ${worst}`,
  );
  if (Math.min(tied, caught) < 0.95 * runs) process.exitCode = 1;
}
