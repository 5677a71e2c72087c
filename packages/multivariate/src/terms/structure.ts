// A polynomial seen as one in a single variable. Variables go by their place in the polynomial's list.
import { degreesOf, newWords, Polynomial, sortTerms, type TermList } from '@polyfactor/core';

export function degrees(f: Polynomial): number[] {
  return degreesOf(f.list);
}

export function constantLike<E>(f: Polynomial<E>, value: E): Polynomial<E> {
  const { ring, width } = f.list;
  const coefficients = ring.isZero(value) ? [] : [value];
  return new Polynomial(
    { ring, width, exponents: newWords(width * coefficients.length), coefficients },
    f.variables,
  );
}

/** The product of the variables to these powers. */
export function monomialLike<E>(f: Polynomial<E>, exponents: readonly number[]): Polynomial<E> {
  return new Polynomial(
    { ...f.list, exponents: Uint32Array.from(exponents), coefficients: [f.ring.one] },
    f.variables,
  );
}

/** The exponent of one variable in each term. */
export function column({ exponents, width, coefficients }: TermList<unknown>, v: number): Uint32Array {
  const entries = newWords(coefficients.length);
  for (let term = 0; term < entries.length; term++) entries[term] = exponents[term * width + v];
  return entries;
}

/** f times a monomial whose exponents may be negative, as long as none of the results are. */
export function shifted<E>(f: Polynomial<E>, by: readonly number[]): Polynomial<E> {
  const { width, exponents: old } = f.list;
  if (by.every((exponent) => exponent === 0)) return f;
  const exponents = newWords(old.length);
  for (let row = 0; row < old.length; row += width)
    for (let v = 0; v < width; v++) exponents[row + v] = old[row + v] + by[v];
  return new Polynomial({ ...f.list, exponents }, f.variables);
}

/** The least exponent of each variable in a polynomial other than 0. */
export function lowDegrees({ list: { width, exponents } }: Polynomial): number[] {
  const least = Array.from(exponents.subarray(0, width));
  for (let row = width; row < exponents.length; row += width)
    for (let v = 0; v < width; v++) least[v] = Math.min(least[v], exponents[row + v]);
  return least;
}

/** f over the greatest monomial that divides it. */
export function withoutMonomial<E>(f: Polynomial<E>): Polynomial<E> {
  return shifted(
    f,
    lowDegrees(f).map((exponent) => -exponent),
  );
}

export function hasMonomialFactor(f: Polynomial): boolean {
  return lowDegrees(f).some((exponent) => exponent > 0);
}

/** The coefficients other than 0 of the powers of one variable, by exponent. */
export function coefficientsIn<E>(f: Polynomial<E>, v: number): Map<number, Polynomial<E>> {
  const { ring, width, exponents, coefficients } = f.list;
  const groups = new Map<number, number[]>();
  for (let term = 0; term < coefficients.length; term++) {
    const group = groups.get(exponents[term * width + v]);
    if (group) group.push(term);
    else groups.set(exponents[term * width + v], [term]);
  }
  const polynomialOf = (terms: readonly number[]): Polynomial<E> => {
    const rows = newWords(terms.length * width);
    for (let i = 0; i < terms.length; i++) {
      for (let u = 0; u < width; u++) rows[i * width + u] = u === v ? 0 : exponents[terms[i] * width + u];
    }
    return new Polynomial(
      { ring, width, exponents: rows, coefficients: terms.map((term) => coefficients[term]) },
      f.variables,
    );
  };
  return new Map([...groups].map(([exponent, terms]) => [exponent, polynomialOf(terms)]));
}

/** The inverse of {@link coefficientsIn}, in the ring and the variables of `like`. */
export function fromCoefficientsIn<E>(
  like: Polynomial<E>,
  v: number,
  parts: ReadonlyMap<number, Polynomial<E>>,
): Polynomial<E> {
  const { ring, width } = like.list;
  const descending = [...parts].sort(([i], [j]) => j - i);
  const coefficients: E[] = [];
  for (const [, { list }] of descending) for (const c of list.coefficients) coefficients.push(c);
  const exponents = newWords(coefficients.length * width);
  let row = 0;
  for (const [exponent, { list }] of descending) {
    exponents.set(list.exponents, row);
    for (const end = row + list.exponents.length; row < end; row += width) exponents[row + v] = exponent;
  }
  return new Polynomial(sortTerms({ ring, width, exponents, coefficients }), like.variables);
}

export function leadIn<E>(f: Polynomial<E>, v: number): Polynomial<E> {
  return coefficientsIn(f, v).get(degrees(f)[v]) ?? f;
}

/** f with another leading coefficient in the first variable. */
export function withLead<E>(f: Polynomial<E>, lead: Polynomial<E>): Polynomial<E> {
  return fromCoefficientsIn(f, 0, coefficientsIn(f, 0).set(degrees(f)[0], lead));
}

/** f with the variables that have a value here replaced by it. */
export function substitute<E>(f: Polynomial<E>, values: readonly (E | undefined)[]): Polynomial<E> {
  const { ring, width } = f.list;
  const exponents = f.list.exponents.slice();
  const coefficients = [...f.list.coefficients];
  values.forEach((value, v) => {
    if (value === undefined) return;
    const powers = [ring.one];
    for (let term = 0, at = v; term < coefficients.length; term++, at += width) {
      while (powers.length <= exponents[at]) powers.push(ring.multiply(powers[powers.length - 1], value));
      if (exponents[at] > 0) coefficients[term] = ring.multiply(coefficients[term], powers[exponents[at]]);
      exponents[at] = 0;
    }
  });
  return new Polynomial(sortTerms({ ring, width, exponents, coefficients }), f.variables);
}

/** The value of a polynomial that is free of the first variable, given values for the others. */
export function valueAt<E>(f: Polynomial<E>, point: readonly E[]): E {
  return substitute(f, [undefined, ...point]).leadingCoefficient;
}
