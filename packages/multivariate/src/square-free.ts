import { isFiniteField, type Polynomial, type Power, type Run, unlessZeroDivisor } from '@polyfactor/core';
import { type Coefficients, reduced } from './coefficients/coefficients.js';
import { Gcds } from './gcd/gcd.js';
import { Evaluator } from './images/evaluator.js';
import { randomUnit } from './images/sparse-interpolation.js';
import { hasIndecomposablePolytope, pulledBack, shrink, sparseDivisors } from './shape/shortcuts.js';
import { isSparse } from './shape/sparsity.js';
import { productOf, quotientOf } from './terms/division.js';
import { degrees, hasMonomialFactor, lowDegrees, monomialLike, withoutMonomial } from './terms/structure.js';

type Powers<E> = Power<Polynomial<E>>[];

/** How well a variable would do as the main one: the lower, the better. */
function costOf(f: Polynomial, v: number, degree: number): number {
  // The lift at a place of GF(q)(t) does not mind a leading coefficient, and factoring there takes longest.
  if (isFiniteField(f.ring) && f.usedVariables().length === 2) return degree;
  const { width, exponents } = f.list;
  let leadTerms = 0;
  for (let at = v; at < exponents.length; at += width) if (exponents[at] === degree) leadTerms++;
  // Degree 1 needs no lift. Otherwise a short leading coefficient has little content and is easy to distribute.
  return degree === 1 ? leadTerms / exponents.length : leadTerms + 1 - 1 / degree;
}

/** The best of the variables in which the derivative does not vanish, if there is one. */
function mainVariable(f: Polynomial): number | undefined {
  const { width, exponents } = f.list;
  const p = Number(f.ring.characteristic);
  const isSeparating = (v: number): boolean => {
    for (let at = v; at < exponents.length; at += width)
      if (p === 0 ? exponents[at] > 0 : exponents[at] % p > 0) return true;
    return false;
  };
  const costs = degrees(f).map((degree, v) => (isSeparating(v) ? costOf(f, v, degree) : Infinity));
  return Math.min(...costs) === Infinity ? undefined : costs.indexOf(Math.min(...costs));
}

/** Whether a random image in one variable proves that f has no repeated or inseparable factor in it. */
function hasSquareFreeImage<E>(
  f: Polynomial<E>,
  v: number,
  coefficients: Coefficients<E>,
  run: Run,
): boolean | undefined {
  return unlessZeroDivisor(() => {
    const reduction = coefficients.reduction(0, Math.max(...degrees(f)));
    const evaluator = new Evaluator(reduced(f, reduction));
    const point = f.variables.map((_, u) => (u === v ? undefined : randomUnit(reduction.field, run.random)));
    const image = evaluator.inVariable(evaluator.weighted(point), v);
    return image.degree === degrees(f)[v] && image.gcd(image.derivative(), run.deadline).degree === 0;
  });
}

/**
 * Yun's algorithm in one variable, for a primitive f. In characteristic p it sees multiplicities modulo p, and
 * misses the factors whose derivative vanishes. What it leaves of f comes last, and has derivative 0.
 */
function yun<E>(f: Polynomial<E>, v: number, gcds: Gcds<E>, run: Run): Powers<E> | undefined {
  const { deadline } = run;
  const derivative = f.derivative(f.variables[v]);
  const repeated = gcds.primitiveGcd(f, derivative);
  if (repeated.isConstant()) return undefined;
  const parts: Powers<E> = [];
  let [rest, weighted] = [quotientOf(f, repeated, deadline), quotientOf(derivative, repeated, deadline)];
  for (let multiplicity = 1; !rest.isConstant(); multiplicity++) {
    weighted = weighted.subtract(rest.derivative(f.variables[v]));
    const factor = gcds.primitiveGcd(rest, weighted);
    if (factor.isConstant()) continue;
    parts.push({ factor, multiplicity });
    [rest, weighted] = [quotientOf(rest, factor, deadline), quotientOf(weighted, factor, deadline)];
  }
  const seen = parts.reduce((sum, { factor, multiplicity }) => sum + degrees(factor)[v] * multiplicity, 0);
  if (seen === degrees(f)[v]) return parts;
  const powers = parts.map(({ factor, multiplicity }) => factor.power(multiplicity, deadline));
  return [...parts, { factor: quotientOf(f, productOf(powers, deadline), deadline), multiplicity: 1 }];
}

/**
 * One step towards square-free parts, for f in normal form and not a single variable. It gives smaller polynomials
 * whose powers make up f, or else a variable in which f is primitive, square-free and separable.
 */
export function simplify<E>(f: Polynomial<E>, coefficients: Coefficients<E>, run: Run): Powers<E> | number {
  const lows = lowDegrees(f);
  if (lows.some((exponent) => exponent > 0)) {
    const variables = lows.map((multiplicity, v) => ({
      factor: monomialLike(
        f,
        lows.map((_, u) => Number(u === v)),
      ),
      multiplicity,
    }));
    const rest = { factor: withoutMonomial(f), multiplicity: 1 };
    return [...variables, rest].filter(
      ({ factor, multiplicity }) => multiplicity > 0 && !factor.isConstant(),
    );
  }
  const v = mainVariable(f);
  if (v === undefined) {
    if (!coefficients.pthRoot) throw new TypeError(`${f.ring.name} has no p-th roots`);
    return [{ factor: coefficients.pthRoot(f), multiplicity: Number(f.ring.characteristic) }];
  }
  const gcds = new Gcds(coefficients, run);
  const content = run.stage('content', {}, () => gcds.content(f, v));
  if (!content.isConstant())
    return [content, quotientOf(f, content, run.deadline)].map((factor) => ({ factor, multiplicity: 1 }));
  const degree = degrees(f)[v];
  if (degree === 1) return v;
  return run.stage('square-free', { degree }, () =>
    hasSquareFreeImage(f, v, coefficients, run) ? v : (yun(f, v, gcds, run) ?? v),
  );
}

/** Square-free polynomials whose powers make up a sparse f up to a constant, if its exponents lead to them. */
function leavesByShape<E>(f: Polynomial<E>, coefficients: Coefficients<E>, run: Run): Powers<E> | undefined {
  if (!run.shortcuts || !isSparse(f) || hasMonomialFactor(f)) return undefined;
  if (hasIndecomposablePolytope(f, run)) return [{ factor: f, multiplicity: 1 }];
  const chart = shrink([f], run);
  if (chart) {
    const leaves = pulledBack(chart, leavesOf(chart.polynomials[0], coefficients, run));
    const p = f.ring.characteristic;
    // Unless p divides the index, the change of variables is étale, and keeps a polynomial square-free.
    if (p === 0n || chart.index % p !== 0n) return leaves;
    if (leaves.length > 1 || leaves[0].multiplicity > 1) return leavesOfEach(leaves, coefficients, run);
  }
  const divisors = sparseDivisors(f, run);
  return divisors && leavesOfEach(divisors, coefficients, run);
}

function leavesOfEach<E>(divisors: Powers<E>, coefficients: Coefficients<E>, run: Run): Powers<E> {
  return divisors.flatMap((part) =>
    leavesOf(part.factor, coefficients, run).map(({ factor, multiplicity }) => ({
      factor,
      multiplicity: multiplicity * part.multiplicity,
    })),
  );
}

/** Square-free polynomials in normal form whose powers make up f, up to a constant. They need not be coprime. */
function leavesOf<E>(f: Polynomial<E>, coefficients: Coefficients<E>, run: Run): Powers<E> {
  const normal = (g: Polynomial<E>): Polynomial<E> => coefficients.normalize(g).primitive;
  const leaves = leavesByShape(f, coefficients, run);
  if (leaves) return leaves.map(({ factor, multiplicity }) => ({ factor: normal(factor), multiplicity }));
  const g = normal(f);
  const step = g.totalDegree === 1 ? 0 : simplify(g, coefficients, run);
  return typeof step === 'number' ? [{ factor: g, multiplicity: 1 }] : leavesOfEach(step, coefficients, run);
}

/** Coprime square-free polynomials, one for each multiplicity, whose powers make up an f in normal form. */
export function squareFreeParts<E>(f: Polynomial<E>, coefficients: Coefficients<E>, run: Run): Powers<E> {
  const gcds = new Gcds(coefficients, run);
  // One irreducible may lie in several leaves.
  let coprime: Powers<E> = [];
  for (const { factor, multiplicity } of leavesOf(f, coefficients, run)) {
    let rest = factor;
    coprime = coprime.flatMap((part) => {
      const common = gcds.primitiveGcd(part.factor, rest);
      rest = quotientOf(rest, common, run.deadline);
      return [
        { factor: common, multiplicity: part.multiplicity + multiplicity },
        { factor: quotientOf(part.factor, common, run.deadline), multiplicity: part.multiplicity },
      ];
    });
    coprime = [...coprime, { factor: rest, multiplicity }].filter((part) => !part.factor.isConstant());
  }
  return [...new Set(coprime.map(({ multiplicity }) => multiplicity))].map((multiplicity) => ({
    factor: productOf(
      coprime.filter((part) => part.multiplicity === multiplicity).map(({ factor }) => factor),
      run.deadline,
    ),
    multiplicity,
  }));
}
