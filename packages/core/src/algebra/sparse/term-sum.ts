import { copyWords, newWords, shortened } from '../../kernels/words.js';
import type { Ring } from '../rings/ring.js';
import { compareRows, degreesOf, type TermList } from './term-list.js';

/** Like terms are collected once this many wait, so that memory follows the result and not the input. */
const FIRST_COLLECTION = 1 << 20;

/** A growing sum of terms, which may come in any order. */
export class TermSum<E> {
  private exponents: Uint32Array = new Uint32Array(0);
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
    return {
      ring,
      width,
      exponents: copyWords(this.exponents, 0, coefficients.length * width),
      coefficients,
    };
  }

  private grow(length: number): void {
    const larger = newWords(length);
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

/** f + g, by merging. */
export function addTerms<E>(f: TermList<E>, g: TermList<E>): TermList<E> {
  const { ring, width } = f;
  const [a, b] = [f.coefficients, g.coefficients];
  if (a.length === 0 || b.length === 0) return a.length === 0 ? g : f;
  const exponents = newWords(f.exponents.length + g.exponents.length);
  const coefficients: E[] = [];
  for (let i = 0, j = 0, to = 0; i < a.length || j < b.length;) {
    const order =
      i === a.length ? -1 : j === b.length ? 1 : compareRows(f.exponents, i, g.exponents, j, width);
    const source = order < 0 ? g.exponents : f.exponents;
    const from = (order < 0 ? j : i) * width;
    const c = order > 0 ? a[i++] : order < 0 ? b[j++] : ring.add(a[i++], b[j++]);
    if (order === 0 && ring.isZero(c)) continue;
    coefficients.push(c);
    for (let v = 0; v < width; v++) exponents[to++] = source[from + v];
  }
  return { ring, width, exponents: shortened(exponents, coefficients.length * width), coefficients };
}

/** The sum of these terms, which come in any order. */
export function sortTerms<E>({ ring, width, exponents, coefficients }: TermList<E>): TermList<E> {
  const radices = degreesOf({ ring, width, exponents, coefficients }).map((degree) => degree + 1);
  const count = coefficients.length;
  const places = 2 ** Math.ceil(Math.log2(count + 1));
  if (radices.reduce((size, radix) => size * radix, places) > Number.MAX_SAFE_INTEGER) {
    return new TermSum(ring, width).add({ ring, width, exponents, coefficients }).finish();
  }
  // A monomial and its place fit in one double, and the engine sorts those far faster than it calls a comparison.
  const keys = new Float64Array(count);
  let isSorted = true;
  for (let term = 0, k = count - 1; term < count; term++, k--) {
    let key = 0;
    for (let v = 0; v < width; v++) key = key * radices[v] + exponents[term * width + v];
    keys[k] = key * places + term;
    isSorted &&= term === 0 || keys[k] < keys[k + 1];
  }
  if (!isSorted) keys.sort();
  const rows = newWords(count * width);
  const sums: E[] = [];
  for (let k = count - 1, to = 0; k >= 0;) {
    const first = (keys[k] - Math.floor(keys[k] / places) * places) | 0;
    const monomial = keys[k--] - first;
    let c = coefficients[first];
    for (; k >= 0 && keys[k] >= monomial; k--) c = ring.add(c, coefficients[keys[k] - monomial]);
    if (ring.isZero(c)) continue;
    sums.push(c);
    for (let v = 0; v < width; v++) rows[to++] = exponents[first * width + v];
  }
  const kept = sums.length < count ? copyWords(rows, 0, sums.length * width) : rows;
  return { ring, width, exponents: kept, coefficients: sums };
}

/** f with its variables moved: column v of the result is column `sources[v]` of f, or zero for −1. */
export function rearrange<E>(f: TermList<E>, sources: readonly number[]): TermList<E> {
  const width = sources.length;
  const exponents = newWords(f.coefficients.length * width);
  sources.forEach((source, v) => {
    if (source < 0) return;
    for (let term = 0; term < f.coefficients.length; term++)
      exponents[term * width + v] = f.exponents[term * f.width + source];
  });
  const moved = { ...f, width, exponents };
  const used = sources.filter((source) => source >= 0);
  const keepsOrder = used.every((source, i) => i === 0 || used[i - 1] < source);
  const isKept = (degree: number, v: number): boolean => degree === 0 || used.includes(v);
  return keepsOrder && degreesOf(f).every(isKept) ? moved : sortTerms(moved);
}
