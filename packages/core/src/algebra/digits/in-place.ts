// Digits at a prime of Z whose word fits the p-adic kernel. They stay in the kernel's memory.
import { isClassical } from '../../kernels/arithmetic.js';
import { DigitRows, MOST_UNCARRIED, SumRows } from '../../kernels/digit-rows.js';
import type { PackedPolyRing } from '../dense/packed-poly.js';
import type { Poly } from '../dense/poly.js';
import type { Place } from '../rings/place.js';
import { type Accumulator, type DigitArithmetic, type DigitString, requireRoom } from './types.js';

/** When an entry would take more products than this at once, one product by transforms is faster. */
const TRANSFORM_CROSSOVER = 400;
/** A sum of 2^22 products has at most this many digits more than one product, since a word is above 2^11. */
const CARRY_DIGITS = 2;

/** A place that shows how its polynomials are stored. */
export interface PackedPlace extends Place<bigint> {
  /** The word q. */
  readonly base: number;
  /** The digits of each coefficient in turn. */
  unpack(f: Poly<bigint>): { words: Uint32Array; width: number };
  /** The ring whose coefficients are this many whole digits. */
  packedRing(width: number): PackedPolyRing;
}

class StringInPlace implements DigitString<bigint> {
  readonly rows: DigitRows;

  constructor(
    private readonly place: PackedPlace,
    f: Poly<bigint>,
    length: number,
  ) {
    const { words, width } = place.unpack(f);
    this.rows = new DigitRows(f.degree + 1);
    this.rows.append(words, width, length);
  }

  get length(): number {
    return this.rows.columns;
  }

  push(digit: Poly<bigint>): void {
    requireRoom(digit.degree, this.rows.rows - 1);
    const { words, width } = this.place.unpack(digit);
    this.rows.append(words, width, 1);
  }

  toPoly(precision: number): Poly<bigint> {
    const width = Math.ceil(precision / this.place.wordPrecision);
    return this.place.resize(this.place.packedRing(width).fromWords(this.rows.read(width)), precision);
  }
}

class SumInPlace implements Accumulator<bigint> {
  private readonly sums: SumRows;

  constructor(
    private readonly place: PackedPlace,
    private readonly degree: number,
  ) {
    this.sums = new SumRows(degree + 1, place.base);
  }

  add(f: Poly<bigint>, at: number = 0): void {
    requireRoom(f.degree, this.degree, at);
    const { words, width } = this.place.unpack(f);
    this.sums.add(words, width, at);
  }

  addProduct(a: StringInPlace, b: Poly<bigint>, at: number = 0): void {
    if (b.isZero() || a.rows.rows === 0) return;
    requireRoom(a.rows.rows - 1 + b.degree, this.degree, at);
    const { place } = this;
    const { words, width } = place.unpack(b);
    const products = Math.min(a.rows.rows, b.degree + 1) * width;
    if (products <= (isClassical ? MOST_UNCARRIED : TRANSFORM_CROSSOVER))
      return this.sums.addProduct(a.rows, words, width, at);
    const exact = (a.length + width + CARRY_DIGITS) * place.wordPrecision;
    this.add(a.toPoly(exact).multiply(place.resize(b, exact)), at);
  }

  lowestDigit(): Poly<bigint> {
    return this.place.packedRing(1).fromWords(this.sums.lowest());
  }

  dropDigit(): void {
    this.sums.shift();
  }
}

export function digitsInPlace(place: PackedPlace): DigitArithmetic<bigint> {
  return {
    string: (f, length) => new StringInPlace(place, f, length),
    accumulator: (degree) => new SumInPlace(place, degree),
  };
}
