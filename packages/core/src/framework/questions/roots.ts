import { INSPECT } from '../../algebra/printing.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { Polynomial, type Value } from '../../algebra/sparse/index.js';
import { isRational, Q } from '../../algebra/rings/rationals.js';
import type { StrategiesUsed } from '../factorization.js';
import type { Factorizer } from '../factorizer.js';
import { readerOf } from './reading.js';

/** One root and how often it is one. */
export interface Root<V = Value> {
  readonly root: V;
  readonly multiplicity: number;
}

/** {@link Roots} as plain data, with each root as text. */
export interface RootsJson {
  format: 1;
  over: string;
  variables: readonly string[];
  roots: Root<string>[];
  strategies: StrategiesUsed;
  seed: number;
}

/** The roots that a polynomial has in its field, with an account of how they were found. */
export class Roots<E = unknown> {
  /** Where the roots were looked for. */
  readonly ring: Ring<E>;
  readonly variables: readonly string[];
  /**
   * Distinct, and in an order that depends on neither strategy nor seed: ascending over Z, Q and GF(p). Each prints, and
   * serves as an operand of a polynomial's methods.
   */
  readonly roots: readonly Root[];

  constructor(
    { ring, variables }: Pick<Polynomial<E>, 'ring' | 'variables'>,
    roots: readonly Root<E>[],
    readonly strategies: StrategiesUsed,
    readonly seed: number,
  ) {
    this.ring = ring;
    this.variables = variables;
    this.roots = roots
      .toSorted((a, b) => ring.compare(a.root, b.root))
      .map(({ root, multiplicity }) => ({
        root: typeof root === 'bigint' || isRational(root) ? root : Polynomial.constant(ring, root),
        multiplicity,
      }));
  }

  /** The inverse of {@link Roots.toJSON}, given a factorizer that can build the field. */
  static fromJSON(json: RootsJson, factorizer: Pick<Factorizer, 'parse' | 'parseField'>): Roots {
    const read = readerOf(json, factorizer);
    const roots = json.roots.map(({ root, multiplicity }) => ({
      root: read(root).leadingCoefficient,
      multiplicity,
    }));
    return new Roots(read('1'), roots, json.strategies, json.seed);
  }

  /** `-7, 3/2 (multiplicity 2)`, or `no roots in Q`. */
  toString(): string {
    const texts = this.roots.map(
      ({ root, multiplicity }) => textOf(root) + (multiplicity > 1 ? ` (multiplicity ${multiplicity})` : ''),
    );
    return texts.join(', ') || `no roots in ${this.ring.name}`;
  }

  /** @hidden */
  [INSPECT](): string {
    return this.toString();
  }

  /** For LaTeX's mathematics mode: `-7,\quad \frac{3}{2} \text{ (multiplicity 2)}`. */
  toLatex(): string {
    const texts = this.roots.map(
      ({ root, multiplicity }) =>
        Polynomial.constant(this.ring, root).toLatex() +
        (multiplicity > 1 ? ` \\text{ (multiplicity ${multiplicity})}` : ''),
    );
    return texts.join(',\\quad ') || '\\text{no roots}';
  }

  toJSON(): RootsJson {
    return {
      format: 1,
      over: this.ring.name,
      variables: this.variables,
      roots: this.roots.map(({ root, multiplicity }) => ({ root: textOf(root), multiplicity })),
      strategies: this.strategies,
      seed: this.seed,
    };
  }
}

function textOf(root: Value): string {
  return isRational(root) ? Q.format(root) : root.toString();
}
