import { DegreeSet, type Poly, primePlace, type Run } from '@polyfactor/core';
import { tryPlace } from '@polyfactor/zx';
import type { Algebraic } from '../modular/image.js';
import type { NumberField } from '../number-field.js';
import { imageAt, pointsOf } from './points.js';

/** The most degree patterns that are compared. A quadratic that is irreducible splits at half of the points. */
const MOST_PATTERNS = 8;
/** Microseconds of search that each unit of n·deg f is worth, in a simple field and in one of several steps. */
const WORTH = { simple: 30, tower: 150 };

/**
 * Narrows the degrees that a factor of a monic f may have. Where f stays square-free at a point, each of them is a
 * sum of degrees of factors modulo p.
 * @param suffices ends the search early
 */
export function narrowDegrees(
  field: NumberField,
  f: Poly<Algebraic>,
  degrees: DegreeSet,
  suffices: (degrees: DegreeSet) => boolean,
  run: Run,
): DegreeSet {
  const { steps, dimension } = field;
  if (!steps || suffices(degrees)) return degrees;
  const worth = (steps.length === 1 ? WORTH.simple : WORTH.tower) * dimension * f.degree;
  const costOfPrime = 30 + 2 * steps[0].degree;
  const primes = worth / costOfPrime;
  return run.stage('degree-patterns', { degree: f.degree }, () => {
    let patterns = 0;
    for (const point of pointsOf(field, primes)) {
      const image = imageAt(point, f);
      const pattern = image && tryPlace(image, primePlace(point.prime), run)?.pattern.degrees;
      run.emit('prime:tried', {
        prime: Number(point.prime),
        usable: pattern !== undefined,
        factors: pattern?.length,
        degrees: pattern,
      });
      if (!pattern) continue;
      degrees = degrees.intersect(DegreeSet.ofSums(pattern));
      if (++patterns === MOST_PATTERNS || suffices(degrees)) break;
    }
    return degrees;
  });
}
