import {
  type FiniteField,
  type GaloisField,
  galoisField,
  linearMap,
  linearRelations,
  orbit,
  type Poly,
  type Presentation,
} from '@polyfactor/core';

/** A quotient over GF(p) in the powers of one element, which is the form that the kernels work in. */
export class SimpleForm {
  /** The coordinates in the quotient's own basis, of a residue. */
  readonly toCoordinates: (residue: Poly<bigint>) => Poly<bigint>;
  readonly toResidue: (coordinates: Poly<bigint>) => Poly<bigint>;

  private constructor(
    readonly ground: FiniteField<bigint>,
    readonly modulus: Poly<bigint>,
    powers: readonly Poly<bigint>[],
  ) {
    const units = powers.map((_, i) => modulus.ring.one.shift(i));
    const isSimple = powers.every((power, i) => power.equals(units[i]));
    const inverse = (): Poly<bigint>[] =>
      linearRelations([...powers, ...units.map((unit) => unit.negate())]).map((relation) =>
        relation.slice(0, powers.length),
      );
    this.toCoordinates = isSimple ? (v) => v : linearMap(powers);
    this.toResidue = isSimple ? (v) => v : linearMap(inverse());
  }

  /** From the matrix of multiplication by an element, if the powers of that element span the quotient. */
  static of(ground: FiniteField<bigint>, matrix: readonly Poly<bigint>[]): SimpleForm | undefined {
    const powers = orbit(ground.polynomials.one, linearMap(matrix), matrix.length + 1);
    const [modulus] = linearRelations(powers);
    return modulus.degree === matrix.length
      ? new SimpleForm(ground, modulus, powers.slice(0, -1))
      : undefined;
  }

  /** GF(p)[x]/(modulus) in its own basis. */
  static modulo(ground: FiniteField<bigint>, modulus: Poly<bigint>): SimpleForm {
    return new SimpleForm(ground, modulus, []);
  }

  field(presentation?: Presentation): GaloisField {
    return galoisField(this.ground, this.modulus.coefficients(), presentation);
  }
}
