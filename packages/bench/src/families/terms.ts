import { isFiniteField, type Random, type Ring, symbolsOf, tabulate } from '@polyfactor/core';

/** Draws small polynomials as text, which is much cheaper than building them. */
export class TermSource {
  private readonly symbols: readonly string[];

  /** @param largest the greatest absolute value of an integer in a coefficient */
  constructor(
    readonly ring: Ring<unknown>,
    readonly random: Random,
    private readonly largest: bigint = 9n,
  ) {
    this.symbols = [...symbolsOf(ring).keys()];
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.random.below(most - least + 1);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.random.below(choices.length)];
  }

  /** An integer that is not zero in the ring. */
  readonly integer = (): string => {
    const p = this.ring.characteristic;
    const size = 1n + this.random.bigintBelow(p > 0n ? p - 1n : this.largest);
    return `(${p > 0n || this.random.below(2) ? size : -size})`;
  };

  /** Uniform in a finite field. Elsewhere it has one or two terms in the field's generators and parameters. */
  readonly element = (): string => {
    const { ring, symbols } = this;
    if (isFiniteField(ring)) return `(${ring.format(ring.random(this.random))})`;
    if (symbols.length === 0) return this.integer();
    return this.sum(this.between(1, 2), () => this.monomial(symbols, this.between(0, 2)), this.integer);
  };

  /** Of exactly this total degree. */
  monomial(names: readonly string[], degree: number): string {
    const exponents = names.map(() => 0);
    for (let i = 0; i < degree; i++) exponents[this.random.below(names.length)]++;
    return names.flatMap((name, i) => (exponents[i] > 0 ? [`${name}^${exponents[i]}`] : [])).join('*') || '1';
  }

  /** In parentheses. A monomial that is drawn twice counts once, unless a few more draws give a new one. */
  sum(terms: number, monomial: () => string, coefficient: () => string = this.element): string {
    const nonZero = (c: string = coefficient()): string => (c === '(0)' ? nonZero() : c);
    const monomials = new Set<string>();
    for (let draws = 0; monomials.size < terms && draws < 4 * terms; draws++) monomials.add(monomial());
    return `(${[...monomials].map((m) => `${nonZero()}*${m}`).join(' + ')})`;
  }

  /** With up to this many terms, of total degree up to `degree`. */
  sparse(
    names: readonly string[],
    terms: number,
    degree: number,
    coefficient: () => string = this.element,
  ): string {
    return this.sum(terms, () => this.monomial(names, this.between(0, degree)), coefficient);
  }

  /** In one variable, of exactly this degree. */
  dense(
    name: string,
    degree: number,
    coefficient: () => string = this.element,
    lead: string = this.integer(),
  ): string {
    const lower = tabulate(degree, (i) => `${coefficient()}*${name}^${i}`);
    return `(${[`${lead}*${name}^${degree}`, ...lower].join(' + ')})`;
  }
}
