// Let χ be the primitive polynomial in Z[x] of a primitive element θ. For an algebraic integer c, c·χ′(θ) = u(θ) with
// u = Tr(c·χ(x)/(x − θ)) in Z[x]. So χ′(θ) clears every denominator that the defect could bring, with no integral
// basis, and u is bounded by the conjugates of c.
import {
  abs,
  clearFractions,
  Deadline,
  integerLcm,
  log2,
  orbit,
  type Poly,
  primitivePart,
  type Rational,
  Z,
  tabulate,
} from '@polyfactor/core';
import { CoefficientBounds, log2RootBound, MIN_SPARE_BITS } from '@polyfactor/zx';
import { generatorsOf } from '../linear-forms.js';
import type { Algebraic } from '../modular/image.js';
import type { NumberField } from '../number-field.js';
import { perField } from '../per-field.js';
import { equationOf, type Step } from '../tower/steps.js';

/** The first precision leaves room for this many coefficients of f·g′/g from the cheaper end … */
const STARTING_DEPTH = 2;
/** … and, in each dimension, for this many bits that a reduced lattice loses. */
const LATTICE_LOSS = 8;
/** In bits: far more than the rounding error of a logarithm. */
export const ROUNDING_MARGIN = 1e-3;

/** A multiple F of the input whose coefficients are algebraic integers. Then so are those of F·g′/g and lc(F)·g. */
export interface IntegralMultiple {
  readonly polynomial: Poly<Algebraic>;
  /** On every conjugate of the coefficients of F·g′/g. */
  readonly bounds: CoefficientBounds;
  /** log₂ of the most that a coefficient of u can be when no conjugate of c exceeds 1. */
  readonly weight: number;
  /** The bits of each coefficient of u that the first precision should have room for. */
  readonly startingBits: number;
  /** log₂ of a bound on the conjugates of lc(F) times a root. */
  readonly rootBits: number;
  /** The bits of each coefficient of u at which a factor of this degree should show, by Mignotte's bound on lc(F)·g. */
  factorBits(degree: number): number;
}

export function integerMultiple(f: Poly<Rational>): Poly<bigint> {
  return primitivePart(Z.polynomials.fromCoefficients(clearFractions(f.coefficients()).numerators));
}

/** A positive integer that makes an element integral, and an integer bound on its conjugates. */
interface Size {
  readonly denominator: bigint;
  readonly conjugates: bigint;
}

/** A positive integer that makes a generator integral, and log₂ of a bound on its conjugates. */
interface GeneratorSize {
  readonly lead: bigint;
  readonly bits: number;
}

function sizesOfMonomials({ algebra }: NumberField, generators: readonly GeneratorSize[]): Size[] {
  return algebra.basis.map((monomial) => ({
    denominator: monomial.reduce((product, e, i) => product * generators[i].lead ** BigInt(e), 1n),
    conjugates:
      1n <<
      BigInt(Math.max(0, Math.ceil(monomial.reduce((sum, e, i) => sum + (e && e * generators[i].bits), 0)))),
  }));
}

/** From the characteristic polynomials of the generators. */
function sizesByPolynomials(field: NumberField): GeneratorSize[] {
  const { algebra, primitive } = field;
  return generatorsOf(field).map((x, i) => {
    const matrix = (): (readonly Rational[])[] => algebra.matrixOf(x).map((row) => field.coordinates(row));
    const repeated = integerMultiple(
      primitive.ofGenerators.at(i) ?? field.operations.characteristicPolynomial(matrix(), Deadline.NEVER),
    );
    const minimal = repeated.divideExactly(repeated.gcd(repeated.derivative())) ?? repeated;
    return { lead: minimal.leadingCoefficient, bits: log2RootBound(minimal) };
  });
}

/**
 * From the equations of a tower, which is looser and far cheaper. If D makes the coefficients of a monic equation
 * integral it makes the roots so too, and Cauchy's bound on the roots grows with the sizes of the coefficients.
 */
function sizesBySteps(field: NumberField, steps: readonly Step[]): GeneratorSize[] {
  const generators = steps.map(() => ({ lead: 1n, bits: 0 }));
  for (const step of steps) {
    const monomials = sizesOfMonomials(field, generators);
    const sizes = equationOf(field, step).map((c) => sizeOf(c, monomials));
    generators[step.generator] = {
      lead: sizes.reduce((lcm, { denominator }) => integerLcm(lcm, denominator), 1n),
      bits: log2RootBound(Z.polynomials.fromCoefficients(sizes.map(({ conjugates }) => conjugates))),
    };
  }
  return generators;
}

/** The size of each basis monomial. */
const monomialSizes = perField((field: NumberField): Size[] => {
  const { steps, primitive } = field;
  const isByStep = steps && primitive.ofGenerators.length === 0;
  return sizesOfMonomials(field, isByStep ? sizesBySteps(field, steps) : sizesByPolynomials(field));
});

/** χ, the primitive polynomial in Z[x] of the field's primitive element. */
export const chiOf = perField((field: NumberField) => integerMultiple(field.primitive.minimalPolynomial));

/** For each i, log₂ of the most that coefficient i of u can be when no conjugate of c exceeds 1. */
export const weightsOf = perField((field: NumberField): number[] => {
  // It is the sum over all roots θⱼ of the sizes of that coefficient of χ(x)/(x − θⱼ).
  const chi = chiOf(field);
  if (chi.degree === 1) return [log2(chi.leadingCoefficient)];
  const bounds = new CoefficientBounds(chi);
  return tabulate(chi.degree, (i) => bounds.log2Bound(i));
});

const powersOf = perField(({ algebra, one, matrix, dimension }: NumberField) =>
  orbit(one, (power) => algebra.vectors.map(power, (i) => matrix[i]), dimension),
);

/** u(θ), from all the coefficients of u. */
export function valueAtPrimitive(field: NumberField, u: readonly bigint[]): Algebraic {
  return field.hasPowerBasis
    ? { numerators: u, denominator: 1n }
    : field.algebra.vectors.combine(u, powersOf(field));
}

function sizeOf({ numerators, denominator }: Algebraic, monomials: readonly Size[]): Size {
  const used = monomials.filter((_, i) => numerators[i] !== 0n);
  return {
    denominator: denominator * used.reduce((lcm, monomial) => integerLcm(lcm, monomial.denominator), 1n),
    conjugates:
      (numerators.reduce((sum, n, i) => sum + abs(n) * monomials[i].conjugates, 0n) + denominator - 1n) /
      denominator,
  };
}

/** aₙ times a root is a root of the monic polynomial with the coefficients aₙ₋ᵢ·aₙ^(i − 1). This is Fujiwara's bound on those. */
function log2ScaledRoots(sizes: readonly bigint[]): number {
  const [lead, ...others] = sizes.map(log2).reverse();
  return 1 + others.reduce((most, size, i) => Math.max(most, (size + i * lead) / (i + 1)), -Infinity);
}

/** For an f with f(0) ≠ 0. It scales f or lead·f, whichever comes out smaller. */
export function integralMultiple(field: NumberField, f: Poly<Algebraic>, lead: Algebraic): IntegralMultiple {
  const monomials = monomialSizes(field);
  const [{ polynomial, sizes }] = [f, ...(field.equals(lead, field.one) ? [] : [f.scale(lead)])]
    .map((g) => {
      const parts = g.coefficients().map((c) => sizeOf(c, monomials));
      const scale = parts.reduce((lcm, part) => integerLcm(lcm, part.denominator), 1n);
      return {
        polynomial: g.scale(field.fromInteger(scale)),
        sizes: parts.map((part) => scale * part.conjugates),
      };
    })
    .sort((a, b) => log2(a.sizes.reduce((x, y) => x + y)) - log2(b.sizes.reduce((x, y) => x + y)));
  const bounds = new CoefficientBounds(Z.polynomials.fromCoefficients(sizes));
  const weight = Math.max(...weightsOf(field));
  const last = f.degree - 2;
  const depth = Math.min(STARTING_DEPTH - 1, last);
  const column =
    Math.min(bounds.log2Bound(depth), bounds.log2Bound(last - depth)) + MIN_SPARE_BITS + LATTICE_LOSS;
  const norm = log2(sizes.reduce((x, y) => x + y));
  return {
    polynomial,
    bounds,
    weight,
    startingBits: weight + column,
    rootBits: Math.min(norm, log2ScaledRoots(sizes)) + ROUNDING_MARGIN,
    factorBits: (degree) => weight + degree + norm + LATTICE_LOSS,
  };
}
