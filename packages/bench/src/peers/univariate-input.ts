import { clearFractions, isExtension, isFiniteField, type Polynomial, Q, Z } from '@polyfactor/core';
import { topPower } from './extension.js';

/** The drivers take extensions of GF(p) for p below this. */
const WORD_PRIME = 2n ** 60n;

/**
 * For one variable over Z, Q or GF(p^k), these numbers: p, k, and how many coefficients there are; for k > 1 the k + 1
 * of the field's modulus; then k for each coefficient. All run from the lowest power up.
 */
export function univariateInput(f: Polynomial): string | undefined {
  const { ring } = f;
  if (f.usedVariables().length !== 1) return undefined;
  if (f.isOver(Q))
    return listed(
      0n,
      1,
      [],
      clearFractions(f.toDense().coefficients()).numerators.map((c) => [c]),
    );
  if (ring.name !== Z.name && !isFiniteField(ring)) return undefined;
  const [p, coefficients] = [ring.characteristic, f.toDense().coefficients()];
  if (!isExtension(ring))
    return listed(
      p,
      1,
      [],
      coefficients.map((c) => [c]),
    );
  const { ground, dimension } = ring;
  if (dimension === 1 || p >= WORD_PRIME) return undefined;
  const modulus = [...topPower(ring).map((c) => ground.negate(c)), ground.one];
  return listed(
    p,
    dimension,
    modulus,
    coefficients.map((c) => ring.coordinates(c)),
  );
}

function listed(
  p: bigint,
  k: number,
  modulus: readonly unknown[],
  coefficients: readonly (readonly unknown[])[],
): string {
  return [p, k, coefficients.length, ...modulus, ...coefficients.flat()].join(' ');
}
