import { expect, it } from 'vitest';
import { objections } from './verdict.js';

const has = (...degrees) => ({ status: 'answered', ms: 1, shape: degrees.map((degree) => [degree, 1]) });
const miss = (status) => ({ status, reason: 'why' });

it.each([
  ['agreement in another order', has(1, 2), [has(2, 1), miss('unsupported')], []],
  ['a peer with fewer factors', has(1, 2), [has(3)], ['peer wrong']],
  ['a peer with more factors', has(3), [has(1, 2)], ['disputed']],
  ['a peer with other degrees', has(2, 2), [has(1, 3)], ['disputed']],
  ['an outvoted peer', has(3), [has(1, 2), has(3)], ['peer wrong']],
  ['a peer that hangs', has(3), [miss('timeout')], ['peer failed']],
  ['our own error', miss('failed'), [has(3)], ['wrong']],
  ['our own timeout', miss('timeout'), [has(3)], ['timeout']],
])('judges %s', (_, ours, theirs, faults) => {
  const peers = theirs.map((outcome) => ['peer', outcome]);
  expect(objections(ours, peers).map(({ fault }) => fault)).toEqual(faults);
});
