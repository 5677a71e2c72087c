import { type FieldContext, formatProduct, PolyfactorError, Polynomial, Q, rational } from '@polyfactor/core';
import { equationOf, type Quotient, type Step } from './steps.js';
import { Subfield } from './subfield.js';

/**
 * Proves a tower to be a field from the bottom up: each equation is irreducible over the field of the steps before it.
 * That takes no primitive element, and as a rule only a few degree patterns.
 * @throws `not-a-field`, with the first equation that is reducible
 */
export function proveTower(tower: Quotient, steps: readonly Step[], context: FieldContext): void {
  steps.forEach((step, i) => {
    if (step.degree === 1) return;
    const [name, coefficients] = [tower.generators[step.generator], equationOf(tower, step)];
    const requireIrreducible = <E>(equation: Polynomial<E>): void => {
      const { factors } = context.factor(equation);
      if (factors.length === 1 && factors[0].multiplicity === 1) return;
      const product = formatProduct({ unit: equation.ring.one, factors }, equation.ring);
      throw new PolyfactorError(
        'not-a-field',
        `${tower.name} is not a field: the equation of ${name} is a multiple of ${product}, so ${factors[0].factor.toString()} is a zero divisor`,
      );
    };
    if (i === 0) {
      const rationals = coefficients.map(({ numerators, denominator }) =>
        rational(numerators[0], denominator),
      );
      return requireIrreducible(Polynomial.fromCoefficients(Q, name, rationals));
    }
    const below = new Subfield(tower, steps.slice(0, i));
    requireIrreducible(
      Polynomial.fromDense(below.restrict(tower.polynomials.fromCoefficients(coefficients)), name),
    );
  });
}
