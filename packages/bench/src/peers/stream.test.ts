import { expect, it } from 'vitest';
import { streamProcess } from './stream.js';

/** It runs each line as JavaScript. */
const program = {
  path: process.execPath,
  args: [
    '-e',
    `require('readline').createInterface({ input: process.stdin }).on('line', (line) => eval(line))`,
  ],
};
const good = {
  field: 'globalThis.degree = 7',
  text: (index) => `require('fs').writeSync(1, 'noise\\n[${index},1,[[0,1],[' + degree + ',2]]]\\n')`,
};
const doing = (code) => ({ ...good, text: () => code });
const answer = { status: 'answered', ms: 1, shape: [[7, 2]] };

it('loses only the input on which a peer crashes, hangs or says nothing', async () => {
  const unsupported = { status: 'unsupported', reason: 'not this' };
  const jobs = [
    good,
    doing('0'),
    good,
    doing('process.exit(1)'),
    unsupported,
    good,
    doing('for (;;);'),
    good,
  ];
  expect(await streamProcess(program, jobs, 1000)).toMatchObject([
    ...[answer, { status: 'failed' }, answer, { status: 'failed' }, unsupported],
    ...[answer, { status: 'timeout' }, answer],
  ]);
});

it('fails every input of a program that does not start', async () => {
  const outcomes = await streamProcess({ path: 'no-such-peer', args: [] }, new Array(50).fill(good), 1000);
  expect(outcomes.map(({ status }) => status)).toEqual(new Array(50).fill('failed'));
});
