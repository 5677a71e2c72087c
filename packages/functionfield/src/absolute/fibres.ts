// A simple root of a fibre is a smooth point of f = 0, which lies on just one absolute factor. So the field of the
// point holds that of the factor, and the number of conjugates divides the degree of the point.
import { isFiniteField, type Poly, Polynomial, Random, type SmoothPoint } from '@polyfactor/core';
import { degrees, substitute } from '@polyfactor/multivariate';

/** f on a line along one variable. */
export interface Fibre<E> {
  /** The values of the other variables. */
  readonly point: readonly (E | undefined)[];
  readonly image: Poly<E>;
}

/**
 * The fibres of an irreducible f over a perfect field, along the variable of least degree in which it is separable.
 * They draw nothing from the run, so no seed changes the field that is found. Small values come first.
 */
export function* fibresOf<E>(f: Polynomial<E>): Generator<Fibre<E>, never> {
  const { ring, variables } = f;
  const all = degrees(f);
  const [main] = [...all.keys()]
    .filter((v) => all[v] > 0 && (ring.characteristic === 0n || !f.derivative(variables[v]).isZero()))
    .sort((u, v) => all[u] - all[v]);
  for (let attempt = 0, random = new Random(1); ; attempt++) {
    const range = BigInt(attempt);
    const value = (): E =>
      isFiniteField(ring)
        ? ring.random(random)
        : ring.fromInteger(attempt < 2 ? range : random.bigintBelow(2n * range + 1n) - range);
    const point = variables.map((_, v) => (v === main ? undefined : value()));
    yield { point, image: substitute(f, point).toDense() };
  }
}

/** In characteristic 0, the first fibre that has the full degree and only simple roots. */
export function smoothFibre<E>(f: Polynomial<E>): Fibre<E> {
  const all = degrees(f);
  for (const fibres = fibresOf(f); ;) {
    const fibre = fibres.next().value;
    const { point, image } = fibre;
    if (image.degree === all[point.indexOf(undefined)] && isSquareFree(image)) return fibre;
  }
}

export function isSquareFree<E>(f: Poly<E>): boolean {
  return f.gcd(f.derivative()).degree === 0;
}

/** The point of f = 0 at which the main variable is a root of this simple factor of a fibre. */
export function smoothPoint<E>(
  { ring, variables }: Polynomial<E>,
  point: Fibre<E>['point'],
  factor: Poly<E>,
): SmoothPoint {
  const values = point.flatMap((value, v) =>
    value === undefined ? [] : [[variables[v], ring.format(value)] as const],
  );
  return {
    values: Object.fromEntries(values),
    equation: Polynomial.fromDense(factor, variables[point.indexOf(undefined)]).toString(),
    degree: factor.degree,
  };
}
