// The working storage of linear and relaxed lifters. A digit is a polynomial modulo the word q = π^wordPrecision.
// A polynomial at any precision stands for its least residue, the one whose digits are not negative.
import type { Poly } from '../dense/poly.js';

/** A polynomial D₀ + D₁·q + D₂·q² + …, which grows in place. */
export interface DigitString<E> {
  /** How many digits it has. */
  readonly length: number;
  /** Appends a digit, of no higher degree than the string had at the start. */
  push(digit: Poly<E>): void;
  /** The value modulo π^precision. */
  toPoly(precision: number): Poly<E>;
}

/** An exact sum of products, changed in place. Nothing is carried until a digit is read. */
export interface Accumulator<E> {
  /** Adds q^at·f. By default `at` is 0. */
  add(f: Poly<E>, at?: number): void;
  /** Adds q^at·a·b. */
  addProduct(a: DigitString<E>, b: Poly<E>, at?: number): void;
  /** The sum modulo q. */
  lowestDigit(): Poly<E>;
  /** Divides the sum by q, and forgets the remainder. */
  dropDigit(): void;
}

/** Makes strings and accumulators at one place. */
export interface DigitArithmetic<E> {
  /** The first `length` digits of f. */
  string(f: Poly<E>, length: number): DigitString<E>;
  /** A sum that starts at 0, for terms of at most this degree. */
  accumulator(degree: number): Accumulator<E>;
}

/** Terms and digits must fit the storage that was made for them. */
export function requireRoom(degree: number, room: number, at: number = 0): void {
  if (degree > room)
    throw new RangeError(`degree ${degree} does not fit digits that were made for degree ${room}`);
  if (!Number.isInteger(at) || at < 0) throw new RangeError(`${at} is not the place of a digit`);
}
