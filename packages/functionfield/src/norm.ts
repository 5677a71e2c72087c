import { type Method, Polynomial, type Power, type Product, type Run } from '@polyfactor/core';
import { coefficientsIn, constantLike, degrees, divideExactly, Gcds, unitOf } from '@polyfactor/multivariate';
import { basisOf, eliminate, linearForm } from '@polyfactor/numberfield';
import { normalize } from './algebraic/associates.js';
import { PolynomialRing } from './algebraic/domain.js';
import { euclideanGcd } from './algebraic/euclid.js';
import { type Element, FlatField, GENERATORS } from './algebraic/flat.js';
import { algebraicCoefficients, isAlgebraicProblem } from './efactor/method.js';

type Over = Polynomial<Element>;

function flatOf({ ring }: Polynomial): FlatField<unknown> {
  const flat = FlatField.of(ring);
  if (!flat) throw new TypeError(`${ring.name} is not an algebraic field`);
  return flat;
}

function gcdOver(flat: FlatField<unknown>, a: Over, b: Over, run: Run): Over {
  if (a.ring.characteristic > 0n) return euclideanGcd(flat, a, b, run.deadline);
  return new Gcds(algebraicCoefficients(a, run, {}), run).gcd(a, b);
}

/** f with one variable moved by c. */
function translated(f: Over, v: number, c: Element, run: Run): Over {
  const [parts, zero] = [coefficientsIn(f, v), constantLike(f, f.ring.zero)];
  const linear = Polynomial.variable(f.ring, f.variables[v], f.variables).add(constantLike(f, c));
  let sum = zero;
  for (let i = degrees(f)[v]; i >= 0; i--) sum = sum.multiply(linear, run.deadline).add(parts.get(i) ?? zero);
  return sum;
}

/** The determinant of multiplication by f, flat, and up to a factor in the parameters. */
function normOf<K>(flat: FlatField<K>, f: Over, run: Run): Polynomial<K> {
  const { numerator } = flat.flatten(f);
  const ring = new PolynomialRing(constantLike(numerator, flat.constants.one), run.deadline);
  const matrix = basisOf(flat.field).map((b) => {
    const parts = coefficientsIn(
      flat.multiply(numerator, flat.flatten(constantLike(f, b)).numerator, run.deadline),
      GENERATORS,
    );
    return flat.codes.map((code) => parts.get(code) ?? ring.zero);
  });
  return eliminate(ring, matrix, run.deadline).determinant;
}

/**
 * The distinct irreducible factors of f. An irreducible factor h of the norm is square-free over a separable extension,
 * and gcd(f, h) is irreducible when h is its whole norm, as the degrees show. All but finitely many shifts make it so.
 * No step needs f to be square-free or separable.
 */
function irreducibles(flat: FlatField<unknown>, f: Over, attempt: number, run: Run): Over[] {
  const { field } = flat;
  if (f.totalDegree === 1) return [f];
  const v = degrees(f).findIndex((degree) => degree > 0);
  const shift = linearForm(field, attempt);
  const moved = translated(f, v, field.negate(shift), run);
  const norm = run.stage('norm', { degree: f.totalDegree * field.dimension }, () => normOf(flat, moved, run));
  const parts = run
    .factor(norm)
    .factors.map(({ factor }) => flat.unflatten(factor))
    .filter((h) => !h.isConstant());
  return parts.flatMap((h) => {
    const common =
      h.totalDegree === f.totalDegree * field.dimension
        ? moved
        : run.stage('gcd', {}, () => gcdOver(flat, moved, h, run));
    const g = translated(common, v, shift, run);
    if (h.totalDegree === g.totalDegree * field.dimension) return [g];
    if (g.totalDegree > 1) run.emit('restart', { reason: 'the norm is not square-free' });
    return irreducibles(flat, g, attempt + 1, run);
  });
}

function factor(f: Polynomial, run: Run): Product<unknown> {
  const flat = flatOf(f);
  let rest = f as Over;
  const factors = irreducibles(flat, rest, 0, run).map((g): Power<Over> => {
    const { primitive } = normalize(flat, g, run.deadline);
    let multiplicity = 0;
    for (let quotient; (quotient = divideExactly(rest, primitive, run.deadline)); multiplicity++)
      rest = quotient;
    run.emit('factor:found', { degree: primitive.totalDegree });
    return { factor: primitive, multiplicity };
  });
  return { unit: rest.leadingCoefficient, factors };
}

/** Trager's method on the whole polynomial. */
export const normMethod: Method = {
  role: 'method',
  name: 'norm',
  description:
    'Over algebraic number and function fields, of any characteristic: factors the norm, and takes gcds',
  citation: 'Trager, Algebraic Factoring and Rational Function Integration (1976)',
  supports: isAlgebraicProblem,
  factor,

  /** Over a field that is not perfect, derivatives do not show the multiplicities, so they come from the factors. */
  squareFree(f, run) {
    const { factors } = factor(f, run);
    const parts = [...new Set(factors.map(({ multiplicity }) => multiplicity))].map((multiplicity) => {
      const product = factors
        .filter((power) => power.multiplicity === multiplicity)
        .map((power) => power.factor)
        .reduce((a, b) => a.multiply(b));
      return { factor: normalize(flatOf(f), product as Over, run.deadline).primitive, multiplicity };
    });
    return { unit: unitOf(f as Over, parts), factors: parts };
  },

  gcd(f, g, run) {
    const flat = flatOf(f);
    const gcd = gcdOver(flat, f as Over, g as Over, run);
    return gcd.scale(flat.field.inverse(gcd.leadingCoefficient));
  },
};
