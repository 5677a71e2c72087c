import type { Factorization, Factorizer, FactorOptions } from 'polyfactor';

/** What the results of all the questions have in common. */
type Result = Pick<Factorization, 'ring' | 'variables' | 'strategies' | 'toString' | 'toLatex'>;

export interface Question {
  readonly text: string;
  /** Above its answer. */
  readonly heading: string;
  /** Beneath its typeset answer. */
  readonly legend?: string;
  /** Whether the result's ring is another than the input's. */
  readonly widensField?: boolean;
  ask(factorizer: Factorizer, text: string, options: FactorOptions): Result;
}

/** The methods of a factorizer that ask something about one polynomial. A new one fails to compile until it is listed. */
type Method = Exclude<keyof Factorizer, 'events' | 'gcd' | 'parse' | 'parseField' | 'strategies'>;

function byMethod(method: Method, text: string, heading: string): Question {
  return { text, heading, ask: (factorizer, input, options) => factorizer[method](input, options) };
}

export const QUESTIONS: Readonly<Record<Method | 'isAbsolutelyIrreducible', Question>> = {
  factor: byMethod('factor', 'Irreducible factors', 'Factors'),
  roots: byMethod('roots', 'Roots', 'Roots'),
  isIrreducible: byMethod('isIrreducible', 'Is it irreducible?', 'Verdict'),
  isAbsolutelyIrreducible: {
    text: 'Is it absolutely irreducible?',
    heading: 'Verdict',
    ask: (factorizer, input, options) => factorizer.isIrreducible(input, { ...options, absolute: true }),
  },
  splittingField: { ...byMethod('splittingField', 'Splitting field', 'Splitting field'), widensField: true },
  factorAbsolute: {
    ...byMethod('factorAbsolute', 'Absolute factors', 'Absolute factors'),
    legend: 'N stands for the product of the conjugates of a factor over that field.',
  },
  factorRational: byMethod('factorRational', 'Factors of a quotient', 'In lowest terms'),
  squareFree: byMethod('squareFree', 'Square-free parts', 'Square-free parts'),
};

export function questionNamed(name: string): Question {
  const question = new Map(Object.entries(QUESTIONS)).get(name);
  if (!question) throw new Error(`There is no question "${name}".`);
  return question;
}
