import { type Deadline, PolyfactorError } from '@polyfactor/core';
import type { GroebnerBasis } from '../ideal/groebner.js';
import { divides, type Monomial, over, times, totalDegree } from '../ideal/monomials.js';
import type { Domain } from './domain.js';
import { type Vector, Vectors } from './vectors.js';

/** From this dimension on, one product of polynomials beats the table. */
const LONG_PRODUCT = 4;

/** A monomial, and its normal form once that is known. */
interface Entry<R> {
  readonly monomial: Monomial;
  value?: Vector<R>;
}

/**
 * The monomials that no leading monomial divides, ascending, which are a basis of the quotient.
 * @param admit is told each count on the way, and may throw
 */
export function standardMonomials<R>(
  { order, relations }: GroebnerBasis<R>,
  names: readonly string[],
  admit: (count: number) => void,
): Monomial[] {
  const leads = relations.map(([{ exponents }]) => exponents);
  if (leads.some((lead) => totalDegree(lead) === 0)) {
    throw new PolyfactorError('not-a-field', 'the relations contradict each other: their ideal contains 1');
  }
  const free = names.find((_, i) => !leads.some((lead) => lead[i] === totalDegree(lead)));
  if (free !== undefined) {
    throw new PolyfactorError(
      'not-a-field',
      `the ideal is not maximal: the powers of ${free} are independent, so a relation is missing`,
    );
  }
  const all: Monomial[] = [names.map(() => 0)];
  for (const monomial of all) {
    // Raising only the last generator in use, or a later one, reaches each monomial once.
    for (
      let i = Math.max(
        0,
        monomial.findLastIndex((exponent) => exponent > 0),
      );
      i < names.length;
      i++
    ) {
      const next = monomial.with(i, monomial[i] + 1);
      if (!leads.some((lead) => divides(lead, next))) admit(all.push(next));
    }
  }
  return all.sort(order);
}

/** k[x₁ … xₙ]/I on its standard monomials. Its multiplication table is filled in as products are asked for. */
export class QuotientAlgebra<R, G> {
  readonly vectors: Vectors<R, G>;
  private readonly entries = new Map<string, Entry<R>>();
  /** Row i holds the products of basis element i with the others. */
  private readonly table: (readonly Entry<R>[] | undefined)[] = [];
  private readonly leads: readonly Monomial[];

  constructor(
    readonly domain: Domain<R, G>,
    readonly ideal: GroebnerBasis<R>,
    readonly basis: readonly Monomial[],
  ) {
    const { relations } = ideal;
    const { ring, field } = domain;
    this.vectors = new Vectors(domain, basis.length);
    this.leads = relations.map(([{ exponents }]) => exponents);
    basis.forEach((monomial, i) => (this.entry(monomial).value = this.vectors.single(i, ring.one)));
    for (const [lead, ...tail] of relations) {
      const [sign, denominator] = domain.split(field.negate(domain.join(ring.one, lead.coefficient)));
      const weights = tail.map(({ coefficient }) => ring.multiply(sign, coefficient));
      const values = tail.map(({ exponents }) => this.normalForm(exponents));
      this.entry(lead.exponents).value = this.vectors.combine(weights, values, denominator);
    }
  }

  normalForm(monomial: Monomial): Vector<R> {
    return this.valueOf(this.entry(monomial));
  }

  /** Σ aᵢ·bᵢ, with one reduction for the whole sum. */
  dot(as: readonly Vector<R>[], bs: readonly Vector<R>[]): Vector<R> {
    const { ring } = this.domain;
    const { common, scales } = this.vectors.commonDenominator(
      as.map((a, i) => ring.multiply(a.denominator, bs[i].denominator)),
    );
    if (this.leads.length === 1 && this.basis.length >= LONG_PRODUCT)
      return this.dotOfPowers(as, bs, scales, common);
    const sums = new Map<Entry<R>, R>();
    as.forEach(({ numerators }, term) => {
      const right = bs[term].numerators;
      const used = [...right.keys()].filter((j) => !ring.isZero(right[j]));
      numerators.forEach((numerator, i) => {
        if (ring.isZero(numerator)) return;
        const [left, row] = [ring.multiply(numerator, scales[term]), this.row(i)];
        for (const j of used)
          sums.set(row[j], ring.add(sums.get(row[j]) ?? ring.zero, ring.multiply(left, right[j])));
      });
    });
    return this.vectors.combine(
      [...sums.values()],
      [...sums.keys()].map((entry) => this.valueOf(entry)),
      common,
    );
  }

  /** The rows of the matrix of multiplication by a. */
  matrixOf(a: Vector<R>, deadline?: Deadline): Vector<R>[] {
    return this.basis.map((monomial) => {
      deadline?.check();
      return this.vectors.map(a, (i) => this.normalForm(times(monomial, this.basis[i])));
    });
  }

  /** With one generator, the elements multiply as polynomials in it. */
  private dotOfPowers(
    as: readonly Vector<R>[],
    bs: readonly Vector<R>[],
    scales: readonly R[],
    common: R,
  ): Vector<R> {
    const { polynomials } = this.domain.ring;
    const sum = as.reduce((total, a, i) => {
      const [left, right] = [a, bs[i]].map(({ numerators }) => polynomials.fromCoefficients(numerators));
      return total.add(left.scale(scales[i]).multiply(right));
    }, polynomials.zero);
    const low = this.vectors.zeros().map((_, i) => sum.coefficient(i));
    const high = sum.coefficients().slice(low.length);
    const { one } = this.domain.ring;
    return this.vectors.combine(
      [one, ...high],
      [{ numerators: low, denominator: one }, ...high.map((_, i) => this.normalForm([low.length + i]))],
      common,
    );
  }

  private row(i: number): readonly Entry<R>[] {
    return (this.table[i] ??= this.basis.map((monomial) => this.entry(times(this.basis[i], monomial))));
  }

  private entry(monomial: Monomial): Entry<R> {
    const key = monomial.join();
    let entry = this.entries.get(key);
    if (!entry) this.entries.set(key, (entry = { monomial }));
    return entry;
  }

  /**
   * A monomial with no value yet is x·m for some m that is not standard either. It is x times the normal form of m,
   * and all the products that this takes are smaller in the order (Faugère, Gianni, Lazard and Mora).
   */
  private valueOf(entry: Entry<R>): Vector<R> {
    if (entry.value) return entry.value;
    const { monomial } = entry;
    const [lead] = this.leads.filter((candidate) => divides(candidate, monomial));
    const index = over(monomial, lead).findIndex((exponent) => exponent > 0);
    const x = monomial.map((_, i) => Number(i === index));
    return (entry.value = this.vectors.map(this.normalForm(over(monomial, x)), (i) =>
      this.normalForm(times(x, this.basis[i])),
    ));
  }
}
