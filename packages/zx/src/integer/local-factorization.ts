import { DegreeSet, type LocalFactorization, type Place, type Poly, type Run } from '@polyfactor/core';
import { degreesOf } from '../finite-field/degree-parts.js';
import { type RunningLift, startLift } from '../lifting/start.js';
import type { Announce } from './announce.js';
import type { PrimeChoice } from './prime-selection.js';

/** A lift under way. Factors that were extracted stay in it until it is next raised. */
interface Lifting<E> extends RunningLift<E> {
  /** For each factor in the lift, its image modulo p. */
  readonly residues: readonly Poly<E>[];
}

/** By degree, then by coefficients: lifters and recombiners meet the same list whoever split it. */
export function compareResidues<E>(a: Poly<E>, b: Poly<E>): number {
  if (a.degree !== b.degree) return a.degree - b.degree;
  const top = a.subtract(b).degree;
  return a.ring.base.compare(a.coefficient(top), b.coefficient(top));
}

/** The state that the lifter, the early detector and the recombiner share. */
export class PadicFactorization<E> implements LocalFactorization<E> {
  /** The irreducible factors taken out so far. */
  readonly found: Poly<E>[] = [];
  precision = 1;
  factors: readonly Poly<E>[];
  readonly place: Place<E>;
  degrees: DegreeSet;
  private residues: readonly Poly<E>[];
  private others: PrimeChoice<E>['others'];
  private lifting?: Lifting<E>;

  constructor(
    public polynomial: Poly<E>,
    choice: PrimeChoice<E>,
    private readonly run: Run,
    private readonly announce: Announce,
  ) {
    ({ place: this.place, degrees: this.degrees, others: this.others } = choice);
    this.factors = this.residues = choice.pattern.split().toSorted(compareResidues);
    this.takeRestIfIrreducible();
  }

  get modulus(): E {
    return this.place.modulus(this.precision);
  }

  get done(): boolean {
    return this.polynomial.degree === 0;
  }

  raise(precision: number): void {
    if (precision <= this.precision || this.done) return;
    const { lift, raise } = this.currentLifting(precision);
    this.factors = raise(precision, this.polynomial.degree);
    this.precision = lift.precision;
  }

  nextPrecision(target: number): number {
    if (target <= this.precision || this.done) return this.precision;
    const next =
      this.currentLifting(target).lift.nextPrecision?.(target) ?? Math.min(2 * this.precision, target);
    return Math.max(next, this.precision + 1);
  }

  extract(irreducibles: readonly Poly<E>[]): boolean {
    if (irreducibles.some((factor) => factor.degree < 1)) return false;
    const cofactor = this.polynomial.divideExactly(this.polynomial.ring.product(irreducibles));
    if (!cofactor) return false;
    for (const factor of irreducibles) this.take(factor);
    this.polynomial = cofactor;
    if (!this.done) this.narrowDegrees();
    this.takeRestIfIrreducible();
    return true;
  }

  /** Records an irreducible factor and removes the p-adic factors that divide it. */
  private take(factor: Poly<E>): void {
    const image = this.place.reduce(factor, 1);
    const stays = this.residues.map((u) => !image.remainder(u).isZero());
    const modularFactors = stays.filter((kept) => !kept).length;
    this.residues = this.residues.filter((_, i) => stays[i]);
    this.factors = this.factors.filter((_, i) => stays[i]);
    this.found.push(factor);
    this.announce({ degree: factor.degree, modularFactors, precision: this.precision });
  }

  /** Recomputes the degree set for what is left, from every prime tried (Collins and Encarnación, §3.4). */
  private narrowDegrees(): void {
    const { polynomial, run } = this;
    const narrow = (degrees: readonly number[]): void => {
      this.degrees = this.degrees.intersect(DegreeSet.ofSums(degrees)).within(polynomial.degree);
    };
    narrow(this.residues.map((u) => u.degree));
    this.others = this.others.map(({ place, parts }) => {
      if (this.degrees.provesIrreducible(polynomial.degree)) return { place, parts };
      const image = place.reduce(polynomial, 1);
      const left = parts.map(({ product, degree }) => ({
        product: product.gcd(image, run.deadline),
        degree,
      }));
      narrow(degreesOf(left));
      return { place, parts: left };
    });
  }

  private takeRestIfIrreducible(): void {
    if (this.done || !this.degrees.provesIrreducible(this.polynomial.degree)) return;
    this.take(this.polynomial);
    this.polynomial = this.polynomial.ring.one;
  }

  /** The lift of exactly the factors that are left. */
  private currentLifting(firstTarget: number): Lifting<E> {
    const { place, polynomial, residues, lifting, run } = this;
    if (lifting?.residues.length === residues.length) return lifting;
    if (lifting?.lift.drop) {
      const left = new Set(residues);
      lifting.lift.drop(
        lifting.residues.flatMap((u, i) => (left.has(u) ? [] : [i])),
        polynomial,
      );
      return (this.lifting = { ...lifting, residues });
    }
    const problem = { place, polynomial, factors: residues, firstTarget };
    return (this.lifting = { ...startLift(problem, run), residues });
  }
}
