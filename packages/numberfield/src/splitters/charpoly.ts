import {
  type Arguments,
  type Extension,
  type ExtensionSplitter,
  isFiniteField,
  linearRelations,
  orbit,
  parse,
  type Poly,
  PolyfactorError,
  type Run,
  type SplitProblem,
  tabulate,
} from '@polyfactor/core';
import { basisOf, generatorsOf, linearForm } from '../linear-forms.js';
import { blockRows } from '../modular/element-matrix.js';
import { operationsOf, type QuotientElement } from '../operations.js';
import { components } from './components.js';

/** The first random r has integer coefficients of at most this size, and each later one of twice the size. */
const FIRST_RANGE = 3n;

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
    minimal: {
      description:
        'Takes the minimal polynomial of r, from its powers, in place of the characteristic one (§4)',
      default: false,
    },
    paper: {
      description:
        'Algorithm 1 as printed: a random r, used whether or not it separates, and every gcd with all of f',
      default: false,
    },
  },
  split<G, E>({ field, polynomial }: SplitProblem<G, E>, run: Run, parameters: Arguments): Poly<E>[] {
    const given = readElements(field, String(parameters.r ?? ''));
    const paper = parameters.paper === true;
    const [stage, polynomialOf] = parameters.minimal
      ? ['minimal-polynomial', minimalOf]
      : ['characteristic-polynomial', characteristicOf];

    function split(f: Poly<E>, depth: number): Poly<E>[] {
      if (f.degree === 1 && !paper) return [f];
      const attempt = depth - given.length;
      const r = (given.at(depth) ?? chooseElement(field, f, attempt, paper, run)).remainder(f);
      const q = run.stage(stage, { degree: f.degree * field.dimension }, () =>
        polynomialOf(field, { f, r, mustSeparate: !paper && attempt >= 0 }, run),
      );
      const parts = q ? components(field, f, r, q, run, !paper) : [{ factor: f, multiplicity: Infinity }];
      return parts.flatMap(({ factor, multiplicity }) => {
        if (multiplicity === 1 || (factor.degree === 1 && !paper)) return [factor];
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
 * Over an infinite field r is y plus a linear form. The paper's is random. Ours is 0 at first, which keeps the numbers
 * smallest, and goes on through a sequence with only finitely many bad members (as in Proposition 4.5). Over a finite
 * field no linear r may do, so it is any element at all.
 */
function chooseElement<G, E>(
  field: Extension<G, E>,
  f: Poly<E>,
  attempt: number,
  paper: boolean,
  run: Run,
): Poly<E> {
  const { polynomials } = field;
  if (isFiniteField(field))
    return polynomials.fromCoefficients(tabulate(f.degree, () => field.random(run.random)));
  // In characteristic p there are too few integers to draw from.
  const isRandom = paper && (attempt === 0 || field.characteristic === 0n);
  const form = isRandom ? randomForm(field, FIRST_RANGE << BigInt(attempt), run) : linearForm(field, attempt);
  return polynomials.fromCoefficients([form, field.one]);
}

/** A generator that leads a relation is a form in the others, and is left out (after Corollary 4.4). */
function randomForm<G, E>(field: Extension<G, E>, range: bigint, { random }: Run): E {
  const basis = basisOf(field);
  const weight = (): E => field.fromInteger((1n + random.bigintBelow(range)) * (random.below(2) ? 1n : -1n));
  return generatorsOf(field)
    .filter((x) => basis.some((element) => field.equals(element, x)))
    .reduce((sum, x) => field.add(sum, field.multiply(weight(), x)), field.zero);
}

function characteristicOf<G, E>(
  field: Extension<G, E>,
  element: QuotientElement<E>,
  run: Run,
): Poly<G> | undefined {
  const operations = operationsOf(field);
  if (operations.characteristicOf) return operations.characteristicOf(element, run);
  return operations.characteristicPolynomial(
    multiplicationMatrix(field, element.f, element.r, run),
    run.deadline,
  );
}

/** The first linear relation among 1, r, r², … */
function minimalOf<G, E>(field: Extension<G, E>, element: QuotientElement<E>, run: Run): Poly<G> | undefined {
  const operations = operationsOf(field);
  if (operations.minimalOf) return operations.minimalOf(element, run);
  const { f, r } = element;
  const powers = orbit(f.ring.one, f.asModulus().multiplier(r), f.degree * field.dimension + 1, run.deadline);
  const vectors = powers.map((power) =>
    field.ground.polynomials.fromCoefficients(coordinatesOf(field, f, power)),
  );
  return linearRelations(vectors, run.deadline)[0];
}

function coordinatesOf<G, E>(field: Extension<G, E>, f: Poly<E>, g: Poly<E>): G[] {
  return tabulate(f.degree, (j) => field.coordinates(g.coefficient(j))).flat();
}

/** The matrix of multiplication by r on K[y]/(f), in the basis of K times 1, y, y², … (Remark 4.2). */
export function multiplicationMatrix<G, E>(field: Extension<G, E>, f: Poly<E>, r: Poly<E>, run: Run): G[][] {
  const basis = basisOf(field);
  return blockRows(f, r).flatMap((row) =>
    basis.map((element) => {
      run.deadline.check();
      return coordinatesOf(field, f, row.scale(element));
    }),
  );
}
