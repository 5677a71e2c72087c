import type { Ring } from '../rings/ring.js';
import { compareRows, type TermList } from './term-list.js';

/** Like terms are collected once this many wait, so that memory follows the result and not the input. */
const FIRST_COLLECTION = 1 << 20;

/** A growing sum of terms, which may come in any order. */
export class TermSum<E> {
  private exponents = new Uint32Array(0);
  private coefficients: E[] = [];
  /** Whether the terms so far descend strictly. */
  private ordered = true;
  private nextCollection = FIRST_COLLECTION;

  constructor(
    private readonly ring: Ring<E>,
    private readonly width: number,
  ) {}

  /** Adds the term whose exponents are one row of `exponents`. */
  addTerm(coefficient: E, exponents: ArrayLike<number>, row: number = 0): void {
    if (this.ring.isZero(coefficient)) return;
    const { width } = this;
    const term = this.coefficients.push(coefficient) - 1;
    if (this.exponents.length < (term + 1) * width) this.grow(2 * (term + 1) * width);
    for (let v = 0; v < width; v++) this.exponents[term * width + v] = exponents[row * width + v];
    this.ordered &&= term === 0 || compareRows(this.exponents, term - 1, this.exponents, term, width) > 0;
    if (term >= this.nextCollection) this.collect();
  }

  add(f: TermList<E>): this {
    f.coefficients.forEach((c, term) => this.addTerm(c, f.exponents, term));
    return this;
  }

  /** The sum. Nothing may be added after this. */
  finish(): TermList<E> {
    this.collect();
    const { ring, width, coefficients } = this;
    return { ring, width, exponents: this.exponents.slice(0, coefficients.length * width), coefficients };
  }

  private grow(length: number): void {
    const larger = new Uint32Array(length);
    larger.set(this.exponents);
    this.exponents = larger;
  }

  /** Sorts the terms and adds like ones. The engine's sort merges runs, so two sorted lists cost linear time. */
  private collect(): void {
    if (this.ordered) return;
    const { ring, width, exponents, coefficients } = this;
    const descending = (i: number, j: number): number => compareRows(exponents, j, exponents, i, width);
    const order = coefficients.map((_, term) => term).sort(descending);
    this.exponents = new Uint32Array(order.length * width);
    this.coefficients = [];
    this.ordered = true;
    for (let k = 0; k < order.length;) {
      const first = order[k++];
      let sum = coefficients[first];
      while (k < order.length && descending(first, order[k]) === 0)
        sum = ring.add(sum, coefficients[order[k++]]);
      this.addTerm(sum, exponents, first);
    }
    this.nextCollection = 2 * this.coefficients.length + FIRST_COLLECTION;
  }
}

/** f with its variables moved: column v of the result is column `sources[v]` of f, or zero for −1. */
export function rearrange<E>(f: TermList<E>, sources: readonly number[]): TermList<E> {
  const sum = new TermSum(f.ring, sources.length);
  f.coefficients.forEach((c, term) => {
    const row = sources.map((source) => (source < 0 ? 0 : f.exponents[term * f.width + source]));
    sum.addTerm(c, row);
  });
  return sum.finish();
}
