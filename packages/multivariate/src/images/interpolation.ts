import { newWords, type Poly, type PolyRing, smallKernel, wordField } from '@polyfactor/core';

/** The kernel takes some 20 ms for this many nodes, and cannot be interrupted. */
const MOST_NODES_IN_KERNEL = 1500;

/**
 * The polynomials that are 1/divisor at one node and 0 at the others, if the nodes are distinct. They are blocks of
 * one polynomial, with as many coefficients each as there are nodes.
 */
export function lagrangeBlocks<C>(
  ring: PolyRing<C>,
  nodes: readonly C[],
  divisors?: readonly C[],
): Poly<C> | undefined {
  const { base } = ring;
  const over = nodes.length <= MOST_NODES_IN_KERNEL ? wordField(base) : undefined;
  if (over?.packed) {
    const [points, scales] = [newWords(nodes.length), newWords(nodes.length)];
    for (let i = 0; i < nodes.length; i++) {
      points[i] = over.wordOf(nodes[i]);
      scales[i] = divisors ? over.wordOf(divisors[i]) : 1;
    }
    const words = smallKernel.lagrangeBasis(points, scales, over.inKernel);
    return words && over.packed.fromWords(words);
  }
  const linear = nodes.map((node) => ring.fromCoefficients([base.negate(node), base.one]));
  const master = ring.product(linear);
  const basis = nodes.map((node, i) => {
    const others = master.quotient(linear[i]);
    const value = others.evaluate(node);
    const inverse = base.divide(base.one, divisors ? base.multiply(value, divisors[i]) : value);
    return inverse === undefined ? undefined : others.scale(inverse);
  });
  return basis.every((entry) => entry !== undefined) ? ring.concatenate(basis, nodes.length) : undefined;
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
  const basis = lagrangeBlocks(ring, nodes)?.blocks(nodes.length);
  if (!basis) return undefined;
  const [combine, transpose] = [ring.rowCombiner(basis), transposer(nodes.length, width)];
  return (values) => combine(transpose(ring.concatenate(values, width)));
}
