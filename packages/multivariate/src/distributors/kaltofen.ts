import type {
  DistributionProblem,
  LeadingCoeffDistributor,
  Poly,
  Polynomial,
  Power,
  Run,
} from '@polyfactor/core';
import { degrees, leadIn, substitute } from '../terms/structure.js';
import { shareOf, shares, upToConstants } from './shares.js';

/** It needs no prime divisors, since the leading coefficients of a bivariate image are polynomials themselves. */
export const kaltofen: LeadingCoeffDistributor = {
  role: 'leadingCoeffDistributor',
  name: 'kaltofen',
  description: 'Reads the leading coefficients from the factors of bivariate images',
  citation: 'Kaltofen, Sparse Hensel Lifting (1985)',
  // With two variables, the bivariate image is the problem itself.
  supports: ({ polynomial, hasParameters }) => polynomial.variables.length > 2 && !hasParameters,
  distribute<E>(problem: DistributionProblem<E>, run: Run): Polynomial<E>[] | undefined {
    const { factors: powers } = problem.factoredLead();
    const exponents = problem.factors.map(() => powers.map(() => 0));
    for (let open = powers; open.length > 0;) {
      const y = degrees(open[0].factor).findIndex((degree) => degree > 0);
      const visible = powers.filter(({ factor }) => degrees(factor)[y] > 0);
      const rows = sharesIn(problem, y, visible, run);
      if (!rows) return undefined;
      rows.forEach((row, i) => visible.forEach((power, j) => (exponents[i][powers.indexOf(power)] = row[j])));
      open = open.filter((power) => !visible.includes(power));
    }
    return exponents.map((row) => shareOf(problem.polynomial, powers, row));
  },
};

/** The shares of the factors of the leading coefficient that depend on variable number y. */
function sharesIn<E>(
  { polynomial, point, factors }: DistributionProblem<E>,
  y: number,
  powers: readonly Power<Polynomial<E>>[],
  run: Run,
): number[][] | undefined {
  const values = [undefined, ...point];
  const keepingY = (f: Polynomial<E>): Polynomial<E> => substitute(f, values.with(y, undefined));
  const { one } = polynomial.ring.polynomials;
  const leads = factors.map(() => one);
  let content: Poly<E> = one;
  for (const { factor, multiplicity } of run.factor(keepingY(polynomial)).factors) {
    const [image, lead] = [substitute(factor, values).toDense(), leadIn(factor, 0).toDense()];
    const owner = factors.findIndex((u) => u.gcd(image).degree === image.degree);
    // A factor that spans two of the univariate ones shows that those are extraneous.
    if (owner < 0) return undefined;
    if (image.degree > 0) leads[owner] = leads[owner].multiply(lead);
    else content = content.multiply(lead.power(multiplicity));
  }
  const images = powers.map(({ factor, multiplicity }) => ({
    factor: keepingY(factor).toDense(),
    multiplicity,
  }));
  return shares(upToConstants(leads, content), images, one);
}
