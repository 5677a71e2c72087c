import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PlainPolyRing } from '../dense/plain-poly.js';
import { primeField } from '../rings/prime-field.js';
import { characteristicPolynomial } from './characteristic-polynomial.js';

const field = primeField(7);
const ring = field.polynomials;
const digits = (length) =>
  fc.array(fc.constantFrom(0, 0, 0, 1, 6, 3), { minLength: length, maxLength: length });

function laplace(rows) {
  if (rows.length === 0) return ring.one;
  const minor = (j) => laplace(rows.slice(1).map((row) => row.toSpliced(j, 1)));
  return rows[0].reduceRight((sum, entry, j) => entry.multiply(minor(j)).subtract(sum), ring.zero);
}

it('is det(x − M), for sparse matrices with repeated eigenvalues too', () => {
  fc.assert(
    fc.property(fc.array(digits(5), { minLength: 5, maxLength: 5 }), (matrix) => {
      const expected = laplace(
        matrix.map((row, i) => row.map((entry, j) => ring.fromIntegers([-entry, Number(i === j)]))),
      );
      expect(characteristicPolynomial(matrix.map((row) => ring.fromIntegers(row))).coefficients()).toEqual(
        expected.coefficients(),
      );
    }),
  );
});

it('takes resultants as the product of values at the roots, in the kernel and outside it', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(6), { maxLength: 5 }),
      digits(6),
      fc.constantFrom(ring, new PlainPolyRing(field)),
      (roots, values, over) => {
        const f = over.product(roots.map((root) => over.fromIntegers([-root, 1]))).scale(3n);
        const g = over.fromIntegers(values);
        const expected = roots.reduce(
          (product, root) => product * g.evaluate(BigInt(root)),
          g.isZero() ? 0n : 3n ** BigInt(g.degree),
        );
        expect(f.resultant(g)).toBe(expected % 7n);
      },
    ),
  );
});
