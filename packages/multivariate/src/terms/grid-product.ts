// Products over Z of polynomials that are dense up to a total degree. In n variables those fill only 1/n! of their box,
// which Kronecker's substitution would fill out. The exponents within the degrees of the product form a lower set, and a
// polynomial with such exponents is determined by its values at those same points of Zⁿ, modulo any prime above them.
import {
  abs,
  ChineseRemainders,
  type Deadline,
  inverseMod,
  log2,
  mapTerms,
  mod,
  Polynomial,
  primesFrom,
  tabulate,
  Z,
} from '@polyfactor/core';
import { degrees } from './structure.js';

/** Primes from here on are below 2²⁶, so a product of two residues is exact in a double. */
const FIRST_PRIME = 2n ** 26n - 2n ** 22n;
const PRIME_BITS = 25.9;
/** A residue that has doubled this many times is still exact. */
const PASSES_PER_REDUCTION = 24;
const LARGEST_BOX = 2 ** 23;
/** Below this many pairs of terms, or bits in the result, the plain product is quick. */
const LEAST_PAIRS = 2 ** 16;
const LEAST_BITS = 53;
/** For each prime, a point costs about as much as this many pairs, and one more for every two of the total degree. */
const PAIRS_PER_POINT = 10;

/** A change of basis for the entries along one line of the grid, in place. */
type LineMap = (line: Float64Array, length: number) => void;

/** The exponents within some degrees and a total degree, in ascending lexicographic order. */
class Grid {
  readonly size: number;
  /** A row for each point. */
  private readonly points: Uint32Array;
  /** For each slot of the box, the number of its point. */
  private readonly numbers: Int32Array;
  /** For each variable, the lines along it: a length, and then the numbers of that many points. */
  private readonly lines: Int32Array[];

  constructor(
    private readonly most: readonly number[],
    total: number,
  ) {
    const [points, slots, point] = [[] as number[], [] as number[], most.map(() => 0)];
    this.numbers = new Int32Array(most.reduce((size, degree) => size * (degree + 1), 1));
    const visit = (v: number, left: number, slot: number): void => {
      if (v === most.length) {
        this.numbers[slot] = slots.push(slot) - 1;
        points.push(...point);
      } else
        for (point[v] = 0; point[v] <= Math.min(left, most[v]); point[v]++)
          visit(v + 1, left - point[v], slot * (most[v] + 1) + point[v]);
    };
    visit(0, total, 0);
    [this.size, this.points] = [slots.length, Uint32Array.from(points)];
    this.lines = most.map((degree, v) => {
      const stride = most.slice(v + 1).reduce((size, d) => size * (d + 1), 1);
      const entries: number[] = [];
      slots.forEach((slot, i) => {
        if (points[i * most.length + v] > 0) return;
        const left = most.reduce((rest, _, u) => rest - points[i * most.length + u], total);
        const length = Math.min(degree, left) + 1;
        entries.push(length);
        for (let k = 0; k < length; k++) entries.push(this.numbers[slot + k * stride]);
      });
      return Int32Array.from(entries);
    });
  }

  /** The coefficients of f modulo p, by point. */
  spread({ list: { exponents, coefficients, width } }: Polynomial<bigint>, p: bigint): Float64Array {
    const entries = new Float64Array(this.size);
    coefficients.forEach((c, term) => {
      const slot = this.most.reduce((sum, degree, v) => sum * (degree + 1) + exponents[term * width + v], 0);
      entries[this.numbers[slot]] = Number(mod(c, p));
    });
    return entries;
  }

  /** The polynomial with these coefficients by point. */
  gather(coefficients: readonly bigint[], variables: readonly string[]): Polynomial<bigint> {
    const width = variables.length;
    const exponents = this.points.map((_, at) => {
      const v = at % width;
      return this.points[this.points.length - width - (at - v) + v];
    });
    const terms = { ring: Z, width, exponents, coefficients: coefficients.toReversed() };
    return new Polynomial(
      mapTerms(terms, Z, (c) => c),
      variables,
    );
  }

  /** Each map goes along every variable before the next begins. They are triangular, so none needs a point outside. */
  transform(entries: Float64Array, maps: readonly LineMap[], deadline: Deadline): Float64Array {
    const line = new Float64Array(Math.max(...this.most) + 1);
    for (const map of maps) {
      for (const lines of this.lines) {
        deadline.check();
        for (let at = 0; at < lines.length; at += lines[at] + 1) {
          const length = lines[at];
          for (let k = 0; k < length; k++) line[k] = entries[lines[at + 1 + k]];
          map(line, length);
          for (let k = 0; k < length; k++) entries[lines[at + 1 + k]] = line[k];
        }
      }
    }
    return entries;
  }
}

/** The ways between the powers of x and the values at 0, 1, 2, …, through the binomial coefficients C(x, k). */
function basisChanges(prime: bigint, degree: number): { evaluate: LineMap[]; interpolate: LineMap[] } {
  const p = Number(prime);
  const reciprocal = 1 / p;
  // The result lies within p of 0, though it need not be the least residue.
  const reduce = (a: number): number => a - Math.floor(a * reciprocal + 0.5) * p;
  const factorials = [1n];
  for (let k = 1; k <= degree; k++) factorials.push((factorials[k - 1] * BigInt(k)) % prime);
  const scales = Float64Array.from(factorials, Number);
  const inverses = Float64Array.from(factorials, (c) => Number(inverseMod(c, prime)));

  const toBinomials: LineMap = (a, length) => {
    while (length > 0 && a[length - 1] === 0) length--;
    for (let i = 1; i < length; i++) for (let j = length - 2; j >= i; j--) a[j] = reduce(a[j] + i * a[j + 1]);
    for (let k = 2; k < length; k++) a[k] = reduce(a[k] * scales[k]);
  };
  /** Pascal's triangle, or with the sign −1 its inverse. Each pass at most doubles the entries. */
  const pascal =
    (sign: number): LineMap =>
    (a, length) => {
      for (let i = 1; i < length; i++) {
        for (let j = length - 1; j >= i; j--) a[j] += sign * a[j - 1];
        if (i % PASSES_PER_REDUCTION === 0 || i === length - 1)
          for (let j = 1; j < length; j++) a[j] = reduce(a[j]);
      }
    };
  const toPowers: LineMap = (a, length) => {
    for (let k = 2; k < length; k++) a[k] = reduce(a[k] * inverses[k]);
    for (let i = length - 2; i > 0; i--)
      for (let j = i; j < length - 1; j++) a[j] = reduce(a[j] - i * a[j + 1]);
  };
  return { evaluate: [toBinomials, pascal(1)], interpolate: [pascal(-1), toPowers] };
}

/** f·g by values on the grid, for polynomials other than 0 in the same variables. */
export function gridProduct(
  f: Polynomial<bigint>,
  g: Polynomial<bigint>,
  deadline: Deadline,
): Polynomial<bigint> {
  const most = productDegrees(f, g);
  const grid = new Grid(most, f.totalDegree + g.totalDegree);
  const [remainders, bound] = [new ChineseRemainders(), coefficientBound(f, g)];
  for (const primes = primesFrom(FIRST_PRIME); remainders.modulus <= 2n * bound;) {
    const p = primes.next().value;
    const { evaluate, interpolate } = basisChanges(p, Math.max(...most));
    const [left, right] = [f, g].map((h) => grid.transform(grid.spread(h, p), evaluate, deadline));
    const modulus = Number(p);
    for (let i = 0; i < left.length; i++) left[i] = (left[i] * right[i]) % modulus;
    const product = grid.transform(left, interpolate, deadline);
    remainders.add(
      tabulate(grid.size, (i) => BigInt(product[i])),
      p,
    );
  }
  return grid.gather(remainders.values, f.variables);
}

function productDegrees(f: Polynomial, g: Polynomial): number[] {
  const right = degrees(g);
  return degrees(f).map((degree, v) => degree + right[v]);
}

/** No coefficient of f·g exceeds ‖f‖₁·‖g‖∞. */
function coefficientBound(f: Polynomial<bigint>, g: Polynomial<bigint>): bigint {
  const sum = f.list.coefficients.reduce((total, c) => total + abs(c), 0n);
  return sum * g.list.coefficients.reduce((most, c) => (abs(c) > most ? abs(c) : most), 0n);
}

/** Whether {@link gridProduct} should cost less than a product of each pair of terms. */
export function suitsGrid(f: Polynomial<bigint>, g: Polynomial<bigint>): boolean {
  const pairs = f.termCount * g.termCount;
  if (pairs < LEAST_PAIRS || f.variables.join() !== g.variables.join()) return false;
  const [most, total] = [productDegrees(f, g).filter((degree) => degree > 0), f.totalDegree + g.totalDegree];
  const box = most.reduce((size, degree) => size * (degree + 1), 1);
  if (most.length < 3 || box > LARGEST_BOX) return false;
  const simplex = most.reduce((count, _, v) => (count * (total + v + 1)) / (v + 1), 1);
  const bits = log2(coefficientBound(f, g));
  const cost = Math.min(box, simplex) * Math.ceil((bits + 1) / PRIME_BITS) * (PAIRS_PER_POINT + total / 2);
  return 2 * simplex < box && bits > LEAST_BITS && cost < pairs;
}
