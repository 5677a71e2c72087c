import { Deadline } from '../../deadline.js';
import type { TermList } from './term-list.js';
import { TermSum } from './term-sum.js';

/** Splits the variables into runs whose radices multiply to an exact double. Returns where each run ends. */
function wordEnds(radices: readonly number[]): number[] {
  const ends: number[] = [];
  let capacity = 1;
  radices.forEach((radix, v) => {
    if ((capacity *= radix) <= Number.MAX_SAFE_INTEGER) return;
    ends.push(v);
    capacity = radix;
  });
  return [...ends, radices.length];
}

/** Each monomial as a few words that add and compare as the monomials multiply and compare. */
function pack(f: TermList<unknown>, radices: readonly number[], ends: readonly number[]): Float64Array {
  const keys = new Float64Array(f.coefficients.length * ends.length);
  for (let term = 0, k = 0; term < f.coefficients.length; term++) {
    for (let word = 0, v = 0; word < ends.length; word++, k++) {
      for (; v < ends[word]; v++) keys[k] = keys[k] * radices[v] + f.exponents[term * f.width + v];
    }
  }
  return keys;
}

/** The pairs (term of f, term of g) in descending order of their product, with one heap entry to a term of f. */
class PairHeap {
  /** The term of g that each term of f meets next. */
  readonly partner: Uint32Array;
  private readonly heap: Uint32Array;
  /** The packed product of each term of f with its partner. */
  private readonly keys: Float64Array;
  private readonly partnerCount: number;
  size: number;

  constructor(
    private readonly left: Float64Array,
    private readonly right: Float64Array,
    private readonly words: number,
  ) {
    this.size = left.length / words;
    this.partnerCount = right.length / words;
    this.partner = new Uint32Array(this.size);
    // A descending list is a heap already.
    this.heap = this.partner.map((_, term) => term);
    this.keys = left.map((key, k) => key + right[k % words]);
  }

  get top(): number {
    return this.heap[0];
  }

  /** Whether the top pair has the same monomial as the pair (i, j). */
  topMatches(i: number, j: number): boolean {
    const { words, keys, left, right, top } = this;
    for (let w = 0; w < words; w++) {
      if (keys[top * words + w] !== left[i * words + w] + right[j * words + w]) return false;
    }
    return true;
  }

  advance(): void {
    const { words, keys, left, right, top } = this;
    const next = ++this.partner[top];
    if (next === this.partnerCount) return this.sink(this.heap[--this.size]);
    for (let w = 0; w < words; w++) keys[top * words + w] = left[top * words + w] + right[next * words + w];
    this.sink(top);
  }

  private sink(term: number): void {
    const { heap, size } = this;
    let hole = 0;
    for (let child = 1; child < size; hole = child, child = 2 * child + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], term)) break;
      heap[hole] = heap[child];
    }
    heap[hole] = term;
  }

  private precedes(i: number, j: number): boolean {
    const { words, keys } = this;
    let w = 0;
    while (w < words - 1 && keys[i * words + w] === keys[j * words + w]) w++;
    return keys[i * words + w] > keys[j * words + w];
  }
}

/**
 * Johnson's product: merges the multiples of g by the terms of f, which should be the shorter. Neither is
 * zero, and each radix exceeds the degree of the product in its variable.
 */
export function heapProduct<E>(
  f: TermList<E>,
  g: TermList<E>,
  radices: readonly number[],
  deadline?: Deadline,
): TermList<E> {
  const { ring, width } = f;
  const ends = wordEnds(radices);
  const pairs = new PairHeap(pack(f, radices, ends), pack(g, radices, ends), ends.length);
  const product = new TermSum(ring, width);
  const monomial = new Uint32Array(width);
  for (let steps = 0; pairs.size > 0;) {
    const i = pairs.top;
    const j = pairs.partner[i];
    let sum = ring.multiply(f.coefficients[i], g.coefficients[j]);
    for (pairs.advance(); pairs.size > 0 && pairs.topMatches(i, j); pairs.advance()) {
      sum = ring.add(sum, ring.multiply(f.coefficients[pairs.top], g.coefficients[pairs.partner[pairs.top]]));
    }
    for (let v = 0; v < width; v++) monomial[v] = f.exponents[i * width + v] + g.exponents[j * width + v];
    product.addTerm(sum, monomial);
    if (steps++ % 256 === 0) (deadline ?? Deadline.NEVER).check();
  }
  return product.finish();
}
