import { tabulate } from '../kernels/tabulate.js';

/** The degrees that a factor may have (Musser 1978). */
export class DegreeSet {
  private readonly allowed: string;

  /** Bit d of `bits` is set when degree d is possible. */
  private constructor(private readonly bits: bigint) {
    this.allowed = bits.toString(2);
  }

  /** The sums of all subsets of these degrees. */
  static ofSums(degrees: readonly number[]): DegreeSet {
    return new DegreeSet(degrees.reduce((bits, degree) => bits | (bits << BigInt(degree)), 1n));
  }

  /** The multiples of `step` up to this degree. */
  static upTo(degree: number, step: number = 1): DegreeSet {
    return new DegreeSet(BigInt(`0b1${'1'.padStart(step, '0').repeat(degree / step)}`));
  }

  has(degree: number): boolean {
    return this.allowed[this.allowed.length - 1 - degree] === '1';
  }

  equals(other: DegreeSet): boolean {
    return this.bits === other.bits;
  }

  intersect(other: DegreeSet): DegreeSet {
    return new DegreeSet(this.bits & other.bits);
  }

  /** The set for a divisor of this degree: a factor of it and that factor's cofactor must both be possible. */
  within(degree: number): DegreeSet {
    const digits = tabulate(degree + 1, (d) => Number(this.has(d) && this.has(degree - d)));
    return new DegreeSet(BigInt(`0b${digits.join('')}`));
  }

  /** Whether a polynomial of this degree has no room for a proper factor. */
  provesIrreducible(degree: number): boolean {
    for (let d = 1; 2 * d <= degree; d++) if (this.has(d) && this.has(degree - d)) return false;
    return true;
  }

  /** The possible degrees, ascending. */
  values(): number[] {
    return Array.from(this.allowed, (_, d) => d).filter((d) => this.has(d));
  }
}
