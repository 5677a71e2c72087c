import {
  type DegreePattern,
  type ModularFactorer,
  type ModularProblem,
  PackedPolyRing,
  type Poly,
  type Run,
  smallKernel,
} from '@polyfactor/core';
import { degreesOf } from './degree-parts.js';

const SEEDS = 2 ** 30;
/** Its n³ work is one kernel call, which cannot be interrupted: some 30 ms at this degree. */
const HIGHEST_DEGREE = 400;

function pattern<E>({ field, polynomial }: ModularProblem<E>, run: Run): DegreePattern<E> {
  const { ring } = polynomial;
  if (!(ring instanceof PackedPolyRing)) throw new TypeError(`${field.name} is not a field of one word`);
  const polyOf = (words: Uint32Array): Poly<E> => ring.fromWords(words) as Poly<E>;
  const found = smallKernel.distinctDegrees(ring.wordsOf(polynomial), Number(field.order));
  const parts = found.map(({ product, degree }) => ({ product: polyOf(product), degree }));
  const split = (): Poly<E>[] =>
    parts.flatMap(({ product, degree }, i) =>
      product.degree === degree ? [product] : found[i].split(run.random.below(SEEDS)).map(polyOf),
    );
  return { degrees: degreesOf(parts), parts, split };
}

/** The mathematics is in packages/core/assembly/small/degrees.ts. */
export const frobeniusMatrix: ModularFactorer = {
  role: 'modularFactorer',
  name: 'frobenius-matrix',
  description:
    "Distinct degrees and traces from the matrix of Frobenius's map, each stage in one kernel call",
  citation: 'Knuth, The Art of Computer Programming, §4.6.2, Algorithm D',
  supports: ({ field, polynomial }) =>
    field.degree === 1 &&
    polynomial.ring instanceof PackedPolyRing &&
    field.order < 2n ** 31n &&
    typeof field.one === 'bigint' &&
    polynomial.degree <= HIGHEST_DEGREE,
  factor: (problem, run) => pattern(problem, run).split(),
  pattern,
};
