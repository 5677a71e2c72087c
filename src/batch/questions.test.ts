import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSuite } from '@polyfactor/bench';
import { expect, it } from 'vitest';
import { polyfactor, scratch } from '../cli/command.fixture.js';
import { refusal, rowsOf } from './rows.fixture.js';

const { write } = scratch();
const stored = (name) => join(import.meta.dirname, 'release-0.1.0', name);
const batch = (...words) => polyfactor(['batch', '--jobs', '1', ...words]);

it("asks each case its own question, or else the flags'", () => {
  const table = write(
    'table.csv',
    'question,poly\n,x^2 - 1\n3a,x^3 - x\nFactor,x^2 - 1\nrational,1/x - 1\nirreducible --absolute,x^2 + y^2\nrots,x\n',
  );
  const { stdout, stderr } = batch(table, '--question', 'roots');
  expect(rowsOf(stdout)).toMatchObject([
    {
      question: 'roots',
      text: '-1, 1',
      roots: [{ root: '-1' }, { root: '1' }],
      flags: { '--question': 'roots' },
    },
    { question: 'roots', text: '-1, 0, 1' },
    { text: '(x - 1)*(x + 1)' },
    { question: 'factor --rational', text: '-(x - 1)/x' },
    { question: 'irreducible --absolute', irreducible: false },
    { error: { code: 'ambiguous', message: expect.stringContaining('"rots"') } },
  ]);
  expect(stderr).toContain('"question" is passed over where it names no question');
});

it('resumes and merges the rows of one question, and refuses to mix two', () => {
  const [input, output] = [stored('cases.txt'), write('half.jsonl', '')];
  const shard = (...flags) => batch(input, '--shard', '2/2', '--output', output, ...flags);
  shard('--question', 'irreducible');
  const rows = readFileSync(output, 'utf8');
  expect(shard('--question', 'irreducible', '--absolute')).toMatchObject(
    refusal('written without --absolute'),
  );
  expect(shard()).toMatchObject(refusal('written with --question irreducible'));
  shard('--question', 'irreducible');
  expect(readFileSync(output, 'utf8')).toBe(rows);

  const other = (...flags) => write('other.jsonl', batch(input, '--shard', '1/2', ...flags).stdout);
  expect(rowsOf(polyfactor(['merge', output, other('--question', 'irreducible')]).stdout)).toHaveLength(6);
  expect(polyfactor(['merge', output, other('--rational')])).toMatchObject(refusal('--question irreducible'));
  expect(polyfactor(['merge', output, stored('shard-1.jsonl')])).toMatchObject(refusal('only factors'));
  const old = write('old.jsonl', readFileSync(stored('partial.jsonl')));
  expect(batch(input, '--output', old, '--rational')).toMatchObject(refusal('written without --rational'));
});

it('refuses flags that make no question, and a question in a benchmark', () => {
  expect(batch(stored('cases.txt'), '--question', 'roots', '--absolute')).toMatchObject(
    refusal('is no question'),
  );
  expect(readSuite('suite', '{"poly": "x", "task": "roots"}').malformed).toHaveLength(1);
});
