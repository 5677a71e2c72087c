// Factors in several variables by Kronecker's substitution, which needs no point, no leading coefficients and no lift.
//
//   polyfactor factor "x^3 - y^3" --plugin examples/kronecker-method.mjs --method kronecker
import { Polynomial, Z } from 'polyfactor';
import { isFiniteField } from 'polyfactor/toolkit';

/** @typedef {import('polyfactor').Poly<unknown>} Poly */

/** Images of a higher degree than this are left to `auto`. */
const LONGEST_IMAGE = 256;

/** @type {(f: Polynomial) => number[]} */
const radicesOf = (f) => f.variables.map((name) => f.degree(name) + 1);

/**
 * Reads the exponents of a term as the digits of one exponent: with radices 3 and 10, x²y⁷ becomes t²⁷. This respects
 * products and keeps the leading term first, so a divisor in normal form has an image in normal form.
 * @param {Polynomial} f
 */
function substitution(f) {
  const radices = radicesOf(f);
  const weights = radices.map((_, v) => radices.slice(v + 1).reduce((a, b) => a * b, 1));
  const terms = f.terms().map(({ coefficient, exponents }) => ({
    coefficient,
    exponents: [exponents.reduce((sum, e, v) => sum + e * weights[v], 0)],
  }));
  /** @type {(k: number) => number[]} */
  const digitsOf = (k) => weights.map((weight, v) => Math.floor(k / weight) % radices[v]);
  /** @type {(g: Poly) => Polynomial} */
  const preimage = (g) =>
    Polynomial.fromTerms(
      f.ring,
      f.variables,
      g.coefficients().map((coefficient, k) => ({ coefficient, exponents: digitsOf(k) })),
    );
  return { image: Polynomial.fromTerms(f.ring, ['t'], terms), preimage };
}

/** @type {import('polyfactor').Method} */
export default {
  role: 'method',
  name: 'kronecker',
  description: 'Packs all variables into one, and searches the divisors of that image',
  parameters: {
    divisors: { description: 'The most divisors to search', default: 512, integer: true, minimum: 0 },
  },
  supports: (f) =>
    (f.ring.name === Z.name || isFiniteField(f.ring)) &&
    f.usedVariables().length > 1 &&
    radicesOf(f).reduce((a, b) => a * b) <= LONGEST_IMAGE,

  factor(f, run, parameters) {
    const { image, preimage } = substitution(f);
    const { unit, factors: pieces } = run.factor(image);
    if (
      pieces.reduce((count, { multiplicity }) => count * (multiplicity + 1), 1) > Number(parameters.divisors)
    ) {
      const fallback = run.choose('method', f, 'multivariate');
      return fallback.strategy.factor(f, run, fallback.parameters);
    }

    let divisors = [f.ring.polynomials.one];
    for (const { factor, multiplicity } of pieces) {
      const powers = Array.from({ length: multiplicity + 1 }, (_, e) => factor.toDense().power(e));
      divisors = divisors.flatMap((divisor) => powers.map((power) => divisor.multiply(power)));
    }
    // Low degrees go first, so the factors of a reducible divisor are gone before its turn.
    divisors.sort((a, b) => a.degree - b.degree);
    let rest = divisors[divisors.length - 1];
    const factors = [];
    for (const divisor of divisors.slice(1)) {
      run.deadline.check();
      let multiplicity = 0;
      for (let cofactor; (cofactor = rest.divideExactly(divisor)); rest = cofactor, multiplicity++) {
        run.count('divisors tried');
        // The preimages multiply as the images do just when no digit carries.
        const [g, h, whole] = [divisor, cofactor, rest].map(preimage);
        if (f.variables.some((name) => g.degree(name) + h.degree(name) !== whole.degree(name))) break;
      }
      if (multiplicity > 0) factors.push({ factor: preimage(divisor), multiplicity });
    }
    return { unit, factors };
  },
};
