import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Deadline } from '../../deadline.js';
import { PlainPolyRing } from '../dense/plain-poly.js';
import { Random } from '../random.js';
import { primeField } from '../rings/prime-field.js';
import { galoisField } from './field.js';
import { digitsOf, isIrreducible, standardModulus } from './moduli.js';

const bits = primeField(2);

describe('large extension fields', () => {
  it('invert bits as the plain algorithm does, across the edges of words', () => {
    const plain = new PlainPolyRing(bits);
    const lists = fc.array(fc.nat(1), { minLength: 1, maxLength: 140, size: 'max' });
    const property = fc.property(lists, lists, (a, lower) => {
      const [found, expected] = [bits.polynomials, plain].map((ring) =>
        ring
          .fromIntegers(a)
          .inverseModulo(ring.fromIntegers([...lower, 1]))
          ?.coefficients(),
      );
      expect(found).toEqual(expected);
    });
    fc.assert(property, { numRuns: 60 });
  });

  it('combine long rows as sums of multiples', () => {
    const field = galoisField(bits, standardModulus(bits, 128).coefficients());
    const random = new Random(1);
    const draw = (length) =>
      field.polynomials.fromCoefficients(Array.from({ length }, () => field.random(random)));
    const [rows, scalars] = [[20, 0, 7, 20].map(draw), draw(10)];
    const sums = field.polynomials.rowCombiner(rows)(scalars);
    expect(sums).toHaveLength(3);
    sums.forEach((sum, block) => {
      const terms = rows.map((row, i) => row.scale(scalars.coefficient(4 * block + i)));
      expect(sum.equals(terms.reduce((a, b) => a.add(b)))).toBe(true);
    });
  });

  // Gauss's count, (1/n)·Σ μ(d)·p^(n/d).
  it.each([
    { p: 2, n: 10, count: 99 },
    { p: 5, n: 4, count: 150 },
  ])('have $count moduli of degree $n over GF($p)', ({ p, n, count }) => {
    const field = primeField(p);
    const all = Array.from({ length: p ** n }, (_, i) =>
      field.polynomials.fromIntegers([...digitsOf(i, p, n), 1]),
    );
    expect(all.filter((f) => isIrreducible(field, f, Deadline.NEVER))).toHaveLength(count);
  });
});
