import {
  type Arguments,
  type Extension,
  type ExtensionSplitter,
  isFiniteField,
  orbit,
  parse,
  type Poly,
  PolyfactorError,
  type Run,
  type SplitProblem,
  tabulate,
} from '@polyfactor/core';
import { basisOf, generatorsOf, linearForm } from '../linear-forms.js';
import { operationsOf } from '../operations.js';
import { components } from './components.js';

/** The first r has integer coefficients of at most this size. Larger ones separate more often, and cost more. */
const FIRST_RANGE = 3;

/** Algorithm 1 of Sun and Wang. */
export const charpoly: ExtensionSplitter = {
  role: 'extensionSplitter',
  name: 'charpoly',
  description: 'Factors the characteristic polynomial of multiplication by an element r of K[y]/(f)',
  citation: 'Sun and Wang, An Efficient Algorithm for Factoring Polynomials over Algebraic Extension Field',
  parameters: {
    r: {
      description: 'The element, as a polynomial. A list with ";" between goes on into the recursion',
      default: '',
    },
  },
  split<G, E>({ field, polynomial }: SplitProblem<G, E>, run: Run, parameters: Arguments): Poly<E>[] {
    const given = readElements(field, String(parameters.r ?? ''));

    function split(f: Poly<E>, depth: number): Poly<E>[] {
      if (f.degree === 1) return [f];
      const r = (given.at(depth) ?? chooseElement(field, f, depth - given.length, run)).remainder(f);
      const characteristic = run.stage(
        'characteristic-polynomial',
        { degree: f.degree * field.dimension },
        () =>
          operationsOf(field).characteristicPolynomial(multiplicationMatrix(field, f, r, run), run.deadline),
      );
      return components(field, f, r, characteristic, run).flatMap(({ factor, multiplicity }) => {
        if (multiplicity === 1 || factor.degree === 1) return [factor];
        run.emit('restart', { reason: 'r does not separate the roots of a factor' });
        return split(factor, depth + 1);
      });
    }

    return split(polynomial, 0);
  },
};

function readElements<G, E>(field: Extension<G, E>, list: string): Poly<E>[] {
  return list
    .split(';')
    .filter((text) => text.trim() !== '')
    .map((text) => {
      const r = parse(text, { over: field });
      if (r.usedVariables().length <= 1) return r.toDense();
      throw new PolyfactorError(
        'unknown-strategy',
        `r of charpoly may have one variable besides the generators, not ${r.usedVariables().join(', ')}`,
      );
    });
}

/**
 * Over an infinite field r is linear: random at first, and then from a sequence with only finitely many bad members,
 * which ends the recursion (Proposition 4.5). Over a finite field no linear r may do, so it is any element at all.
 */
function chooseElement<G, E>(field: Extension<G, E>, f: Poly<E>, attempt: number, { random }: Run): Poly<E> {
  const { polynomials } = field;
  if (isFiniteField(field))
    return polynomials.fromCoefficients(tabulate(f.degree, () => field.random(random)));
  const weight = (): E =>
    field.fromInteger(BigInt((1 + random.below(FIRST_RANGE)) * (random.below(2) ? 1 : -1)));
  const randomForm = (): E =>
    generatorsOf(field).reduce((sum, x) => field.add(sum, field.multiply(weight(), x)), field.zero);
  return polynomials.fromCoefficients([attempt === 0 ? randomForm() : linearForm(field, attempt), field.one]);
}

/** The matrix of multiplication by r on K[y]/(f), in the basis of K times 1, y, y², … (Remark 4.2). */
export function multiplicationMatrix<G, E>(field: Extension<G, E>, f: Poly<E>, r: Poly<E>, run: Run): G[][] {
  const basis = basisOf(field);
  return orbit(r, (row) => row.shift(1).remainder(f), f.degree).flatMap((row) =>
    basis.map((element) => {
      run.deadline.check();
      const product = row.scale(element);
      return tabulate(f.degree, (j) => field.coordinates(product.coefficient(j))).flat();
    }),
  );
}
