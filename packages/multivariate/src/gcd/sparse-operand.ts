// Makes a gcd smaller at a cost that does not depend on the degree, where the factors of an operand show in its exponents.
import type { Deadline, Polynomial } from '@polyfactor/core';
import type { Context } from '../images/sparse-interpolation.js';
import { peeled } from '../shape/peeling.js';
import { polytopeWitness } from '../shape/polytope.js';
import { hasIndecomposablePolytope, isWorthSearching } from '../shape/shortcuts.js';
import { productOf } from '../terms/division.js';
import { constantLike, degrees, monomialLike } from '../terms/structure.js';

/** A trial division is given up after this many steps for each term of the dividend. */
const STEPS_PER_TERM = 2;

type Normal<E> = (f: Polynomial<E>) => Polynomial<E>;

/** Divisors in normal form whose product is f up to a constant, as small as peeling makes them. */
function piecesOf<E>(f: Polynomial<E>, normal: Normal<E>, deadline: Deadline): Polynomial<E>[] {
  const halves = polytopeWitness(f) ? undefined : peeled(f, deadline);
  return halves?.flatMap((g) => piecesOf(normal(g), normal, deadline)) ?? [normal(f)];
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

/** gcd(a, b) is `common` times the gcd of the `operands`. */
export interface SmallerGcd<E> {
  readonly common: Polynomial<E>;
  readonly operands: readonly Polynomial<E>[];
}

/**
 * A piece of a that divides b leaves both, and one that is irreducible and does not divide b leaves a. Neither
 * polynomial has a monomial factor. There is no result if every piece stays.
 */
export function cancelPieces<E>(
  a: Polynomial<E>,
  b: Polynomial<E>,
  normal: Normal<E>,
  context: Context,
): SmallerGcd<E> | undefined {
  if (!isWorthSearching(a) || !isWorthSearching(b)) return undefined;
  const { deadline } = context;
  const [one, pieces] = [constantLike(a, a.ring.one), piecesOf(a, normal, deadline)];
  const undecided: Polynomial<E>[] = [];
  let [common, rest] = [one, b];
  for (const piece of pieces) {
    const quotient = shortQuotient(rest, piece, deadline);
    if (typeof quotient !== 'string') {
      context.emit?.('divisor:found', { degree: piece.totalDegree });
      [common, rest] = [common.multiply(piece, deadline), quotient];
    } else if (quotient === 'unknown' || !hasIndecomposablePolytope(piece, context)) undecided.push(piece);
  }
  if (undecided.length === pieces.length) return undefined;
  return { common, operands: [productOf([one, ...undecided], deadline), rest] };
}
