// Resultants and discriminants in the first variable. The results lack its column.
import type { Deadline } from '../../../deadline.js';
import { Z } from '../../rings/integers.js';
import { Q } from '../../rings/rationals.js';
import { isFiniteField } from '../../rings/ring.js';
import { mainCoefficient, mainDegree, requireDense } from '../coefficients.js';
import { clearDenominators, restoreDenominator } from '../denominators.js';
import { powerOfTerms } from '../powering.js';
import { boxSize, multiplyTerms } from '../product.js';
import {
  constantList,
  differentiate,
  hasRing,
  negateTerms,
  scaleTerms,
  type TermList,
} from '../term-list.js';
import { bezoutResultant } from './bezout.js';
import { degreeBounds, interpolatedResultant, modularResultant } from './collins.js';
import { knownQuotient, subresultant } from './subresultants.js';

/** Below this degree the subresultants take so few steps that they win. */
const LEAST_MODULAR_DEGREE = 3;
/** So they do when one degree is this many times the other, since each prime would repeat the long first division. */
const LOPSIDED = 100;
/** Expansion by minors doubles its products with each degree. */
const HIGHEST_BEZOUT_DEGREE = 10;
/** Interpolation pays for every monomial within the bounds, and in many variables most of those are absent. */
const MOST_INTERPOLATED_VARIABLES = 3;
const MOST_POINTS = 1 << 20;
/** Interpolation in one variable holds a square matrix of this order. */
const MOST_POINTS_IN_LINE = 4096;

function suitsInterpolation(m: number, n: number, bounds: readonly number[]): boolean {
  return (
    n >= LEAST_MODULAR_DEGREE &&
    m < LOPSIDED * n &&
    !hasManyVariables(bounds) &&
    bounds.every((bound) => bound < MOST_POINTS_IN_LINE) &&
    boxSize(bounds) <= MOST_POINTS
  );
}

function hasManyVariables(bounds: readonly number[]): boolean {
  return bounds.filter((bound) => bound > 0).length > MOST_INTERPOLATED_VARIABLES;
}

/** The determinant of Sylvester's matrix. It is 0 if f or g is, and otherwise 1 for two constants. */
export function resultant<E>(f: TermList<E>, g: TermList<E>, deadline?: Deadline): TermList<E> {
  const { ring, width } = f;
  const [m, n] = [mainDegree(f), mainDegree(g)];
  if (m < n) return (m & n & 1) === 0 ? resultant(g, f, deadline) : negateTerms(resultant(g, f, deadline));
  if (n < 0) return constantList(ring, width - 1, ring.zero);
  if (n === 0) return powerOfTerms(mainCoefficient(g, 0), m, deadline);
  requireDense(f);
  if (hasRing(f, Q) && hasRing(g, Q)) {
    // res(f/a, g/b) = res(f, g)/(a^n·b^m).
    const [a, b] = [clearDenominators(f), clearDenominators(g)];
    const denominator = a.denominator ** BigInt(n) * b.denominator ** BigInt(m);
    return restoreDenominator(ring, resultant(a.numerator, b.numerator, deadline), denominator);
  }
  const bounds = degreeBounds(f, g);
  if (suitsInterpolation(m, n, bounds)) {
    if (hasRing(f, Z) && hasRing(g, Z)) return modularResultant(f, g, bounds, deadline) as TermList<E>;
    if (isFiniteField(ring) && bounds.every((bound) => bound < ring.characteristic))
      return interpolatedResultant(f, g, bounds, deadline);
  }
  const suitsMinors = m <= HIGHEST_BEZOUT_DEGREE && hasManyVariables(bounds);
  return (suitsMinors ? bezoutResultant : subresultant)(f, g, deadline);
}

/**
 * (−1)^(m(m−1)/2)·res(f, f′)/lc(f) for f of degree m > 0, and 0 for a constant. The derivative counts as of degree
 * m − 1 even where the characteristic divides m, and each degree that it lacks brings a factor lc(f).
 */
export function discriminant<E>(f: TermList<E>, deadline?: Deadline): TermList<E> {
  const { ring, width } = f;
  const [m, derivative] = [mainDegree(f), differentiate(f, 0)];
  if (derivative.coefficients.length === 0) return constantList(ring, width - 1, ring.zero);
  const [lead, lacking] = [mainCoefficient(f, m), m - 1 - mainDegree(derivative)];
  const signed = scaleTerms(resultant(f, derivative, deadline), ring.fromInteger(m % 4 < 2 ? 1n : -1n));
  return lacking === 0
    ? knownQuotient(signed, lead, deadline)
    : multiplyTerms(signed, powerOfTerms(lead, lacking - 1, deadline), deadline);
}
