import type { Deadline, Polynomial, Term } from '@polyfactor/core';
import { type Domain, exactQuotient } from '../quotient/domain.js';
import { Vectors } from '../quotient/vectors.js';
import { divides, lcm, type Monomial, type Order, over, times } from './monomials.js';

/** The terms of an element of the ideal, greatest first. Only its multiples by constants are of interest. */
export type Relation<R> = readonly Term<R>[];

/** Arithmetic on relations under one order, without fractions. */
export class Relations<R, G> {
  constructor(
    private readonly domain: Domain<R, G>,
    readonly order: Order,
    private readonly deadline: Deadline,
  ) {}

  from(f: Polynomial<G>): Relation<R> {
    const terms = f.terms().sort((a, b) => this.order(b.exponents, a.exponents));
    const { numerators } = new Vectors(this.domain, terms.length).fromCoordinates(
      terms.map((term) => term.coefficient),
    );
    return terms.map(({ exponents }, i) => ({ coefficient: numerators[i], exponents }));
  }

  /** The combination of two relations in which their leading terms cancel. */
  sPolynomial(f: Relation<R>, g: Relation<R>): Relation<R> {
    const shift = over(lcm(f[0].exponents, g[0].exponents), f[0].exponents);
    return this.cancel(
      f.map(({ coefficient, exponents }) => ({ coefficient, exponents: times(exponents, shift) })),
      0,
      g,
    );
  }

  /** A primitive multiple of the remainder, of which no term is divisible by a leading monomial of the basis. */
  reduce(f: Relation<R>, basis: readonly Relation<R>[]): Relation<R> {
    for (let at = 0; at < f.length;) {
      this.deadline.check();
      const { exponents } = f[at];
      const divisor = basis.find(([lead]) => divides(lead.exponents, exponents));
      if (divisor) f = this.cancel(f, at, divisor);
      else at++;
    }
    const { ring } = this.domain;
    const content = f.reduce((common, { coefficient }) => this.domain.gcd(common, coefficient), ring.zero);
    return f.map(({ coefficient, exponents }) => ({
      coefficient: exactQuotient(ring, coefficient, content),
      exponents,
    }));
  }

  /** a·f + b·monomial·g, in which term `at` of f has vanished. */
  private cancel(f: Relation<R>, at: number, g: Relation<R>): Relation<R> {
    const { ring } = this.domain;
    const common = this.domain.gcd(g[0].coefficient, f[at].coefficient);
    const a = exactQuotient(ring, g[0].coefficient, common);
    const b = ring.negate(exactQuotient(ring, f[at].coefficient, common));
    const shift = over(f[at].exponents, g[0].exponents);
    const sum: Term<R>[] = [];
    const push = (coefficient: R, exponents: Monomial): unknown =>
      ring.isZero(coefficient) || sum.push({ coefficient, exponents });
    let i = 0;
    for (const term of g) {
      const exponents = times(term.exponents, shift);
      for (; i < f.length && this.order(f[i].exponents, exponents) > 0; i++)
        push(ring.multiply(a, f[i].coefficient), f[i].exponents);
      const own =
        i < f.length && this.order(f[i].exponents, exponents) === 0 ? f[i++].coefficient : ring.zero;
      push(ring.add(ring.multiply(a, own), ring.multiply(b, term.coefficient)), exponents);
    }
    for (; i < f.length; i++) push(ring.multiply(a, f[i].coefficient), f[i].exponents);
    return sum;
  }
}
