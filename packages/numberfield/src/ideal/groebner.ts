import type { Deadline, Polynomial } from '@polyfactor/core';
import type { Domain } from '../quotient/domain.js';
import {
  areCoprime,
  byDegree,
  divides,
  firstGreatest,
  lastGreatest,
  lcm,
  type Monomial,
  type Order,
} from './monomials.js';
import { type Relation, Relations } from './relations.js';

/** A reduced Gröbner basis, apart from constant factors. */
export interface GroebnerBasis<R> {
  readonly order: Order;
  readonly relations: readonly Relation<R>[];
}

interface Pair<R> {
  readonly f: Relation<R>;
  readonly g: Relation<R>;
  readonly multiple: Monomial;
}

function leadOf<R>([{ exponents }]: Relation<R>): Monomial {
  return exponents;
}

/** The pairs that are still needed once h has joined the basis, by Buchberger's criteria (Gebauer and Möller). */
function updatePairs<R>(pairs: readonly Pair<R>[], basis: readonly Relation<R>[], h: Relation<R>): Pair<R>[] {
  const lead = leadOf(h);
  const isCoprime = ({ f }: Pair<R>): boolean => areCoprime(leadOf(f), lead);
  const fresh = new Set(basis.map((f) => ({ f, g: h, multiple: lcm(leadOf(f), lead) })));
  for (const pair of fresh) {
    const isCovered = [...fresh].some((other) => other !== pair && divides(other.multiple, pair.multiple));
    if (isCovered && !isCoprime(pair)) fresh.delete(pair);
  }
  const isChained = ({ f, g, multiple }: Pair<R>): boolean =>
    divides(lead, multiple) && [f, g].every((end) => !divides(multiple, lcm(leadOf(end), lead)));
  return [...pairs.filter((pair) => !isChained(pair)), ...[...fresh].filter((pair) => !isCoprime(pair))];
}

/** Buchberger's algorithm, taking the least pair first. */
function complete<R, G>(generators: readonly Relation<R>[], arithmetic: Relations<R, G>): Relation<R>[] {
  const { order } = arithmetic;
  let [basis, pairs]: [Relation<R>[], Pair<R>[]] = [[], []];
  const admit = (f: Relation<R>): void => {
    const h = arithmetic.reduce(f, basis);
    if (h.length === 0) return;
    pairs = updatePairs(pairs, basis, h).sort((a, b) => order(b.multiple, a.multiple));
    // Reducing the others' tails at once keeps the coefficients near their final size.
    const kept = basis.filter((g) => !divides(leadOf(h), leadOf(g)));
    basis = [...kept, h].sort((a, b) => order(leadOf(a), leadOf(b)));
    basis.forEach((g, i) => {
      if (g !== h && g.some(({ exponents }) => divides(leadOf(h), exponents)))
        basis[i] = arithmetic.reduce(g, basis.slice(0, i));
    });
  };
  generators.toSorted((a, b) => order(leadOf(a), leadOf(b))).forEach(admit);
  for (let pair; (pair = pairs.pop());) admit(arithmetic.sPolynomial(pair.f, pair.g));
  return basis;
}

/**
 * A tower is a Gröbner basis already, in a lexicographic order in which its leading monomials are coprime, and it
 * keeps that order. Any other ideal gets the degree order, in which bases are smaller.
 */
export function groebnerBasis<R, G>(
  domain: Domain<R, G>,
  generators: readonly Polynomial<G>[],
  deadline: Deadline,
): GroebnerBasis<R> {
  const under = (order: Order): { arithmetic: Relations<R, G>; given: Relation<R>[] } => {
    const arithmetic = new Relations(domain, order, deadline);
    return { arithmetic, given: generators.filter((f) => !f.isZero()).map((f) => arithmetic.from(f)) };
  };
  const isBasis = (order: Order): boolean =>
    under(order)
      .given.map(leadOf)
      .every((a, i, leads) => leads.slice(0, i).every((b) => areCoprime(a, b)));
  const order = [lastGreatest, firstGreatest].find(isBasis) ?? byDegree;
  const { arithmetic, given } = under(order);
  return { order, relations: complete(given, arithmetic) };
}
