import { expect, it } from 'vitest';
import { bitLength } from '../integers/arithmetic.js';
import { Random } from '../random.js';
import { congruenceLattice } from './congruence-lattice.js';
import { reduceLatticeExactly } from './exact-lll.js';

it.each([
  [1, 11n, 50],
  [2, 2n, 700],
  [7, 101n, 90],
  [16, 1000003n, 60],
])('reduces a congruence in %d unknowns modulo %d^%d', (d, p, k) => {
  const [random, modulus] = [new Random(d), p ** BigInt(k)];
  const values = Array.from({ length: d }, (_, i) => (i === 0 ? 1n : random.bigintBelow(modulus)));
  const { rows } = congruenceLattice(values, p, k);
  for (const row of rows) expect(row.reduce((sum, c, j) => sum + c * values[j], 0n) % modulus).toBe(0n);
  // Independent rows this short have too small a determinant for a proper sublattice of index p or more.
  expect(reduceLatticeExactly(rows).rows).toHaveLength(d);
  expect(Math.max(...rows.flat().map(bitLength))).toBeLessThan(bitLength(modulus) / d + 4);
});
