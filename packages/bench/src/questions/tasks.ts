import type { Factorizer, FactorOptions, Polynomial } from '@polyfactor/core';
import { type Shape, shapeOf } from '../shape.js';

/** What is asked beyond a factorization. */
export type Task = 'roots' | 'irreducible' | 'splitting-field' | 'absolute' | 'rational';

/** A task with its input. */
export interface Assignment {
  readonly task: Task;
  readonly f: Polynomial;
  /** For `rational`, what f is divided by. */
  readonly denominator?: Polynomial;
}

/** A call that is ready to be timed. It returns a way to the shape of its answer, which is not timed. */
export type Call = (options: FactorOptions) => () => Shape;

/**
 * The shape of an answer is a list of pairs, which every program must give alike:
 * - `roots`: 1 and the multiplicity, for each root;
 * - `irreducible`: the degree and 1 if it is, and else nothing;
 * - `splitting-field`: the degree of the field, and the number of roots;
 * - `absolute`: the number of conjugates and the multiplicity, for each class;
 * - `rational`: the degree and the multiplicity, for each factor.
 */
export function callFor(factorizer: Factorizer, { task, f, denominator }: Assignment): Call {
  const shaped =
    <R>(ask: (options: FactorOptions) => R, shape: (result: R) => Shape): Call =>
    (options) => {
      const result = ask(options);
      return () => shape(result);
    };
  switch (task) {
    case 'roots':
      return shaped(
        (options) => factorizer.roots(f, options),
        ({ roots }) => roots.map(({ multiplicity }) => [1, multiplicity]),
      );
    case 'irreducible':
      return shaped(
        (options) => factorizer.isIrreducible(f, options),
        ({ irreducible }) => (irreducible ? [[f.totalDegree, 1]] : []),
      );
    case 'splitting-field':
      return shaped(
        (options) => factorizer.splittingField(f, options),
        ({ degree, roots }) => [[degree, roots.length]],
      );
    case 'absolute':
      return shaped(
        (options) => factorizer.factorAbsolute(f, options),
        ({ factors }) => factors.map(({ conjugates, multiplicity }) => [conjugates, multiplicity]),
      );
    case 'rational': {
      // A quotient can be given only as text, so here alone the time includes reading it.
      const text = `(${f.toString()})/(${denominator?.toString() ?? 1})`;
      return shaped((options) => factorizer.factorRational(text, { ...options, over: f.ring }), shapeOf);
    }
  }
}
