import { PolyfactorError } from '../../errors.js';
import { INSPECT } from '../../algebra/printing.js';
import { Z } from '../../algebra/rings/integers.js';
import { isRational } from '../../algebra/rings/rationals.js';
import type { Ring } from '../../algebra/rings/ring.js';
import type { Polynomial, Power, Product } from '../../algebra/sparse/index.js';
import { formatQuotient, formatQuotientLatex, sidesOf } from '../../text/format-product.js';
import { parseQuotient } from '../../text/quotients/parse.js';
import type { ActiveRun } from '../active-run.js';
import { Factorization, type FactorizationJson, type StrategiesUsed } from '../factorization.js';
import type { Factorizer } from '../factorizer.js';
import { readOperand } from '../operands.js';
import { expandProduct } from '../product.js';

/** A rational function in lowest terms, as unit·∏ factor^multiplicity. The denominator's multiplicities are negative. */
export class RationalFactorization<E = unknown> {
  readonly ring: Ring<E>;
  readonly variables: readonly string[];
  readonly unit: E;
  /** In the normal form and the order of `factor`. */
  readonly factors: readonly Power<Polynomial<E>>[];

  /** @hidden */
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

  /** The inverse of {@link RationalFactorization.toJSON}, given a factorizer that can build the field. */
  static fromJSON(
    json: FactorizationJson,
    factorizer: Pick<Factorizer, 'parse' | 'parseField'>,
  ): RationalFactorization {
    const product = Factorization.fromJSON(json, factorizer);
    return new RationalFactorization(product, product, json.strategies, json.seed);
  }

  /** The numerator, multiplied out. It takes the unit, or over Q the unit's numerator. */
  numerator(): Polynomial<E> {
    return expandProduct(sidesOf(this, this.ring).above, this);
  }

  /** The denominator, multiplied out. Over Q it takes the unit's denominator. */
  denominator(): Polynomial<E> {
    return expandProduct(sidesOf(this, this.ring).below, this);
  }

  /** Plain syntax, such as `-(x - 1)^2/(2*x*(x + 1))`. */
  toString(): string {
    return formatQuotient(this, this.ring);
  }

  /** @hidden */
  [INSPECT](): string {
    return this.toString();
  }

  toLatex(): string {
    return formatQuotientLatex(this, this.ring);
  }

  /** As for `factor`. */
  toJSON(): FactorizationJson {
    return new Factorization(this, this, this.strategies, this.seed).toJSON();
  }
}

/** Answers `factorRational`, within a run. */
export function factorQuotient(input: string | Polynomial, run: ActiveRun): RationalFactorization {
  const answer = (
    like: Pick<Polynomial, 'ring' | 'variables'>,
    product: Product<unknown>,
  ): RationalFactorization => new RationalFactorization(like, product, run.strategiesUsed(), run.seed);
  if (typeof input !== 'string') {
    const f = readOperand(input, run.reading);
    return answer(f, run.factor(f));
  }
  return run.stage('quotient', {}, () => {
    const { value, fractions, prefersIntegers } = parseQuotient(input, run.reading, run);
    if (fractions.ring.isZero(value.unit))
      throw new PolyfactorError('zero', 'the expression is zero, which has no factorization');
    const { unit, factors } = fractions.factored(run.skipsRoles ? value : fractions.expanded(value));
    if (!prefersIntegers || !isRational(unit) || unit.denominator !== 1n)
      return answer(fractions, { unit, factors });
    const integral = factors.map((power) => ({ ...power, factor: power.factor.withRing(Z) }));
    return answer({ ring: Z, variables: fractions.variables }, { unit: unit.numerator, factors: integral });
  });
}
