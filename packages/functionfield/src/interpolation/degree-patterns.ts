import { galoisField, Polynomial, type Run } from '@polyfactor/core';
import { degrees, reduced, type Reduction, substitute } from '@polyfactor/multivariate';
import type { Element } from '../algebraic/flat.js';
import type { Fibre, Fibres, Residue } from './fibre.js';

/** The test ends after this many images in a row that rule out no degree. */
const PATIENCE = 3;

/** The way into the least of the fields of a fibre. */
export function leastFieldOf(fibre: Fibre, run: Run): Reduction<Element, Residue> {
  const [modulus] = run
    .factor(Polynomial.fromDense(fibre.modulus, 'w'))
    .factors.map(({ factor }) => factor.toDense())
    .sort((a, b) => a.degree - b.degree);
  const field = galoisField(fibre.field.ground, modulus.coefficients());
  return { field, reduce: (c) => field.fromCoordinates(fibre.reduce(c).coefficients()) };
}

/** The degrees of the factors of f at a random point, in the least field of the fibre, if it keeps its degree there. */
function patternIn(fibre: Fibre, f: Polynomial<Element>, run: Run): number[] | undefined {
  const reduction = leastFieldOf(fibre, run);
  const { field } = reduction;
  const image = substitute(
    reduced(f, reduction),
    f.variables.map((_, v) => (v === 0 ? undefined : field.random(run.random))),
  );
  if (image.totalDegree < degrees(f)[0]) return undefined;
  return run
    .factor(image)
    .factors.flatMap(({ factor, multiplicity }) => new Array<number>(multiplicity).fill(factor.totalDegree));
}

/**
 * A shortcut, for an f that is primitive in its first variable. The degree of a factor is a sum of degrees of factors
 * in every image, so f is irreducible if the images have no such sum in common but 0 and the whole.
 */
export function isIrreducibleByDegrees(fibres: Fibres, f: Polynomial<Element>, run: Run): boolean {
  const whole = 1n << BigInt(degrees(f)[0]);
  let possible = whole - 2n;
  for (let idle = 0; possible !== 0n && idle < PATIENCE;) {
    const pattern = fibres.atRandom((fibre) => patternIn(fibre, f, run));
    const sums = pattern?.reduce((set, degree) => set | (set << BigInt(degree)), 1n) ?? possible;
    idle = (possible & sums) === possible ? idle + 1 : 0;
    possible &= sums;
  }
  return possible === 0n;
}
