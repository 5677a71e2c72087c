// Let χ be the primitive polynomial in Z[x] of a primitive element θ. For an algebraic integer c, c·χ′(θ) = u(θ) with
// u = Tr(c·χ(x)/(x − θ)) in Z[x]. So χ′(θ) clears every denominator that the defect could bring, with no integral
// basis, and u is bounded by the conjugates of c.
import {
  abs,
  clearFractions,
  type Deadline,
  integerLcm,
  log2,
  type Poly,
  primitivePart,
  type Rational,
  Z,
  tabulate,
} from '@polyfactor/core';
import { CoefficientBounds, log2RootBound, MIN_SPARE_BITS } from '@polyfactor/zx';
import { generatorsOf } from '../../linear-forms.js';
import type { Algebraic } from '../../modular/image.js';
import type { NumberField } from '../../number-field.js';

/** The first precision leaves room for this many coefficients of f·g′/g from the cheaper end … */
const STARTING_DEPTH = 2;
/** … and, in each dimension, for this many bits that a reduced lattice loses. */
const LATTICE_LOSS = 8;

/** A multiple F of the input whose coefficients are algebraic integers. Then so are those of F·g′/g and lc(F)·g. */
export interface IntegralMultiple {
  readonly polynomial: Poly<Algebraic>;
  /** On every conjugate of the coefficients of F·g′/g. */
  readonly bounds: CoefficientBounds;
  /** log₂ of the most that a coefficient of u can be when no conjugate of c exceeds 1. */
  readonly weight: number;
  readonly startingBits: number;
  /** The precision in bits at which a factor of this degree should show, by Mignotte's bound on lc(F)·g. */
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

/** The size of each basis monomial, from the characteristic polynomials of the generators. */
function monomialSizes(field: NumberField, deadline: Deadline): Size[] {
  const { algebra, primitive } = field;
  const generators = generatorsOf(field).map((x, i) => {
    const matrix = (): (readonly Rational[])[] =>
      algebra.matrixOf(x, deadline).map((row) => field.coordinates(row));
    const repeated = integerMultiple(
      primitive.ofGenerators.at(i) ?? field.operations.characteristicPolynomial(matrix(), deadline),
    );
    const minimal = repeated.divideExactly(repeated.gcd(repeated.derivative(), deadline)) ?? repeated;
    return { lead: minimal.leadingCoefficient, bits: log2RootBound(minimal) };
  });
  return algebra.basis.map((monomial) => ({
    denominator: monomial.reduce((product, e, i) => product * generators[i].lead ** BigInt(e), 1n),
    conjugates:
      1n <<
      BigInt(Math.max(0, Math.ceil(monomial.reduce((sum, e, i) => sum + (e && e * generators[i].bits), 0)))),
  }));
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

/** For a monic f with f(0) ≠ 0. It scales f or lead·f, whichever comes out smaller. */
export function integralMultiple(
  field: NumberField,
  f: Poly<Algebraic>,
  lead: Algebraic,
  deadline: Deadline,
): IntegralMultiple {
  const monomials = monomialSizes(field, deadline);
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
  const weight = log2QuotientBound(integerMultiple(field.primitive.minimalPolynomial));
  const last = f.degree - 2;
  const depth = Math.min(STARTING_DEPTH - 1, last);
  const column =
    Math.min(bounds.log2Bound(depth), bounds.log2Bound(last - depth)) + MIN_SPARE_BITS + LATTICE_LOSS;
  const norm = log2(sizes.reduce((x, y) => x + y));
  return {
    polynomial,
    bounds,
    weight,
    startingBits: field.dimension * (weight + column),
    factorBits: (degree) => field.dimension * (weight + degree + norm + LATTICE_LOSS),
  };
}

/** On the sum over all roots θⱼ of the sizes of any one coefficient of χ(x)/(x − θⱼ). */
function log2QuotientBound(chi: Poly<bigint>): number {
  if (chi.degree === 1) return log2(chi.leadingCoefficient);
  const bounds = new CoefficientBounds(chi);
  return Math.max(...tabulate(chi.degree, (i) => bounds.log2Bound(i)));
}
