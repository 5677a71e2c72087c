import {
  type FiniteField,
  type GaloisField,
  type Poly,
  type Polynomial,
  ZeroDivisorError,
} from '@polyfactor/core';
import { type Diophantine, diophantine, type Reduction } from '@polyfactor/multivariate';
import { SimpleForm } from '@polyfactor/numberfield';
import type { Element, FlatField } from '../algebraic/flat.js';
import { evaluatorAt } from '../algebraic/specialization.js';

/**
 * The field modulo a prime, with values for its parameters. It is a product of fields, so a division may meet a zero
 * divisor. Making one throws the same error when a denominator or the discriminant vanishes.
 */
export class ModularAlgebra implements Reduction<Element, Poly<bigint>> {
  readonly field: GaloisField;
  private readonly form: SimpleForm;
  private readonly valueOf: (f: Polynomial<bigint>) => bigint;

  /** @param matrix of the field's primitive element */
  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly matrix: readonly Element[],
    readonly ground: FiniteField<bigint>,
    readonly values: readonly bigint[],
  ) {
    this.valueOf = evaluatorAt(ground, values);
    const form = SimpleForm.of(
      ground,
      matrix.map((row) => this.coordinatesOf(row)),
    );
    if (form?.modulus.gcd(form.modulus.derivative()).degree !== 0)
      throw new ZeroDivisorError('the discriminant vanishes');
    [this.form, this.field] = [form, form.field()];
  }

  /** The same modulo the same prime, at other values. */
  at(values: readonly bigint[]): ModularAlgebra {
    return values.length === 0 ? this : new ModularAlgebra(this.flat, this.matrix, this.ground, values);
  }

  reduce(c: Element): Poly<bigint> {
    return this.form.toResidue(this.coordinatesOf(c));
  }

  /** An element as a polynomial whose exponents are the codes of the basis monomials. */
  coded(residue: Poly<bigint>): Poly<bigint> {
    return this.form.toCoordinates(residue).collect(Uint32Array.from(this.flat.codes), this.flat.span);
  }

  /** The Diophantine solver for polynomials in rows: a block for each power of x, which holds a coded element. */
  solver(rows: readonly Poly<bigint>[]): Diophantine<bigint> | undefined {
    const { span, codes } = this.flat;
    const indices = Uint32Array.from(codes);
    const fromRow = (row: Poly<bigint>): Poly<Poly<bigint>> =>
      this.field.polynomials.fromCoefficients(
        row.blocks(span).map((block) => this.form.toResidue(block.gather(indices))),
      );
    const solve = diophantine(rows.map(fromRow));
    return (
      solve &&
      ((e) =>
        solve(fromRow(e)).map((sigma) =>
          e.ring.concatenate(
            sigma.coefficients().map((c) => this.coded(c)),
            span,
          ),
        ))
    );
  }

  private coordinatesOf({ numerators, denominator }: Element): Poly<bigint> {
    const { ground, flat } = this;
    const value = (entry: unknown): bigint =>
      typeof entry === 'bigint' ? ground.fromInteger(entry) : this.valueOf(flat.polynomialOf(entry));
    const inverse = ground.divide(1n, value(denominator));
    if (inverse === undefined) throw new ZeroDivisorError('a denominator vanishes');
    const vector = ground.polynomials.fromCoefficients(numerators.map(value));
    return inverse === 1n ? vector : vector.scale(inverse);
  }
}
