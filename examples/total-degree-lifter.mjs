// Lifts all the variables together, one total degree at a time. It needs no multivariate Diophantine equations, but
// moving the point to the origin makes a sparse polynomial dense.
//
//   polyfactor factor "x^2 - (y + z)^2" --plugin examples/total-degree-lifter.mjs --multivariate-lifter total-degree
import { Polynomial } from 'polyfactor';
import { diophantine } from 'polyfactor/toolkit';

/** @import { Term } from 'polyfactor' */

/** @type {(term: Term<unknown>) => number} The total degree in all variables but the first, which is x. */
const weight = ({ exponents }) => exponents.reduce((a, b) => a + b) - exponents[0];

/** @type {(f: Polynomial) => number} */
const highestWeight = (f) => f.terms().reduce((most, term) => Math.max(most, weight(term)), 0);

/**
 * The terms of least weight, as a polynomial in x for each monomial in the other variables.
 * @template E
 * @param {Polynomial<E>} f
 */
function lowestPart(f) {
  const terms = f.terms();
  const least = terms.reduce((low, term) => Math.min(low, weight(term)), Infinity);
  /** @type {Map<string, { monomial: number[], inX: import('polyfactor').Poly<E> }>} */
  const parts = new Map();
  const { polynomials } = f.ring;
  for (const { coefficient, exponents } of terms.filter((term) => weight(term) === least)) {
    const [power, ...monomial] = exponents;
    const sum = parts.get(monomial.join())?.inX ?? polynomials.zero;
    parts.set(monomial.join(), { monomial, inX: sum.add(polynomials.constant(coefficient).shift(power)) });
  }
  return [...parts.values()];
}

/** @type {import('polyfactor').MultivariateLifter} */
export default {
  role: 'multivariateLifter',
  name: 'total-degree',
  description: 'Lifts all variables at once, modulo the powers of the ideal of the point',

  lift({ field, polynomial, point, factors, leads }, run) {
    const solve = diophantine(factors);
    if (!solve) return undefined;
    const { variables } = polynomial;
    const [x, ...others] = variables.map((name) => Polynomial.variable(field, name, variables));
    /** @type {(f: typeof x, by: typeof point) => typeof x} */
    const translate = (f, by) =>
      others
        .reduce((g, y, v) => g.substitute(variables[v + 1], y.add(by[v])).withRing(field), f)
        .withVariables(variables);

    const f = translate(polynomial, point);
    // Each factor has its whole leading coefficient from the start, so the error is of lower degree in x than f.
    let lifted = factors.map((u, i) =>
      translate(leads[i], point)
        .multiply(x.power(u.degree))
        .add(Polynomial.fromDense(u.slice(0, u.degree), variables[0], variables)),
    );
    // The weights of true factors add up to that of f. Each round raises the least weight in the error.
    const most = highestWeight(f);
    while (lifted.reduce((sum, g) => sum + highestWeight(g), 0) <= most) {
      const error = f.subtract(lifted.reduce((g, h) => g.multiply(h, run.deadline)));
      if (error.isZero()) {
        const back = point.map((c) => field.negate(c));
        return lifted.map((g) => translate(g, back));
      }
      const solved = lowestPart(error).map(({ monomial, inX }) => ({ monomial, sigmas: solve(inX) }));
      run.count('equations solved', solved.length);
      lifted = lifted.map((g, i) => {
        const terms = solved.flatMap(({ monomial, sigmas }) =>
          sigmas[i].coefficients().map((coefficient, k) => ({ coefficient, exponents: [k, ...monomial] })),
        );
        return g.add(Polynomial.fromTerms(field, variables, terms));
      });
    }
    return undefined;
  },
};
