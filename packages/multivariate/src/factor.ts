import { Polynomial, type Power, type Run, sortTerms, totalDegreeRange } from '@polyfactor/core';
import type { Coefficients } from './coefficients/coefficients.js';
import { factorByShape, hasIndecomposablePolytope } from './shape/shortcuts.js';
import { simplify } from './square-free.js';
import { degrees, hasMonomialFactor, substitute } from './terms/structure.js';

type Powers<E> = Power<Polynomial<E>>[];

/** Fills each term up to the total degree with a variable that g lacks. */
function homogenized<E>(g: Polynomial<E>, v: number): Polynomial<E> {
  const { width } = g.list;
  const [exponents, degree] = [g.list.exponents.slice(), g.totalDegree];
  for (let row = 0; row < exponents.length; row += width) {
    exponents[row + v] = exponents
      .subarray(row, row + width)
      .reduce((left, exponent) => left - exponent, degree);
  }
  return new Polynomial(sortTerms({ ...g.list, exponents }), g.variables);
}

/** A homogeneous f with no monomial factor has the factors that it has with one variable set to 1. */
function homogeneousFactors<E>(f: Polynomial<E>, run: Run): Powers<E> | undefined {
  const [least, greatest] = totalDegreeRange(f.list);
  if (least < greatest) return undefined;
  const v = degrees(f).findLastIndex((degree) => degree > 0);
  const { factors } = run.factor(
    substitute(
      f,
      f.variables.map((_, u) => (u === v ? f.ring.one : undefined)),
    ),
  );
  return factors.map(({ factor, multiplicity }) => ({ factor: homogenized(factor, v), multiplicity }));
}

function factorEach<E>(divisors: Powers<E>, run: Run): Powers<E> {
  return divisors.flatMap((part) =>
    run.factor(part.factor).factors.map(({ factor, multiplicity }) => ({
      factor,
      multiplicity: multiplicity * part.multiplicity,
    })),
  );
}

/** The irreducible factors, if the exponents of f lead to them. A monomial factor must be taken out first. */
function byShortcuts<E>(f: Polynomial<E>, run: Run): Powers<E> | undefined {
  if (!run.shortcuts || hasMonomialFactor(f)) return undefined;
  if (hasIndecomposablePolytope(f, run)) {
    run.emit('factor:found', { degree: f.totalDegree });
    return [{ factor: f, multiplicity: 1 }];
  }
  const homogeneous = homogeneousFactors(f, run);
  if (homogeneous) return homogeneous;
  const finding = factorByShape(f, run);
  return finding && ('divisors' in finding ? factorEach(finding.divisors, run) : finding.irreducibles);
}

/** For an f that is primitive, square-free and separable in variable number v. */
function irreduciblesOf<E>(f: Polynomial<E>, v: number, coefficients: Coefficients<E>, run: Run): Powers<E> {
  const all = degrees(f);
  // The cost of a sparse lift lies in its last stages, which are short when the high degrees come first.
  const others = [...all.keys()].filter((u) => u !== v && all[u] > 0).sort((a, b) => all[b] - all[a]);
  const order = [v, ...others].map((u) => f.variables[u]);
  const factors = all[v] === 1 ? [f] : coefficients.irreducibles(f.withVariables(order), run);
  return factors.map((factor) => {
    run.emit('factor:found', { degree: factor.totalDegree });
    return { factor: factor.withVariables(f.variables), multiplicity: 1 };
  });
}

/** The distinct irreducible factors of an f in normal form, themselves in normal form. */
export function factorPrimitive<E>(f: Polynomial<E>, coefficients: Coefficients<E>, run: Run): Powers<E> {
  if (f.totalDegree === 1) return [{ factor: f, multiplicity: 1 }];
  const throughParts = (): Powers<E> => {
    const step = simplify(f, coefficients, run);
    return typeof step === 'number' ? irreduciblesOf(f, step, coefficients, run) : factorEach(step, run);
  };
  const distinct: Powers<E> = [];
  for (const power of byShortcuts(f, run) ?? throughParts()) {
    const factor = coefficients.normalize(power.factor).primitive;
    const at = distinct.findIndex((other) => other.factor.equals(factor));
    if (at < 0) distinct.push({ factor, multiplicity: power.multiplicity });
    else distinct[at] = { factor, multiplicity: distinct[at].multiplicity + power.multiplicity };
  }
  return distinct;
}
