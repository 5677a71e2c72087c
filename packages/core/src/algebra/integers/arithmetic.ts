import { tick } from '../../deadline.js';

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function compareIntegers(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The residue of n in [0, modulus), for a positive modulus. */
export function mod(n: bigint, modulus: bigint): bigint {
  const residue = n % modulus;
  return residue < 0n ? residue + modulus : residue;
}

/** The residue of n in (−modulus/2, modulus/2], for a positive modulus. */
export function symmetricMod(n: bigint, modulus: bigint): bigint {
  const residue = mod(n, modulus);
  return residue > modulus >> 1n ? residue - modulus : residue;
}

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  const size = abs(n);
  if (size <= 0xffffffffn) return 32 - Math.clz32(Number(size));
  // A shift costs only the length of its result, so a search from above is far cheaper than printing n.
  let low = 0;
  let high = 64;
  while (BigInt.asUintN(high, size) !== size) [low, high] = [high, high * 4];
  while (high - low > 32) {
    const middle = (low + high) >>> 1;
    if (size >> BigInt(middle) === 0n) high = middle;
    else low = middle;
  }
  return low + 32 - Math.clz32(Number(size >> BigInt(low)));
}

/** log₂|n| to double precision, for an integer of any size; −∞ for 0. */
export function log2(n: bigint): number {
  const rounded = Math.abs(Number(n));
  if (rounded !== Infinity) return Math.log2(rounded);
  const dropped = bitLength(n) - 64;
  return dropped + Math.log2(Number(abs(n) >> BigInt(dropped)));
}

/** ⌊n^(1/k)⌋ for n ≥ 0, by Newton's iteration from above. */
export function integerRoot(n: bigint, k: number): bigint {
  if (n < 2n) return n;
  const bits = log2(n) / k;
  const scale = Math.max(0, Math.floor(bits) - 30);
  const degree = BigInt(k);
  let root = BigInt(Math.ceil(2 ** (bits - scale) * 1.000001)) << BigInt(scale);
  for (;;) {
    tick();
    const next = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}
