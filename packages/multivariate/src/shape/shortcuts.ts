// What the exponents of a polynomial tell about its factors, before any dense work is done.
import { type Polynomial, type Power, type Role, type Run, smallPrimeFactors } from '@polyfactor/core';
import type { Context } from '../images/sparse-interpolation.js';
import { degrees, withoutMonomial } from '../terms/structure.js';
import { type Chart, isInvertible, type Shrinking, shrunk, withRoots } from './chart.js';
import { modelOf } from './model.js';
import { peeled } from './peeling.js';
import { polytopeWitness } from './polytope.js';
import { unramifiedPart } from './ramification.js';
import { highestDegree, isSparse } from './sparsity.js';

type Powers<E> = Power<Polynomial<E>>[];

/** The searches for sparse factors take time in the square of the terms, and a lift in a power of the degree. */
const LEAST_SEARCH_DEGREE = 48;
const TERMS_PER_DEGREE = 4;
const MOST_SEARCH_TERMS = 5000;

/** The primes of an index are found by trial division. */
const LARGEST_FACTORED_INDEX = 2n ** 40n;

/** The searches take the place of a lift, so they give way to a call that names a strategy for one. */
const LIFTING_ROLES: readonly Role[] = [
  'lifter',
  'recombiner',
  'leadingCoeffDistributor',
  'multivariateLifter',
];

/** Whether the Newton polytope proves f irreducible. */
export function hasIndecomposablePolytope(f: Polynomial, context: Context): boolean {
  const isProved = polytopeWitness(f) !== undefined;
  if (isProved) context.emit?.('irreducible:proved', { by: 'polytope', degree: f.totalDegree });
  return isProved;
}

export function announceChart(
  kind: 'compressed' | 'deflated' | 'modelled',
  { polynomials }: Chart<unknown>,
  context: Context,
): void {
  context.emit?.('exponents:changed', { kind, degrees: degrees(polynomials[0]) });
}

/** The polynomials in a smaller chart, which the listeners hear of. */
export function shrink<E>(list: readonly Polynomial<E>[], context: Context): Shrinking<E> | undefined {
  const chart = shrunk(list);
  if (chart) announceChart(chart.index > 1n ? 'deflated' : 'compressed', chart, context);
  return chart;
}

export function pulledBack<E>(chart: Chart<E>, powers: readonly Power<Polynomial<E>>[]): Powers<E> {
  return powers.map(({ factor, multiplicity }) => ({ factor: chart.pullBack(factor), multiplicity }));
}

/** Whether f has so few terms that a search for sparse factors costs little beside a lift. */
export function isWorthSearching(f: Polynomial): boolean {
  const degree = highestDegree(f);
  return (
    degree >= LEAST_SEARCH_DEGREE && f.termCount <= Math.min(MOST_SEARCH_TERMS, TERMS_PER_DEGREE * degree)
  );
}

function isProper(powers: readonly Power<unknown>[]): boolean {
  return powers.length > 1 || powers[0].multiplicity > 1;
}

/** Proper divisors whose powers make up a constant times f, if f is a product of sparse ones that a search finds. */
export function sparseDivisors<E>(f: Polynomial<E>, run: Run): Powers<E> | undefined {
  if (!isWorthSearching(f) || LIFTING_ROLES.some((role) => run.isNamed(role))) return undefined;
  return run.stage('sparse-search', { degree: f.totalDegree }, () => {
    const divisors =
      peeled(f, run.deadline)?.map((factor) => ({ factor, multiplicity: 1 })) ?? throughModel(f, run);
    for (const { factor } of divisors ?? []) run.emit('divisor:found', { degree: factor.totalDegree });
    return divisors;
  });
}

/**
 * The terms of a model go to distinct terms of f, but a factor of it may collapse to a monomial. In a difference of
 * squares the cross terms cancel, and the model splits only with square roots of its monomials.
 */
function throughModel<E>(f: Polynomial<E>, run: Run): Powers<E> | undefined {
  const through = (chart: Chart<E> | undefined): Powers<E> | undefined => {
    if (!chart) return undefined;
    announceChart('modelled', chart, run);
    const divisors = pulledBack(chart, run.factor(chart.polynomials[0]).factors)
      .map(({ factor, multiplicity }) => ({ factor: withoutMonomial(factor), multiplicity }))
      .filter(({ factor }) => !factor.isConstant());
    return isProper(divisors) ? divisors : undefined;
  };
  const model = modelOf(f, run.deadline);
  return model && (through(model) ?? through(withRoots(f, model, 2)));
}

/** What the shape of f gives: its irreducible factors, or proper divisors that are still to be factored. */
export type Finding<E> = { readonly irreducibles: Powers<E> } | { readonly divisors: Powers<E> };

/**
 * For f = h(x^b₁, …, x^bₙ) with an irreducible h. Its function field is that of h with roots of monomials adjoined. The
 * part of that extension that is prime to the characteristic p has its full degree if it does with the q-th roots alone,
 * for each odd prime q of the index, and with the fourth roots (Capelli; Kneser 1975). The rest is purely inseparable,
 * so f is an irreducible to a power of p, and that power is 1 unless p divides all the exponents.
 */
function inflation<E>(f: Polynomial<E>, deflated: Shrinking<E>, run: Run): Finding<E> | undefined {
  const p = f.ring.characteristic;
  if (p > 0n && f.list.exponents.every((exponent) => BigInt(exponent) % p === 0n)) return undefined;
  let order = deflated.index;
  while (p > 0n && order % p === 0n) order /= p;
  const open = unramifiedPart(deflated.polynomials[0], order, run);
  if (open > LARGEST_FACTORED_INDEX) return undefined;
  for (const q of new Set(smallPrimeFactors(Number(open)))) {
    const chart = withRoots(f, deflated, q === 2 ? 4 : q);
    if (!chart || isInvertible(f, chart)) return undefined;
    announceChart('deflated', chart, run);
    const powers = run.factor(chart.polynomials[0]).factors;
    if (isProper(powers)) return { divisors: pulledBack(chart, powers) };
  }
  run.emit('irreducible:proved', { by: open === 1n ? 'ramification' : 'capelli', degree: f.totalDegree });
  return { irreducibles: [{ factor: f, multiplicity: 1 }] };
}

function throughChart<E>(f: Polynomial<E>, chart: Shrinking<E>, run: Run): Finding<E> | undefined {
  const powers = run.factor(chart.polynomials[0]).factors;
  if (chart.index === 1n) return { irreducibles: pulledBack(chart, powers) };
  return isProper(powers) ? { divisors: pulledBack(chart, powers) } : inflation(f, chart, run);
}

/** For an f with no monomial factor. The powers make up f, up to a constant. */
export function factorByShape<E>(f: Polynomial<E>, run: Run): Finding<E> | undefined {
  if (!isSparse(f)) return undefined;
  const chart = shrink([f], run);
  const byChart = (): Finding<E> | undefined => chart && throughChart(f, chart, run);
  const bySearch = (): Finding<E> | undefined => {
    const divisors = sparseDivisors(f, run);
    return divisors && { divisors };
  };
  // A deflation that still has a high degree may be irreducible, and slow to prove so, where f splits at once.
  const searchesFirst = chart && chart.index > 1n && isWorthSearching(chart.polynomials[0]);
  return searchesFirst ? (bySearch() ?? byChart()) : (byChart() ?? bySearch());
}
