import type { Deadline, Poly } from '@polyfactor/core';

/** A product of factors: one factor with its index, or two smaller products, of which h has the lower degree. */
export type ProductTree<E> = { readonly product: Poly<E> } & (
  { readonly index: number } | { readonly g: ProductTree<E>; readonly h: ProductTree<E> }
);

/**
 * Joins the two products of least degree until two are left, which minimises the total degree of the nodes (Huffman).
 * Those two are not multiplied, since not every caller needs the whole product.
 */
export function productTrees<E>(
  factors: readonly Poly<E>[],
  deadline: Deadline,
): { g: ProductTree<E>; h: ProductTree<E> } {
  const forest = factors.map((product, index): ProductTree<E> => ({ product, index }));
  for (;;) {
    const [h, g] = forest.sort((a, b) => a.product.degree - b.product.degree).splice(0, 2);
    if (forest.length === 0) return { g, h };
    deadline.check();
    forest.push({ product: g.product.multiply(h.product), g, h });
  }
}
