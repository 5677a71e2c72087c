// The field of the call: GF(m), whose elements are residues, or a small GF(m^k), whose elements are the codes of
// logarithm/tables.ts. An element of GF(m) is the same word in both, so m − 1 is always −1.
import { add, borrowTables, log, logsOf, power, setField, units } from '../logarithm/tables';
import { addMultiple as addMultipleByLogs } from '../logarithm/vectors';
import { mark, release } from '../shared/arena';
import { multiplyScalars, scalarInverse } from '../shared/lanes';
import { addMultiple, m, setModulus } from '../word/residues';
import { randomBelow } from './random';

export let order: u32 = 0;
export let isTabulated: bool = false;

export function usePrime(prime: u32): void {
  setModulus(prime);
  order = prime;
  isTabulated = false;
}

/** The tables are those that the logarithm kernel has at this address. */
export function useTables(prime: i32, size: i32, bits: i32, slack: i32, spare: i32, tables: usize): void {
  setModulus(prime);
  borrowTables(tables);
  setField(prime, size, bits, slack, spare);
  order = size;
  isTabulated = true;
}

/** @inline */
export function plus(a: u32, b: u32): u32 {
  return isTabulated ? add(a, b) : min(a + b, a + b - m);
}

export function times(a: u32, b: u32): u32 {
  return isTabulated ? power(log(a) + log(b)) : multiplyScalars(a, b, m);
}

export function inverse(a: u32): u32 {
  return isTabulated ? power(units - log(a)) : scalarInverse(a, m);
}

export function randomElement(): u32 {
  const index = randomBelow(order);
  return isTabulated && index ? power(index) : index;
}

/** A vector in the form in which it is multiplied: itself, or its logarithms. @inline */
export function prepared(b: usize, count: i32): usize {
  return isTabulated ? logsOf(b, count) : b;
}

/** a += c·b, for a prepared b. @inline */
export function addPrepared(a: usize, b: usize, count: i32, c: u32): void {
  if (isTabulated) addMultipleByLogs(a, b, count, log(c));
  else addMultiple(a, b, count, c);
}

/** a += c·b. */
export function addScaled(a: usize, b: usize, count: i32, c: u32): void {
  const height = mark();
  addPrepared(a, prepared(b, count), count, c);
  if (isTabulated) release(height);
}
