import { parse, standaloneRun, Z } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distinctIrreducibles, fingerprint } from '../integer/irreducibles.fixture.js';
import { factorInKernel } from './in-kernel.js';

const inKernel = (text, step = 1) => factorInKernel(parse(text).toDense(), step, standaloneRun());

describe('the search in the kernel', () => {
  it.each([
    [3, 10, 20],
    [4, 3, 200],
    [2, 2, 700],
    [2, 30, 60],
  ])('finds up to %i factors of degree %i with %i bits', (count, degree, bits) => {
    let answered = 0;
    const check = (irreducibles) => {
      const factors = factorInKernel(Z.polynomials.product(irreducibles), 1, standaloneRun());
      if (factors) expect([answered++, fingerprint(factors)][1]).toEqual(fingerprint(irreducibles));
    };
    fc.assert(fc.property(distinctIrreducibles(count, degree, bits), check), { numRuns: 20 });
    expect(answered).toBeGreaterThan(15);
  });

  it('joins modular factors, and passes over a prime that divides the lead or the discriminant', () => {
    expect(inKernel('x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576')).toHaveLength(1);
    expect(inKernel('(x^4 + 1)*(x^4 - 10*x^2 + 1)', 4)).toHaveLength(2);
    const p = [];
    factorInKernel(parse('x^2 - 1').toDense(), 1, {
      ...standaloneRun(),
      emit: (_, { prime }) => p.push(prime),
    });
    expect(inKernel(`(${p[0]}*x + 1)*(x + 2)`)).toHaveLength(2);
    expect(inKernel(`(x - ${p[0]} - 1)*(x - 1)`)).toHaveLength(2);
  });

  it('gives up among many modular factors', () => {
    expect(inKernel(Array.from({ length: 20 }, (_, i) => `(x - ${i + 1})`).join('*'))).toBeUndefined();
  });
});
