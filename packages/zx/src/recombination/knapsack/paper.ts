import { integerRoot, type LocalFactorization, type Poly, type Run } from '@polyfactor/core';
import { reconstructionPrecision } from '../../bounds.js';
import { extractPartition } from '../../lattice/extraction.js';
import { partitionBy } from '../../lattice/partition.js';
import { type ExponentBasis, nextLattice } from '../../lattice/projected-lattice.js';
import { expansions } from './columns.js';

/** Bᵢ = (n − 1 choose i)·n·M(f) of Lemma 4.1, with ‖f‖₂ for the Mahler measure as in Corollary 4.2. */
export function binomialBounds(f: Poly<bigint>): bigint[] {
  const n = BigInt(f.degree);
  const squaredNorm = f.coefficients().reduce((sum, c) => sum + c * c, 0n);
  const bounds = [n * (integerRoot(squaredNorm - 1n, 2) + 1n)];
  for (let i = 1n; i < n; i++) bounds.push((bounds[bounds.length - 1] * (n - i)) / i);
  return bounds;
}

/**
 * "One coefficient at a time" as Belabas, van Hoeij, Klüners and Steel propose it after Theorem 4.6. From Zassenhaus's
 * precision, it computes Z^r = Lₙ₋₁ ⊇ Lₙ₋₂ ⊇ … until one is the lattice of the true factors. If L₀ is not, the precision
 * doubles, and the theorem says that this ends.
 */
export function recombineAsInPaper(problem: LocalFactorization, run: Run): void {
  const { polynomial: f, factors: first } = problem;
  const bounds = binomialBounds(f);
  let basis: ExponentBasis = first.map((_, i) => first.map((_, j) => BigInt(i === j)));
  const showsFactors = (): boolean => {
    const partition = partitionBy(basis, first.length, basis.length);
    return partition !== undefined && extractPartition(problem, partition) === 'extracted';
  };
  problem.raise(reconstructionPrecision(problem, f.degree >> 1));
  if (showsFactors()) return;
  for (; ; problem.raise(2 * problem.precision)) {
    const { factors, modulus } = problem;
    const coefficients = expansions(f, factors, modulus, 'top');
    // Lₙ₋₁ makes no use of the first.
    coefficients.next();
    for (let i = f.degree - 2; i >= 0; i--) {
      run.deadline.check();
      basis = nextLattice(basis, { values: coefficients.next().value, modulus, bound: bounds[i] }, run);
      if (showsFactors()) return;
    }
    run.emit('restart', { reason: 'the columns are used up' });
  }
}
