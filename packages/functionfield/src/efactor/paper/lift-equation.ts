import type { Deadline, Polynomial } from '@polyfactor/core';
import { constantLike, shifted } from '@polyfactor/multivariate';
import { type FlatField, GENERATORS, reducedProduct } from '../../algebraic/flat.js';
import type { FlatTarget } from '../parameters.js';

/** A flat polynomial over Z or GF(p). */
export type Flat = Polynomial<bigint>;

/** The equation "target = h₁ ⋯ hₙ" in flat polynomials, with every denominator cleared. */
export class LiftEquation {
  private constructor(
    private readonly codes: readonly number[],
    private readonly products: ReadonlyMap<number, Flat>,
    private readonly numerator: Flat,
    private readonly denominator: Flat,
    private readonly deadline: Deadline,
  ) {}

  static of(
    flat: FlatField<bigint>,
    { numerator, denominator, leads }: FlatTarget,
    deadline: Deadline,
  ): LiftEquation {
    const { variables } = numerator;
    const scale = flat.table.denominator.withVariables(variables).power(leads.length - 1);
    const products = new Map([...flat.table.products].map(([code, f]) => [code, f.withVariables(variables)]));
    return new LiftEquation(flat.codes, products, numerator.multiply(scale, deadline), denominator, deadline);
  }

  /** The equation under a homomorphism that leaves the generators alone. */
  map(image: (f: Flat) => Flat): LiftEquation {
    const products = new Map([...this.products].map(([code, f]) => [code, image(f)]));
    return new LiftEquation(
      this.codes,
      products,
      image(this.numerator),
      image(this.denominator),
      this.deadline,
    );
  }

  /** The left side less the right. */
  error(factors: readonly Flat[]): Flat {
    return this.numerator.subtract(this.product(factors).multiply(this.denominator, this.deadline));
  }

  /** For each factor, and by its code for each basis monomial z: the right side with z in place of that factor. */
  cofactors(factors: readonly Flat[]): Map<number, Flat>[] {
    const one = constantLike(this.numerator, 1n);
    const monomial = (code: number): Flat =>
      shifted(
        one,
        one.variables.map((_, v) => (v === GENERATORS ? code : 0)),
      );
    return factors.map((_, i) => {
      const others = this.product(factors.toSpliced(i, 1)).multiply(this.denominator, this.deadline);
      return new Map(this.codes.map((code) => [code, this.product([others, monomial(code)])]));
    });
  }

  private product(factors: readonly Flat[]): Flat {
    return factors.reduce((a, b) => reducedProduct(a, b, this.products, this.deadline));
  }
}
