import type { Lift, Lifter, LiftProblem, Place, Poly, Run } from '@polyfactor/core';
import { FactorPair } from './factor-pair.js';
import { type ProductTree, productTrees } from './product-tree.js';
import { ResumableLift } from './resumable-lift.js';
import { halvingSchedule } from './schedule.js';

/** The index of a factor, or the pair that splits a product between two subtrees. */
type Tree<E> = number | { readonly pair: FactorPair<E>; readonly g: Tree<E>; readonly h: Tree<E> };

function pairsOf<E>(
  place: Place<E>,
  { g, h }: { g: ProductTree<E>; h: ProductTree<E> },
  precision: number,
): Tree<E> {
  const below = (tree: ProductTree<E>): Tree<E> =>
    'index' in tree ? tree.index : pairsOf(place, tree, precision);
  return { pair: new FactorPair(place, g.product, h.product, precision), g: below(g), h: below(h) };
}

/** Lifts a binary tree of factors at any place, from the root down at each step. */
export function treeLift<E>(problem: LiftProblem<E>, run: Run): Lift<E> {
  const { place } = problem;
  return new ResumableLift(problem, halvingSchedule, (factors, start) => {
    const root = pairsOf(place, productTrees(factors, run.deadline), start);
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
