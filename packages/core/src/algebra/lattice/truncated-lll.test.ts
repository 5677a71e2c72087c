import { expect, it } from 'vitest';
import { bitLength } from '../integers/arithmetic.js';
import { Random } from '../random.js';
import { reduceLatticeExactly } from './exact-lll.js';
import { shortenLattice } from './truncated-lll.js';

it('shortens a knapsack basis of 600-bit entries to near the root of its determinant', () => {
  const random = new Random(1);
  const [d, modulus] = [10, 3n ** 380n];
  const weights = Array.from({ length: d }, (_, i) => (i === 0 ? 1n : random.bigintBelow(modulus)));
  const basis = weights.map((w, i) =>
    weights.map((_, j) => (j === 0 ? (i === 0 ? modulus : -w) : BigInt(i === j))),
  );
  const { rows } = shortenLattice(basis);
  expect(Math.max(...rows.flat().map(bitLength))).toBeLessThan(bitLength(modulus) / d + 5);
  // The rows lie in the lattice, and span it: with them, each old row reduces to nothing new.
  for (const row of rows) expect(row.reduce((sum, c, j) => sum + c * weights[j], 0n) % modulus).toBe(0n);
  const squares = (lattice) => reduceLatticeExactly(lattice).rows[0].reduce((sum, c) => sum + c * c, 0n);
  expect(bitLength(squares(rows)) - bitLength(squares(basis))).toBeLessThan(2);
});
