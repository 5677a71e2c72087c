// Interpolation of few terms of high degree (Prony; Ben-Or and Tiwari). The values of Σ cⱼ·y^eⱼ at s·ω^k, for
// k = 0, 1, …, obey a recurrence whose roots are the ω^eⱼ, so twice as many values as terms determine it.
import { type FiniteField, orbit, type Poly, ringPower } from '@polyfactor/core';
import { lagrangeBlocks } from './interpolation.js';

/** A recurrence is believed once it has foretold this many values (Kaltofen and Lee's early termination). */
const FORETOLD = 2;

/** The shortest linear recurrence of a growing sequence, by Berlekamp and Massey's algorithm. */
export class Recurrence<C> {
  readonly values: C[] = [];
  length = 0;
  private connection: C[];
  /** The connection polynomial from before the length last grew, over its discrepancy, and moved up once for each value since. */
  private correction: C[];

  constructor(private readonly field: FiniteField<C>) {
    [this.connection, this.correction] = [[field.one], [field.zero, field.one]];
  }

  get isSettled(): boolean {
    return this.values.length >= 2 * this.length + FORETOLD;
  }

  /** Its characteristic polynomial, from the top. */
  get coefficients(): C[] {
    return Array.from({ length: this.length + 1 }, (_, i) => this.connection[i] ?? this.field.zero);
  }

  push(value: C): void {
    const { field, values, correction, coefficients } = this;
    const n = values.push(value) - 1;
    const discrepancy = coefficients.reduce(
      (sum, c, i) => field.add(sum, field.multiply(c, values[n - i])),
      field.zero,
    );
    if (!field.isZero(discrepancy)) {
      this.connection = Array.from({ length: Math.max(coefficients.length, correction.length) }, (_, i) =>
        field.subtract(
          coefficients[i] ?? field.zero,
          field.multiply(discrepancy, correction[i] ?? field.zero),
        ),
      );
      if (2 * this.length <= n) {
        const inverse = field.inverse(discrepancy);
        [this.length, this.correction] = [
          n + 1 - this.length,
          coefficients.map((c) => field.multiply(c, inverse)),
        ];
      }
    }
    this.correction.unshift(field.zero);
  }
}

/** The nodes s·ω^k, for polynomials up to some degree. */
export class Progression<C> {
  private readonly powers: readonly C[];
  private readonly vector: Poly<C>;

  constructor(
    private readonly field: FiniteField<C>,
    readonly start: C,
    readonly ratio: C,
    degree: number,
  ) {
    this.powers = orbit(field.one, (power) => field.multiply(power, ratio), degree + 1);
    this.vector = field.polynomials.fromCoefficients(this.powers);
  }

  /** Whether the powers of the ratio tell the exponents apart. */
  get separates(): boolean {
    return !this.powers.some((power, e) => e > 0 && this.field.equals(power, this.field.one));
  }

  /** The polynomial with these values, if the roots of their recurrence are all powers of the ratio. */
  interpolate({ coefficients, values, length }: Recurrence<C>): Poly<C> | undefined {
    const { field, powers, vector } = this;
    const ring = field.polynomials;
    if (length === 0) return ring.zero;
    // Horner's rule at all the powers at once.
    const ones = ring.one.gather(new Uint32Array(powers.length));
    const atPowers = coefficients.reduce((sum, c) => sum.pointwise(vector).add(ones.scale(c)), ring.zero);
    const exponents = [...powers.keys()].filter((e) => field.isZero(atPowers.coefficient(e)));
    if (exponents.length !== length) return undefined;
    const weights = lagrangeBlocks(
      ring,
      exponents.map((e) => powers[e]),
      exponents.map((e) => ringPower(field, this.start, e)),
    );
    return weights?.blocks(length).reduce((sum, row, j) => {
      const c = row
        .coefficients()
        .reduce((dot, w, k) => field.add(dot, field.multiply(w, values[k])), field.zero);
      return sum.add(ring.constant(c).shift(exponents[j]));
    }, ring.zero);
  }
}
