import type { Polynomial } from '../../algebra/sparse/index.js';
import { PolyfactorError } from '../../errors.js';
import { parseProduct, type TypedProduct } from '../../text/parse.js';
import type { ActiveRun } from '../active-run.js';
import { readOperand } from '../operands.js';

/**
 * The input as a product of polynomials that are not constant: as it was typed if shortcuts allow, and otherwise whole.
 * @param refusal what is wrong with asking this of zero
 */
export function readPieces(input: string | Polynomial, run: ActiveRun, refusal: string): TypedProduct {
  const whole = (f: Polynomial): TypedProduct => ({
    ring: f.ring,
    variables: f.variables,
    unit: f.ring.one,
    factors: [{ factor: f, multiplicity: 1 }],
  });
  const product =
    typeof input === 'string' && run.skipsRoles
      ? parseProduct(input, run.reading)
      : whole(readOperand(input, run.reading));
  if (product.ring.isZero(product.unit) || product.factors.some(({ factor }) => factor.isZero()))
    throw new PolyfactorError('zero', `the polynomial is zero, ${refusal}`);
  return { ...product, factors: product.factors.filter(({ factor }) => !factor.isConstant()) };
}
