import {
  type FiniteField,
  type Polynomial,
  primeField,
  primesFrom,
  type Run,
  wordPrimeFields,
} from '@polyfactor/core';
import { generatorsOf } from '@polyfactor/numberfield';
import type { Element, FlatField } from '../algebraic/flat.js';
import type { FirstChoices } from './first-choices.js';
import { EvaluationPoint } from './image.js';

/** Values have about this many bits at first, and two more at each attempt. */
const FIRST_VALUE_BITS = 8;
/** From this attempt on the variables are shifted, whatever the cause of the failures. */
const SHIFT_AFTER = 4;

export function wordPrimeField(index: number): FiniteField<bigint> {
  for (const fields = wordPrimeFields(); ; index--) {
    const field = fields.next().value;
    if (index === 0) return field;
  }
}

/** Chooses the evaluation point α and the prime p of each attempt to factor f. */
export class Points {
  private isShifted = false;
  private lastPrime = 0n;

  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly f: Polynomial<Element>,
    private readonly first: FirstChoices,
    private readonly run: Run,
  ) {}

  /** The point of an attempt, unless L(α) is no field. */
  point(index: number): EvaluationPoint | undefined {
    const { flat, f, run } = this;
    const { field } = flat;
    const range = 1n << BigInt(FIRST_VALUE_BITS + 2 * index);
    const valueOf = (name: string): bigint =>
      (index === 0 ? this.first.values.get(name) : undefined) ?? range + run.random.bigintBelow(3n * range);
    const shifts =
      this.isShifted || index >= SHIFT_AFTER
        ? generatorsOf(field).filter(({ denominator }) =>
            field.algebra.domain.ring.equals(denominator, field.algebra.domain.ring.one),
          )
        : [];
    const variables = f.variables
      .slice(1)
      .map((name) =>
        shifts.reduce(
          (sum, z) =>
            field.add(sum, field.multiply(z, field.fromInteger(1n + run.random.bigintBelow(range)))),
          field.fromInteger(valueOf(name)),
        ),
      );
    return EvaluationPoint.of(flat, flat.parameters.map(valueOf), variables, run);
  }

  /**
   * GF(p), for the prime of an attempt. No two attempts have the same.
   * @param least if the prime must be above a bound that is more than a word
   */
  ground(index: number, least?: bigint): FiniteField<bigint> {
    if (index === 0 && this.first.prime) return primeField(this.first.prime);
    if (least === undefined) return wordPrimeField(index);
    this.lastPrime = primesFrom((least > this.lastPrime ? least : this.lastPrime) + 1n).next().value;
    return primeField(this.lastPrime);
  }

  /**
   * From now on, gives each variable a value c + s₁·z₁ + … + sᵣ·zᵣ in the generators (Remark 3). Where z² = t, both
   * y − z and y + z have the norm y² − t, so no integer y tells them apart. With y + 3z for y, their norms differ.
   */
  shift(): void {
    if (this.isShifted) return;
    this.run.emit('restart', { reason: 'two factors of the leading coefficient have the same norm' });
    this.isShifted = true;
  }
}
