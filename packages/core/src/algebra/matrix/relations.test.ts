import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PlainPolyRing } from '../dense/plain-poly.js';
import { Random } from '../random.js';
import { primeField } from '../rings/prime-field.js';
import { linearRelations } from './relations.js';

it.each([2n, 3n, 16381n, 30011n, 65537n, 2n ** 31n - 1n, 2n ** 61n - 1n])(
  'finds the relations among rows modulo %d, as the generic algorithm does',
  (p) => {
    const field = primeField(p);
    const ring = field.polynomials;
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 40 }),
        fc.integer({ min: 1, max: 6 }),
        fc.nat(),
        (n, extra, seed) => {
          const random = new Random(seed);
          // Entries of p − 1 are the overflow edge.
          const draw = (length) =>
            Array.from({ length }, () => (random.below(2) ? p - 1n : field.random(random)));
          const rows = Array.from({ length: n + extra }, () => draw(n));
          const relations = linearRelations(rows.map((row) => ring.fromCoefficients(row)));
          expect(relations.length).toBeGreaterThanOrEqual(extra);
          for (const c of relations) {
            const terms = rows.map((row, i) => ring.fromCoefficients(row).scale(c.coefficient(i)));
            expect(terms.reduce((a, b) => a.add(b)).isZero()).toBe(true);
          }
          const plain = new PlainPolyRing(field);
          const expected = linearRelations(rows.map((row) => plain.fromCoefficients(row)));
          expect(relations.map((c) => c.coefficients())).toEqual(expected.map((c) => c.coefficients()));
        },
      ),
      { numRuns: 12 },
    );
  },
);
