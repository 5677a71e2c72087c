// Coefficients modulo p^k as `width` digits in a base that is a power of p, lowest first. The top digit has
// a modulus of its own. Reduction modulo p^k is then no more than dropping the last carry.
import { allocate } from '../shared/arena';
import { at } from '../shared/lanes';

export let base: u32 = 0;
export let width: i32 = 0;
let top: u32 = 0;

/** Every call into the module begins here. */
export function setRing(digitBase: u32, digits: i32, topModulus: u32): void {
  base = digitBase;
  width = digits;
  top = topModulus;
}

/** Writes `count` coefficients from their 64-bit digit sums, which lie at the given steps in bytes. */
export function propagateCarries(
  out: usize,
  count: i32,
  sums: usize,
  coefficientStep: i32,
  digitStep: i32,
): void {
  const divisor = <u64>base;
  const bytes = 4 * width;
  // Divisions are slow but independent across coefficients, so the inner loop runs over those.
  for (let first = 0; first < count; first += 16) {
    const batch = min(16, count - first);
    for (let digit = 0; digit < width; digit++) {
      let source = sums + first * coefficientStep + digit * digitStep;
      let target = at(out, first * width + digit);
      for (let i = 0; i < batch; i++, source += coefficientStep, target += bytes) {
        const sum = load<u64>(source);
        if (digit === width - 1) {
          store<u32>(target, <u32>(sum % <u64>top));
        } else {
          const carry = sum / divisor;
          store<u32>(target, <u32>(sum - carry * divisor));
          store<u64>(source + digitStep, load<u64>(source + digitStep) + carry);
        }
      }
    }
  }
}

/** a += b, or a −= b, on `count` coefficients. */
export function addInPlace(a: usize, b: usize, count: i32, subtract: bool): void {
  const sign = subtract ? -1 : 1;
  for (let i = 0; i < count; i++) {
    let carry = 0;
    for (let digit = 1; digit <= width; digit++, a += 4, b += 4) {
      const modulus = <i32>(digit === width ? top : base);
      const sum = load<i32>(a) + sign * load<i32>(b) + carry;
      carry = i32(sum >= modulus) + (sum >> 31);
      store<i32>(a, sum - carry * modulus);
    }
  }
}

/** Multiplies coefficient i by i, in place. */
export function scaleByIndex(a: usize, count: i32): void {
  const sums = allocate(8 * count * width);
  for (let i = 0; i < count * width; i++)
    store<u64>(sums + 8 * i, <u64>load<u32>(at(a, i)) * <u64>(i / width));
  propagateCarries(a, count, sums, 8 * width, 8);
}

/**
 * Coefficients of `sourceWidth` digits, divided by base^offset·split and rounded down, in this ring.
 * `split` divides the base, and `offset` may be negative.
 */
export function realign(source: usize, count: i32, sourceWidth: i32, offset: i32, split: u32): usize {
  const out = allocate(4 * count * width);
  for (let i = 0; i < count; i++, source += 4 * sourceWidth) {
    const target = at(out, i * width);
    if (split === 1) moveDigits(target, source, sourceWidth, offset);
    else splitDigits(target, source, sourceWidth, offset, split);
    store<u32>(at(target, width - 1), load<u32>(at(target, width - 1)) % top);
  }
  return out;
}

/** Its stores may run over into the next coefficient, which is written later. @inline */
function moveDigits(target: usize, source: usize, sourceWidth: i32, offset: i32): void {
  const first = min(width, max(0, -offset));
  const end = max(first, min(width, sourceWidth - offset));
  for (let d = 0; d < first; d += 4) v128.store(at(target, d), i32x4.splat(0));
  for (let d = first; d < end; d += 4) v128.store(at(target, d), v128.load(at(source, d + offset)));
  for (let d = end; d < width; d += 4) v128.store(at(target, d), i32x4.splat(0));
}

/** @inline */
function splitDigits(target: usize, source: usize, sourceWidth: i32, offset: i32, split: u32): void {
  const upper = base / split;
  let lower: u32 = <u32>offset < <u32>sourceWidth ? load<u32>(at(source, offset)) / split : 0;
  for (let digit = 0; digit < width; digit++) {
    const index = offset + digit + 1;
    const next: u32 = <u32>index < <u32>sourceWidth ? load<u32>(at(source, index)) : 0;
    const high = next / split;
    store<u32>(at(target, digit), lower + (next - high * split) * upper);
    lower = high;
  }
}

/** How many digits the widest of `count` coefficients uses; at least 1. */
export function usedWidth(a: usize, count: i32): i32 {
  let used = 1;
  for (let i = 0; i < count && used < width; i++) {
    let digits = width;
    while (digits > used && !load<u32>(at(a, i * width + digits - 1))) digits--;
    used = digits;
  }
  return used;
}
