import { type Poly, ringPower, unitInverse } from '@polyfactor/core';
import { generatorsOf } from '../linear-forms.js';
import type { QuotientField } from '../quotient/field.js';
import type { Vector } from '../quotient/vectors.js';

/**
 * More roots of f = h(x^k) from some that are known. Its roots are closed under the k-th roots of
 * unity, among which are −1 for an even k, and the quotient of the last root by any with the same k-th power.
 */
export function rotatedRoots<E>(f: Poly<E>, known: readonly E[]): E[] {
  const [field, k] = [f.ring.base, f.deflation()];
  if (k === 1 || field.isZero(f.coefficient(0))) return [];
  const units = k % 2 === 0 ? [field.negate(field.one)] : [];
  const last = known[known.length - 1];
  const power = ringPower(field, last, k);
  const partner = known.slice(0, -1).find((root) => field.equals(ringPower(field, root, k), power));
  if (partner !== undefined) {
    // At a root r, f(0) = −r·(f − f(0))/x, which gives 1/r with no division by r.
    const inverse = field.multiply(
      f.slice(1).evaluate(partner),
      unitInverse(field, field.negate(f.coefficient(0))),
    );
    units.push(field.multiply(last, inverse));
  }
  const all = [...known];
  for (const root of all) {
    for (const unit of all.length < f.degree ? units : []) {
      const next = field.multiply(root, unit);
      if (!all.some((other) => field.equals(other, next))) all.push(next);
    }
  }
  return all.slice(known.length);
}

/**
 * Distinct roots of f that take no search: generators of a field with several, as in a splitting field, and their
 * rotations. Only a generator that is absent from f and has no higher degree is tried.
 */
export function rootsAmongGenerators<R, G>(field: QuotientField<R, G>, f: Poly<Vector<R>>): Vector<R>[] {
  const { basis, domain } = field.algebra;
  const used = basis.filter((_, i) =>
    f.coefficients().some(({ numerators }) => !domain.ring.isZero(numerators[i])),
  );
  const roots: Vector<R>[] = [];
  (field.generators.length > 1 ? generatorsOf(field) : []).forEach((x, i) => {
    if (used.some((monomial) => monomial[i] > 0) || basis.some((monomial) => monomial[i] >= f.degree)) return;
    if (roots.some((root) => field.equals(root, x)) || !field.isZero(f.evaluate(x))) return;
    roots.push(x);
    roots.push(...rotatedRoots(f, roots));
  });
  return roots;
}
