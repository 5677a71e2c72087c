// The primes of the number-theoretic transform, and their tables of roots of unity.
import { allocateForever } from './arena';
import { at, companion, multiplyScalars, scalarPower } from './lanes';

export const MAX_PRIMES: i32 = 2048;

/** A prime between 2^29 and 2^30, so that four times it fits a word. */
@unmanaged
export class TransformPrime {
  p: u32;
  /** 1/p modulo 2^32, for Montgomery's multiplication. */
  inverse: u32;
  /** Transforms reach a size of 2^twos. */
  twos: i32;
  /** A root of unity of order 2^twos. */
  root: u32;
  /** Entries in each table. */
  capacity: i32;
  /**
   * The powers of a root in bit-reversed order, then their companions. Block 2k of a level is the residue
   * modulo x^h − roots[k], and block 2k + 1 that modulo x^h + roots[k], whatever the size of the transform.
   */
  roots: usize;
  inverseRoots: usize;
}

const primes = memory.data(MAX_PRIMES * 32, 32);
let found: i32 = 0;
// The search takes every c·2^22 + 1 from the top, then the odd multiples of 2^21, of 2^20, and so on.
let searchTwos: i32 = 22;
let searchMultiple: u32 = 256;

/** Proth's theorem: c·2^k + 1 with c < 2^k is prime if some a has a^((n−1)/2) = −1. Returns that a, or 0. */
function prothWitness(n: u32): u32 {
  for (let a: u32 = 3; a < 100; a++) {
    const symbol = scalarPower(a, n >> 1, n);
    if (symbol === n - 1) return a;
    if (symbol !== 1) break;
  }
  return 0;
}

function findNext(prime: TransformPrime): void {
  let witness: u32 = 0;
  while (!witness) {
    searchMultiple--;
    if (searchMultiple << searchTwos < 1 << 29) searchMultiple = (1 << (30 - --searchTwos)) - 1;
    if (searchTwos < 15) unreachable();
    if (searchTwos === 22 || searchMultiple & 1) witness = prothWitness((searchMultiple << searchTwos) + 1);
  }
  const p = (searchMultiple << searchTwos) + 1;
  prime.p = p;
  prime.twos = searchTwos;
  prime.root = scalarPower(witness, searchMultiple, p);
  // p = 1 + e with e² ≡ 0 modulo 2^30; one step of Newton's iteration does the rest.
  prime.inverse = (2 - p) * (2 - p * (2 - p));
}

function tabulate(prime: TransformPrime, root: u32): usize {
  const p = prime.p;
  const table = allocateForever(8 * prime.capacity);
  store<u32>(table, 1);
  for (let filled = 1; filled < prime.capacity; filled <<= 1) {
    const step = scalarPower(root, 1 << (prime.twos - 2 - ctz(filled)), p);
    for (let i = 0; i < filled; i++) {
      store<u32>(at(table, filled + i), multiplyScalars(load<u32>(at(table, i)), step, p));
    }
  }
  for (let i = 0; i < prime.capacity; i++) {
    store<u32>(at(table, prime.capacity + i), companion(load<u32>(at(table, i)), p));
  }
  return table;
}

/** Prime number `index`, with tables for transforms of this size. The first ten reach a size of 2^22. */
export function transformPrime(index: i32, size: i32): TransformPrime {
  for (; found <= index; found++) findNext(changetype<TransformPrime>(primes + 32 * found));
  const prime = changetype<TransformPrime>(primes + 32 * index);
  if (2 * prime.capacity < size) {
    if (size > 1 << prime.twos) unreachable();
    prime.capacity = max(64, 1 << (31 - clz(size - 1)));
    prime.roots = tabulate(prime, prime.root);
    prime.inverseRoots = tabulate(prime, scalarPower(prime.root, prime.p - 2, prime.p));
  }
  return prime;
}
