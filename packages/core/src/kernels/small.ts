import binary from './generated/small.js';
import { type Arena, Kernel, type Pointer } from './kernel.js';
import { tabulate } from './tabulate.js';
import { newWords } from './words.js';

interface SmallExports extends Arena {
  setModulus(m: number): void;
  seedRandom(seed: number): void;
  distinctDegrees(f: Pointer, length: number): Pointer;
  equalDegrees(g: Pointer, length: number, d: number, image: Pointer, imageLength: number): Pointer;
  factorTerms(f: Pointer, length: number, variables: number, degree: number, bound: number): Pointer;
}

const kernel = new Kernel<SmallExports>(binary);

function begin(m: number, seed: number): SmallExports {
  const wasm = kernel.begin();
  wasm.setModulus(m);
  wasm.seedRandom(seed);
  return wasm;
}

/** Word `index` of a structure. */
function field(structure: Pointer, index: number): number {
  return kernel.words[(structure >>> 2) + index];
}

/** The entries of a `List` of assembly/small/list.ts. */
function entriesOf(list: Pointer): number[] {
  return tabulate(field(list, 1), (i) => field(field(list, 0), i));
}

function wordsOf(list: Pointer): Uint32Array {
  return kernel.getWords(field(list, 0), field(list, 1));
}

/** The distinct-degree factorization of a monic f modulo the prime m, with a way to split each part. */
export function distinctDegrees(
  f: Uint32Array,
  m: number,
): { product: Uint32Array; degree: number; split(seed: number): Uint32Array[] }[] {
  const parts = begin(m, 0).distinctDegrees(kernel.putWords(f), f.length);
  const [degrees, image] = [entriesOf(field(parts, 1)), wordsOf(field(parts, 2))];
  return entriesOf(field(parts, 0)).map((list, i) => {
    const [product, degree] = [wordsOf(list), degrees[i]];
    const split = (seed: number): Uint32Array[] =>
      entriesOf(
        begin(m, seed).equalDegrees(
          kernel.putWords(product),
          product.length,
          degree,
          kernel.putWords(image),
          image.length,
        ),
      ).map(wordsOf);
    return { product, degree, split };
  });
}

/** The most variables, and the highest total degree, that a monomial of the kernel holds. */
export const MOST_VARIABLES = 8;
export const HIGHEST_DEGREE = 127;

/** Terms in descending order, with a row of exponents for each. Coefficients are below 2^31 in size. */
export interface SmallTerms {
  readonly exponents: Uint32Array;
  readonly coefficients: readonly number[];
}

/** A problem for `factorTerms` of assembly/small/search.ts, which says what it requires. */
export interface SmallProblem extends SmallTerms {
  readonly width: number;
  /** The columns of the exponents that count. The others are 0 in every factor. */
  readonly columns: readonly number[];
  /** What to take from each exponent. */
  readonly lowest: readonly number[];
  readonly degree: number;
  readonly prime: number;
  readonly bound: number;
}

/** A monomial is 64 bits, with a byte for each variable from the top. So variable v lies in this word of the two, this far up. */
const wordOf = (v: number): number => 1 - (v >> 2);
const shiftOf = (v: number): number => 24 - 8 * (v & 3);

function putTerms({ exponents, coefficients, width, columns, lowest }: SmallProblem): Pointer {
  const { length } = coefficients;
  const pointer = kernel.reserve(3 * length);
  const { words } = kernel;
  for (let term = 0, at = pointer >>> 2; term < length; term++, at += 2) {
    words[at] = words[at + 1] = 0;
    for (let v = 0; v < columns.length; v++)
      words[at + wordOf(v)] |= (exponents[term * width + columns[v]] - lowest[columns[v]]) << shiftOf(v);
    words[(pointer >>> 2) + 2 * length + term] = coefficients[term];
  }
  kernel.countMoved(3 * length);
  return pointer;
}

function getTerms(terms: Pointer, { width, columns }: SmallProblem): SmallTerms {
  const { words } = kernel;
  const [monomials, values, length] = [field(terms, 0) >>> 2, field(terms, 1) >>> 2, field(terms, 2)];
  const exponents = newWords(length * width);
  const coefficients: number[] = [];
  for (let term = 0; term < length; term++) {
    for (let v = 0; v < columns.length; v++)
      exponents[term * width + columns[v]] = (words[monomials + 2 * term + wordOf(v)] >>> shiftOf(v)) & 255;
    coefficients.push(words[values + term] | 0);
  }
  kernel.countMoved(3 * length);
  return { exponents, coefficients };
}

/** The irreducible factors, each as often as it divides, and the degrees of those of the image; or nothing if the kernel gave up. */
export function factorTerms(
  problem: SmallProblem,
  seed: number,
): { factors: SmallTerms[]; pattern: number[] } | undefined {
  const { coefficients, columns, degree, prime, bound } = problem;
  const search = begin(prime, seed).factorTerms(
    putTerms(problem),
    coefficients.length,
    columns.length,
    degree,
    bound,
  );
  if (search === 0) return undefined;
  const factors: SmallTerms[] = [];
  for (const terms of entriesOf(field(search, 0))) factors.push(getTerms(terms, problem));
  return { factors, pattern: entriesOf(field(search, 1)) };
}
