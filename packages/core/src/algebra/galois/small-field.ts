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

function describe(field: FiniteField<unknown>): WordField<unknown> | undefined {
  const { polynomials, order } = field;
  const packed = polynomials instanceof PackedPolyRing ? (polynomials as PackedPolyRing<unknown>) : undefined;
  if (polynomials instanceof LogPolyRing) {
    const [wordOf, elementOf] = [
      polynomials.codeOf.bind(polynomials),
      polynomials.elementOf.bind(polynomials),
    ];
    return { field, inKernel: polynomials.kernel, packed, wordOf, elementOf };
  }
  if (typeof field.one !== 'bigint' || order >= WORD_LIMIT) return undefined;
  return { field, inKernel: Number(order), packed, wordOf: Number, elementOf: BigInt };
}

/**
 * For a prime field of one word, or a GF(p^k) that has tables.
 * @hidden
 */
export function wordField<E>(field: Ring<E>): WordField<E> | undefined {
  return isFiniteField(field) ? (describe(field) as WordField<E> | undefined) : undefined;
}
