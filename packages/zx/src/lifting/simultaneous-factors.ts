import type { Deadline, Modulus, Place, Poly } from '@polyfactor/core';
import { type ProductTree, productTrees } from './product-tree.js';

/** Below this degree, at one word, a remainder on the way down costs more than it saves. */
const SHORT_DEGREE = 64;

/** A tree of products, each prepared as a modulus. */
type Moduli<E> = { readonly modulus: Modulus<E> } & (
  { readonly index: number } | { readonly below: readonly Moduli<E>[] }
);

/** The Sᵢ with Σ Sᵢ·∏_{l≠i} A_l = 1 at some precision, and the products of the Aᵢ there. */
interface LiftBasis<E> {
  readonly s: readonly Poly<E>[];
  readonly moduli: readonly Moduli<E>[];
  readonly precision: number;
}

type Halves<E> = ReturnType<typeof productTrees<E>>;

/** Monic coprime factors A₁ … A_r that are all corrected at once, from one equation in r unknowns. */
export class SimultaneousFactors<E> {
  private basis?: LiftBasis<E>;

  constructor(
    private readonly place: Place<E>,
    public factors: readonly Poly<E>[],
    private precision: number,
    private readonly deadline: Deadline,
  ) {}

  /**
   * Corrects the factors so that their product is f, at a precision of at most twice the present k.
   * The residue U = (f − ∏ Aᵢ)/π^k comes from the whole product, and Aᵢ gains π^k·(U·Sᵢ mod Aᵢ).
   */
  doubleTo(f: Poly<E>, precision: number): void {
    const { place, precision: k } = this;
    const factors = this.factors.map((a) => place.resize(a, precision));
    const halves = productTrees(factors, this.deadline);
    // One spare digit in the basis lets the next step double it just once.
    const basis = this.basisAt(Math.min(k, precision - k + 1), halves);
    const residue = place.resize(f, precision).subtract(halves.g.product.multiply(halves.h.product));
    const corrections = this.solve(basis, place.shiftDown(residue, k, basis.precision));
    this.factors = factors.map((a, i) => a.add(place.shiftUp(corrections[i], k, precision)));
    this.precision = precision;
  }

  /** Solves Σ Zᵢ·∏_{l≠i} A_l = u for any u at this precision, which is no lower than that of an earlier step. */
  solver(precision: number): (u: Poly<E>) => Poly<E>[] {
    const basis = this.basisAt(precision, productTrees(this.factors, this.deadline));
    return (u) => this.solve(basis, u);
  }

  /** Zᵢ = u·Sᵢ mod Aᵢ, with the remainders of u taken down the tree. */
  private solve({ s, moduli, precision }: LiftBasis<E>, u: Poly<E>): Poly<E>[] {
    const isShort = precision <= this.place.wordPrecision && u.degree < SHORT_DEGREE;
    const solution = [...s];
    const descend = (node: Moduli<E>, rest: Poly<E>): void => {
      this.deadline.check();
      if ('index' in node) solution[node.index] = node.modulus.multiply(s[node.index], rest);
      else {
        const reduced = isShort ? rest : node.modulus.reduce(rest);
        for (const next of node.below) descend(next, reduced);
      }
    };
    for (const node of moduli) descend(node, u);
    return solution;
  }

  /** @param halves the products of the factors, which are right to this precision at least */
  private basisAt(precision: number, halves: Halves<E>): LiftBasis<E> {
    let basis = this.basis ?? this.residueBasis(halves);
    while (basis.precision < precision)
      basis = this.refine(basis, Math.min(2 * basis.precision, precision), halves);
    return (this.basis = basis);
  }

  /** Over the residue field, Sᵢ is the inverse of the other factors' product modulo Aᵢ. */
  private residueBasis(halves: Halves<E>): LiftBasis<E> {
    const moduli = this.moduliAt(1, halves);
    const product = moduli[0].modulus.polynomial.multiply(moduli[1].modulus.polynomial);
    const s = this.factors
      .map((a) => this.place.resize(a, 1))
      .map((a) => product.quotient(a).remainder(a).extendedGcd(a, this.deadline).s);
    return { s, moduli, precision: 1 };
  }

  /** Euclid's algorithm fails modulo π^k, so the basis is lifted as the factors are: it solves for its own error. */
  private refine(basis: LiftBasis<E>, precision: number, halves: Halves<E>): LiftBasis<E> {
    const [{ place }, k, moduli] = [this, basis.precision, this.moduliAt(precision, halves)];
    const padded = basis.s.map((s) => place.resize(s, precision));
    // The left side of the equation is the numerator of Σ Sᵢ/Aᵢ.
    const numerator = (pair: readonly Moduli<E>[]): Poly<E> => {
      const [g, h] = pair.map((node) => ('index' in node ? padded[node.index] : numerator(node.below)));
      this.deadline.check();
      return g.multiply(pair[1].modulus.polynomial).add(h.multiply(pair[0].modulus.polynomial));
    };
    const sum = numerator(moduli);
    const corrections = this.solve(basis, place.shiftDown(sum.ring.one.subtract(sum), k, k));
    return { s: padded.map((s, i) => s.add(place.shiftUp(corrections[i], k, precision))), moduli, precision };
  }

  private moduliAt(precision: number, { g, h }: Halves<E>): Moduli<E>[] {
    return [g, h].map((tree: ProductTree<E>): Moduli<E> => {
      const modulus = this.place.resize(tree.product, precision).asModulus();
      return 'index' in tree
        ? { modulus, index: tree.index }
        : { modulus, below: this.moduliAt(precision, tree) };
    });
  }
}
