// The files in release-0.1.0/ were written by that version, from cases.txt, modulus.jsonl and suite.jsonl.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatReport, readSuite } from '@polyfactor/bench';
import { expect, it } from 'vitest';
import { polyfactor, scratch } from '../cli/command.fixture.js';
import { outcomes, refusal } from './rows.fixture.js';

const { write } = scratch();
const stored = (name) => join(import.meta.dirname, 'release-0.1.0', name);
const contentOf = (name) => readFileSync(stored(name), 'utf8');
const ROWS = contentOf('rows.jsonl');

function resume(content, flags = [], input = 'cases.txt') {
  const output = write('output.jsonl', content);
  const outcome = polyfactor(['batch', stored(input), '--jobs', '1', '--output', output, ...flags]);
  return { ...outcome, text: readFileSync(output, 'utf8') };
}

it('leaves a finished batch as it is, and finishes one that was killed', () => {
  expect(resume(ROWS)).toMatchObject({
    text: ROWS,
    stderr: expect.stringMatching(/^polyfactor: line 7: .*\n$/),
  });
  const { text } = resume(contentOf('partial.jsonl'));
  expect([text.split('\n')[0], outcomes(text)]).toEqual([ROWS.split('\n')[0], outcomes(ROWS)]);
});

it.each([
  [['--seed', '2'], 'written with --seed 1'],
  [['--lifter', 'wang-linear'], 'written by quadratic-tree'],
  [['--over', 'Q'], 'another input, --over or --vars'],
])('refuses to go on with %j', (flags, cause) => {
  const partial = contentOf('partial.jsonl');
  expect(resume(partial, flags)).toMatchObject({ ...refusal(cause), text: partial });
});

it('factors again a row whose modulus was dropped', () => {
  const before = contentOf('modulus-rows.jsonl');
  expect(outcomes(before)[1]).toBe('x^2 + 1');
  expect(outcomes(resume(before, [], 'modulus.jsonl').text)).toEqual(['(x - 1)*(x + 1)', '(x + 2)*(x + 3)']);
});

it('merges its shards, with each other and with those of today', () => {
  expect(polyfactor(['merge', stored('shard-2.jsonl'), stored('shard-1.jsonl')])).toEqual({
    status: 0,
    stdout: ROWS,
    stderr: expect.stringContaining('do not record their input'),
  });
  const mergeWith = (...flags) => {
    const { stdout } = polyfactor(['batch', stored('cases.txt'), '--shard', '2/2', ...flags]);
    return polyfactor(['merge', stored('shard-1.jsonl'), write('today.jsonl', stdout)]);
  };
  expect(outcomes(mergeWith().stdout)).toEqual(outcomes(ROWS));
  expect(mergeWith('--over', 'GF(7)')).toMatchObject(refusal('another input or field'));
});

it('merges and shows its comparisons', () => {
  const { stdout } = polyfactor(['merge', stored('comparison-2.json'), stored('comparison-1.json')]);
  expect(JSON.parse(stdout).inputs[1]).toEqual(JSON.parse(contentOf('comparison-2.json')).inputs[0]);
  expect(polyfactor(['compare', '--from', write('whole.json', stdout)]).stdout).toMatch(
    /x\^4\+4.*x\^6-1.*x\^2-9/s,
  );
});

it('opens its suite, its report and its result', () => {
  expect(readSuite('suite', contentOf('suite.jsonl')).cases).toMatchObject([{ poly: 'x^4+4', over: 'Z' }]);
  expect(formatReport(JSON.parse(contentOf('report.json')))).toMatch(/sophie-germain .* 70\.7/);
  const { strategies, ...result } = JSON.parse(contentOf('result.json'));
  const today = JSON.parse(polyfactor(['factor', 'x^4 + 4', '--json', '--no-shortcuts']).stdout);
  expect(today).toMatchObject({ ...result, strategies: { method: strategies.method } });
});
