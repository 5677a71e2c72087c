import {
  clearFractions,
  type FiniteField,
  type GaloisField,
  type Poly,
  type Rational,
} from '@polyfactor/core';
import { SimpleForm } from '../quotient/simple-form.js';
import type { Vector } from '../quotient/vectors.js';
import { imageOfVector } from './determinants.js';

/** An element of a number field. */
export type Algebraic = Vector<bigint>;

/** Whether all the coefficients lie in Q. */
export function isRational(f: Poly<Algebraic>): boolean {
  return f.coefficients().every(({ numerators }) => numerators.every((n, i) => i === 0 || n === 0n));
}

/** A polynomial over the image of a number field. */
export type ImagePoly = Poly<Poly<bigint>>;

/** A number field modulo a prime that divides neither a denominator nor the discriminant. It is a product of fields. */
export class FieldImage {
  readonly ring: GaloisField;

  private constructor(private readonly form: SimpleForm) {
    this.ring = form.field();
  }

  /** From the matrix of a primitive element, if the prime is such a one. */
  static of(ground: FiniteField<bigint>, matrix: readonly Algebraic[]): FieldImage | undefined {
    if (!arePrimeTo(ground, matrix)) return undefined;
    const form = SimpleForm.of(
      ground,
      matrix.map((row) => imageOfVector(ground, row.numerators, row.denominator)),
    );
    return FieldImage.ifSeparable(form);
  }

  /** For a field whose basis is the powers of an element with this minimal polynomial. */
  static ofPowers(ground: FiniteField<bigint>, minimal: Poly<Rational>): FieldImage | undefined {
    const { numerators, denominator } = clearFractions(minimal.coefficients());
    if (denominator % ground.order === 0n) return undefined;
    return FieldImage.ifSeparable(SimpleForm.modulo(ground, imageOfVector(ground, numerators, denominator)));
  }

  private static ifSeparable(form: SimpleForm | undefined): FieldImage | undefined {
    return form?.modulus.gcd(form.modulus.derivative()).degree === 0 ? new FieldImage(form) : undefined;
  }

  /** The image of f, unless the prime divides a denominator or the leading coefficient. */
  reduce(f: Poly<Algebraic>): ImagePoly | undefined {
    const { ground, toResidue } = this.form;
    if (!arePrimeTo(ground, f.coefficients())) return undefined;
    const residues = f
      .coefficients()
      .map(({ numerators, denominator }) => toResidue(imageOfVector(ground, numerators, denominator)));
    const image = this.ring.polynomials.fromCoefficients(residues);
    return image.degree === f.degree ? image : undefined;
  }

  /** The coordinates of all the coefficients, one after another. */
  coordinates(f: ImagePoly): bigint[] {
    return f.coefficients().flatMap((c) => this.ring.coordinates(this.form.toCoordinates(c)));
  }
}

function arePrimeTo({ order }: FiniteField<bigint>, elements: readonly Algebraic[]): boolean {
  return elements.every(({ denominator }) => denominator % order !== 0n);
}
