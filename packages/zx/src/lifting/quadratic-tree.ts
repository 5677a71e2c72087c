import type { Lift, Lifter, LiftProblem, Place, Poly, Run } from '@polyfactor/core';
import { FactorPair } from './factor-pair.js';
import { ResumableLift } from './resumable-lift.js';
import { halvingSchedule } from './schedule.js';

/** The index of a factor, or the pair that splits a product between two subtrees. */
type Tree<E> = number | { readonly pair: FactorPair<E>; readonly g: Tree<E>; readonly h: Tree<E> };

/** Joins the two products of least degree until one is left, which minimises the total degree of the nodes. */
function huffmanTree<E>(place: Place<E>, factors: readonly Poly<E>[], precision: number): Tree<E> {
  const forest = factors.map((product, index): { product: Poly<E>; tree: Tree<E> } => ({
    product,
    tree: index,
  }));
  for (;;) {
    const [h, g] = forest.sort((a, b) => a.product.degree - b.product.degree).splice(0, 2);
    const tree = { pair: new FactorPair(place, g.product, h.product, precision), g: g.tree, h: h.tree };
    if (forest.length === 0) return tree;
    forest.push({ product: g.product.multiply(h.product), tree });
  }
}

/** Lifts a binary tree of factors at any place, from the root down at each step. */
export function treeLift<E>(problem: LiftProblem<E>, run: Run): Lift<E> {
  const { place } = problem;
  return new ResumableLift(problem, halvingSchedule, (factors, start) => {
    const root = huffmanTree(place, factors, start);
    const leaves = [...factors];

    function descend(tree: Tree<E>, product: Poly<E>, precision: number): void {
      if (typeof tree === 'number') {
        leaves[tree] = product;
        return;
      }
      run.deadline.check();
      tree.pair.liftTo(product, precision);
      descend(tree.g, tree.pair.g, precision);
      descend(tree.h, tree.pair.h, precision);
    }

    return (f, steps) => {
      for (const precision of steps) descend(root, place.resize(f, precision), precision);
      return leaves;
    };
  });
}

export const quadraticTree: Lifter = {
  role: 'lifter',
  rings: ['Z', 'GF(q)[t]'],
  name: 'quadratic-tree',
  description: 'Doubles the precision of a whole binary tree of factors at each step',
  citation: 'von zur Gathen and Gerhard, Modern Computer Algebra, §15.5',
  start: treeLift,
};
