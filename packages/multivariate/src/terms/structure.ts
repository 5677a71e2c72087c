// A polynomial seen as one in a single variable. Variables go by their place in the polynomial's list.
import { degreesOf, newWords, Polynomial, type Ring, sortTerms, type TermList } from '@polyfactor/core';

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

/** The least exponent of each variable in a polynomial other than 0. It is most often 0, and then near the end. */
export function lowDegrees({ list: { width, exponents } }: Polynomial): number[] {
  const least = new Array<number>(width).fill(0);
  for (let v = 0; v < width; v++) {
    let low = exponents[v];
    for (let at = exponents.length - width + v; at >= 0 && low > 0; at -= width)
      low = Math.min(low, exponents[at]);
    least[v] = low;
  }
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

/** The terms of the highest degree in the first variable, which come first. */
function leadingTerms<E>(f: Polynomial<E>): Polynomial<E> {
  const { width, exponents, coefficients } = f.list;
  let count = 0;
  while (count < coefficients.length && exponents[count * width] === exponents[0]) count++;
  const list = {
    ...f.list,
    exponents: exponents.subarray(0, count * width),
    coefficients: coefficients.slice(0, count),
  };
  return new Polynomial(list, f.variables);
}

export function leadIn<E>(f: Polynomial<E>, v: number): Polynomial<E> {
  return coefficientsIn(v === 0 ? leadingTerms(f) : f, v).get(degrees(f)[v]) ?? f;
}

/** f with another leading coefficient in the first variable. */
export function withLead<E>(f: Polynomial<E>, lead: Polynomial<E>): Polynomial<E> {
  return fromCoefficientsIn(f, 0, coefficientsIn(f, 0).set(degrees(f)[0], lead));
}

/** The powers of a value, found as they are needed. */
function powersOf<E>(ring: Ring<E>, value: E): (exponent: number) => E {
  const powers = [ring.one];
  return (exponent) => {
    while (powers.length <= exponent) powers.push(ring.multiply(powers[powers.length - 1], value));
    return powers[exponent];
  };
}

/** f with the variables that have a value here replaced by it. */
export function substitute<E>(f: Polynomial<E>, values: readonly (E | undefined)[]): Polynomial<E> {
  const { ring, width } = f.list;
  const exponents = f.list.exponents.slice();
  const coefficients = f.list.coefficients.slice();
  // From the last variable on, terms that come to agree are neighbours, so each pass leaves fewer for the next.
  for (let v = values.length - 1; v >= 0; v--) {
    const value = values[v];
    if (value === undefined) continue;
    const power = powersOf(ring, value);
    let kept = 0;
    for (let term = 0, row = 0; term < coefficients.length; term++, row += width) {
      const exponent = exponents[row + v];
      const c = exponent > 0 ? ring.multiply(coefficients[term], power(exponent)) : coefficients[term];
      exponents[row + v] = 0;
      let u = width - 1;
      while (kept > 0 && u >= 0 && exponents[row + u] === exponents[(kept - 1) * width + u]) u--;
      if (u < 0) coefficients[kept - 1] = ring.add(coefficients[kept - 1], c);
      else {
        for (let w = 0; w < width; w++) exponents[kept * width + w] = exponents[row + w];
        coefficients[kept++] = c;
      }
    }
    coefficients.length = kept;
  }
  const rows = exponents.subarray(0, coefficients.length * width);
  return new Polynomial(sortTerms({ ring, width, exponents: rows, coefficients }), f.variables);
}

/** The value of a polynomial that is free of the first variable, given values for the others. */
export function valueAt<E>(f: Polynomial<E>, point: readonly E[]): E {
  return substitute(f, [undefined, ...point]).leadingCoefficient;
}
