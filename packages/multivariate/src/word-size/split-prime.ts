// A prime at which a small number field Q[a]/(μ) splits completely, with what assembly/small/conjugates.ts needs of it.
import { type Poly, type Ring, smallKernel, unitInverse, wordPrimeFields, Z } from '@polyfactor/core';
import { NumberField } from '@polyfactor/numberfield';
import { log2RootBound } from '@polyfactor/zx';

/** One prime in d! splits, so beyond this the search would cost more than many factorizations. */
const HIGHEST_DIMENSION = 5;
const LARGEST_COEFFICIENT = 2 ** 20;
const MOST_REMEMBERED = 64;

export interface SplitPrime {
  readonly prime: number;
  /** The roots αᵢ of μ, the coefficients of each μ(y)/(y − αᵢ), and each 1/μ′(αᵢ). */
  readonly tables: Uint32Array;
  /** Bounds the complex roots of μ, and is at least 1. */
  readonly radius: number;
  /** ‖μ‖₁, which bounds each coefficient of μ(y)/(y − α) for a complex root α. */
  readonly norm: number;
  /** ‖b·c‖₁ ≤ growth·‖b‖₁·‖c‖₁ in coordinates. */
  readonly growth: number;
}

const oneNorm = (f: Poly<bigint>): number =>
  f.coefficients().reduce((sum, c) => sum + Math.abs(Number(c)), 0);

/** μ, if the field has one generator, which is an algebraic integer of low degree and small size. */
function minimalPolynomial(field: NumberField): Poly<bigint> | undefined {
  const { dimension, generators, algebra } = field;
  if (generators.length !== 1 || dimension < 2 || dimension > HIGHEST_DIMENSION) return undefined;
  if (algebra.basis.some(([exponent], i) => exponent !== i)) return undefined;
  const { numerators, denominator } = algebra.normalForm([dimension]);
  const minimal = Z.polynomials.fromCoefficients([...numerators.map((c) => -c), 1n]);
  return denominator === 1n && oneNorm(minimal) < LARGEST_COEFFICIENT ? minimal : undefined;
}

function tablesOf(minimal: Poly<bigint>): Pick<SplitPrime, 'prime' | 'tables'> {
  for (const fields = wordPrimeFields(); ;) {
    const ground = fields.next().value;
    const [prime, image] = [Number(ground.order), ground.polynomials.fromIntegers(minimal.coefficients())];
    const [first] = smallKernel.distinctDegrees(Uint32Array.from(image.coefficients(), Number), prime);
    if (first.degree > 1 || first.product.length <= minimal.degree) continue;
    const linears = first.split(0).map((words) => ground.polynomials.fromIntegers([...words]));
    const roots = linears.map((u) => ground.negate(u.coefficient(0)));
    const cofactors = linears.map((u) => image.quotient(u));
    const weights = cofactors.map((c, i) => unitInverse(ground, c.evaluate(roots[i])));
    const values = [...roots, ...cofactors.flatMap((c) => c.coefficients()), ...weights];
    return { prime, tables: Uint32Array.from(values, Number) };
  }
}

function find(field: NumberField): SplitPrime | undefined {
  const minimal = minimalPolynomial(field);
  if (!minimal) return undefined;
  const powers = Array.from({ length: 2 * minimal.degree - 1 }, (_, k) =>
    Z.polynomials.x.power(k).remainder(minimal),
  );
  const growth = Math.max(...powers.map(oneNorm));
  return {
    ...tablesOf(minimal),
    radius: Math.max(1, 2 ** log2RootBound(minimal)),
    norm: oneNorm(minimal),
    growth,
  };
}

/** By name, since a field that is given as text is built again for each call. */
const known = smallKernel.newCache<SplitPrime | undefined>();

/** The prime depends on the field alone. There is none if the ring is not a number field that suits the kernel. */
export function splitPrimeOf(ring: Ring<unknown>): SplitPrime | undefined {
  if (!(ring instanceof NumberField) || ring.dimension > HIGHEST_DIMENSION) return undefined;
  if (!known.has(ring.name)) {
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(ring.name, find(ring));
  }
  return known.get(ring.name);
}
