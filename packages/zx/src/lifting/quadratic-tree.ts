import type { Lift, Lifter, LiftProblem, Place, Poly, Run } from '@polyfactor/core';
import { FactorPair } from './factor-pair.js';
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

class TreeLift<E> implements Lift<E> {
  precision = 1;
  private readonly place: Place<E>;
  private polynomial: Poly<E>;
  private leaves: Poly<E>[];
  private tree: Tree<E>;

  constructor(
    problem: LiftProblem<E>,
    private readonly run: Run,
  ) {
    ({ place: this.place, polynomial: this.polynomial } = problem);
    this.leaves = [...problem.factors];
    this.tree = huffmanTree(this.place, this.leaves, 1);
  }

  raise(target: number): void {
    const f = this.place.reduce(this.polynomial, target).monic();
    for (const precision of halvingSchedule(this.precision, target)) {
      this.descend(this.tree, this.place.resize(f, precision), precision);
      this.precision = precision;
    }
  }

  factors(): readonly Poly<E>[] {
    return [...this.leaves];
  }

  nextPrecision(target: number): number {
    return halvingSchedule(this.precision, target)[0];
  }

  drop(indices: readonly number[], cofactor: Poly<E>): void {
    this.polynomial = cofactor;
    this.leaves = this.leaves.filter((_, index) => !indices.includes(index));
    this.tree = huffmanTree(this.place, this.leaves, this.precision);
  }

  private descend(tree: Tree<E>, product: Poly<E>, precision: number): void {
    if (typeof tree === 'number') {
      this.leaves[tree] = product;
      return;
    }
    this.run.deadline.check();
    tree.pair.liftTo(product, precision);
    this.descend(tree.g, tree.pair.g, precision);
    this.descend(tree.h, tree.pair.h, precision);
  }
}

export const quadraticTree: Lifter = {
  role: 'lifter',
  name: 'quadratic-tree',
  description: 'Doubles the precision of a whole binary tree of factors at each step',
  citation: 'von zur Gathen and Gerhard, Modern Computer Algebra, §15.5',
  start: (problem: LiftProblem, run: Run): Lift => new TreeLift(problem, run),
};
