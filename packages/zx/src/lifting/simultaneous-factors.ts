import { balancedProduct, type Deadline, type Modulus, type Place, type Poly } from '@polyfactor/core';

/** The Sᵢ with Σ Sᵢ·∏_{l≠i} A_l = 1 at some precision, each with its Aᵢ prepared as a modulus. */
interface LiftBasis<E> {
  readonly terms: readonly { readonly s: Poly<E>; readonly modulus: Modulus<E> }[];
  readonly precision: number;
}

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
    // One spare digit in the basis lets the next step double it just once.
    const basis = this.basisAt(Math.min(k, precision - k + 1));
    const factors = this.factors.map((a) => place.resize(a, precision));
    const residue = place.resize(f, precision).subtract(factors[0].ring.product(factors));
    const corrections = this.solve(basis, place.shiftDown(residue, k, basis.precision));
    this.factors = factors.map((a, i) => a.add(place.shiftUp(corrections[i], k, precision)));
    this.precision = precision;
  }

  /** Solves Σ Zᵢ·∏_{l≠i} A_l = u for any u at this precision, which is no lower than that of an earlier step. */
  solver(precision: number): (u: Poly<E>) => Poly<E>[] {
    const basis = this.basisAt(precision);
    return (u) => this.solve(basis, u);
  }

  /** The Zᵢ of degree below that of Aᵢ with Σ Zᵢ·∏_{l≠i} A_l = u. */
  private solve({ terms }: LiftBasis<E>, u: Poly<E>): Poly<E>[] {
    return terms.map(({ s, modulus }) => {
      this.deadline.check();
      return modulus.multiply(s, u);
    });
  }

  private basisAt(precision: number): LiftBasis<E> {
    let basis = this.basis ?? this.residueBasis();
    while (basis.precision < precision) basis = this.refine(basis, Math.min(2 * basis.precision, precision));
    return (this.basis = basis);
  }

  /** Over the residue field, Sᵢ is the inverse of the other factors' product modulo Aᵢ. */
  private residueBasis(): LiftBasis<E> {
    const factors = this.factors.map((a) => this.place.resize(a, 1));
    const product = factors[0].ring.product(factors);
    const terms = factors.map((a) => ({
      s: product.quotient(a).remainder(a).extendedGcd(a, this.deadline).s,
      modulus: a.asModulus(),
    }));
    return { terms, precision: 1 };
  }

  /** Euclid's algorithm fails modulo π^k, so the basis is lifted as the factors are: it solves for its own error. */
  private refine(basis: LiftBasis<E>, precision: number): LiftBasis<E> {
    const { place } = this;
    const k = basis.precision;
    const fractions = basis.terms.map(({ s }, i) => ({
      s: place.resize(s, precision),
      a: place.resize(this.factors[i], precision),
    }));
    // The left side of the equation is the numerator of Σ Sᵢ/Aᵢ.
    const sum = balancedProduct(fractions, (x, y) => {
      this.deadline.check();
      return { s: x.s.multiply(y.a).add(y.s.multiply(x.a)), a: x.a.multiply(y.a) };
    }).s;
    const corrections = this.solve(basis, place.shiftDown(sum.ring.one.subtract(sum), k, k));
    const terms = fractions.map(({ s, a }, i) => ({
      s: s.add(place.shiftUp(corrections[i], k, precision)),
      modulus: a.asModulus(),
    }));
    return { terms, precision };
  }
}
