import { benchmark, drawSuite, findPeers } from 'polyfactor/bench';
import { describe, expect, it } from 'vitest';
import { createFactorizer } from './index.js';

const factorizer = createFactorizer();
const [pari, , , singular] = findPeers();

function race(only, peer) {
  const suite = drawSuite('questions', { factorizer, only });
  return benchmark([suite], { factorizer, version: '', peers: [peer], budgetMs: 0 }).suites[0].cases;
}

function expectAgreement(cases, count) {
  expect(cases.map(({ ratio, disagreement }) => [typeof ratio, disagreement])).toEqual(
    new Array(count).fill(['number', undefined]),
  );
}

describe('the suite of questions', () => {
  it.skipIf(pari.version() === undefined)('agrees with PARI', () => {
    expectAgreement(race(/^roots.*degree 8 |^irr.*degree 10 over Z|x\^3 - 2|^rat.*degree 2 /, pari), 4);
  });

  it.skipIf(singular.version() === undefined)('agrees with Singular', () => {
    expectAgreement(race(/^absolute: 2 conj/, singular), 1);
  });

  it('reports a peer that answers otherwise', () => {
    const wrong = { status: 'timed', firstMs: 1, samplesMs: [1], shape: [[3, 3]] };
    const [{ disagreement }] = race(/x\^3 - 2/, { name: 'other', version: () => '1', timeTask: () => wrong });
    expect(disagreement).toBe('polyfactor has [6^3], other has [3^3]');
  });
});
