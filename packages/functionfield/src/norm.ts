import type { Method, Polynomial, Power, Product, Run } from '@polyfactor/core';
import { degrees, divideExactly, Gcds } from '@polyfactor/multivariate';
import { linearForm } from '@polyfactor/numberfield';
import { normalize } from './algebraic/associates.js';
import { type Element, type FlatField, flatOf } from './algebraic/flat.js';
import { normOf, translated } from './algebraic/norms.js';
import { monicOf, squareFreeFromFactors } from './algebraic/results.js';
import { algebraicCoefficients, isAlgebraicProblem } from './efactor/method.js';
import { fibreCoefficients } from './interpolation/method.js';

type Over = Polynomial<Element>;

function gcdOver(a: Over, b: Over, run: Run): Over {
  const coefficients =
    a.ring.characteristic > 0n ? fibreCoefficients(a, run) : algebraicCoefficients(a, run, {});
  return new Gcds(coefficients, run).gcd(a, b);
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
        : run.stage('gcd', {}, () => gcdOver(moved, h, run));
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
    'Over number fields and separable function fields, of any characteristic: factors the norm, and takes gcds',
  citation: 'Trager, Algebraic Factoring and Rational Function Integration (1976)',
  supports: isAlgebraicProblem,
  factor,
  squareFree: (f, run) => squareFreeFromFactors(f, factor, run),
  gcd: (f, g, run) => monicOf(gcdOver(f as Over, g as Over, run), run),
};
