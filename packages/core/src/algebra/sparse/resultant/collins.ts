// Collins's modular resultant. Sylvester's matrix keeps its shape at every prime and point, even where a leading
// coefficient vanishes, so none is unlucky. The numbers of primes and of points come from proven bounds.
import type { Deadline } from '../../../deadline.js';
import { tabulate } from '../../../kernels/tabulate.js';
import type { PolyRing, RowCombiner } from '../../dense/poly-ring.js';
import type { Poly } from '../../dense/poly.js';
import { abs, bitLength, log2 } from '../../integers/arithmetic.js';
import { ChineseRemainders } from '../../integers/chinese-remainders.js';
import { Z } from '../../rings/integers.js';
import { ringPower, unitInverse } from '../../rings/ring.js';
import { wordPrimeFields } from '../../rings/word-primes.js';
import { mainDegree } from '../coefficients.js';
import {
  degreesOf,
  fromKronecker,
  mapTerms,
  type TermList,
  toKronecker,
  totalDegreeRange,
} from '../term-list.js';
import { TermSum } from '../term-sum.js';

/**
 * Bounds on the degree of the resultant in each variable after the first. Sylvester's matrix has n rows from f and m
 * from g. For total degrees d and e, the total degree of its determinant is at most n·d + m·e − m·n.
 */
export function degreeBounds(f: TermList<unknown>, g: TermList<unknown>): number[] {
  const [[m, ...inF], [n, ...inG]] = [degreesOf(f), degreesOf(g)];
  const total = n * totalDegreeRange(f)[1] + m * totalDegreeRange(g)[1] - m * n;
  return inF.map((degree, v) => Math.min(total, n * degree + m * inG[v]));
}

/** The determinant of Sylvester's matrix for the degrees m and n, which a and b may fall short of. */
function sylvesterDeterminant<E>(a: Poly<E>, b: Poly<E>, m: number, n: number): E {
  const { base } = a.ring;
  if (a.degree < m && b.degree < n) return base.zero;
  const [lead, lacking] =
    a.degree < m ? [b.leadingCoefficient, m - a.degree] : [a.leadingCoefficient, n - b.degree];
  const value = base.multiply(a.resultant(b), ringPower(base, lead, lacking));
  return a.degree < m && (n * lacking) % 2 === 1 ? base.negate(value) : value;
}

/** Takes the values at 0, 1 … count − 1 to their polynomial, as a combination of Lagrange's basis. */
function interpolator<E>(ring: PolyRing<E>, count: number): RowCombiner<E> {
  const { base } = ring;
  const roots = tabulate(count, (point) => ring.fromIntegers([-point, 1]));
  const product = ring.product(roots);
  const slope = product.derivative();
  return ring.rowCombiner(
    roots.map((root, point) =>
      product.quotient(root).scale(unitInverse(base, slope.evaluate(base.fromInteger(BigInt(point))))),
    ),
  );
}

/** f as a function of its last variable, whose values lack that column. */
function lastVariableOf<E>(f: TermList<E>): (point: E) => TermList<E> {
  const { ring, width, exponents, coefficients } = f;
  const [heads, parts]: [number[], Poly<E>[]] = [[], []];
  const sharesHead = (i: number, j: number): boolean =>
    exponents.subarray(i * width, (i + 1) * width - 1).every((e, v) => e === exponents[j * width + v]);
  for (let start = 0, end = 0; start < coefficients.length; start = end) {
    const dense = new Array<E>(exponents[(start + 1) * width - 1] + 1).fill(ring.zero);
    for (; end < coefficients.length && sharesHead(start, end); end++)
      dense[exponents[(end + 1) * width - 1]] = coefficients[end];
    heads.push(...exponents.subarray(start * width, (start + 1) * width - 1));
    parts.push(ring.polynomials.fromCoefficients(dense));
  }
  return (point) => {
    const image = new TermSum(ring, width - 1);
    parts.forEach((part, row) => image.addTerm(part.evaluate(point), heads, row));
    return image.finish();
  };
}

/** The coefficients of the resultant over a field, with one for each monomial within the bounds, lowest first. */
function denseResultant<E>(
  [f, g]: readonly TermList<E>[],
  [m, n]: readonly number[],
  bounds: readonly number[],
  deadline?: Deadline,
): E[] {
  const { ring } = f;
  const interpolators = bounds.map((bound) => interpolator(ring.polynomials, bound + 1));
  const solve = (a: TermList<E>, b: TermList<E>): E[] => {
    deadline?.check();
    if (a.width === 1) return [sylvesterDeterminant(toKronecker(a, [m + 1]), toKronecker(b, [n + 1]), m, n)];
    const [count, interpolate] = [bounds[a.width - 2] + 1, interpolators[a.width - 2]];
    const [aAt, bAt] = [lastVariableOf(a), lastVariableOf(b)];
    const images = tabulate(count, (i) => {
      const point = ring.fromInteger(BigInt(i));
      return solve(aAt(point), bAt(point));
    });
    const values = images[0].flatMap((_, monomial) => images.map((image) => image[monomial]));
    const lines = interpolate(ring.polynomials.fromCoefficients(values));
    return values.map((_, k) => lines.at(Math.floor(k / count))?.coefficient(k % count) ?? ring.zero);
  };
  return solve(f, g);
}

function fromDense<E>(ring: PolyRing<E>, coefficients: readonly E[], bounds: readonly number[]): TermList<E> {
  const radices = bounds.map((bound) => bound + 1);
  return fromKronecker(ring.fromCoefficients(coefficients), radices);
}

/** The resultant over a field whose characteristic exceeds the {@link degreeBounds}. */
export function interpolatedResultant<E>(
  f: TermList<E>,
  g: TermList<E>,
  bounds: readonly number[],
  deadline?: Deadline,
): TermList<E> {
  return fromDense(
    f.ring.polynomials,
    denseResultant([f, g], [f, g].map(mainDegree), bounds, deadline),
    bounds,
  );
}

/** log₂ of the length of a row of Sylvester's matrix, with each entry replaced by the sum of its coefficients' sizes. */
function log2RowLength({ width, exponents, coefficients }: TermList<bigint>): number {
  const sizes = new Map<number, bigint>();
  coefficients.forEach((c, term) => {
    const exponent = exponents[term * width];
    sizes.set(exponent, (sizes.get(exponent) ?? 0n) + abs(c));
  });
  return log2([...sizes.values()].reduce((sum, size) => sum + size * size, 0n)) / 2;
}

/**
 * The resultant over Z. Hadamard's bound holds for it wherever the other variables have absolute value 1, and so for
 * each coefficient, which is an average of such values.
 */
export function modularResultant(
  f: TermList<bigint>,
  g: TermList<bigint>,
  bounds: readonly number[],
  deadline?: Deadline,
): TermList<bigint> {
  const [m, n] = [mainDegree(f), mainDegree(g)];
  // One bit for the sign, one that a bit length rounds up, and one for the rounding of the logarithms.
  const bits = n * log2RowLength(f) + m * log2RowLength(g) + 3;
  const remainders = new ChineseRemainders();
  for (const fields = wordPrimeFields(); bitLength(remainders.modulus) < bits;) {
    const field = fields.next().value;
    const images = [f, g].map((h) => mapTerms(h, field, (c) => field.fromInteger(c)));
    remainders.add(denseResultant(images, [m, n], bounds, deadline), field.order);
  }
  return fromDense(Z.polynomials, remainders.values, bounds);
}
