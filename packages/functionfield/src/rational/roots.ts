// Roots over K(t₁ … tₖ). Let F be primitive in K[t₁ … tₖ][x], with the leading coefficient l. For a root r, l·r is a
// polynomial whose degrees are at most those of F. So Kronecker's substitution packs it into one integer, or into a
// polynomial in one parameter, from which it can be read back. A division confirms each root.
import {
  bitLength,
  type FiniteField,
  isFiniteField,
  type Poly,
  Polynomial,
  primeField,
  Q,
  rational,
  type Root,
  rootsWithin,
  type Run,
  tabulate,
  Z,
} from '@polyfactor/core';
import { coefficientsIn, degrees, divideExactly } from '@polyfactor/multivariate';
import { PolynomialDomain } from '../bivariate/polynomial-ring.js';
import { scaledRoots } from '../bivariate/roots.js';
import type { RationalFunction, RationalFunctionField } from './field.js';

/** Packed coefficients are dense, so they may have this many places for each term of F, and so many in any case. */
const PLACES = { perTerm: 4, least: 256 };
/** Up to this degree in x, a whole factorization has next to nothing to do beyond the roots. */
const LOW_DEGREE = 3;
/** Beyond this length of the packed integers, many roots take longer than a factorization. */
const LONG_BITS = 8000;
const PROBE_PRIME = 32003;
const LIFTING_ROLES = ['lifter', 'recombiner', 'leadingCoeffDistributor', 'multivariateLifter'] as const;

/** The place of each monomial in the parameters, in a mixed radix. */
class Packing<E> {
  readonly size: number;
  private readonly radices: readonly number[];

  constructor(
    private readonly field: RationalFunctionField<E>,
    flat: Polynomial<E>,
  ) {
    this.radices = degrees(flat)
      .slice(1)
      .map((degree) => degree + 1);
    this.size = this.radices.reduce((a, b) => a * b);
  }

  /** For a polynomial in x and the parameters that is free of x. */
  pack(c: Polynomial<E> | undefined): E[] {
    const digits = new Array<E>(c ? this.size : 0).fill(this.field.constants.zero);
    for (const { coefficient, exponents } of c?.terms() ?? [])
      digits[this.radices.reduce((place, radix, v) => place * radix + exponents[v + 1], 0)] = coefficient;
    return digits;
  }

  unpack(digits: readonly E[]): Polynomial<E> {
    const terms = digits.slice(0, this.size).map((coefficient, place) => {
      const exponents = this.radices.map(() => 0);
      for (let v = exponents.length - 1; v >= 0; place = Math.floor(place / this.radices[v--]))
        exponents[v] = place % this.radices[v];
      return { coefficient, exponents };
    });
    return Polynomial.fromTerms(this.field.constants, this.field.parameters, terms.reverse());
  }
}

function joined(digits: readonly bigint[], bits: number): bigint {
  if (digits.length <= 1) return digits.at(0) ?? 0n;
  const half = digits.length >> 1;
  return joined(digits.slice(0, half), bits) + (joined(digits.slice(half), bits) << BigInt(half * bits));
}

/** The inverse of {@link joined}, for digits below 2^(bits − 2) in size. */
function digitsOf(n: bigint, count: number, bits: number): bigint[] {
  if (count === 1) return [n];
  const half = count >> 1;
  const low = BigInt.asIntN(half * bits, n);
  return [...digitsOf(low, half, bits), ...digitsOf((n - low) >> BigInt(half * bits), count - half, bits)];
}

/** Whether an image has so many roots that they are most of the work of factoring. */
function splitsMostly(coefficients: readonly bigint[], run: Run): boolean {
  const image = primeField(PROBE_PRIME).polynomials.fromIntegers(coefficients);
  return image.degree < 1 || 2 * rootsWithin(Polynomial.fromDense(image, 'x'), run).length > image.degree;
}

/**
 * The digits of l·r for each rational root r of F at a power of two. l·(x − r) has no higher Mahler measure than F, so its
 * coefficients are at most ‖F‖₁ times 2 to the sum of the degrees in the parameters.
 */
function overIntegers(flat: Polynomial<bigint>, rows: readonly bigint[][], run: Run): bigint[][] | undefined {
  const length = flat.list.coefficients.reduce((sum, c) => sum + (c < 0n ? -c : c), 0n);
  const bits =
    bitLength(length) +
    degrees(flat)
      .slice(1)
      .reduce((a, b) => a + b) +
    3;
  const packed = rows.map((row) => joined(row, bits));
  const [lead, count] = [packed[rows.length - 1], rows[rows.length - 1].length];
  if (count * bits > LONG_BITS && splitsMostly(packed, run)) return undefined;
  const image = Q.polynomials.fromCoefficients(packed.map((c) => rational(c)));
  return rootsWithin(Polynomial.fromDense(image, 'x'), run).map(({ root }) =>
    digitsOf((lead / root.denominator) * root.numerator, count, bits),
  );
}

function overFiniteField<E>(
  field: FiniteField<E>,
  rows: readonly E[][],
  run: Run,
): (readonly E[])[] | undefined {
  const domain = new PolynomialDomain(field);
  const packed = domain.polynomials.fromCoefficients(
    rows.map((row) => field.polynomials.fromCoefficients(row)),
  );
  return scaledRoots(domain, packed, run)?.map((multiple: Poly<E>) => multiple.coefficients());
}

/** Divides out each candidate as often as it goes. */
function confirmed<E>(
  flat: Polynomial<E>,
  candidates: readonly RationalFunction<E>[],
  run: Run,
): Root<RationalFunction<E>>[] {
  const { ring, variables } = flat;
  const x = Polynomial.variable(ring, variables[0], variables);
  return candidates.flatMap((root) => {
    const [a, b] = [root.numerator, root.denominator].map((part) => part.withVariables(variables));
    const linear = b.multiply(x).subtract(a);
    let multiplicity = 0;
    for (let rest; (rest = divideExactly(flat, linear, run.deadline)); multiplicity++) flat = rest;
    return multiplicity > 0 ? [{ root, multiplicity }] : [];
  });
}

/**
 * The roots, unless factoring suits F better or is asked for.
 * @param cleared F, in the variables, of which one occurs, and then the parameters
 */
export function functionRoots<E>(
  field: RationalFunctionField<E>,
  cleared: Polynomial<E>,
  run: Run,
): Root<RationalFunction<E>>[] | undefined {
  const flat = cleared.withVariables([cleared.usedVariables()[0], ...field.parameters]);
  const [degree] = degrees(flat);
  const packing = new Packing(field, flat);
  const isDense = packing.size <= Math.max(PLACES.least, PLACES.perTerm * flat.termCount);
  if (degree <= LOW_DEGREE || !isDense || LIFTING_ROLES.some((role) => run.isNamed(role))) return undefined;
  const parts = coefficientsIn(flat, 0);
  const rows = tabulate(degree + 1, (i) => packing.pack(parts.get(i)));
  const { constants } = field;
  const multiples = isFiniteField(constants)
    ? overFiniteField(constants, rows, run)
    : (overIntegers(flat.withRing(Z), rows as bigint[][], run) as E[][] | undefined);
  const lead = packing.unpack(rows[degree]);
  const candidates = multiples?.map((digits) => field.fraction(packing.unpack(digits), lead));
  return candidates && confirmed(flat, candidates, run);
}
