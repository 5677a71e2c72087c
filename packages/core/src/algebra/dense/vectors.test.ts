import fc from 'fast-check';
import { expect, it } from 'vitest';
import { galoisField } from '../galois/index.js';
import { Random } from '../random.js';
import { primeField } from '../rings/prime-field.js';
import { PlainPolyRing } from './plain-poly.js';

it.each([
  primeField(2),
  primeField(2 ** 31 - 1),
  primeField(2n ** 89n - 1n),
  galoisField(primeField(3), [1n, 2n, 0n, 1n]),
])('the operations on vectors over $name agree with the generic ones', (field) => {
  fc.assert(
    fc.property(fc.nat(150), fc.integer({ min: 1, max: 70 }), fc.nat(), (length, stride, seed) => {
      const random = new Random(seed);
      const draw = () =>
        Array.from(
          { length },
          () => [field.zero, field.negate(field.one), field.random(random)][random.below(3)],
        );
      const indices = (bound) => Uint32Array.from({ length }, () => random.below(bound));
      const [a, b, sources, targets, start] = [
        draw(),
        draw(),
        indices(length + 3),
        indices(stride),
        random.below(stride),
      ];
      const [fast, plain] = [field.polynomials, new PlainPolyRing(field)].map((ring) => {
        const [f, g] = [ring.fromCoefficients(a), ring.fromCoefficients(b)];
        const results = [
          f.pointwise(g),
          f.weigh(g, targets),
          ...f.collectPowers(g, targets, stride, 3).sums,
          f.collectPowers(g, targets, stride, 2).last,
          f.gather(sources),
          f.collect(targets, stride),
          f.regroup(stride, start, stride, stride - start + 2),
        ];
        return [...results, ring.concatenate(f.blocks(stride), stride + 1)].map((h) =>
          h.coefficients().map((c) => field.format(c)),
        );
      });
      expect(fast).toEqual(plain);
    }),
    { numRuns: 30 },
  );
});
