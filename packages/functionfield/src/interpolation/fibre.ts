import {
  type GaloisField,
  galoisField,
  log2,
  orbit,
  type Poly,
  Polynomial,
  primeField,
  ringPower,
  type Run,
  standardModulus,
  tabulate,
  unlessZeroDivisor,
  ZeroDivisorError,
} from '@polyfactor/core';
import { reduced, type Reduction } from '@polyfactor/multivariate';
import { basisOf, eliminate, SimpleForm } from '@polyfactor/numberfield';
import { PolynomialRing } from '../algebraic/domain.js';
import type { Element, FlatField } from '../algebraic/flat.js';

/** An element of a field of points, or of a fibre. */
export type Residue = Poly<bigint>;

/** The first field of points has about this many bits, and each later one at least one more. */
const POINT_BITS = 13;

/** The fibres of a separable extension L of GF(p)(t₁ … tₖ) over the points of one finite field E. */
export class Fibres {
  /** E. */
  readonly points: GaloisField;
  /** Of multiplication by the primitive element θ. */
  readonly matrix: readonly Element[];

  constructor(
    readonly flat: FlatField<bigint>,
    attempt: number,
    private readonly run: Run,
  ) {
    const p = flat.field.characteristic;
    const ground = primeField(p);
    const degree = Math.ceil((POINT_BITS + attempt) / log2(p));
    this.points = galoisField(
      ground,
      degree === 1 ? [0n, 1n] : standardModulus(ground, degree, run.deadline).coefficients(),
    );
    this.matrix = flat.field.algebra.matrixOf(flat.primitive);
  }

  /** @throws ZeroDivisorError at the few points that are ramified or are poles */
  at(point: readonly Residue[]): Fibre {
    return new Fibre(this, point, this.points.random(this.run.random));
  }

  /** What `use` makes of the fibre at a random point, unless it meets a zero divisor. */
  atRandom<T>(use: (fibre: Fibre) => T): T | undefined {
    const point = this.flat.parameters.map(() => this.points.random(this.run.random));
    return unlessZeroDivisor(() => use(this.at(point)));
  }
}

/**
 * L with values in E for its parameters. It is a product of finite fields, held as GF(p)[w]/(m) for w = θ + c.
 * As m is square-free, the local ring at the point is integrally closed, so monic factors over L have images here.
 */
export class Fibre implements Reduction<Element, Residue> {
  readonly field: GaloisField;
  private readonly points: GaloisField;
  private readonly form: SimpleForm;
  private readonly monomials = new Map<string, Residue>();

  constructor(
    private readonly fibres: Fibres,
    private readonly point: readonly Residue[],
    c: Residue,
  ) {
    const points = (this.points = fibres.points);
    const generator = points.fromCoordinates([0n, 1n]);
    const rows = fibres.matrix.flatMap((row, i) => {
      const values = this.valuesOf(row);
      const timesGenerator = (all: Residue[]): Residue[] => all.map((a) => points.multiply(a, generator));
      return orbit(values.with(i, points.add(values[i], c)), timesGenerator, points.degree);
    });
    const form = SimpleForm.of(
      points.ground,
      rows.map((row) => this.joined(row)),
    );
    if (form?.modulus.gcd(form.modulus.derivative()).degree !== 0)
      throw new ZeroDivisorError('the discriminant vanishes');
    [this.form, this.field] = [form, form.field()];
  }

  /** The product of the minimal polynomials of w in the fields of the fibre. */
  get modulus(): Poly<bigint> {
    return this.form.modulus;
  }

  reduce(c: Element): Residue {
    return this.field.fromCoordinates(this.form.toResidue(this.joined(this.valuesOf(c))).coefficients());
  }

  /** @throws ZeroDivisorError if the leading coefficient is no unit here */
  imageOf(f: Polynomial<Element>): Polynomial<Residue> {
    if (!this.field.divide(this.field.one, this.reduce(f.leadingCoefficient)))
      throw new ZeroDivisorError('the leading coefficient vanishes');
    return reduced(f, this);
  }

  /** In E, on the basis of L. */
  coordinates(a: Residue): Residue[] {
    const { points, form } = this;
    const digits = form
      .toCoordinates(form.ground.polynomials.fromCoefficients(a.coefficients()))
      .coefficients();
    return this.fibres.matrix.map((_, i) =>
      points.fromCoordinates(digits.slice(i * points.degree, (i + 1) * points.degree)),
    );
  }

  /** The norm down to E. */
  norm(f: Poly<Residue>): Poly<Residue> {
    const { points } = this;
    const matrix = basisOf(this.fibres.flat.field).map((b, _, { length }) => {
      const rows = f
        .scale(this.reduce(b))
        .coefficients()
        .map((c) => this.coordinates(c));
      return tabulate(length, (i) =>
        Polynomial.fromCoefficients(
          points,
          'x',
          rows.map((row) => row[i]),
        ),
      );
    });
    const ring = new PolynomialRing(Polynomial.constant(points, points.one, ['x']));
    return eliminate(ring, matrix).determinant.toDense();
  }

  private joined(values: readonly Residue[]): Poly<bigint> {
    const { degree, ground, residues } = this.points;
    return ground.polynomials.fromCoefficients(residues.concatenate(values, degree).coefficients());
  }

  private valuesOf({ numerators, denominator }: Element): Residue[] {
    const { points } = this;
    const [divisor, ...values] = [denominator, ...numerators].map((entry) =>
      this.valueOf(entry as Polynomial<bigint>),
    );
    if (divisor.isZero()) throw new ZeroDivisorError('a denominator vanishes');
    if (divisor.equals(points.one)) return values;
    const inverse = points.inverse(divisor);
    return values.map((value) => points.multiply(value, inverse));
  }

  private valueOf({ list: { width, exponents, coefficients } }: Polynomial<bigint>): Residue {
    return coefficients.reduce(
      (sum, c, term) => sum.add(this.monomial(exponents.subarray(term * width, (term + 1) * width)).scale(c)),
      this.points.zero,
    );
  }

  private monomial(exponents: Uint32Array): Residue {
    const { points } = this;
    const key = exponents.join();
    const value =
      this.monomials.get(key) ??
      this.point.reduce(
        (product, a, v) => points.multiply(product, ringPower(points, a, exponents[v])),
        points.one,
      );
    this.monomials.set(key, value);
    return value;
  }
}
