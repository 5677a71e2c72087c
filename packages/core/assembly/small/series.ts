// Polynomials in x whose coefficients are power series in y₁ … y_k, cut off above a total degree, the order.
// A series has one row, a polynomial in x, for each monomial in the y.
import { allocate } from '../shared/arena';
import { at } from '../shared/lanes';
import { m, trimmedLength } from '../word/residues';
import { List, newList } from './list';
import { Poly, polyAt } from './poly';
import { powerOf } from './terms';

/** The monomials up to one order, in descending lexicographic order, so that 1 is the last. */
@unmanaged
export class Monomials {
  variables: i32;
  order: i32;
  count: i32;
  /** Each monomial as a number in base order + 1, with y₁ highest. The code of a product is the sum of the codes. */
  codes: List<i32>;
  degrees: List<i32>;
  /** Each as `Terms` writes it, with yⱼ for variable j. */
  packed: usize;
  /** The row of each code. */
  rows: List<i32>;
}

function enumerate(all: Monomials, variable: i32, code: i32, degree: i32, packed: u64): void {
  if (variable > all.variables) {
    all.rows.set(code, all.count);
    store<u64>(all.packed + 8 * all.count++, packed);
    all.codes.push(code);
    all.degrees.push(degree);
  } else {
    for (let e = all.order - degree; e >= 0; e--)
      enumerate(all, variable + 1, code * (all.order + 1) + e, degree + e, packed + powerOf(variable, e));
  }
}

/** The number of monomials of at most this degree. */
export function countMonomials(variables: i32, order: i32): f64 {
  let count: f64 = 1;
  for (let j = 1; j <= variables; j++) count = (count * (order + j)) / j;
  return count;
}

/** The code of yⱼ, and for j = 0 the number of codes. */
export function codeOf(variables: i32, order: i32, j: i32): i32 {
  let code = 1;
  for (; j < variables; j++) code *= order + 1;
  return code;
}

export function monomialsUpTo(variables: i32, order: i32): Monomials {
  const count = <i32>countMonomials(variables, order);
  const all = changetype<Monomials>(allocate(offsetof<Monomials>()));
  all.variables = variables;
  all.order = order;
  all.count = 0;
  all.codes = newList<i32>(count);
  all.degrees = newList<i32>(count);
  all.packed = allocate(8 * count);
  all.rows = newList<i32>(codeOf(variables, order, 0));
  enumerate(all, 1, 0, 0, 0);
  return all;
}

/** A row is its length and then `width` words, of which those past the length may be anything. */
@unmanaged
export class Series {
  data: usize;
  width: i32;

  /** @inline */
  row(i: i32): usize {
    return at(this.data, i * (this.width + 1) + 1);
  }

  /** @inline */
  lengthOf(i: i32): i32 {
    return load<i32>(this.row(i) - 4);
  }

  /** @inline */
  setLength(i: i32, length: i32): void {
    store<i32>(this.row(i) - 4, length);
  }

  /** @inline */
  coefficient(i: i32, k: i32): u32 {
    return k < this.lengthOf(i) ? load<u32>(at(this.row(i), k)) : 0;
  }

  poly(i: i32): Poly {
    return polyAt(this.row(i), this.lengthOf(i));
  }

  setPoly(i: i32, f: Poly): void {
    for (let k = 0; k < f.length; k++) store<u32>(at(this.row(i), k), f.get(k));
    this.setLength(i, f.length);
  }

  /** Makes the first `length` words of a row valid. @inline */
  widen(i: i32, length: i32): void {
    for (let k = this.lengthOf(i); k < length; k++) store<u32>(at(this.row(i), k), 0);
    this.setLength(i, max(length, this.lengthOf(i)));
  }

  /** Adds a·b to row i. */
  addProduct(i: i32, a: usize, aLength: i32, b: usize, bLength: i32): void {
    if (!aLength || !bLength) return;
    const length = aLength + bLength - 1;
    this.widen(i, length);
    // Taking a multiple of m away keeps a sum below 2^63, where it has room for one more product.
    const excess = (<u64>m) << 32;
    for (let k = 0, out = this.row(i); k < length; k++, out += 4) {
      let sum = <u64>load<u32>(out);
      for (let j = max(0, k - bLength + 1), last = min(k, aLength - 1); j <= last; j++) {
        sum += <u64>load<u32>(at(a, j)) * <u64>load<u32>(at(b, k - j));
        sum = min(sum, sum - excess);
      }
      store<u32>(out, <u32>(sum % <u64>m));
    }
    this.setLength(i, trimmedLength(this.row(i), this.lengthOf(i)));
  }
}

/** Zero, with room for `width` coefficients in each row. */
export function newSeries(all: Monomials, width: i32): Series {
  const f = changetype<Series>(allocate(16 + 4 * all.count * (width + 1)));
  f.data = changetype<usize>(f) + 16;
  f.width = width;
  for (let i = 0; i < all.count; i++) f.setLength(i, 0);
  return f;
}

/** Adds to `sum` the terms of a·b that have this degree in the y. */
export function addProductsOfDegree(all: Monomials, sum: Series, a: Series, b: Series, degree: i32): void {
  for (let i = 0; i < all.count; i++) {
    const wanted = degree - all.degrees.get(i);
    if (wanted < 0 || !a.lengthOf(i)) continue;
    for (let j = 0; j < all.count; j++) {
      if (all.degrees.get(j) !== wanted) continue;
      const row = all.rows.get(all.codes.get(i) + all.codes.get(j));
      sum.addProduct(row, a.row(i), a.lengthOf(i), b.row(j), b.lengthOf(j));
    }
  }
}
