import { ringPower } from '../algebra/rings/ring.js';
import { Polynomial, type Power, type Product } from '../algebra/sparse/index.js';
import type { TypedProduct } from '../text/parse.js';
import type { Run } from './run.js';

/** Factors each piece by itself. Irreducible factors have one normal form, so those that the pieces share are equal. */
export function factorPieces(
  { ring, variables, unit, factors: pieces }: TypedProduct,
  run: Run,
): Product<unknown> {
  if (pieces.length === 1 && pieces[0].multiplicity === 1 && ring.equals(unit, ring.one))
    return run.factor(pieces[0].factor);
  // This refuses zero.
  run.factor(Polynomial.constant(ring, unit, variables));
  const degree = pieces.reduce((sum, { factor, multiplicity }) => sum + factor.totalDegree * multiplicity, 0);
  const all = run.stage('typed-product', { degree }, () =>
    pieces.flatMap(({ factor: piece, multiplicity: times }) => {
      const product = run.factor(piece);
      unit = ring.multiply(unit, ringPower(ring, product.unit, times));
      return product.factors.map(({ factor, multiplicity }) => ({
        factor,
        multiplicity: multiplicity * times,
      }));
    }),
  );
  const factors: Power<Polynomial>[] = [];
  for (const { factor, multiplicity } of all.sort((a, b) => a.factor.compare(b.factor))) {
    const earlier = factors.at(-1)?.factor.equals(factor) ? factors.pop() : undefined;
    factors.push({ factor, multiplicity: multiplicity + (earlier?.multiplicity ?? 0) });
  }
  return { unit, factors };
}
