import { type Deadline, Polynomial } from '@polyfactor/core';
import { constantLike } from '@polyfactor/multivariate';
import { inGround } from '@polyfactor/numberfield';
import type { Element, FlatField } from './flat.js';

/** The multiple of f ≠ 0 by an element of the ground field that has no denominator and no content. */
export function primitiveAssociate<K>(
  flat: FlatField<K>,
  f: Polynomial<Element>,
  deadline: Deadline,
): Polynomial<Element> {
  const { vectors, domain } = flat.field.algebra;
  const { ring } = domain;
  const { coefficients } = f.list;
  const { common, scales } = vectors.commonDenominator(coefficients.map(({ denominator }) => denominator));
  const rows = coefficients.map(({ numerators }, i) =>
    numerators.map((entry) => ring.multiply(entry, scales[i])),
  );
  let content = ring.zero;
  for (const entry of rows.flat()) {
    deadline.check();
    if (!ring.isZero(entry) && (ring.isZero(content) || ring.divide(entry, content) === undefined))
      content = domain.gcd(content, entry);
    if (ring.equals(content, ring.one)) break;
  }
  // The first entry leads with a positive integer, or over a finite field with 1.
  const first = rows[0].findLast((entry) => !ring.isZero(entry));
  const divisor = ring.multiply(content, ring.divide(first, domain.gcd(first, ring.zero)));
  if (ring.equals(common, ring.one) && ring.equals(divisor, ring.one)) return f;
  const elements = rows.map((row) => ({
    numerators: row.map((entry) => ring.divide(entry, divisor)),
    denominator: ring.one,
  }));
  return new Polynomial({ ...f.list, coefficients: elements }, f.variables);
}

/** The primitive associate of the monic multiple of f ≠ 0 (Javadi and Monagan, Definition 1). */
export function monicAssociate<K>(
  flat: FlatField<K>,
  f: Polynomial<Element>,
  deadline: Deadline,
): Polynomial<Element> {
  const { field } = flat;
  if (f.isConstant()) return constantLike(f, field.one);
  if (inGround(field, f.leadingCoefficient) !== undefined) return primitiveAssociate(flat, f, deadline);
  const [a, b] = [f, constantLike(f, field.inverse(f.leadingCoefficient))].map(
    (g) => flat.flatten(g).numerator,
  );
  return primitiveAssociate(flat, flat.unflatten(flat.multiply(a, b, deadline)), deadline);
}

/** The normal form of a factor: monic, and where there are parameters with its denominators cleared. */
export function normalize<K>(
  flat: FlatField<K>,
  f: Polynomial<Element>,
  deadline: Deadline,
): { unit: Element; primitive: Polynomial<Element> } {
  const { field, parameters } = flat;
  const lead = f.leadingCoefficient;
  if (parameters.length === 0) return { unit: lead, primitive: f.scale(field.inverse(lead)) };
  const primitive = monicAssociate(flat, f, deadline);
  return { unit: field.multiply(lead, field.inverse(primitive.leadingCoefficient)), primitive };
}

/** A stand-in for the normal form that takes no inverse in the field, and so leaves f no larger than it was. */
export function withoutContent<K>(
  flat: FlatField<K>,
  f: Polynomial<Element>,
  deadline: Deadline,
): { unit: Element; primitive: Polynomial<Element> } {
  const { field } = flat;
  if (f.isConstant()) return { unit: f.leadingCoefficient, primitive: constantLike(f, field.one) };
  const primitive = primitiveAssociate(flat, f, deadline);
  if (primitive === f) return { unit: field.one, primitive };
  const { domain, vectors } = field.algebra;
  const { numerators, denominator } = f.leadingCoefficient;
  const at = numerators.findIndex((entry) => !domain.ring.isZero(entry));
  const ratio = domain.join(
    numerators[at],
    domain.ring.multiply(denominator, primitive.leadingCoefficient.numerators[at]),
  );
  return { unit: vectors.single(0, ...domain.split(ratio)), primitive };
}
