// A knapsack whose columns are the values of f·g′/g at 0, 1, −1, 2, −2, …, in place of its coefficients.
//
//   polyfactor factor "x^8 - 98*x^4 + 1" --plugin examples/values-recombiner.mjs --recombiner knapsack-values
import { CoefficientBounds, log2, MIN_SPARE_BITS, mod, recombineByColumns } from 'polyfactor/toolkit';

/**
 * g ↦ f·g′/g turns products into sums, and so does its value at a point. For a true factor g that value is a small
 * integer. n values determine a polynomial of degree below n, so the columns say all that the coefficients do.
 * @param {import('polyfactor').LocalFactorization} problem
 * @param {(point: number) => number} log2BoundAt
 * @param {number} precision
 * @param {import('polyfactor').Run} run
 * @returns {Generator<import('polyfactor/toolkit').Column, void>}
 */
function* valueColumns({ place, polynomial, factors }, log2BoundAt, precision, run) {
  const modulus = place.modulus(precision);
  const f = place.reduce(polynomial, precision);
  const derivatives = factors.map((factor) => {
    run.deadline.check();
    const g = place.resize(factor, precision);
    return f.quotient(g).multiply(g.derivative());
  });
  for (let i = 0; i < polynomial.degree; i++) {
    run.deadline.check();
    const point = i % 2 === 0 ? -i / 2 : (i + 1) / 2;
    const log2Bound = log2BoundAt(point);
    // The bounds only grow from here. The lattice will ask again, at twice the precision.
    if (log2Bound + MIN_SPARE_BITS > log2(modulus)) return;
    run.count('points evaluated');
    yield { values: derivatives.map((h) => h.evaluate(mod(BigInt(point), modulus))), modulus, log2Bound };
  }
}

/** @type {import('polyfactor').Recombiner} */
export default {
  role: 'recombiner',
  name: 'knapsack-values',
  description: 'Lattice reduction on the values of f·g′/g at small integers',

  recombine(problem, run) {
    if (problem.done) return;
    const { degree } = problem.polynomial;
    const bounds = new CoefficientBounds(problem.polynomial);
    // |Σ cₖ·aᵏ| ≤ n·max |cₖ|·|a|ᵏ
    /** @type {(point: number) => number} */
    const log2BoundAt = (point) => {
      let largest = bounds.log2Bound(0);
      for (let k = 1; k < degree; k++)
        largest = Math.max(largest, bounds.log2Bound(k) + k * Math.log2(Math.abs(point)));
      return largest + Math.log2(degree);
    };
    recombineByColumns(
      problem,
      log2BoundAt(1),
      (precision) => valueColumns(problem, log2BoundAt, precision, run),
      run,
    );
  },
};
