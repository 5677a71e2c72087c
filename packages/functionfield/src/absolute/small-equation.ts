// A small equation for a number field: the minimal polynomial of a short algebraic integer. Nothing is factored to find
// the integers. Each of a few elements gives an order, and their sum has an index that divides all of theirs.
import {
  abs,
  bitLength,
  clearFractions,
  type Deadline,
  integerRoot,
  type Poly,
  primitivePart,
  Q,
  type Rational,
  shortenLattice,
  Z,
} from '@polyfactor/core';
import type { Algebraic, NumberField } from '@polyfactor/numberfield';
import { log2Norm, log2RootBound } from '@polyfactor/zx';
import { complexRoots, valueAt } from './complex-roots.js';

/** Squares of the numbers up to this one are taken out of a quadratic's discriminant. */
const TRIAL_DIVISORS = 1000n;
/** So many of the shortest generators are compared by their minimal polynomials. */
const COMPARED = 3;

/** The primitive multiple of f over Z. */
export function integral(f: Poly<Rational>): Poly<bigint> {
  return primitivePart(Z.polynomials.fromCoefficients(clearFractions(f.coefficients()).numerators));
}

/** x² − d for the field of an irreducible quadratic, where d has no square factor that is easy to find. */
export function pureQuadratic(f: Poly<bigint>): Poly<bigint> {
  const [c, b, a] = f.coefficients();
  let [rest, d] = [b * b - 4n * a * c, 1n];
  for (let k = 2n; k <= TRIAL_DIVISORS && k * k <= abs(rest); k++) {
    while (rest % (k * k) === 0n) rest /= k * k;
    if (rest % k === 0n) [rest, d] = [rest / k, d * k];
  }
  const root = integerRoot(abs(rest), 2);
  return Z.polynomials.fromCoefficients([-d * (root * root === abs(rest) ? rest / abs(rest) : rest), 0n, 1n]);
}

function characteristicOf(field: NumberField, c: Algebraic, deadline: Deadline): Poly<bigint> {
  const rows = field.algebra.matrixOf(c, deadline).map((row) => field.coordinates(row));
  return integral(field.operations.characteristicPolynomial(rows, deadline));
}

/** For a root c of aₙxⁿ + … + a₀, the sums aₙc, aₙc² + aₙ₋₁c, … of Horner's scheme are integers, and with 1 span an order. */
function orderOf(field: NumberField, c: Algebraic, polynomial: Poly<bigint>): Algebraic[] {
  let sum = field.zero;
  return polynomial
    .coefficients()
    .slice(2)
    .reverse()
    .map((a) => (sum = field.multiply(field.add(sum, field.fromInteger(a)), c)));
}

/** Sums of these integers that are short in the complex embeddings, the shortest first. */
function shortSums(
  field: NumberField,
  integers: readonly Algebraic[],
  scale: number,
  deadline: Deadline,
): Algebraic[] {
  const equation = integral(field.primitive.minimalPolynomial);
  const cancelled = Math.max(...integers.flatMap(({ numerators }) => numerators.map(bitLength)));
  const spare = BigInt(cancelled + Math.ceil(equation.degree * Math.max(1, log2RootBound(equation))));
  const bits = BigInt(scale) + spare;
  const roots = complexRoots(equation, bits, deadline);
  if (!roots) return [];
  const rows = integers.map(({ numerators, denominator }, i) => [
    ...integers.map((_, j) => BigInt(i === j)),
    ...roots.map((z) => {
      // A pair of conjugates gives re + im and re − im, whose squares add up to those of the two absolute values.
      const [re, im] = valueAt(numerators, z, bits);
      return ((re + im) / denominator) >> spare;
    }),
  ]);
  const length = (row: readonly bigint[]): bigint => row.reduce((sum, entry) => sum + entry * entry, 0n);
  return shortenLattice(rows, deadline)
    .rows.toSorted((a, b) => Number(length(a) - length(b)))
    .map((row) => field.algebra.vectors.combine(row.slice(0, integers.length), integers))
    .filter(({ numerators }) => numerators.some((n, i) => i > 0 && n !== 0n));
}

/** An equation of a simple extension of Q that is no larger than its own, given some of its elements. */
export function smallEquation(
  field: NumberField,
  elements: readonly Algebraic[],
  deadline: Deadline,
): Poly<Rational> {
  const polynomials = elements.map((c) => characteristicOf(field, c, deadline));
  const integers = [field.one, ...elements.flatMap((c, i) => orderOf(field, c, polynomials[i]))];
  const scale = 32 + 3 * Math.ceil(Math.max(...polynomials.map(log2Norm)));
  const short = shortSums(field, integers, scale, deadline);
  // In a field with many subfields, all of the shortest may lie in them.
  let sum = field.zero;
  const found: Poly<bigint>[] = [];
  for (const c of short.flatMap((next) => [next, (sum = field.add(sum, next))]).slice(1)) {
    const f = characteristicOf(field, c, deadline);
    if (f.gcd(f.derivative()).degree === 0 && found.push(f) === COMPARED) break;
  }
  const best = [integral(field.primitive.minimalPolynomial), ...found].reduce((a, b) =>
    log2Norm(b) < log2Norm(a) ? b : a,
  );
  return Q.polynomials.fromIntegers(best.coefficients());
}
