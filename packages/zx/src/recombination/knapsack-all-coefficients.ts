import {
  type LocalFactorization,
  log2,
  type Recombiner,
  reduceLatticeExactly,
  type Run,
  shortenLattice,
} from '@polyfactor/core';
import { precisionFor } from '../bounds.js';
import { extractPartition } from '../lattice/extraction.js';
import { partitionBy } from '../lattice/partition.js';

/** One lattice of dimension r + n that holds every coefficient of f·g′/g. It suits proofs, and is slow by nature. */
export const knapsackAllCoefficients: Recombiner = {
  role: 'recombiner',
  name: 'knapsack-all-coefficients',
  description: 'One lattice reduction on all the coefficients of f·g′/g at once',
  citation: 'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, Theorem 4.3',
  recombine(problem, run) {
    if (problem.done) return;
    const { polynomial: f, factors, place } = problem;
    const [n, r] = [f.degree, factors.length];
    // B′² = r² + B², where B = 2^(n−1)·n·‖f‖₂ bounds the length of f·g′/g (Corollary 4.2).
    const squaredNorm = f.coefficients().reduce((sum, c) => sum + c * c, 0n);
    const squaredBound = BigInt(r * r) + ((BigInt(n * n) * squaredNorm) << BigInt(2 * n - 2));
    // The theorem's precision (1) is about 2n times this, the least at which the determinant p^(ℓn) has room for
    // r + n vectors longer than B′. So ℓ starts here and doubles, and the theorem says that this ends.
    const bits = (log2(squaredBound) / 2 + Math.log2(n + r)) * (1 + r / n);
    for (let precision = precisionFor(place.prime, bits); ; precision *= 2) {
      problem.raise(precision);
      const exponents = shortExponents(allCoefficientsLattice(problem, precision, run), r, squaredBound, run);
      const partition = partitionBy(exponents, r, exponents.length);
      if (partition && extractPartition(problem, partition) === 'extracted') return;
      run.emit('restart', { reason: 'the short vectors are not those of the true factors' });
    }
  },
};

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
  return [...Array.from({ length: n }, (_, i) => withEntry(r + i, modulus)), ...local];
}

/** Reduces, drops the vectors whose Gram–Schmidt norms exceed B′, and projects on the first r entries. */
function shortExponents(lattice: bigint[][], r: number, squaredBound: bigint, run: Run): bigint[][] {
  const { deadline } = run;
  const rough = shortenLattice(lattice, deadline);
  const { rows, swaps } = reduceLatticeExactly(rough.rows, { delta: 0.75, squaredBound, deadline });
  run.emit('lattice:reduced', {
    dimension: rows.length,
    columns: lattice.length,
    swaps: rough.swaps + swaps,
  });
  return rows.map((row) => row.slice(0, r));
}
