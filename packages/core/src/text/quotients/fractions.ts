// Rational functions, held as products of powers of polynomials so that as little as possible is multiplied out.
import { balancedProduct } from '../../algebra/power.js';
import { Q } from '../../algebra/rings/rationals.js';
import { type Ring, unitInverse } from '../../algebra/rings/ring.js';
import { clearDenominators, restoreDenominator } from '../../algebra/sparse/denominators.js';
import { exactQuotient } from '../../algebra/sparse/division.js';
import type { Power, Product } from '../../algebra/sparse/factored.js';
import { Polynomial } from '../../algebra/sparse/polynomial.js';
import { constantList, degreesOf, hasRing, type TermList } from '../../algebra/sparse/term-list.js';
import { addTerms } from '../../algebra/sparse/term-sum.js';
import type { GuardedArithmetic } from '../guarded-arithmetic.js';
import type { Limiter } from '../limits.js';

/** With more pairs of a piece above and a piece below than this, their gcds cost more than they are likely to spare. */
const MOST_PAIRS = 256;

/** What fractions need of a run. */
export interface Divisibility {
  factor<E>(f: Polynomial<E>): Product<E>;
  gcd<E>(f: Polynomial<E>, g: Polynomial<E>): Polynomial<E>;
}

/** A polynomial that is not constant. Equal pieces are one object, so they cancel at sight. */
interface Piece<E> {
  readonly id: number;
  readonly polynomial: Polynomial<E>;
  /** Its irreducible factors, once they are known. */
  factors?: Fraction<E>;
}

/** unit·∏ piece^exponent, with exponents of either sign. Pieces may be reducible, and may share factors. */
export interface Fraction<E> {
  readonly unit: E;
  readonly powers: ReadonlyMap<Piece<E>, number>;
}

/** f/g, for a g that divides f. Over Q, g must be monic or primitive: then Gauss's lemma lets the division run in Z. */
function cofactor<E>(f: TermList<E>, g: TermList<E>): TermList<E> {
  if (!hasRing(f, Q) || !hasRing(g, Q)) return exactQuotient(f, g) as TermList<E>;
  const [a, b] = [f, g].map(clearDenominators);
  const quotient = exactQuotient(a.numerator, b.numerator) as TermList<bigint>;
  const coefficients = quotient.coefficients.map((c) => c * b.denominator);
  return restoreDenominator<E>(f.ring, { ...quotient, coefficients }, a.denominator);
}

/** The arithmetic of fractions over one field, within the limits. An `offset` is the place to blame. */
export class Fractions<E> {
  private readonly pieces = new Map<string, Piece<E>>();

  constructor(
    readonly ring: Ring<E>,
    readonly variables: readonly string[],
    private readonly arithmetic: GuardedArithmetic<E>,
    private readonly limiter: Limiter,
    private readonly run: Divisibility,
  ) {}

  constant(unit: E): Fraction<E> {
    return { unit, powers: new Map() };
  }

  /** A polynomial. The powers of variables that divide it become pieces of their own. */
  of(f: TermList<E>): Fraction<E> {
    const { ring, variables } = this;
    const { width, exponents, coefficients } = f;
    if (coefficients.length === 0) return this.constant(ring.zero);
    const least = exponents.slice(0, width);
    exponents.forEach((e, at) => (least[at % width] = Math.min(least[at % width], e)));
    const powers = new Map<Piece<E>, number>();
    least.forEach((exponent, v) => {
      if (exponent > 0)
        powers.set(this.irreducible(Polynomial.variable(ring, variables[v], variables)), exponent);
    });
    if (coefficients.length === 1) return { unit: coefficients[0], powers };
    const rest = powers.size === 0 ? f : { ...f, exponents: exponents.map((e, at) => e - least[at % width]) };
    return { unit: ring.one, powers: powers.set(this.piece(new Polynomial(rest, variables)), 1) };
  }

  product(fractions: readonly Fraction<E>[], offset: number): Fraction<E> {
    let unit = this.ring.one;
    const powers = new Map<Piece<E>, number>();
    for (const fraction of fractions) {
      unit = this.arithmetic.multiplyElements(unit, fraction.unit, offset);
      for (const [piece, exponent] of fraction.powers) {
        const total = exponent + (powers.get(piece) ?? 0);
        if (total === 0) powers.delete(piece);
        else powers.set(piece, total);
      }
    }
    return this.ring.isZero(unit) ? this.constant(unit) : this.checked({ unit, powers }, offset);
  }

  /** a^n, where a is not zero if n is negative. */
  power(a: Fraction<E>, n: bigint, offset: number): Fraction<E> {
    if (n === 1n) return a;
    if (n === 0n) return this.constant(this.ring.one);
    const base = n < 0n ? unitInverse(this.ring, a.unit) : a.unit;
    const unit = this.arithmetic.powerOfElement(base, n < 0n ? -n : n, offset);
    const powers = new Map([...a.powers].map(([piece, exponent]) => [piece, exponent * Number(n)]));
    return this.checked({ unit, powers }, offset);
  }

  /**
   * The sum, over the least common denominator. That is found by factoring each denominator, which the answer needs
   * anyway. Terms with the same factors below may cancel, so they are added first, and the rest in a balanced tree.
   */
  sum(terms: readonly Fraction<E>[], offset: number): Fraction<E> {
    const fractional = terms.filter(({ powers }) => [...powers.values()].some((exponent) => exponent < 0));
    // a/b + c = (a + b·c)/b is no further from lowest terms than a/b, so a continued fraction needs no factoring.
    const ready =
      fractional.length > 1
        ? terms.map((term) => this.split(term, (exponent) => exponent < 0, offset))
        : terms;
    const alike = new Map<string, Fraction<E>[]>();
    for (const term of ready) {
      const below = [...term.powers].flatMap(([{ id }, exponent]) => (exponent < 0 ? id : []));
      const key = below.sort((a, b) => a - b).join();
      if (!alike.get(key)?.push(term)) alike.set(key, [term]);
    }
    const total = (parts: readonly Fraction<E>[]): Fraction<E> =>
      balancedProduct(parts, (a, b) => this.add(a, b, offset));
    return total([...alike.values()].map(total));
  }

  /** The same fraction as one numerator over one denominator. */
  expanded(a: Fraction<E>): Fraction<E> {
    const side = (sign: number): Fraction<E> => {
      const powers = [...a.powers].map(([piece, exponent]) => [piece, sign * exponent] as const);
      return this.of(this.multiplyOut(this.ring.one, powers, 0));
    };
    return this.product([this.constant(a.unit), side(1), this.power(side(-1), -1n, 0)], 0);
  }

  /** The irreducible factors of a fraction other than zero. They have one normal form, so common ones cancel. */
  factored(a: Fraction<E>): Product<E> {
    const { unit, powers } = this.split(this.withoutCommonDivisors(a), () => true, 0);
    const factors: Power<Polynomial<E>>[] = [...powers].map(([{ polynomial }, multiplicity]) => ({
      factor: polynomial,
      multiplicity,
    }));
    return { unit, factors };
  }

  /**
   * Whatever the terms share stays outside the sum. If their denominators hold different powers of an irreducible p,
   * then p divides just one of the two new numerators and so not their sum (Henrici 1956).
   */
  private add(a: Fraction<E>, b: Fraction<E>, offset: number): Fraction<E> {
    if (this.ring.isZero(a.unit) || this.ring.isZero(b.unit)) return this.ring.isZero(a.unit) ? b : a;
    const exponentIn = ({ powers }: Fraction<E>, piece: Piece<E>): number => powers.get(piece) ?? 0;
    const pieces = [...new Set([...a.powers.keys(), ...b.powers.keys()])];
    const common = new Map(pieces.map((p) => [p, Math.min(exponentIn(a, p), exponentIn(b, p))]));
    const [left, right] = [a, b].map((term) =>
      this.multiplyOut(
        term.unit,
        [...common].map(([piece, exponent]) => [piece, exponentIn(term, piece) - exponent]),
        offset,
      ),
    );
    let sum = new Polynomial(addTerms(left, right), this.variables);
    this.limiter.check('terms', sum.termCount, offset);
    for (const [piece, exponent] of common) {
      // Powers of a variable come out of the sum below.
      if (exponentIn(a, piece) !== exponentIn(b, piece) || piece.polynomial.termCount === 1) continue;
      for (let raised = exponent; raised < 0 && !sum.isConstant(); common.set(piece, ++raised)) {
        if (this.run.gcd(sum, piece.polynomial).isConstant()) break;
        sum = new Polynomial(cofactor(sum.list, piece.polynomial.list), this.variables);
      }
    }
    return this.product([{ unit: this.ring.one, powers: common }, this.of(sum.list)], offset);
  }

  /** A gcd is cheaper than factoring a common divisor twice, only to cancel it. */
  private withoutCommonDivisors(a: Fraction<E>): Fraction<E> {
    const open = [...a.powers].filter(([{ polynomial, factors }]) => !factors && polynomial.totalDegree > 1);
    const [above, below] = [1, -1].map((sign) => open.filter(([, exponent]) => sign * exponent > 0));
    if (above.length * below.length > MOST_PAIRS) return a;
    const rest = new Map(open.map(([piece]) => [piece, piece.polynomial]));
    const raised = (f: Polynomial<E>, n: number): Fraction<E> => this.power(this.of(f.list), BigInt(n), 0);
    const parts: Fraction<E>[] = [];
    for (const [top, m] of above) {
      for (const [bottom, n] of below) {
        const [f, g] = [top, bottom].map((piece) => rest.get(piece) as Polynomial<E>);
        const divisor = this.run.gcd(f, g);
        if (divisor.isConstant()) continue;
        rest.set(top, new Polynomial(cofactor(f.list, divisor.list), this.variables));
        rest.set(bottom, new Polynomial(cofactor(g.list, divisor.list), this.variables));
        parts.push(raised(divisor, m + n));
      }
    }
    if (parts.length === 0) return a;
    const left = [...a.powers].map(([piece, n]) => raised(rest.get(piece) ?? piece.polynomial, n));
    return this.product([this.constant(a.unit), ...parts, ...left], 0);
  }

  /** Replaces the pieces that have chosen exponents by their irreducible factors. */
  private split(a: Fraction<E>, isChosen: (exponent: number) => boolean, offset: number): Fraction<E> {
    const kept = new Map([...a.powers].filter(([, exponent]) => !isChosen(exponent)));
    const parts = [...a.powers]
      .filter(([piece]) => !kept.has(piece))
      .map(([piece, exponent]) => this.power(this.factorsOf(piece), BigInt(exponent), offset));
    return this.product([{ unit: a.unit, powers: kept }, ...parts], offset);
  }

  private factorsOf(piece: Piece<E>): Fraction<E> {
    if (piece.factors) return piece.factors;
    const { unit, factors } = this.run.factor(piece.polynomial);
    const powers = new Map(
      factors.map(({ factor, multiplicity }) => [this.irreducible(factor), multiplicity]),
    );
    return (piece.factors = { unit, powers });
  }

  /** unit·∏ piece^exponent, over the positive exponents. */
  private multiplyOut(
    unit: E,
    powers: readonly (readonly [Piece<E>, number])[],
    offset: number,
  ): TermList<E> {
    const { arithmetic, variables } = this;
    const factors = powers
      .filter(([, exponent]) => exponent > 0)
      .map(([{ polynomial }, n]) =>
        n === 1 ? polynomial.list : arithmetic.power(polynomial.list, n, offset),
      );
    const isOne = this.ring.equals(unit, this.ring.one) && factors.length > 0;
    const all = isOne ? factors : [constantList(this.ring, variables.length, unit), ...factors];
    return arithmetic.multiplyAll(all, offset);
  }

  /** The limit on degrees holds for the numerator and for the denominator. */
  private checked(a: Fraction<E>, offset: number): Fraction<E> {
    const [above, below] = [0, 0].map(() => this.variables.map(() => 0));
    for (const [{ polynomial }, exponent] of a.powers) {
      const totals = exponent > 0 ? above : below;
      degreesOf(polynomial.list).forEach((degree, v) => {
        if (degree > 0) this.arithmetic.checkDegree((totals[v] += degree * Math.abs(exponent)), offset);
      });
    }
    return a;
  }

  private piece(polynomial: Polynomial<E>): Piece<E> {
    const key = polynomial.toString();
    const piece = this.pieces.get(key) ?? { id: this.pieces.size, polynomial };
    this.pieces.set(key, piece);
    return piece;
  }

  /** For an irreducible polynomial in normal form. */
  private irreducible(polynomial: Polynomial<E>): Piece<E> {
    const piece = this.piece(polynomial);
    piece.factors ??= { unit: this.ring.one, powers: new Map([[piece, 1]]) };
    return piece;
  }
}
