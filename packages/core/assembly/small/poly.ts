// Dense polynomials over the field of the call, as values.
import { divideInPlace as divideByLogs, multiply as multiplyByLogs } from '../logarithm/polynomials';
import { allocate, allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';
import { divideInPlace } from '../word/division';
import { schoolbook } from '../word/product';
import { m, narrowTerms, reduceLanes, reduceWideLanes, trimmedLength } from '../word/residues';
import { addScaled, inverse, isTabulated, plus, times } from './field';
import { List, newList } from './list';

/** Coefficients from the constant on, with no zero at the top. */
export type Poly = List<u32>;

/** The polynomial that these words hold. They are not copied. */
export function polyAt(words: usize, length: i32): Poly {
  const f = newList<u32>(0);
  f.data = words;
  f.length = trimmedLength(words, length);
  return f;
}

/** A copy, with room for `capacity` coefficients and zeros past its own. */
export function copyOf(f: Poly, capacity: i32): Poly {
  const copy = newList<u32>(capacity);
  for (let i = 0; i < capacity; i++) copy.set(i, i < f.length ? f.get(i) : 0);
  copy.length = f.length;
  return copy;
}

/** f + c·x^k. */
export function plusTerm(f: Poly, c: u32, k: i32): Poly {
  const length = max(f.length, k + 1);
  const sum = copyOf(f, length);
  sum.set(k, plus(sum.get(k), c));
  sum.length = trimmedLength(sum.data, length);
  return sum;
}

export function monomial(k: i32): Poly {
  return plusTerm(newList<u32>(0), 1, k);
}

function scaled(f: Poly, c: u32): Poly {
  const result = newList<u32>(f.length);
  for (let i = 0; i < f.length; i++) result.push(times(f.get(i), c));
  return result;
}

export function monic(f: Poly): Poly {
  const lead = f.get(f.length - 1);
  return lead === 1 ? f : scaled(f, inverse(lead));
}

export function derivative(f: Poly): Poly {
  const slope = newList<u32>(f.length);
  for (let i = 1; i < f.length; i++) slope.push(times(f.get(i), i % m));
  return polyAt(slope.data, slope.length);
}

/** a·b modulo x^end. */
export function lowProduct(a: Poly, b: Poly, end: i32): Poly {
  const length = a.length && b.length ? min(end, a.length + b.length - 1) : 0;
  if (isTabulated) return polyAt(multiplyByLogs(a.data, a.length, b.data, b.length, 0, length), length);
  return polyAt(schoolbook(a.data, a.length, b.data, b.length, 0, length), length);
}

/** @inline */
export function multiply(a: Poly, b: Poly): Poly {
  return lowProduct(a, b, i32.MAX_VALUE);
}

/** Divides `length` words by b. The remainder is in the first deg b words of the result, and the quotient above them. */
export function divided(a: usize, length: i32, b: Poly): usize {
  const work = allocate(4 * length);
  for (let i = 0; i < length; i += 4) v128.store(at(work, i), v128.load(at(a, i)));
  if (isTabulated) divideByLogs(work, length, b.data, b.length);
  else divideInPlace(work, length, b.data, b.length);
  return work;
}

export function remainder(a: Poly, b: Poly): Poly {
  return a.length < b.length ? a : polyAt(divided(a.data, a.length, b), b.length - 1);
}

/** For a b of no higher degree than a. */
export function quotient(a: Poly, b: Poly): Poly {
  return polyAt(at(divided(a.data, a.length, b), b.length - 1), a.length - b.length + 1);
}

/** 1/a modulo a b that is coprime to it, by Euclid's algorithm. Each remainder r is its cofactor times a, modulo b. */
export function inverseModulo(a: Poly, b: Poly): Poly {
  let r = remainder(a, b);
  let cofactor = monomial(0);
  for (let previous = b, previousCofactor = newList<u32>(0); r.length > 1;) {
    const work = divided(previous.data, previous.length, r);
    const step = multiply(polyAt(at(work, r.length - 1), previous.length - r.length + 1), cofactor);
    const next = copyOf(previousCofactor, step.length).data;
    addScaled(next, step.data, step.length, m - 1);
    previous = r;
    previousCofactor = cofactor;
    r = polyAt(work, r.length - 1);
    cofactor = polyAt(next, step.length);
  }
  return scaled(cofactor, inverse(r.get(0)));
}

/** a ← u·a + v·b. It may spoil three words past the end. @inline */
function combineInPlace(a: usize, b: usize, length: i32, u: u32, v: u32): void {
  const us = i32x4.splat(u);
  const vs = i32x4.splat(v);
  for (const end = at(a, length); a < end; a += 16, b += 16) {
    const x = v128.load(a);
    const y = v128.load(b);
    if (narrowTerms > 1) v128.store(a, reduceLanes(i32x4.add(i32x4.mul(x, us), i32x4.mul(y, vs))));
    else {
      const low = i64x2.add(i64x2.extmul_low_i32x4_u(x, us), i64x2.extmul_low_i32x4_u(y, vs));
      const high = i64x2.add(i64x2.extmul_high_i32x4_u(x, us), i64x2.extmul_high_i32x4_u(y, vs));
      v128.store(a, reduceWideLanes(low, high));
    }
  }
}

/** A copy with `margin` zeros below it, so that x^k times it lies k words lower. */
function withMargin(f: Poly, margin: i32): usize {
  const words = at(allocateZeros(4 * (margin + f.length)), margin);
  memory.copy(words, f.data, 4 * f.length);
  return words;
}

/** The monic gcd, for an f other than 0. Over GF(m), leading terms are cancelled crosswise, which takes no inverses. */
export function gcd(f: Poly, g: Poly): Poly {
  if (isTabulated) return g.length ? gcd(g, remainder(f, g)) : monic(f);
  const margin = max(f.length, g.length);
  let a = withMargin(f, margin);
  let b = withMargin(g, margin);
  let aLength = f.length;
  for (let bLength = g.length; bLength > 0;) {
    const lead = load<u32>(at(b, bLength - 1));
    while (aLength >= bLength) {
      const top = load<u32>(at(a, aLength - 1));
      combineInPlace(a, at(b, bLength - aLength), aLength - 1, lead, m - top);
      aLength = trimmedLength(a, aLength - 1);
    }
    const rest = a;
    const restLength = aLength;
    a = b;
    aLength = bLength;
    b = rest;
    bLength = restLength;
  }
  return aLength === 1 ? monomial(0) : monic(polyAt(a, aLength));
}
