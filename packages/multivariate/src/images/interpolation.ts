import { newWords, type Poly, type PolyRing } from '@polyfactor/core';

/** The polynomials that are 1/divisor at one node and 0 at the others, if the nodes are distinct. */
export function lagrangeBasis<C>(
  ring: PolyRing<C>,
  nodes: readonly C[],
  divisors?: readonly C[],
): Poly<C>[] | undefined {
  const { base } = ring;
  const linear = nodes.map((node) => ring.fromCoefficients([base.negate(node), base.one]));
  const master = ring.product(linear);
  const basis = nodes.map((node, i) => {
    const others = master.quotient(linear[i]);
    const value = others.evaluate(node);
    const inverse = base.divide(base.one, divisors ? base.multiply(value, divisors[i]) : value);
    return inverse === undefined ? undefined : others.scale(inverse);
  });
  return basis.every((entry) => entry !== undefined) ? basis : undefined;
}

/** Turns a matrix that is stored row after row in one polynomial. */
export function transposer(rows: number, columns: number): <C>(matrix: Poly<C>) => Poly<C> {
  const indices = newWords(rows * columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) indices[j * rows + i] = i * columns + j;
  return (matrix) => matrix.gather(indices);
}

/**
 * From the values of a polynomial in x and y at these nodes for y, each of fewer than `width` coefficients, its
 * coefficients of x⁰, x¹, … as polynomials in y.
 */
export function interpolator<C>(
  ring: PolyRing<C>,
  nodes: readonly C[],
  width: number,
): ((values: readonly Poly<C>[]) => Poly<C>[]) | undefined {
  const basis = lagrangeBasis(ring, nodes);
  if (!basis) return undefined;
  const [combine, transpose] = [ring.rowCombiner(basis), transposer(nodes.length, width)];
  return (values) => combine(transpose(ring.concatenate(values, width)));
}
