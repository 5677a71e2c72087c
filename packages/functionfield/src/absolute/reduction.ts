// The least field from one prime. Where a fibre has a simple root modulo p, the
// factor of f modulo p through that smooth point is absolutely irreducible. It divides the image of a true absolute
// factor, so it bounds the number of conjugates, and as a rule it is that image.
import { type Conjugates, type Poly, type Polynomial, symbolsOf } from '@polyfactor/core';
import { substitute } from '@polyfactor/multivariate';
import { monicFactors } from '@polyfactor/numberfield';
import { equationFromLift } from './equation.js';
import { type Fibre, smoothPoint } from './fibres.js';
import { conjugatesOver, type Search } from './over-field.js';
import {
  denseImage,
  hasLinearPlaces,
  isSquareFree,
  type LinearPlace,
  linearPlaces,
  someRoot,
  sparseImage,
} from './places.js';
import { tidied } from './tidying.js';

/** The class of an irreducible f over Q or a number field, unless the prime turns out to be a bad one. */
export function conjugatesByReduction<E>(
  f: Polynomial<E>,
  fibre: Fibre<E>,
  search: Search,
): Conjugates | undefined {
  const { run } = search;
  for (const place of hasLinearPlaces(f.ring) ? linearPlaces(f.ring, run) : []) {
    const u = denseImage(place, fibre.image)?.monic();
    const root = u && isSquareFree(u) ? someRoot(u, run) : undefined;
    const image = root === undefined ? undefined : sparseImage(place, f);
    const factors = image && run.factor(image).factors;
    const prime = Number(place.ground.order);
    run.emit('prime:tried', { prime, usable: factors !== undefined, factors: factors?.length });
    if (!image || !factors || root === undefined) continue;

    const point = fibre.point.map((value) => (value === undefined ? undefined : residueOf(place, value, f)));
    if (factors.length === 1 && factors[0].multiplicity === 1) {
      const smooth = smoothPoint(image, point, place.ground.polynomials.fromIntegers([-root, 1n]));
      const symbols = [...symbolsOf(f.ring)].map(
        ([name, value]) => [name, `${residueOf(place, value, f)}`] as const,
      );
      const values = { ...Object.fromEntries(symbols), ...smooth.values };
      return { factor: f, conjugates: 1, evidence: { prime, points: [{ ...smooth, values }] } };
    }
    for (const { factor } of factors) {
      const local = substitute(factor, point).toDense();
      if (local.evaluate(root) !== 0n) continue;
      const conjugates = f.totalDegree / factor.totalDegree;
      const isShare =
        conjugates > 1 && Number.isInteger(conjugates) && local.degree * conjugates === fibre.image.degree;
      const equation = isShare ? equationOf(fibre.image, local.monic(), place, search) : undefined;
      return equation && conjugatesOver(f, tidied(f, equation, search), search);
    }
  }
  return undefined;
}

function residueOf<E>(place: LinearPlace<E>, value: E, { ring }: Polynomial<E>): bigint | undefined {
  return place.residues([value, ring.one])?.[0];
}

/** The equation of the field of the factor of u that has this image. A factor of u itself serves if it has the right degree. */
function equationOf<E>(
  u: Poly<E>,
  local: Poly<bigint>,
  place: LinearPlace<E>,
  { run }: Search,
): Poly<E> | undefined {
  if (local.degree === 1) return u;
  const degree = u.degree / local.degree;
  const own = monicFactors(u, run).find(({ factor }) => factor.degree === degree);
  return own?.factor ?? run.stage('least-field', { degree }, () => equationFromLift(u, local, place, run));
}
