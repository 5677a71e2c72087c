// A code holds the k digits of an element side by side in one word, so a sum takes a few word operations. A product
// is a sum of logarithms. Zero has the logarithm 2·units, and every sum from there on leads to the code 0.
import { allocate, allocateForever } from '../shared/arena';
import { at } from '../shared/lanes';

/** The order of the largest field; see kernels/logarithm.ts. */
const LARGEST: i32 = 1 << 16;

export let p: i32 = 0;
/** q − 1. */
export let units: i32 = 0;
/** The bits to a digit. For an odd p there is one to spare, which a sum of p or more sets once `slack` is added. */
export let bits: i32 = 0;
export let slack: i32 = 0;
export let spareBits: i32 = 0;
/** The code for each sum of two logarithms, and after these the logarithms, by index. */
export let powers: usize = 0;
let logarithms: usize = 0;

/** Where the 5q − 3 words of the tables lie. They stay there until those of another field replace them. */
export function tableAddress(): usize {
  if (!powers) powers = allocateForever(4 * 5 * LARGEST);
  return powers;
}

/** For another module, which reads the tables that this one has filled. */
export function borrowTables(address: usize): void {
  powers = address;
}

export function setField(prime: i32, order: i32, digitBits: i32, digitSlack: i32, spare: i32): void {
  p = prime;
  units = order - 1;
  bits = digitBits;
  slack = digitSlack;
  spareBits = spare;
  logarithms = at(tableAddress(), 4 * units + 1);
}

/** The number below q that the digits spell in base p. @inline */
function indexOf(code: i32): i32 {
  if (p === 2) return code;
  let index = 0;
  for (let place = 1; code; code >>= bits, place *= p) index += place * (code & ((1 << bits) - 1));
  return index;
}

/** @inline */
export function log(code: i32): i32 {
  return load<i32>(at(logarithms, indexOf(code)));
}

/** For a logarithm, or a sum of two. @inline */
export function power(exponent: i32): i32 {
  return load<i32>(at(powers, exponent));
}

/** @inline */
export function add(a: i32, b: i32): i32 {
  return p === 2 ? a ^ b : a + b - p * (((a + b + slack) & spareBits) >> (bits - 1));
}

export function logsOf(codes: usize, count: i32): usize {
  const logs = allocate(4 * count);
  for (let i = 0; i < count; i++) store<i32>(at(logs, i), log(load<i32>(at(codes, i))));
  return logs;
}

/**
 * Walks through the powers of a generator g. The product by g is linear, so it is a sum with a term for each digit.
 * @param images the codes of g, g·t, …, g·t^(k−1)
 */
export function tabulate(images: usize, k: i32): void {
  const terms = allocate(4 * k * p);
  for (let i = 0; i < k; i++) {
    for (let digit = 0, term = 0; digit < p; digit++, term = add(term, load<i32>(at(images, i))))
      store<i32>(at(terms, i * p + digit), term);
  }
  memory.fill(at(powers, 2 * units), 0, 4 * (2 * units + 1));
  store<i32>(logarithms, 2 * units);
  for (let exponent = 0, code = 1; exponent < units; exponent++) {
    store<i32>(at(powers, exponent), code);
    store<i32>(at(powers, exponent + units), code);
    store<i32>(at(logarithms, indexOf(code)), exponent);
    let next = 0;
    for (let row = terms; code; code >>= bits, row = at(row, p))
      next = add(next, load<i32>(at(row, code & ((1 << bits) - 1))));
    code = next;
  }
}
