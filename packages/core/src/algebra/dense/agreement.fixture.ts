import fc from 'fast-check';
import { expect } from 'vitest';
import { Random } from '../random.js';
import type { Ring } from '../rings/ring.js';
import { PlainPolyRing } from './plain-poly.js';
import type { Poly } from './poly.js';

/** Coefficient lists over Z/m: random, all m − 1 (where sums overflow first), sparse, or small. */
export function residueLists(m: bigint, lengths: fc.Arbitrary<number>): fc.Arbitrary<bigint[]> {
  const shapes = fc.constantFrom('random', 'random', 'largest', 'sparse', 'small');
  return fc.tuple(lengths, shapes, fc.integer()).map(([length, shape, seed]) => {
    const random = new Random(seed);
    return Array.from({ length }, () => {
      if (shape === 'largest') return m - 1n;
      if (shape === 'small') return random.bigintBelow(1000n) % m;
      return shape === 'sparse' && random.below(8) > 0 ? 0n : random.bigintBelow(m);
    });
  });
}

/** Runs `operation` on the ring's own polynomials and on plain ones, and expects the same results. */
export function expectAgreement(
  ring: Ring<bigint>,
  operands: bigint[][],
  operation: (...operands: Poly<bigint>[]) => Poly<bigint>[],
) {
  const [fast, plain] = [ring.polynomials, new PlainPolyRing(ring)].map((polynomials) =>
    operation(...operands.map((list) => polynomials.fromCoefficients(list))).map((f) =>
      f.coefficients().join(),
    ),
  );
  expect(fast).toEqual(plain);
}
