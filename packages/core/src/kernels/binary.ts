import binary from './generated/binary.js';
import { type Arena, Kernel, type Pointer } from './kernel.js';
import { tabulate } from './tabulate.js';

interface BinaryExports extends Arena {
  multiply(a: Pointer, aBytes: number, b: Pointer, bBytes: number): Pointer;
  square(a: Pointer, bytes: number): Pointer;
  divide(a: Pointer, aDegree: number, b: Pointer, bDegree: number): Pointer;
  euclid(a: Pointer, aDegree: number, b: Pointer, bDegree: number, steps: number, floor: number): void;
  combineRows(rows: Pointer, count: number, width: number, scalars: Pointer, blocks: number): Pointer;
}

/** A polynomial over GF(2): bit i is the coefficient of x^i, and the last word is not zero. */
export type Bits = Uint32Array;

/** Zero words that division reads before and after its operands. */
const MARGIN_BEFORE = 4;
const MARGIN_AFTER = 8;
/** Rows are summed in columns of this many words. */
const COLUMN_WORDS = 16;

const kernel = new Kernel<BinaryExports>(binary);

export function degreeOfBits(a: Bits): number {
  return a.length === 0 ? -1 : 32 * a.length - 1 - Math.clz32(a[a.length - 1]);
}

/** The 32 bits from number `start` up, which may lie outside the array. */
export function getWord(bits: Bits, start: number): number {
  const [index, offset] = [start >> 5, start & 31];
  const low = index >= 0 && index < bits.length ? bits[index] >>> offset : 0;
  return offset > 0 && index >= -1 && index + 1 < bits.length
    ? low | (bits[index + 1] << (32 - offset))
    : low;
}

/** Sets the bits of a word, from bit number `start` of the array on. */
export function setWord(bits: Bits, start: number, word: number): void {
  bits[start >> 5] |= word << (start & 31);
  if ((start & 31) > 0) bits[(start >> 5) + 1] |= word >>> (32 - (start & 31));
}

function putPadded(a: Bits, after: number = MARGIN_AFTER): Pointer {
  const size = MARGIN_BEFORE + a.length + after;
  const start = kernel.reserve(size) >>> 2;
  kernel.words.fill(0, start, start + size);
  kernel.write(4 * (start + MARGIN_BEFORE), a);
  return 4 * (start + MARGIN_BEFORE);
}

function getBits(pointer: Pointer, count: number): Bits {
  const { words } = kernel;
  while (count > 0 && words[(pointer >>> 2) + count - 1] === 0) count--;
  return kernel.getWords(pointer, count);
}

function putProduct(wasm: BinaryExports, a: Bits, b: Bits): Pointer {
  return a === b
    ? wasm.square(kernel.putWords(a), a.byteLength)
    : wasm.multiply(kernel.putWords(a), a.byteLength, kernel.putWords(b), b.byteLength);
}

export function multiplyBits(a: Bits, b: Bits): Bits {
  return getBits(putProduct(kernel.begin(), a, b), a.length + b.length);
}

/** a·b mod f by long division, for a product of no lower degree than f. */
export function multiplyBitsModulo(a: Bits, b: Bits, f: Bits): Bits {
  const wasm = kernel.begin();
  const work = putProduct(wasm, a, b);
  wasm.divide(work, degreeOfBits(a) + degreeOfBits(b), putPadded(f), degreeOfBits(f));
  return getBits(work, f.length);
}

/** Division by a non-zero b of no higher degree than a. */
export function divideBits(a: Bits, b: Bits): { quotient: Bits; remainder: Bits } {
  const wasm = kernel.begin();
  const [aDegree, bDegree] = [degreeOfBits(a), degreeOfBits(b)];
  const work = putPadded(a);
  const quotient = wasm.divide(work, aDegree, putPadded(b), bDegree);
  return { quotient: getBits(quotient, ((aDegree - bDegree) >> 5) + 1), remainder: getBits(work, b.length) };
}

/** A pair with the same gcd, after `steps` leading terms are cancelled or the degree of one is below `floor`. */
export function euclidOnBits(a: Bits, b: Bits, steps: number, floor: number = 0): [Bits, Bits] {
  const wasm = kernel.begin();
  const [first, second] = [putPadded(a), putPadded(b)];
  wasm.euclid(first, degreeOfBits(a), second, degreeOfBits(b), steps, floor);
  return [getBits(first, a.length), getBits(second, b.length)];
}

/** For each run of `rows.length` bits of its argument, the sum of the rows that the run selects. */
export function bitRowCombiner(rows: readonly Bits[]): (scalars: Bits) => Bits[] {
  const longest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const width = COLUMN_WORDS * Math.ceil(longest / COLUMN_WORDS);
  const count = rows.length;
  const matrix = new Uint32Array(count * width);
  rows.forEach((row, i) => matrix.set(row, i * width));
  return (scalars) => {
    const wasm = kernel.begin();
    const blocks = Math.ceil((degreeOfBits(scalars) + 1) / count);
    const selection = putPadded(scalars, Math.ceil(count / 32));
    const sums = wasm.combineRows(kernel.putWords(matrix), count, 4 * width, selection, blocks);
    return tabulate(blocks, (i) => getBits(sums + 4 * width * i, longest));
  };
}
