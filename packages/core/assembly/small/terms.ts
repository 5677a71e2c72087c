// Sparse polynomials in up to 8 variables, over Z or over GF(m).
import { allocate } from '../shared/arena';
import { scalarInverse } from '../shared/lanes';
import { m } from '../word/residues';

/** Each variable has one byte of a monomial, the first the highest. Exponents are below 128, which leaves these bits clear. */
const GUARDS: u64 = 0x8080808080808080;
const LARGEST_COEFFICIENT: i64 = i32.MAX_VALUE;
/** A quotient may have about this many times the terms of the dividend. */
const QUOTIENT_GROWTH: i32 = 8;

/** Terms in descending lexicographic order. */
@unmanaged
export class Terms {
  monomials: usize;
  coefficients: usize;
  length: i32;

  /** @inline */
  monomial(i: i32): u64 {
    return load<u64>(this.monomials + 8 * i);
  }

  /** @inline */
  coefficient(i: i32): i32 {
    return load<i32>(this.coefficients + 4 * i);
  }

  /** @inline */
  setCoefficient(i: i32, c: i32): void {
    store<i32>(this.coefficients + 4 * i, c);
  }

  /** @inline */
  push(monomial: u64, c: i32): void {
    store<u64>(this.monomials + 8 * this.length, monomial);
    this.setCoefficient(this.length++, c);
  }
}

export function newTerms(capacity: i32): Terms {
  const f = changetype<Terms>(allocate(16 + 12 * capacity));
  f.monomials = changetype<usize>(f) + 16;
  f.coefficients = f.monomials + 8 * capacity;
  f.length = 0;
  return f;
}

/** @inline */
export function powerOf(variable: i32, exponent: i32): u64 {
  return u64(exponent) << u64(56 - 8 * variable);
}

/** @inline */
export function exponentIn(monomial: u64, variable: i32): i32 {
  return i32(monomial >> u64(56 - 8 * variable)) & 255;
}

/** What came of a division: the divisor is a factor, or is none, or the quotient outgrew its room. */
export const enum Division {
  Exact,
  Inexact,
  Unknown,
}

/** The quotient of the last division that was exact. */
export let lastQuotient = changetype<Terms>(0);

/**
 * Finds the terms of f/g from the top. Each term of g points at the next term of the quotient that it has to meet
 * (Johnson). Over Z, ‖g‖₁ must be below 2^31, so that every sum fits 64 bits.
 */
export function divide(f: Terms, g: Terms, overZ: bool): Division {
  if (overZ && f.coefficient(f.length - 1) % g.coefficient(g.length - 1)) return Division.Inexact;
  const capacity = QUOTIENT_GROWTH * (f.length + 1);
  const q = newTerms(capacity);
  const next = allocate(4 * g.length);
  for (let j = 0; j < g.length; j++) store<i32>(next + 4 * j, 0);
  const lead = <i64>g.coefficient(0);
  const inverse = overZ ? 0 : <i64>scalarInverse(<u32>lead, m);
  for (let i = 0; ;) {
    let isLeft = i < f.length;
    let top = isLeft ? f.monomial(i) : 0;
    for (let j = 1; j < g.length; j++) {
      const k = load<i32>(next + 4 * j);
      if (k === q.length) continue;
      top = max(top, g.monomial(j) + q.monomial(k));
      isLeft = true;
    }
    if (!isLeft) break;
    let sum: i64 = i < f.length && f.monomial(i) === top ? f.coefficient(i++) : 0;
    for (let j = 1; j < g.length; j++) {
      const k = load<i32>(next + 4 * j);
      if (k === q.length || g.monomial(j) + q.monomial(k) !== top) continue;
      sum -= <i64>g.coefficient(j) * q.coefficient(k);
      if (!overZ) sum %= <i64>m;
      store<i32>(next + 4 * j, k + 1);
    }
    if (sum === 0) continue;
    // A byte that would go below 0 borrows its guard, and one above 127 belongs to no true quotient.
    if (top & GUARDS || (((top | GUARDS) - g.monomial(0)) & GUARDS) !== GUARDS) return Division.Inexact;
    const c = overZ ? sum / lead : (((sum + <i64>m) % <i64>m) * inverse) % <i64>m;
    if (overZ && c * lead !== sum) return Division.Inexact;
    if (abs(c) > LARGEST_COEFFICIENT || q.length === capacity) return Division.Unknown;
    q.push(top - g.monomial(0), <i32>c);
  }
  lastQuotient = q;
  return Division.Exact;
}

/** Modulo m, f + c·monomial·g. */
function plusMultiple(f: Terms, c: u32, monomial: u64, g: Terms): Terms {
  const sum = newTerms(f.length + g.length);
  for (let i = 0, j = 0; i < f.length || j < g.length;) {
    const top = max(i < f.length ? f.monomial(i) : 0, j < g.length ? g.monomial(j) + monomial : 0);
    let value: u64 = i < f.length && f.monomial(i) === top ? f.coefficient(i++) : 0;
    if (j < g.length && g.monomial(j) + monomial === top)
      value = (value + <u64>c * <u64>g.coefficient(j++)) % <u64>m;
    if (value) sum.push(top, <i32>value);
  }
  return sum;
}

/** Modulo m. */
export function multiplyTerms(f: Terms, g: Terms): Terms {
  let product = newTerms(0);
  for (let i = 0; i < f.length; i++) product = plusMultiple(product, f.coefficient(i), f.monomial(i), g);
  return product;
}

export function totalDegree(f: Terms): i32 {
  let degree = 0;
  // The product adds up all eight bytes in the highest one.
  for (let i = 0; i < f.length; i++) degree = max(degree, i32((f.monomial(i) * 0x0101010101010101) >> 56));
  return degree;
}
