import { INSPECT } from '../../algebra/printing.js';
import { Z } from '../../algebra/rings/integers.js';
import { Q } from '../../algebra/rings/rationals.js';
import type { Ring } from '../../algebra/rings/ring.js';
import type { Polynomial } from '../../algebra/sparse/index.js';
import { latexOver } from '../../algebra/sparse/notation.js';
import type { StrategiesUsed } from '../factorization.js';
import type { Factorizer } from '../factorizer.js';
import type { FactorOptions } from '../options.js';
import { type Evidence, isProof, type Reason } from './evidence.js';
import { readerOf } from './reading.js';
import { sentenceOf } from './sentences.js';

/** The options of `isIrreducible`. */
export interface IrreducibilityOptions extends FactorOptions {
  /** `true` asks whether the polynomial is irreducible over the algebraic closure of its field. */
  readonly absolute?: boolean;
}

/** An {@link Irreducibility} as plain data, with a factor as text. */
export interface IrreducibilityJson {
  format: 1;
  over: string;
  variables: readonly string[];
  /** Present if the question was put over the algebraic closure. */
  absolute?: true;
  irreducible: boolean;
  reason: Reason<string>;
  strategies: StrategiesUsed;
  seed: number;
}

/** Whether a polynomial is irreducible, and why. Like any object it is truthy, so test its `irreducible`. */
export class Irreducibility<E = unknown> {
  readonly ring: Ring<E>;
  readonly variables: readonly string[];
  /** Over Z, whether it is so over Q: a constant factor does not count. */
  readonly irreducible: boolean;
  /** The first evidence that was found. Other strategies may find other evidence. */
  readonly reason: Reason<Polynomial<E>>;

  /** @param absolute whether the verdict holds over the algebraic closure of `ring` */
  constructor(
    input: Pick<Polynomial<E>, 'ring' | 'variables'>,
    evidence: Evidence<Polynomial<E>>,
    readonly strategies: StrategiesUsed,
    readonly seed: number,
    readonly absolute: boolean = false,
  ) {
    this.ring = input.ring;
    this.variables = input.variables;
    this.irreducible = isProof(evidence);
    this.reason = { ...evidence, text: sentenceOf(evidence, input.variables).join('') };
  }

  /** The inverse of {@link Irreducibility.toJSON}, given a factorizer that can build the field. */
  static fromJSON(
    json: IrreducibilityJson,
    factorizer: Pick<Factorizer, 'parse' | 'parseField'>,
  ): Irreducibility {
    const [read, { reason }] = [readerOf(json, factorizer), json];
    const readFactor =
      reason.kind === 'conjugates' ? readerOf({ ...json, over: reason.over }, factorizer) : read;
    const evidence = 'factor' in reason ? { ...reason, factor: readFactor(reason.factor) } : reason;
    return new Irreducibility(read('1'), evidence, json.strategies, json.seed, json.absolute);
  }

  /** The verdict and its reason: `Reducible over Q. It has the proper factor x - 1.` */
  toString(): string {
    const field = this.ring.name === Z.name ? Q.name : this.ring.name;
    return `${this.verdict} over ${this.absolute ? 'the algebraic closure of ' : ''}${field}. ${this.reason.text}`;
  }

  /** @hidden */
  [INSPECT](): string {
    return this.toString();
  }

  /** For LaTeX's mathematics mode, with the words in `\text`. */
  toLatex(): string {
    const { reason, ring, variables } = this;
    const formula = (plain: string): string =>
      reason.kind === 'factor' ? reason.factor.toLatex() : latexOver(ring).element(plain);
    const [first, ...rest] = sentenceOf(reason, variables);
    return [`${this.verdict}${this.absolute ? ' over the algebraic closure' : ''}. ${first}`, ...rest]
      .map((piece, i) => (i % 2 === 0 ? `\\text{${piece}}` : formula(piece)))
      .join(' ');
  }

  toJSON(): IrreducibilityJson {
    const { reason } = this;
    return {
      format: 1,
      over: this.ring.name,
      variables: this.variables,
      ...(this.absolute && { absolute: true }),
      irreducible: this.irreducible,
      reason: 'factor' in reason ? { ...reason, factor: reason.factor.toString() } : reason,
      strategies: this.strategies,
      seed: this.seed,
    };
  }

  private get verdict(): string {
    if (this.irreducible) return 'Irreducible';
    return this.reason.kind === 'constant' ? 'Not irreducible' : 'Reducible';
  }
}
