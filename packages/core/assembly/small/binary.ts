// Factoring in GF(2)[x] below degree 128, where a polynomial is one vector of bits.
import { List, newList } from './list';
import { Poly } from './poly';
import { randomResidue } from './random';

export const MOST_BITS: i32 = 128;

/** @inline */
function lengthOf(a: v128): i32 {
  const high = i64x2.extract_lane(a, 1);
  return high ? 128 - i32(clz(high)) : 64 - i32(clz(i64x2.extract_lane(a, 0)));
}

/** a·x^k, for k < 128. @inline */
function shifted(a: v128, k: i32): v128 {
  const raised = i64x2.shuffle(i64x2.splat(0), a, 0, 2);
  if (k >= 64) return i64x2.shl(raised, k - 64);
  return v128.or(i64x2.shl(a, k), i64x2.shr_u(i64x2.shr_u(raised, 1), 63 - k));
}

/** @inline */
function powerOfX(k: i32): v128 {
  return shifted(i64x2(1, 0), k);
}

/** @inline */
function hasTerm(a: v128, k: i32): bool {
  return v128.any_true(v128.and(a, powerOfX(k)));
}

function remainder(a: v128, b: v128): v128 {
  const length = lengthOf(b);
  for (let gap = lengthOf(a) - length; gap >= 0; gap = lengthOf(a) - length) a = v128.xor(a, shifted(b, gap));
  return a;
}

/** For a b that divides a. */
function quotient(a: v128, b: v128): v128 {
  let q = i64x2.splat(0);
  while (v128.any_true(a)) {
    const gap = lengthOf(a) - lengthOf(b);
    a = v128.xor(a, shifted(b, gap));
    q = v128.or(q, powerOfX(gap));
  }
  return q;
}

function gcd(a: v128, b: v128): v128 {
  while (v128.any_true(b)) {
    const rest = remainder(a, b);
    a = b;
    b = rest;
  }
  return a;
}

/** a² = a(x²) modulo f, by Horner's rule. */
function square(a: v128, f: v128): v128 {
  const top = powerOfX(lengthOf(f) - 1);
  let result = i64x2.splat(0);
  for (let k = 2 * lengthOf(a) - 2; k >= 0; k--) {
    result = shifted(result, 1);
    if (!(k & 1)) result = v128.xor(result, i64x2(i64(hasTerm(a, k >> 1)), 0));
    result = v128.xor(result, v128.and(f, i32x4.splat(-i32(v128.any_true(v128.and(result, top))))));
  }
  return result;
}

function polyOf(a: v128): Poly {
  const f = newList<u32>(lengthOf(a));
  for (let k = 0; k < lengthOf(a); k++) f.push(u32(hasTerm(a, k)));
  return f;
}

/** The trace of a random element is 0 modulo about half of the factors of g, which all have degree d. */
function split(g: v128, d: i32, factors: List<Poly>): void {
  if (lengthOf(g) - 1 === d) return factors.push(polyOf(g));
  for (;;) {
    let a = i64x2.splat(0);
    for (let k = lengthOf(g) - 2; k >= 0; k--) a = v128.xor(shifted(a, 1), i64x2(randomResidue(), 0));
    let trace = a;
    for (let i = 1; i < d; i++) trace = v128.xor(square(trace, g), a);
    const half = gcd(g, trace);
    if (lengthOf(half) === 1 || lengthOf(half) === lengthOf(g)) continue;
    split(half, d, factors);
    return split(quotient(g, half), d, factors);
  }
}

/** As `irreducibleFactors`, for m = 2 and at most `MOST_BITS` coefficients. */
export function binaryFactors(f: Poly): List<Poly> {
  const factors = newList<Poly>(f.length);
  let rest = i64x2.splat(0);
  for (let k = f.length - 1; k >= 0; k--) rest = v128.xor(shifted(rest, 1), i64x2(f.get(k), 0));
  let power = powerOfX(1);
  for (let d = 1; 2 * d < lengthOf(rest); d++) {
    power = square(remainder(power, rest), rest);
    for (let g = gcd(rest, v128.xor(power, powerOfX(1))); lengthOf(g) > 1; g = gcd(rest, g)) {
      split(g, d, factors);
      rest = quotient(rest, g);
    }
  }
  if (lengthOf(rest) > 1) factors.push(polyOf(rest));
  return factors;
}
