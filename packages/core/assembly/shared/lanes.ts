// Modular arithmetic on four unsigned 32-bit lanes, and the scalar arithmetic that prepares its constants.

/** The high 32 bits of each product. @inline */
export function multiplyHigh(a: v128, b: v128): v128 {
  return i32x4.shuffle(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b), 1, 3, 5, 7);
}

/** Takes lanes from [0, 2·bound) to [0, bound). @inline */
export function fold(a: v128, bound: v128): v128 {
  return i32x4.min_u(a, i32x4.sub(a, bound));
}

/** ⌊w·2^32/m⌋, the companion of a constant w < m in Shoup's multiplication. @inline */
export function companion(w: u32, m: u32): u32 {
  return <u32>(((<u64>w) << 32) / <u64>m);
}

/** a·w modulo m, in [0, 2m), for any 32-bit a and m < 2^31 (Shoup). @inline */
export function multiplyLazily(a: v128, w: v128, wCompanion: v128, m: v128): v128 {
  return i32x4.sub(i32x4.mul(a, w), i32x4.mul(multiplyHigh(a, wCompanion), m));
}

/** As `multiplyLazily`, in [0, m). @inline */
export function multiplyFully(a: v128, w: v128, wCompanion: v128, m: v128): v128 {
  return fold(multiplyLazily(a, w, wCompanion, m), m);
}

/** @inline */
export function multiplyScalars(a: u32, b: u32, m: u32): u32 {
  return <u32>((<u64>a * <u64>b) % <u64>m);
}

export function scalarPower(base: u32, exponent: u32, m: u32): u32 {
  let result: u32 = 1;
  for (; exponent; exponent >>= 1) {
    if (exponent & 1) result = multiplyScalars(result, base, m);
    base = multiplyScalars(base, base, m);
  }
  return result;
}

/** 1/a modulo m < 2^31, or 0 when there is none. */
export function scalarInverse(a: u32, m: u32): u32 {
  let larger = m;
  let cofactor: i32 = 0;
  let nextCofactor: i32 = 1;
  while (a > 1) {
    const quotient = larger / a;
    const remainder = larger - quotient * a;
    const newCofactor = cofactor - <i32>quotient * nextCofactor;
    larger = a;
    a = remainder;
    cofactor = nextCofactor;
    nextCofactor = newCofactor;
  }
  if (!a) return 0;
  return nextCofactor < 0 ? nextCofactor + m : nextCofactor;
}

/** The address of word `index` of an array. @inline */
export function at(array: usize, index: i32): usize {
  return array + ((<usize>index) << 2);
}
