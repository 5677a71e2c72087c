// A simple root of a fibre is a smooth point of f = 0, which lies on just one absolute factor. So the field of the
// point holds that of the factor, and the number of conjugates divides the degree of the point.
import {
  isFiniteField,
  type Poly,
  PolyfactorError,
  Polynomial,
  Random,
  type Ring,
  type Run,
  type SmoothPoint,
  symbolsOf,
} from '@polyfactor/core';
import { degrees, substitute } from '@polyfactor/multivariate';
import { FunctionField } from '../algebraic/field.js';
import { RationalFunctionField } from '../rational/field.js';

/** Distinct small elements of an infinite field: 0, 1, −1, 2, …, or in characteristic p polynomials in a parameter. */
export function nthElement<E>(field: Ring<E>, n: number): E {
  const p = Number(field.characteristic);
  if (p === 0) return field.fromInteger(BigInt(n % 2 === 1 ? (n + 1) / 2 : -n / 2));
  if (n < p) return field.fromInteger(BigInt(n));
  const ground: unknown = field instanceof FunctionField ? field.rational : field;
  const t = ground instanceof RationalFunctionField ? symbolsOf(field).get(ground.parameters[0]) : undefined;
  if (t === undefined)
    throw new PolyfactorError('unsupported', `absolute factors are not supported over ${field.name}`);
  return field.add(field.fromInteger(BigInt(n)), field.multiply(t, nthElement(field, Math.floor(n / p))));
}

/** f on a line along one variable. */
export interface Fibre<E> {
  /** The values of the other variables. */
  readonly point: readonly (E | undefined)[];
  readonly image: Poly<E>;
}

/**
 * The fibres of an irreducible f, along the variable of least degree in which it is separable.
 * They draw nothing from the run, so no seed changes the field that is found. Small values come first.
 */
export function* fibresOf<E>(f: Polynomial<E>): Generator<Fibre<E>, never> {
  const { ring, variables } = f;
  const all = degrees(f);
  const [main] = [...all.keys()]
    .filter((v) => all[v] > 0 && (ring.characteristic === 0n || !f.derivative(variables[v]).isZero()))
    .sort((u, v) => all[u] - all[v]);
  for (let attempt = 0, random = new Random(1); ; attempt++) {
    const value = (): E =>
      isFiniteField(ring)
        ? ring.random(random)
        : nthElement(ring, attempt < 2 ? attempt : random.below(2 * attempt + 1));
    const point = variables.map((_, v) => (v === main ? undefined : value()));
    yield { point, image: substitute(f, point).toDense() };
  }
}

/** Over an infinite field, the fibres that have the full degree and only simple roots. */
export function* smoothFibres<E>(f: Polynomial<E>, run: Run): Generator<Fibre<E>, never> {
  const all = degrees(f);
  for (const fibres = fibresOf(f); ; run.deadline.check()) {
    const fibre = fibres.next().value;
    const main = fibre.point.indexOf(undefined);
    const u = Polynomial.fromDense(fibre.image, f.variables[main]);
    if (fibre.image.degree === all[main] && run.gcd(u, u.derivative(f.variables[main])).isConstant())
      yield fibre;
  }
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
