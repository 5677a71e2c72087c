import {
  integerRoot,
  type LocalFactorization,
  log2,
  type Recombiner,
  reduceLatticeExactly,
  type Run,
  shortenLattice,
  tabulate,
} from '@polyfactor/core';
import { precisionFor } from '../bounds.js';
import { extractPartition } from '../lattice/extraction.js';
import { partitionBy } from '../lattice/partition.js';

/** In bits: far more than the rounding errors in a sum of logarithms. */
const ROUNDING_MARGIN = 1;
/** About the orthogonality defect of a reduced basis of 100 rows, in bits for each. */
const DEFECT_PER_ROW = 2;

/** One lattice of dimension r + n that holds every coefficient of f·g′/g. It suits proofs, and is slow by nature. */
export const knapsackAllCoefficients: Recombiner = {
  role: 'recombiner',
  name: 'knapsack-all-coefficients',
  description: 'One lattice reduction on all the coefficients of f·g′/g at once',
  citation: 'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, Theorem 4.3',
  parameters: {
    paper: {
      description: 'Lifts to the precision of Theorem 4.3, at which one reduction is sure to do',
      default: false,
    },
  },
  recombine(problem, run, parameters) {
    if (problem.done) return;
    const { polynomial: f, factors, place } = problem;
    const [n, r] = [f.degree, factors.length];
    // B′² = r² + B², where B = 2^(n−1)·n·‖f‖₂ bounds the length of f·g′/g (Corollary 4.2).
    const squaredNorm = f.coefficients().reduce((sum, c) => sum + c * c, 0n);
    const squaredBound = BigInt(r * r) + ((BigInt(n * n) * squaredNorm) << BigInt(2 * n - 2));
    // The determinant p^(ℓn) first has room for r + n vectors longer than B′ at this size, and the theorem's
    // precision (1) is about 2n times as much. So ℓ starts here and doubles, and the theorem says that this ends.
    const bits = parameters?.paper
      ? provedBits(n, squaredNorm, squaredBound)
      : (log2(squaredBound) / 2 + DEFECT_PER_ROW * (r + n)) * (1 + r / n);
    for (let precision = precisionFor(place.prime, bits); ; precision *= 2) {
      problem.raise(precision);
      const exponents = shortExponents(problem, precision, squaredBound, run);
      const partition = partitionBy(exponents, r, exponents.length);
      if (partition && extractPartition(problem, partition) === 'extracted') return;
      run.emit('restart', { reason: 'the short vectors are not those of the true factors' });
    }
  },
};

/** log₂ of (‖f‖₂·(2^(n−1) + n)·B′·(1 + B′))^n, rounded up. That is inequality (1) of Theorem 4.3. */
function provedBits(n: number, squaredNorm: bigint, squaredBound: bigint): number {
  const bound = integerRoot(squaredBound, 2) + 1n;
  const rest = ((1n << BigInt(n - 1)) + BigInt(n)) * bound * (1n + bound);
  return n * (log2(squaredNorm) / 2 + log2(rest)) + ROUNDING_MARGIN;
}

/** For each local factor fⱼ the unit vector eⱼ with the coefficients of f·fⱼ′/fⱼ, and p^ℓ for each coefficient. */
function allCoefficientsLattice(problem: LocalFactorization, precision: number, run: Run): bigint[][] {
  const { polynomial, factors, place } = problem;
  const [n, r] = [polynomial.degree, factors.length];
  const image = place.reduce(polynomial, precision);
  const withEntry = (at: number, entry: bigint): bigint[] =>
    new Array<bigint>(r + n).fill(0n).with(at, entry);
  const local = factors.map((factor, j) => {
    run.deadline.check();
    const g = place.resize(factor, precision);
    const phi = place.represent(image.quotient(g).multiply(g.derivative()));
    return withEntry(j, 1n).map((entry, i) => (i < r ? entry : phi.coefficient(i - r)));
  });
  const modulus = place.prime ** BigInt(precision);
  return [...tabulate(n, (i) => withEntry(r + i, modulus)), ...local];
}

/** Reduces, drops the vectors whose Gram–Schmidt norms exceed B′, and projects on the first r entries. */
function shortExponents(
  problem: LocalFactorization,
  precision: number,
  squaredBound: bigint,
  run: Run,
): bigint[][] {
  const { deadline } = run;
  const lattice = allCoefficientsLattice(problem, precision, run);
  const rough = shortenLattice(lattice, deadline);
  // By Hadamard's inequality, a row's distance from the span of all the others is at least its length over the
  // orthogonality defect. That drops the long rows without their exact Gram–Schmidt data, which are huge.
  const lengths = rough.rows.map((row) => log2(row.reduce((sum, entry) => sum + entry * entry, 0n)) / 2);
  const determinant = problem.polynomial.degree * precision * log2(problem.place.prime);
  const defect = lengths.reduce((a, b) => a + b) - determinant + ROUNDING_MARGIN;
  const kept = rough.rows.filter((_, i) => lengths[i] - defect <= log2(squaredBound) / 2);
  const { rows, swaps } = reduceLatticeExactly(kept, { delta: 0.75, squaredBound, deadline });
  run.emit('lattice:reduced', {
    dimension: rows.length,
    columns: lattice.length,
    swaps: rough.swaps + swaps,
  });
  return rows.map((row) => row.slice(0, problem.factors.length));
}
