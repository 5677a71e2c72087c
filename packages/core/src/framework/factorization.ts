import { INSPECT } from '../algebra/printing.js';
import type { Ring } from '../algebra/rings/ring.js';
import type { Polynomial, Power, Product } from '../algebra/sparse/index.js';
import { formatProduct, formatProductLatex } from '../text/index.js';
import type { Factorizer } from './factorizer.js';
import { expandProduct } from './product.js';
import { readerOf } from './questions/reading.js';
import type { Role } from './roles.js';

/** The strategies that really ran, by role, in the order of their first use. */
export type StrategiesUsed = { readonly [R in Role]?: readonly string[] };

/** A {@link Factorization} as plain data, with polynomials as text. */
export interface FactorizationJson {
  format: 1;
  over: string;
  variables: readonly string[];
  unit: string;
  factors: Power<string>[];
  strategies: StrategiesUsed;
  seed: number;
}

/** A polynomial as unit·∏ factor^multiplicity, with an account of how that was found. */
export class Factorization<E = unknown> implements Product<E> {
  readonly ring: Ring<E>;
  readonly variables: readonly string[];
  /** Over Z and Q the signed content, and over a finite field the leading coefficient. */
  readonly unit: E;
  /** In normal form, and in an order that depends on neither strategy nor seed. */
  readonly factors: readonly Power<Polynomial<E>>[];

  constructor(
    input: Pick<Polynomial<E>, 'ring' | 'variables'>,
    product: Product<E>,
    readonly strategies: StrategiesUsed,
    readonly seed: number,
  ) {
    this.ring = input.ring;
    this.variables = input.variables;
    this.unit = product.unit;
    this.factors = product.factors.toSorted((a, b) => a.factor.compare(b.factor));
  }

  /** The inverse of {@link Factorization.toJSON}, given a factorizer that can build the field. */
  static fromJSON(
    json: FactorizationJson,
    factorizer: Pick<Factorizer, 'parse' | 'parseField'>,
  ): Factorization {
    const read = readerOf(json, factorizer);
    const unit = read(json.unit);
    const factors = json.factors.map(({ factor, multiplicity }) => ({ factor: read(factor), multiplicity }));
    return new Factorization(unit, { unit: unit.leadingCoefficient, factors }, json.strategies, json.seed);
  }

  /** Multiplies out, which gives the input back. */
  expand(): Polynomial<E> {
    return expandProduct(this, this);
  }

  /** Plain syntax, such as `-2*(x - 1)^2*(x + 1)`. */
  toString(): string {
    return formatProduct(this, this.ring);
  }

  /** @hidden */
  [INSPECT](): string {
    return this.toString();
  }

  toLatex(): string {
    return formatProductLatex(this, this.ring);
  }

  toJSON(): FactorizationJson {
    return {
      format: 1,
      over: this.ring.name,
      variables: this.variables,
      unit: this.ring.format(this.unit),
      factors: this.factors.map(({ factor, multiplicity }) => ({ factor: factor.toString(), multiplicity })),
      strategies: this.strategies,
      seed: this.seed,
    };
  }
}
