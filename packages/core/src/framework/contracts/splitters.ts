import type { Poly } from '../../algebra/dense/poly.js';
import type { DegreePattern, ExtensionSplitter, ModularFactorer } from '../roles.js';
import { factorsFault, type Inspect } from './factors.js';

const ascending = (degrees: readonly number[]): string => degrees.toSorted((a, b) => a - b).join();

function patternFault<E>({ degrees, parts }: DegreePattern<E>, f: Poly<E>): string | undefined {
  if (!degrees || !parts) return 'returned a pattern without its degrees or its parts';
  const fault = factorsFault(
    parts.map(({ product }) => product),
    f,
  );
  if (fault) return fault;
  const implied = parts.flatMap(({ product, degree }) =>
    Array.from({ length: product.degree / degree }, () => degree),
  );
  const agree = ascending(implied) === ascending(degrees) && implied.reduce((a, b) => a + b, 0) === f.degree;
  return agree ? undefined : 'returned a pattern whose degrees are not those of its parts';
}

export function checkedModularFactorer(
  factorer: ModularFactorer,
  inspect: Inspect,
): Pick<ModularFactorer, 'factor' | 'pattern'> {
  const checked: Pick<ModularFactorer, 'factor' | 'pattern'> = {
    factor(problem, run, parameters) {
      const factors = factorer.factor(problem, run, parameters);
      inspect(() => factorsFault(factors, problem.polynomial));
      return factors;
    },
  };
  if (!factorer.pattern) return checked;
  const plainPattern = factorer.pattern.bind(factorer);
  checked.pattern = (problem, run, parameters) => {
    const pattern = plainPattern(problem, run, parameters);
    inspect(() => patternFault(pattern, problem.polynomial));
    const split = (): ReturnType<typeof pattern.split> => {
      const factors = pattern.split();
      inspect(() => factorsFault(factors, problem.polynomial));
      const asAnnounced = ascending(factors.map(({ degree }) => degree)) === ascending(pattern.degrees);
      inspect(() => (asAnnounced ? undefined : 'split into degrees other than those of its pattern'));
      return factors;
    };
    return { degrees: pattern.degrees, parts: pattern.parts, split };
  };
  return checked;
}

export function checkedSplitter(
  splitter: ExtensionSplitter,
  inspect: Inspect,
): Pick<ExtensionSplitter, 'split'> {
  return {
    split(problem, run, parameters) {
      const factors = splitter.split(problem, run, parameters);
      inspect(() => factorsFault(factors, problem.polynomial));
      return factors;
    },
  };
}
