// Vectors of doubles. Lengths are in bytes, and are rounded up to whole blocks, so vectors are padded with zeros.

/** The bytes that one turn of a loop handles. */
export const BLOCK: usize = 64;

/** The bytes of `count` doubles with their padding. @inline */
export function padded(count: i32): usize {
  return (<usize>count * 8 + BLOCK - 1) & ~(BLOCK - 1);
}

/** @inline */
export function get(vector: usize, index: i32): f64 {
  return load<f64>(vector + ((<usize>index) << 3));
}

/** @inline */
export function set(vector: usize, index: i32, value: f64): void {
  store<f64>(vector + ((<usize>index) << 3), value);
}

/** a ← a − factor·b. @inline */
export function subtractMultiple(a: usize, b: usize, factor: f64, bytes: usize): void {
  const q = f64x2.splat(factor);
  for (const end = a + bytes; a < end; a += BLOCK, b += BLOCK) {
    v128.store(a, f64x2.sub(v128.load(a), f64x2.mul(q, v128.load(b))));
    v128.store(a, f64x2.sub(v128.load(a, 16), f64x2.mul(q, v128.load(b, 16))), 16);
    v128.store(a, f64x2.sub(v128.load(a, 32), f64x2.mul(q, v128.load(b, 32))), 32);
    v128.store(a, f64x2.sub(v128.load(a, 48), f64x2.mul(q, v128.load(b, 48))), 48);
  }
}

export function dot(a: usize, b: usize, bytes: usize): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (const end = a + bytes; a < end; a += BLOCK, b += BLOCK) {
    s0 = f64x2.add(s0, f64x2.mul(v128.load(a), v128.load(b)));
    s1 = f64x2.add(s1, f64x2.mul(v128.load(a, 16), v128.load(b, 16)));
    s2 = f64x2.add(s2, f64x2.mul(v128.load(a, 32), v128.load(b, 32)));
    s3 = f64x2.add(s3, f64x2.mul(v128.load(a, 48), v128.load(b, 48)));
  }
  const sum = f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3));
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** The largest absolute value of an entry. */
export function height(a: usize, bytes: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (const end = a + bytes; a < end; a += 32) {
    even = f64x2.pmax(even, f64x2.abs(v128.load(a)));
    odd = f64x2.pmax(odd, f64x2.abs(v128.load(a, 16)));
  }
  const both = f64x2.pmax(even, odd);
  return max(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1));
}
