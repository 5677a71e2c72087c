import type { TermExports, TermKernel } from '../../kernels/terms.js';
import { PackedPoly, type PackedPolyRing } from './packed-poly.js';
import type { Poly, PowerSums } from './poly.js';

/** A packed polynomial with one word to a coefficient, whose kernel also treats it as a vector of terms. */
export abstract class SingleWordPoly<E> extends PackedPoly<E> {
  abstract override readonly ring: PackedPolyRing<E> & { readonly kernel: TermKernel<TermExports> };

  override weigh(weights: Poly<E>, indices: Uint32Array): Poly<E> {
    const { ring } = this;
    return ring.fromWords(ring.kernel.weigh(this.words, ring.wordsOf(weights), indices));
  }

  override collectPowers(ratios: Poly<E>, targets: Uint32Array, length: number, steps: number): PowerSums<E> {
    const { ring } = this;
    const rows = ring.kernel
      .collectPowers(this.words, ring.wordsOf(ratios), targets, length, steps)
      .map((words) => ring.fromWords(words));
    return { sums: rows.slice(0, steps), last: rows[steps] };
  }
}
