import { type Poly, Polynomial, type Product, type Run } from '@polyfactor/core';
import { rootsAmongGenerators } from '@polyfactor/numberfield';
import { FunctionField } from './field.js';
import { inNormalForm } from './results.js';

/**
 * A shortcut for one variable over a tower. The generators of a splitting field are roots of the polynomial, and
 * dividing by them leaves little or nothing to factor.
 */
export function factorByGenerators(f: Polynomial, run: Run): Product<unknown> | undefined {
  const { ring: field, variables } = f;
  const [x, ...others] = f.usedVariables();
  if (!run.skipsRoles || !(field instanceof FunctionField) || others.length > 0) return undefined;
  let rest = f.toDense() as Poly<typeof field.one>;
  const powers = rootsAmongGenerators(field, rest).map((root) => {
    const linear = field.polynomials.fromCoefficients([field.negate(root), field.one]);
    let multiplicity = 0;
    for (let quotient; (quotient = rest.divideExactly(linear)); multiplicity++) rest = quotient;
    return { factor: Polynomial.fromDense(linear, x, variables), multiplicity };
  });
  if (powers.length === 0) return undefined;
  const { factors } = run.factor(Polynomial.fromDense(rest, x, variables));
  return inNormalForm(f, [...powers, ...factors], run);
}
