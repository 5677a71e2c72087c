import {
  type Deadline,
  type FiniteField,
  type Poly,
  type PolyRing,
  type Rational,
  trimmed,
} from '@polyfactor/core';
import { embedPoly, generatorsOf } from './linear-forms.js';
import { rationalCharacteristicPolynomial } from './modular/determinants.js';
import { modularCharacteristic, modularMinimal } from './modular/element-polynomials.js';
import { type Algebraic, FieldImage, type ImagePoly } from './modular/image.js';
import { modularNorm, modularSquareFreeNorm } from './modular/norm.js';
import { modularGcdWithValue, reconstruct } from './modular/reconstruction.js';
import type { Operations } from './operations.js';
import { inGround, QuotientField } from './quotient/field.js';
import { QuotientPoly, QuotientPolyRing } from './quotient/poly.js';
import type { PrimitiveElement } from './quotient/primitive-element.js';
import { primitiveElementOf } from './tower/primitive.js';
import { type Step, stepsOf } from './tower/steps.js';

/** A finite extension of Q. Whatever would need a division in it is done modulo primes. */
export class NumberField extends QuotientField<bigint, Rational> {
  override readonly polynomials: PolyRing<Algebraic> = new NumberFieldPolyRing(this);
  /** The steps from the bottom up, if the field is given as a tower. */
  readonly steps: readonly Step[] | undefined = stepsOf(this);
  readonly operations: Operations<Rational, Algebraic> = {
    characteristicPolynomial: rationalCharacteristicPolynomial,
    norm: (f, deadline) => modularNorm(this, f, deadline),
    squareFreeNorm: (f, run) => modularSquareFreeNorm(this, f, run),
    characteristicOf: (element, run) => modularCharacteristic(this, element, run),
    minimalOf: (element, run) => modularMinimal(this, element, run),
    gcdWithValue: (f, q, r, degree, deadline) =>
      modularGcdWithValue(this, [f, embedPoly(this, q), r], degree, deadline),
  };
  private readonly images = new Map<bigint, FieldImage | undefined>();
  private knownMatrix?: readonly Algebraic[];

  /** @param knownPrimitive without it, the quotient must be known to be a field */
  constructor(
    { name, generators, algebra }: QuotientField<bigint, Rational>,
    private knownPrimitive?: PrimitiveElement<Rational, Algebraic>,
  ) {
    super(name, generators, algebra);
  }

  /** An element that generates the field. Much of the work in a tower needs none, so it is found on first use. */
  get primitive(): PrimitiveElement<Rational, Algebraic> {
    return (this.knownPrimitive ??= primitiveElementOf(this, this.steps));
  }

  /** Whether the basis is 1, θ, θ², … for the primitive element θ. */
  get hasPowerBasis(): boolean {
    return this.generators.length === 1 && this.equals(this.primitive.element, generatorsOf(this)[0]);
  }

  /** The matrix of multiplication by the primitive element. */
  get matrix(): readonly Algebraic[] {
    return (this.knownMatrix ??= this.algebra.matrixOf(this.primitive.element));
  }

  /** This field modulo a prime, unless that is a bad one. */
  imageIn(ground: FiniteField<bigint>): FieldImage | undefined {
    if (!this.images.has(ground.order)) {
      const image = this.hasPowerBasis
        ? FieldImage.ofPowers(ground, this.primitive.minimalPolynomial)
        : FieldImage.of(ground, this.matrix);
      this.images.set(ground.order, image);
    }
    return this.images.get(ground.order);
  }

  protected override generalInverse(a: Algebraic): Algebraic {
    return this.polynomials.fromCoefficients([this.one, a]).monic().coefficient(0);
  }
}

class NumberFieldPolyRing extends QuotientPolyRing<bigint, Rational> {
  declare readonly field: NumberField;

  override fromCoefficients(coefficients: readonly Algebraic[]): Poly<Algebraic> {
    return new NumberFieldPoly(this, trimmed(this.field, coefficients));
  }
}

class NumberFieldPoly extends QuotientPoly<bigint, Rational> {
  declare readonly ring: NumberFieldPolyRing;

  /** The result may be far smaller than the inverse of the leading coefficient. */
  override monic(): Poly<Algebraic> {
    const { field } = this.ring;
    const lead = this.leadingCoefficient;
    if (inGround(field, lead) !== undefined) return super.monic();
    return reconstruct(
      field,
      (image) => image.reduce(this)?.monic(),
      (candidate) => candidate.scale(lead).equals(this),
    );
  }

  /** No image of the gcd has a lower degree than the gcd, so a common divisor of that degree is the gcd. */
  override gcd(other: Poly<Algebraic>, deadline?: Deadline): Poly<Algebraic> {
    this.requireSameRing(other);
    if (this.isZero() || other.isZero()) return this.add(other).monic();
    const imageIn = (image: FieldImage): ImagePoly | undefined => {
      const [a, b] = [image.reduce(this), image.reduce(other)];
      return b && a?.monic().gcd(b, deadline);
    };
    const divides = (g: Poly<Algebraic>): boolean =>
      g.degree === 0 || [this, other].every((f) => f.divideExactly(g));
    return reconstruct(this.ring.field, imageIn, divides, deadline);
  }
}
