import { Z } from '../../algebra/rings/integers.js';
import { Q } from '../../algebra/rings/rationals.js';
import { Evaluator } from '../evaluation.js';
import { type ParseOptions, readTree } from '../parse.js';
import type { Source } from '../source.js';
import { QuotientEvaluator } from './evaluation.js';
import { type Divisibility, type Fraction, Fractions } from './fractions.js';

/** A rational function, and the arithmetic that it belongs to. */
export interface TypedQuotient {
  readonly value: Fraction<unknown>;
  readonly fractions: Fractions<unknown>;
  /** Whether Q only stands in for Z, which is no field. */
  readonly prefersIntegers: boolean;
}

/** In a polynomial 1/2x can only be x/2. Here it could be 1/(2x). */
function refuseFactorAfterFraction(source: Source): void {
  const match = /\/\s*[\d.]+(?=[A-Za-z_(])/.exec(source.text);
  if (!match) return;
  const offset = match.index + match[0].length;
  throw source.refusal('ambiguous', offset, 'this factor could multiply or divide', 'write a/b*c or a/(b*c)');
}

/** As `parse`, except that variables may stand in denominators. */
export function parseQuotient(text: string, options: ParseOptions, run: Divisibility): TypedQuotient {
  return readTree(text, options, ({ tree, limiter, ring: given = Z, variables, constants }) => {
    refuseFactorAfterFraction(limiter.source);
    const prefersIntegers = given.name === Z.name;
    const ring = prefersIntegers ? Q : given;
    const polynomials = new Evaluator({ ring, variables, constants }, limiter, options.deadline);
    const fractions = new Fractions(ring, variables, polynomials.arithmetic, limiter, run);
    const value = new QuotientEvaluator(fractions, polynomials, limiter).evaluate(tree);
    return { value, fractions, prefersIntegers };
  });
}
