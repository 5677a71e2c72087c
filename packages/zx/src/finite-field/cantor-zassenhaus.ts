import type {
  DegreePart,
  DegreePattern,
  FiniteField,
  ModularFactorer,
  ModularProblem,
  Poly,
  Run,
} from '@polyfactor/core';
import { patternOf } from './degree-parts.js';
import { Frobenius } from './frobenius.js';
import { halfOfFactors, randomPoly } from './splitting.js';

/** Classical distinct-degree factoring, one gcd for each degree, then random splitting of each part. */
export const cantorZassenhaus: ModularFactorer = {
  role: 'modularFactorer',
  name: 'cantor-zassenhaus',
  description: 'Distinct-degree factoring one degree at a time, then random equal-degree splitting',
  citation: 'Cantor and Zassenhaus, A New Algorithm for Factoring Polynomials over Finite Fields (1981)',
  factor: (problem, run) => pattern(problem, run).split(),
  pattern,
};

function pattern<E>({ field, polynomial }: ModularProblem<E>, run: Run): DegreePattern<E> {
  return patternOf(distinctDegreeParts(field, polynomial, run), (part) => splitEqualDegree(field, part, run));
}

/** x^(q^d) − x is the product of the monic irreducible polynomials whose degree divides d. */
function distinctDegreeParts<E>(field: FiniteField<E>, f: Poly<E>, run: Run): DegreePart<E>[] {
  const { x } = f.ring;
  const parts: DegreePart<E>[] = [];
  const powers = frobeniusPowersOfX(field, f, run);
  let rest = f;
  for (let degree = 1; 2 * degree <= rest.degree; degree++) {
    const product = rest.gcd(powers.next(rest).value.subtract(x), run.deadline);
    if (product.degree > 0) {
      parts.push({ product, degree });
      rest = rest.quotient(product);
    }
    run.emit('degree:reached', { degree, remaining: rest.degree });
  }
  return rest.degree > 0 ? [...parts, { product: rest, degree: rest.degree }] : parts;
}

/** Yields x^q, x^(q²), … It is told what is left of f, and works modulo that whenever it has halved. */
function* frobeniusPowersOfX<E>(
  field: FiniteField<E>,
  f: Poly<E>,
  run: Run,
): Generator<Poly<E>, never, Poly<E>> {
  const frobenius = new Frobenius(field, run.deadline);
  const image = frobenius.ofX(f.asModulus());
  let power = image;
  let rest = yield power;
  for (;;) {
    const modulus = rest.asModulus();
    const step = frobenius.power(modulus, 1, image, rest.degree / 2);
    power = modulus.reduce(power);
    while (2 * rest.degree > modulus.polynomial.degree) rest = yield (power = step(power));
  }
}

function splitEqualDegree<E>(field: FiniteField<E>, { product, degree }: DegreePart<E>, run: Run): Poly<E>[] {
  if (product.degree === degree) return [product];
  const modulus = product.asModulus();
  for (;;) {
    run.deadline.check();
    // Degree below 2d makes the residues modulo any two factors independent.
    const a = randomPoly(field, 2 * degree, run.random);
    const half = halfOfFactors(field, modulus, a, degree, run.deadline);
    if (half.degree === 0 || half.degree === product.degree) continue;
    return [half, product.quotient(half)].flatMap((g) =>
      splitEqualDegree(field, { product: g, degree }, run),
    );
  }
}
