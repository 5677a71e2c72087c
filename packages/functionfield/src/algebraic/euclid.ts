import type { Deadline, Polynomial } from '@polyfactor/core';
import { coefficientsIn, constantLike, degrees, leadIn, quotientOf, shifted } from '@polyfactor/multivariate';
import { normalize } from './associates.js';
import type { Element, FlatField } from './flat.js';

/**
 * The gcd in normal form by primitive remainder sequences. It is for extensions of GF(p)(t), which have no integers to
 * swell, and it suits small inputs only.
 */
export function euclideanGcd<K>(
  flat: FlatField<K>,
  a: Polynomial<Element>,
  b: Polynomial<Element>,
  deadline: Deadline,
): Polynomial<Element> {
  const normal = (f: Polynomial<Element>): Polynomial<Element> =>
    f.isZero() ? f : normalize(flat, f, deadline).primitive;
  if (a.isZero() || b.isZero()) return normal(a.add(b));
  if (a.isConstant() || b.isConstant()) return constantLike(a, a.ring.one);
  const v = degrees(a).findIndex((degree) => degree > 0);
  const content = (f: Polynomial<Element>): Polynomial<Element> =>
    [...coefficientsIn(f, v).values()].reduce(
      (common, c) => euclideanGcd(flat, common, c, deadline),
      constantLike(f, f.ring.zero),
    );
  const primitive = (f: Polynomial<Element>): Polynomial<Element> =>
    f.isZero() ? f : normal(quotientOf(f, content(f), deadline));

  const common = euclideanGcd(flat, content(a), content(b), deadline);
  for ([a, b] = [primitive(a), primitive(b)]; !b.isZero(); [a, b] = [b, primitive(a)]) {
    for (let gap; !a.isZero() && (gap = degrees(a)[v] - degrees(b)[v]) >= 0; deadline.check()) {
      const step = shifted(
        b.multiply(leadIn(a, v), deadline),
        a.variables.map((_, u) => (u === v ? Number(gap) : 0)),
      );
      a = a.multiply(leadIn(b, v), deadline).subtract(step);
    }
  }
  return normal(a.multiply(common, deadline));
}
