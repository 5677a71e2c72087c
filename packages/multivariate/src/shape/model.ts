// A model of f has the same coefficients on other exponents, which keep every equation a + b = c + d among those of f
// and obey no more than they must (the universal ambient group of Freiman's theory). If f = g·h and no term of the
// product cancels, the model is a product too. Its degrees are low, since they count terms and not exponents:
// (x⁹⁰⁰ + y⁷⁰¹ + x·y + 1)² has the model (u + v + w + 1)².
import { abs, type Deadline, type Polynomial, tabulate } from '@polyfactor/core';
import { type Chart, chartOn } from './chart.js';
import { lessMultiple, type Vector } from './hermite.js';
import { highestDegree } from './sparsity.js';

/** A model is of use with at most this many variables, and a total degree this many times less than the degree of f. */
const MOST_VARIABLES = 24;
const LEAST_GAIN = 4;
/** The sums of all pairs of terms are held at once. */
const MOST_TERMS = 800;

/** A basis of the integer combinations of the columns on which a linear form vanishes, given its values. */
function kernel(columns: readonly Vector[], values: bigint[]): Vector[] {
  const rest = [...columns];
  let pivot = values.findIndex((value) => value !== 0n);
  for (let j = pivot + 1; j < rest.length; j++) {
    for (let other = j; values[other] !== 0n;) {
      if (abs(values[other]) < abs(values[pivot])) [pivot, other] = [other, pivot];
      const q = values[other] / values[pivot];
      values[other] -= q * values[pivot];
      rest[other] = lessMultiple(rest[other], q, rest[pivot]);
    }
  }
  return rest.toSpliced(pivot, 1);
}

/** The equations a + b = c + d among the exponents, by the places of their terms. */
function equationsOf(f: Polynomial, deadline: Deadline): number[][] {
  const radix = BigInt(2 * highestDegree(f) + 1);
  const keys = f.terms().map(({ exponents }) => exponents.reduce((key, e) => key * radix + BigInt(e), 0n));
  const [pairs, equations] = [new Map<bigint, number[]>(), [] as number[][]];
  for (let a = 0; a < keys.length; a++, deadline.check()) {
    for (let b = 0; b <= a; b++) {
      const earlier = pairs.get(keys[a] + keys[b]);
      if (earlier) equations.push([a, b, ...earlier]);
      else pairs.set(keys[a] + keys[b], [a, b]);
    }
  }
  return equations;
}

/** The model, if it has more variables than f and a far lower degree. Its factors give divisors of f, which may split further. */
export function modelOf<E>(f: Polynomial<E>, deadline: Deadline): Chart<E> | undefined {
  const { termCount } = f;
  if (termCount > MOST_TERMS) return undefined;
  const equations = equationsOf(f, deadline);
  // A term in no equation gets a variable of its own. One may be the square in a difference of squares.
  if (new Set(equations.flat()).size < termCount - 1) return undefined;
  let columns: Vector[] = tabulate(termCount - 1, (i) =>
    tabulate(termCount, (term) => (term === i + 1 ? 1n : 0n)),
  );
  const least = f.usedVariables().length;
  for (const [a, b, c, d] of equations) {
    const values = columns.map((column) => column[a] + column[b] - column[c] - column[d]);
    if (values.some((value) => value !== 0n)) columns = kernel(columns, values);
    if (columns.length <= least) return undefined;
    deadline.check();
  }
  const chart = columns.length <= MOST_VARIABLES ? chartOn([f], columns) : undefined;
  return chart && LEAST_GAIN * chart.polynomials[0].totalDegree <= highestDegree(f) ? chart : undefined;
}
