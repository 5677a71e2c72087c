import type { SmallField } from '../../kernels/small.js';
import { WORD_LIMIT } from '../../kernels/word.js';
import { type FiniteField, isFiniteField, type Ring } from '../rings/ring.js';
import { LogPolyRing } from './log-poly.js';

/** A field as the kernel for small polynomials takes it, with an element in each word. */
export interface WordField<E> {
  readonly field: FiniteField<E>;
  readonly inKernel: SmallField;
  wordOf(element: E): number;
  elementOf(word: number): E;
}

/**
 * For a prime field of one word, or a GF(p^k) that has tables.
 * @hidden
 */
export function wordField<E>(field: Ring<E>): WordField<E> | undefined {
  if (!isFiniteField(field)) return undefined;
  const { polynomials, order } = field;
  if (polynomials instanceof LogPolyRing) {
    const ring: LogPolyRing = polynomials;
    const [wordOf, elementOf] = [ring.codeOf.bind(ring), ring.elementOf.bind(ring)];
    return { field, inKernel: ring.kernel, wordOf, elementOf } as WordField<E>;
  }
  if (typeof field.one !== 'bigint' || order >= WORD_LIMIT) return undefined;
  return { field, inKernel: Number(order), wordOf: Number, elementOf: BigInt as (word: number) => E };
}
