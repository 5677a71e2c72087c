import { PolyfactorError } from '../../errors.js';
import { Z } from '../../algebra/rings/integers.js';
import { isRational } from '../../algebra/rings/rationals.js';
import type { Polynomial, Product } from '../../algebra/sparse/index.js';
import { formatQuotient, formatQuotientLatex, sidesOf } from '../../text/format-product.js';
import { parseQuotient } from '../../text/quotients/parse.js';
import type { ActiveRun } from '../active-run.js';
import { Factorization, type FactorizationJson } from '../factorization.js';
import type { Factorizer } from '../factorizer.js';
import { readOperand } from '../operands.js';
import { expandProduct } from '../product.js';

/** A rational function in lowest terms, as unit·∏ factor^multiplicity. The denominator's multiplicities are negative. */
export class RationalFactorization<E = unknown> extends Factorization<E> {
  /** The inverse of {@link RationalFactorization.toJSON}, given a factorizer that can build the field. */
  static override fromJSON(
    json: FactorizationJson,
    factorizer: Pick<Factorizer, 'parse' | 'parseField'>,
  ): RationalFactorization {
    const product = Factorization.fromJSON(json, factorizer);
    return new RationalFactorization(product, product, json.strategies, json.seed);
  }

  /** Multiplies out, if there is no factor in the denominator. */
  override expand(): Polynomial<E> {
    if (this.factors.every(({ multiplicity }) => multiplicity > 0)) return super.expand();
    throw new PolyfactorError(
      'not-a-polynomial',
      'this quotient is no polynomial: use numerator() and denominator()',
    );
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
  override toString(): string {
    return formatQuotient(this, this.ring);
  }

  override toLatex(): string {
    return formatQuotientLatex(this, this.ring);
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
