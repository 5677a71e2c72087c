// Finds two sparse factors term by term, at a cost that does not depend on the degree. With c the leading coefficient,
// c·f = g·h for a g and an h that both lead with c. If their highest terms are known, the leading term of c·f − g·h is
// the next term of g or of h, times the leader of the other. Only where both have that term does this fail.
import { type Deadline, Polynomial, type Ring, tabulate } from '@polyfactor/core';
import { degrees } from '../terms/structure.js';
import { scatteredForms } from './polytope.js';

/** Each order of the monomials starts from a vertex of the Newton polytope, and meets other coincidences. */
const ORDERS = 12;
const LARGEST_WEIGHT = 20;
/** Where terms cancel, the factors can have more than their product. The search allows this many more. */
const SPARE_TERMS = 4;
const MOST_TERMS = 500;

/** A term, with exponents that count from those of the leading term. Keys add and compare as monomials do. */
interface Entry<E> {
  readonly key: bigint;
  readonly exponents: readonly number[];
  readonly coefficient: E;
}

/** The known terms of one factor, and the box around them. */
class Part<E> {
  readonly terms: Entry<E>[] = [];
  private low: readonly number[];
  private high: readonly number[];

  constructor(leader: Entry<E>) {
    this.terms.push(leader);
    this.low = this.high = leader.exponents;
  }

  /** Degrees add, so the two boxes must fit side by side in that of the product. */
  admits({ exponents }: Entry<E>, other: Part<E>, room: readonly number[]): boolean {
    return exponents.every(
      (e, v) =>
        Math.max(this.high[v], e) - Math.min(this.low[v], e) + other.high[v] - other.low[v] <= room[v],
    );
  }

  add(term: Entry<E>): void {
    this.terms.push(term);
    this.low = this.low.map((e, v) => Math.min(e, term.exponents[v]));
    this.high = this.high.map((e, v) => Math.max(e, term.exponents[v]));
  }

  toPolynomial({ ring, variables }: Polynomial<E>): Polynomial<E> {
    const terms = this.terms.map(({ coefficient, exponents }) => ({
      coefficient,
      exponents: exponents.map((e, v) => e - this.low[v]),
    }));
    return Polynomial.fromTerms(ring, variables, terms);
  }
}

/** c·f − g·h. */
class Residual<E> {
  private readonly terms: Map<bigint, Entry<E>>;

  constructor(
    private readonly ring: Ring<E>,
    terms: readonly Entry<E>[],
  ) {
    this.terms = new Map(terms.map((term) => [term.key, term]));
  }

  get size(): number {
    return this.terms.size;
  }

  leader(): Entry<E> | undefined {
    let best: Entry<E> | undefined;
    for (const term of this.terms.values()) if (!best || term.key > best.key) best = term;
    return best;
  }

  /** How well the term times this part agrees with what is left. A new monomial counts against it. */
  agreement(term: Entry<E>, { terms }: Part<E>): number {
    const { ring } = this;
    return terms.reduce((score, { key, coefficient }) => {
      const present = this.terms.get(term.key + key);
      if (!present) return score - 1;
      return (
        score + (ring.equals(present.coefficient, ring.multiply(term.coefficient, coefficient)) ? 1 : 0.5)
      );
    }, 0);
  }

  subtract(term: Entry<E>, part: Part<E>): void {
    const { ring, terms } = this;
    for (const other of part.terms) {
      const key = term.key + other.key;
      const old = terms.get(key);
      const product = ring.multiply(term.coefficient, other.coefficient);
      const coefficient = ring.subtract(old ? old.coefficient : ring.zero, product);
      const exponents = old?.exponents ?? term.exponents.map((e, v) => e + other.exponents[v]);
      if (ring.isZero(coefficient)) terms.delete(key);
      else terms.set(key, { key, exponents, coefficient });
    }
  }
}

/** The terms of f, descending by weight and then lexicographically. No two monomials within twice its degrees share a key. */
function entriesOf<E>(f: Polynomial<E>, weights: readonly number[]): Entry<E>[] {
  const radix = BigInt(4 * Math.max(...degrees(f)) + 1);
  const values = weights.map(
    (weight, v) => BigInt(weight) * radix ** BigInt(weights.length) + radix ** BigInt(v),
  );
  const keyed = f
    .terms()
    .map((term) => ({ ...term, key: term.exponents.reduce((key, e, v) => key + BigInt(e) * values[v], 0n) }))
    .sort((a, b) => (a.key > b.key ? -1 : 1));
  return keyed.map(({ key, exponents, coefficient }) => ({
    key: key - keyed[0].key,
    exponents: exponents.map((e, v) => e - keyed[0].exponents[v]),
    coefficient,
  }));
}

/** Gives each term to the factor with which it explains more of f. An empty residual proves the product. */
function peelFrom<E>(
  f: Polynomial<E>,
  weights: readonly number[],
  deadline: Deadline,
): Polynomial<E>[] | undefined {
  const { ring, termCount } = f;
  const room = degrees(f);
  const [leader, ...lower] = entriesOf(f, weights);
  const c = leader.coefficient;
  const scaled = lower.map((term) => ({ ...term, coefficient: ring.multiply(c, term.coefficient) }));
  const [residual, g, h] = [new Residual(ring, scaled), new Part(leader), new Part(leader)];
  for (let top; (top = residual.leader()); deadline.check()) {
    const coefficient = ring.divide(top.coefficient, c);
    const isAstray =
      residual.size > 2 * termCount ||
      g.terms.length + h.terms.length > Math.min(MOST_TERMS, termCount + SPARE_TERMS);
    if (coefficient === undefined || isAstray) return undefined;
    const term = { ...top, coefficient };
    const [forG, forH] = [
      g.admits(term, h, room) ? residual.agreement(term, h) : -Infinity,
      h.admits(term, g, room) ? residual.agreement(term, g) : -Infinity,
    ];
    if (Math.max(forG, forH) === -Infinity) return undefined;
    const [taker, other] = forG >= forH ? [g, h] : [h, g];
    residual.subtract(term, other);
    taker.add(term);
  }
  return h.terms.length > 1 ? [g.toPolynomial(f), h.toPolynomial(f)] : undefined;
}

/** Two proper factors whose product is a constant times f, if the search finds them. f has no monomial factor. */
export function peeled<E>(f: Polynomial<E>, deadline: Deadline): Polynomial<E>[] | undefined {
  const nextForm = scatteredForms(f.variables.length, LARGEST_WEIGHT);
  const orders = tabulate(ORDERS / 2, nextForm).flatMap((form) => [form, form.map((weight) => -weight)]);
  for (const weights of orders) {
    const factors = peelFrom(f, weights, deadline);
    if (factors) return factors;
  }
  return undefined;
}
