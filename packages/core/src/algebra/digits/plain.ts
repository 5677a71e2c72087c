// Digits for any place, held as whole polynomials.
import type { Poly } from '../dense/poly.js';
import { log2 } from '../integers/arithmetic.js';
import type { Place } from '../rings/place.js';
import { type Accumulator, type DigitArithmetic, type DigitString, requireRoom } from './types.js';

class PlainString<E> implements DigitString<E> {
  private value: Poly<E>;
  private readonly degree: number;

  constructor(
    private readonly place: Place<E>,
    f: Poly<E>,
    public length: number,
  ) {
    this.degree = f.degree;
    this.value = length > 0 ? place.resize(f, length * place.wordPrecision) : place.ring(1).polynomials.zero;
  }

  push(digit: Poly<E>): void {
    requireRoom(digit.degree, this.degree);
    const { place } = this;
    const word = place.wordPrecision;
    const known = word * this.length++;
    this.value = this.toPoly(known + word).add(place.shiftUp(place.resize(digit, word), known, known + word));
  }

  toPoly(precision: number): Poly<E> {
    return this.place.resize(this.value, precision);
  }
}

class PlainAccumulator<E> implements Accumulator<E> {
  private sum: Poly<E>;
  /** The coefficients of the sum are below π^size. */
  private size = 0;
  private readonly bitsOfPrime: number;

  constructor(
    private readonly place: Place<E>,
    private readonly degree: number,
  ) {
    this.sum = place.ring(1).polynomials.zero;
    this.bitsOfPrime = log2(place.residueField.order);
  }

  add(f: Poly<E>, at: number = 0): void {
    requireRoom(f.degree, this.degree, at);
    const shift = at * this.place.wordPrecision;
    const precision = this.makeRoom(this.precisionOf(f) + shift);
    this.sum = this.sum.add(this.place.shiftUp(f, shift, precision));
  }

  addProduct(a: DigitString<E>, b: Poly<E>, at: number = 0): void {
    const { place } = this;
    const shift = at * place.wordPrecision;
    const carries = place.over === 'Z' ? Math.log2(b.degree + 2) / this.bitsOfPrime : 0;
    const precision = this.makeRoom(a.length * place.wordPrecision + this.precisionOf(b) + carries + shift);
    const product = a.toPoly(precision).multiply(place.resize(b, precision));
    requireRoom(product.degree, this.degree, at);
    this.sum = this.sum.add(shift > 0 ? place.shiftUp(product, shift, precision) : product);
  }

  lowestDigit(): Poly<E> {
    return this.place.resize(this.sum, this.place.wordPrecision);
  }

  dropDigit(): void {
    const word = this.place.wordPrecision;
    this.sum = this.place.shiftDown(this.sum, word, Math.max(1, Math.ceil(this.size)));
    this.size = Math.max(0, this.size - word);
  }

  /** Widens the sum for one more term below π^size, and returns the precision. Only integers carry. */
  private makeRoom(size: number): number {
    const [low, high] = [Math.min(size, this.size), Math.max(size, this.size)];
    const carry = Math.log2(1 + 2 ** ((low - high) * this.bitsOfPrime)) / this.bitsOfPrime + 1e-9;
    this.size = this.place.over === 'Z' ? high + carry : high;
    const precision = Math.ceil(this.size);
    this.sum = this.place.resize(this.sum, precision);
    return precision;
  }

  private precisionOf(f: Poly<E>): number {
    const { place } = this;
    if (place.precisionOf) return place.precisionOf(f);
    let precision = 1;
    while (place.ring(precision).name !== f.ring.base.name) precision++;
    return precision;
  }
}

/** The arithmetic that any place supports. */
export function plainDigits<E>(place: Place<E>): DigitArithmetic<E> {
  return {
    string: (f, length) => new PlainString(place, f, length),
    accumulator: (degree) => new PlainAccumulator(place, degree),
  };
}

/**
 * Strings and accumulators of digits at a place: its own if it has them, and otherwise whole polynomials. A digit is a
 * polynomial over `place.ring(place.wordPrecision)`. Strings and polynomials combine only with those of the same place.
 */
export function digitArithmetic<E>(place: Place<E>): DigitArithmetic<E> {
  return place.digits ?? plainDigits(place);
}
