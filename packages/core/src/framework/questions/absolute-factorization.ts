import { INSPECT } from '../../algebra/printing.js';
import type { Ring } from '../../algebra/rings/ring.js';
import type { Polynomial, Power } from '../../algebra/sparse/index.js';
import { latexOver, writeMultiple } from '../../algebra/sparse/notation.js';
import { formatProduct } from '../../text/index.js';
import type { FactorizationJson, StrategiesUsed } from '../factorization.js';
import type { Factorizer } from '../factorizer.js';
import { fieldLatex } from './field-latex.js';
import { readerOf } from './reading.js';

/** One absolutely irreducible factor, which stands for all its conjugates. */
export interface AbsoluteFactor<P = Polynomial> extends Power<P> {
  /** The name of the least field that holds the factor. It reads back as the option `over`. */
  readonly over: string;
  /** How many there are, the factor included. It is the degree of that field over the given one. */
  readonly conjugates: number;
}

/** An {@link AbsoluteFactorization} as plain data, with polynomials as text. */
export interface AbsoluteFactorizationJson extends FactorizationJson {
  factors: AbsoluteFactor<string>[];
}

/** A polynomial over the algebraic closure of its field: the unit times each conjugate of each factor^multiplicity. */
export class AbsoluteFactorization<E = unknown> {
  /** The ring of the input and of the unit. */
  readonly ring: Ring<E>;
  readonly variables: readonly string[];

  /** @param factors each in the normal form of its own field, and in the order of the factors over `ring` that they divide */
  constructor(
    input: Pick<Polynomial<E>, 'ring' | 'variables'>,
    readonly unit: E,
    readonly factors: readonly AbsoluteFactor[],
    readonly strategies: StrategiesUsed,
    readonly seed: number,
  ) {
    this.ring = input.ring;
    this.variables = input.variables;
  }

  /** The inverse of {@link AbsoluteFactorization.toJSON}, given a factorizer that can build the fields. */
  static fromJSON(
    json: AbsoluteFactorizationJson,
    factorizer: Pick<Factorizer, 'parse' | 'parseField'>,
  ): AbsoluteFactorization {
    const unit = readerOf(json, factorizer)(json.unit);
    const factors = json.factors.map((entry) => ({
      ...entry,
      factor: readerOf({ over: entry.over, variables: json.variables }, factorizer)(entry.factor),
    }));
    return new AbsoluteFactorization(unit, unit.leadingCoefficient, factors, json.strategies, json.seed);
  }

  /** A line for the unit, unless it is 1, and one for each factor: `x + a*y, one of 2 conjugates over Q[a]/(a^2 + 1)`. */
  toString(): string {
    const { ring, unit, factors } = this;
    const lines = factors.map(({ conjugates, over, ...power }) => {
      const text = formatProduct({ unit: power.factor.ring.one, factors: [power] }, power.factor.ring);
      return conjugates > 1 ? `${text}, one of ${conjugates} conjugates over ${over}` : text;
    });
    return (lines.length > 0 && ring.equals(unit, ring.one) ? lines : [ring.format(unit), ...lines]).join(
      '\n',
    );
  }

  /** @hidden */
  [INSPECT](): string {
    return this.toString();
  }

  /** For LaTeX's mathematics mode, as a product in which N stands for the product of the conjugates. */
  toLatex(): string {
    const { ring, unit, factors } = this;
    const powers = factors.map(({ factor, multiplicity, conjugates }) => {
      const norm = conjugates > 1 ? `\\operatorname{N}_{${fieldLatex(factor.ring)}}` : '';
      return `${norm}\\left(${factor.toLatex()}\\right)${multiplicity > 1 ? `^{${multiplicity}}` : ''}`;
    });
    return writeMultiple(latexOver(ring), ring.format(unit), powers.join(' '));
  }

  toJSON(): AbsoluteFactorizationJson {
    return {
      format: 1,
      over: this.ring.name,
      variables: this.variables,
      unit: this.ring.format(this.unit),
      factors: this.factors.map((entry) => ({ ...entry, factor: entry.factor.toString() })),
      strategies: this.strategies,
      seed: this.seed,
    };
  }
}
