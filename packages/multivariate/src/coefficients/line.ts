import { type FiniteField, type Poly, Polynomial, type Run } from '@polyfactor/core';
import { upToConstants } from '../distributors/shares.js';
import type { Split } from '../hensel/driver.js';
import { Evaluator } from '../images/evaluator.js';
import { interpolator } from '../images/interpolation.js';
import { distinctUnits, randomUnit } from '../images/sparse-interpolation.js';
import { leadIn, substitute } from '../terms/structure.js';

const PLANE = ['x', 'y'];

/** f(x, point + y·direction), as its coefficients of x⁰, x¹, … in y. */
function onLine<E>(
  field: FiniteField<E>,
  f: Polynomial<E>,
  point: readonly E[],
  direction: readonly E[],
  run: Run,
): Poly<E>[] {
  const evaluator = new Evaluator(f);
  const degree = Math.min(
    f.totalDegree,
    evaluator.degrees.slice(1).reduce((sum, d) => sum + d),
  );
  const nodes = distinctUnits(field, degree + 1, run);
  const values = nodes.map((y) => {
    run.deadline.check();
    const at = point.map((start, v) => field.add(start, field.multiply(y, direction[v])));
    return evaluator.inVariable(evaluator.weighted([undefined, ...at]), 0);
  });
  return interpolator(field.polynomials, nodes, evaluator.degrees[0] + 1)?.(values) ?? [];
}

/** From the coefficients of x⁰, x¹, … in y. */
function inPlane<E>(ring: FiniteField<E>, rows: readonly Poly<E>[]): Polynomial<E> {
  const exponents: number[] = [];
  const coefficients: E[] = [];
  for (let i = rows.length - 1; i >= 0; i--) {
    for (let j = rows[i].degree; j >= 0; j--) {
      const c = rows[i].coefficient(j);
      if (ring.isZero(c)) continue;
      coefficients.push(c);
      exponents.push(i, j);
    }
  }
  return new Polynomial({ ring, width: 2, exponents: Uint32Array.from(exponents), coefficients }, PLANE);
}

/**
 * Over a finite field an image in one variable splits too far. But most lines keep the factors irreducible (Bertini;
 * Kaltofen 1985), so the bivariate image on a line through the point says how to group the factors there.
 */
export function splitOnLine<E>(
  field: FiniteField<E>,
  f: Polynomial<E>,
  point: readonly E[],
  run: Run,
): Split<E> | undefined {
  const evaluator = new Evaluator(f);
  const image = evaluator.inVariable(evaluator.weighted([undefined, ...point]), 0);
  if (image.degree < evaluator.degrees[0] || image.gcd(image.derivative()).degree > 0) return undefined;
  const direction = point.map(() => randomUnit(field, run.random));
  const { factors: powers } = run.factor(inPlane(field, onLine(field, f, point, direction, run)));
  const factors = powers.map(({ factor }) => factor).filter((factor) => factor.degree(PLANE[0]) > 0);
  const contents = powers.filter(({ factor }) => !factors.includes(factor));
  const content = field.polynomials.product(
    contents.map(({ factor, multiplicity }) => factor.toDense().power(multiplicity)),
  );
  return {
    factors: factors.map((factor) => substitute(factor, [undefined, field.zero]).toDense()),
    images: {
      kind: 'values',
      ...upToConstants(
        factors.map((factor) => leadIn(factor, 0).toDense()),
        content,
      ),
      imageOf: (g) => onLine(field, g, point, direction, run)[0],
    },
  };
}
