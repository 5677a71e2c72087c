import type { SmallField } from '../../kernels/small.js';
import { WORD_LIMIT } from '../../kernels/word.js';
import { PackedPolyRing } from '../dense/packed-poly.js';
import { type FiniteField, isFiniteField, type Ring } from '../rings/ring.js';
import { LogPolyRing } from './log-poly.js';

/** A field as the kernel for small polynomials takes it, with an element in each word. */
export interface WordField<E> {
  readonly field: FiniteField<E>;
  readonly inKernel: SmallField;
  /** The polynomials over the field, unless they are stored as bits. */
  readonly packed?: PackedPolyRing<E>;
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
    return { field, inKernel: ring.kernel, packed: polynomials, wordOf, elementOf } as WordField<E>;
  }
  if (typeof field.one !== 'bigint' || order >= WORD_LIMIT) return undefined;
  const packed = polynomials instanceof PackedPolyRing ? (polynomials as PackedPolyRing<E>) : undefined;
  return { field, inKernel: Number(order), packed, wordOf: Number, elementOf: BigInt as (word: number) => E };
}
