// A gcd whose cost does not depend on the degree, for an operand whose irreducible factors show in its exponents.
import type { Deadline, Polynomial } from '@polyfactor/core';
import type { Context } from '../images/sparse-interpolation.js';
import { peeled } from '../shape/peeling.js';
import { hasIndecomposablePolytope, isWorthSearching } from '../shape/shortcuts.js';
import { constantLike, degrees, monomialLike } from '../terms/structure.js';

/** A trial division is given up after this many steps for each term of the dividend. */
const STEPS_PER_TERM = 2;

type Normal<E> = (f: Polynomial<E>) => Polynomial<E>;

/** The irreducible factors in normal form, with repeats, if peeling finds them and their polytopes prove them. */
function evidentFactors<E>(
  f: Polynomial<E>,
  normal: Normal<E>,
  context: Context,
): Polynomial<E>[] | undefined {
  if (f.totalDegree === 1 || hasIndecomposablePolytope(f, context)) return [normal(f)];
  const halves = peeled(f, context.deadline)?.map((g) => evidentFactors(g, normal, context));
  return halves?.every((factors) => factors !== undefined) ? halves.flat() : undefined;
}

/** f/g term by term. A remainder that is not zero can be dense, so the answer may be that it is not known. */
function shortQuotient<E>(
  f: Polynomial<E>,
  g: Polynomial<E>,
  deadline: Deadline,
): Polynomial<E> | 'none' | 'unknown' {
  const [above, below] = [degrees(f), degrees(g)];
  let [rest, quotient] = [f, constantLike(f, f.ring.zero)];
  for (let steps = STEPS_PER_TERM * f.termCount; !rest.isZero(); steps--) {
    if (steps === 0) return 'unknown';
    const digit = f.ring.divide(rest.leadingCoefficient, g.leadingCoefficient);
    const shift = above.map((_, v) => rest.list.exponents[v] - g.list.exponents[v]);
    if (digit === undefined || shift.some((e, v) => e < 0 || e > above[v] - below[v])) return 'none';
    const term = monomialLike(f, shift).scale(digit);
    [rest, quotient] = [rest.subtract(term.multiply(g, deadline)), quotient.add(term)];
  }
  return quotient;
}

/** The product of those irreducible factors of a that divide b, for polynomials with no monomial factor. */
export function gcdByFactors<E>(
  a: Polynomial<E>,
  b: Polynomial<E>,
  normal: Normal<E>,
  context: Context,
): Polynomial<E> | undefined {
  const factors = [a, b].every(isWorthSearching) ? evidentFactors(a, normal, context) : undefined;
  if (!factors) return undefined;
  let [common, rest] = [constantLike(a, a.ring.one), b];
  for (const factor of factors) {
    const quotient = shortQuotient(rest, factor, context.deadline);
    if (quotient === 'unknown') return undefined;
    if (quotient !== 'none') [common, rest] = [common.multiply(factor, context.deadline), quotient];
  }
  return common;
}
