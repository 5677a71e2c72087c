import { type Random, Z } from '@polyfactor/core';
import { randomPolynomial } from '../families/index.js';
import type { Table } from '../formats/table.js';

export interface Settings {
  readonly seed: number;
  /** Only the first rows, with fewer inputs and repetitions. */
  readonly quick: boolean;
}

/** One of a paper's experiments, run on inputs that are drawn as the paper describes. */
export interface Experiment {
  readonly name: string;
  readonly description: string;
  run(settings: Settings): Table[];
}

/** Collins and Encarnación compare five usable primes, from 3 on. */
export const FIVE_PRIMES = 'hensel:firstPrime=3,primes=5';

/** A product of random polynomials over Z of these degrees and coefficient lengths. */
export function randomProduct(
  degrees: readonly number[],
  bits: readonly number[],
  random: Random,
  monic?: boolean,
): string {
  return degrees
    .map((degree, i) => `(${randomPolynomial(Z, { degree, bits: bits[i], monic }, random)})`)
    .join('*');
}

export function ratio(a: number, b: number): string {
  return (a / b).toFixed(2);
}
