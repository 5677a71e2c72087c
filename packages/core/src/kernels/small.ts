import binary from './generated/small.js';
import { type Arena, Kernel, type Pointer } from './kernel.js';
import type { LogarithmKernel, TableDescription } from './logarithm.js';
import { beforeClearing } from './memory.js';
import { tabulate } from './tabulate.js';

interface SmallExports extends Arena {
  usePrime(m: number): void;
  useTables(...description: TableDescription): void;
  factorGrid(words: Pointer, width: number, height: number): Pointer;
  liftWithLeads(
    words: Pointer,
    width: number,
    height: number,
    r: number,
    alpha: number,
    precision: number,
  ): Pointer;
  lagrangeBasis(nodes: Pointer, divisors: Pointer, n: number): Pointer;
  seedRandom(seed: number): void;
  distinctDegrees(f: Pointer, length: number): Pointer;
  equalDegrees(g: Pointer, length: number, d: number, image: Pointer, imageLength: number): Pointer;
  liftAndSearch(f: Pointer, length: number, k: number, images: Pointer, r: number, step: number): Pointer;
  factorRows(problem: Pointer): Pointer;
  factorRowsOverField(problem: Pointer, tables: Pointer): Pointer;
}

const kernel = new Kernel<SmallExports>(binary);

/** A prime below 2^31, or the tables of a small GF(p^k). */
export type SmallField = number | LogarithmKernel;

function begin(over: SmallField, seed: number): SmallExports {
  const tables = typeof over === 'number' ? undefined : over.lend();
  const wasm = kernel.begin();
  if (tables) wasm.useTables(...tables);
  else wasm.usePrime(over as number);
  wasm.seedRandom(seed);
  return wasm;
}

/** A table of constants that is emptied when the kernels start afresh, so that counts of work never depend on earlier calls. */
export function newCache<T>(): Map<string, T> {
  const cache = new Map<string, T>();
  beforeClearing(() => cache.clear());
  return cache;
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

/** The distinct-degree factorization of f, made monic, with a way to split each part. */
export function distinctDegrees(
  f: Uint32Array,
  over: SmallField,
): { product: Uint32Array; degree: number; split(seed: number): Uint32Array[] }[] {
  const parts = begin(over, 0).distinctDegrees(kernel.putWords(f), f.length);
  const [degrees, image] = [entriesOf(field(parts, 1)), wordsOf(field(parts, 2))];
  return entriesOf(field(parts, 0)).map((list, i) => {
    const [product, degree] = [wordsOf(list), degrees[i]];
    const split = (seed: number): Uint32Array[] =>
      entriesOf(
        begin(over, seed).equalDegrees(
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

/**
 * The candidates of assembly/small/zassenhaus.ts, as f is given: k rows of digits, each with one digit of every coefficient.
 * @param images the monic factors of f modulo the prime m < 2^24, by ascending degree
 */
export function liftAndSearch(
  f: Uint32Array,
  k: number,
  m: number,
  images: readonly Uint32Array[],
  step: number,
): Uint32Array[] | undefined {
  const wasm = begin(m, 0);
  const list = kernel.reserve(f.length / k - 1 + 2 * images.length);
  let at = list;
  for (const image of images) {
    kernel.words[at >>> 2] = image.length;
    kernel.write(at + 4, image);
    at += 4 + image.byteLength;
  }
  const found = wasm.liftAndSearch(kernel.putWords(f), f.length / k, k, list, images.length, step);
  return found === 0 ? undefined : entriesOf(found).map((g) => kernel.getWords(field(g, 0), k * field(g, 1)));
}

/** A polynomial in x and t. The coefficient of x^i·t^j is word i + j·stride. */
export interface Grid {
  readonly words: Uint32Array;
  readonly width: number;
  readonly height: number;
  readonly stride: number;
}

/** The zeros between the rows of a grid in the kernel. */
const GAP = 16;

/** The answer of assembly/small/bivariate/factor.ts, for a grid whose stride is its width. */
export function factorGrid(
  f: Grid,
  over: SmallField,
  seed: number,
): { factors: Grid[]; pattern: number[]; precision: number } {
  const answer = begin(over, seed).factorGrid(kernel.putWords(f.words), f.width, f.height);
  const factors = entriesOf(field(answer, 0)).map((g) => {
    const [width, height] = [field(g, 1), field(g, 2)];
    return {
      words: kernel.getWords(field(g, 0), height * (width + GAP)),
      width,
      height,
      stride: width + GAP,
    };
  });
  return { factors, pattern: entriesOf(field(answer, 1)), precision: field(answer, 2) };
}

/** What assembly/small/bivariate/given-leads.ts lifts. */
export interface LeadProblem {
  /** A block of `height` words for each power of x. */
  readonly f: Uint32Array;
  readonly width: number;
  readonly height: number;
  readonly alpha: number;
  readonly images: readonly Uint32Array[];
  readonly leads: readonly Uint32Array[];
  readonly precision: number;
}

/** The coefficients of x⁰, x¹, … of each factor in turn. */
export function liftWithLeads(problem: LeadProblem, over: SmallField): Uint32Array[] | undefined {
  const { f, width, height, images, leads } = problem;
  const wasm = begin(over, 0);
  const length = width * height + images.length * (height + 2) + width;
  const pointer = kernel.reserve(length);
  kernel.words.fill(0, pointer >>> 2, (pointer >>> 2) + length);
  kernel.write(pointer, f);
  for (let k = 0, at = pointer + 4 * width * height; k < images.length; k++) {
    kernel.write(at, leads[k]);
    kernel.words[(at >>> 2) + height] = images[k].length;
    kernel.write(at + 4 * (height + 1), images[k]);
    at += 4 * (height + 1) + images[k].byteLength;
  }
  const columns = wasm.liftWithLeads(pointer, width, height, images.length, problem.alpha, problem.precision);
  return columns === 0 ? undefined : entriesOf(columns).map(wordsOf);
}

/** As assembly/small/lagrange.ts has it. */
export function lagrangeBasis(
  nodes: Uint32Array,
  divisors: Uint32Array,
  over: SmallField,
): Uint32Array | undefined {
  const n = nodes.length;
  const basis = begin(over, 0).lagrangeBasis(kernel.putWords(nodes), kernel.putWords(divisors), n);
  return basis === 0 ? undefined : kernel.getWords(basis, n * n);
}

/** The most variables that a monomial of the kernel holds. */
export const MOST_VARIABLES = 8;

/** A problem for assembly/small/search.ts, which says what it requires. Terms are in descending order. */
export interface SmallProblem {
  readonly width: number;
  /** A row of `width` exponents for each term. */
  readonly exponents: Uint32Array;
  /** The coordinates in a coefficient: 1, or the degree of a number field. */
  readonly dimension: number;
  /** For a number field, the tables of assembly/small/rows.ts. */
  readonly tables?: Uint32Array;
  /** Each coordinate is below 2^31 in size. */
  readonly coefficients: readonly number[];
  /** The columns of the exponents that count. The others are 0 in every factor. */
  readonly columns: readonly number[];
  /** What to take from the exponents of each column. */
  readonly lowest: readonly number[];
  readonly degree: number;
  readonly prime: number;
  readonly bound: number;
}

export interface SmallFactor {
  readonly exponents: Uint32Array;
  readonly coefficients: number[];
  readonly multiplicity: number;
}

/** The layout is that of assembly/small/rows.ts. */
function putProblem(problem: SmallProblem): Pointer {
  const { width, exponents, coefficients, columns, lowest, degree, bound, dimension } = problem;
  const sizes = [width, coefficients.length / dimension, columns.length, degree, bound, dimension];
  const head = sizes.concat(columns, lowest, coefficients);
  const pointer = kernel.reserve(head.length + exponents.length);
  kernel.words.set(head, pointer >>> 2);
  kernel.write(pointer + 4 * head.length, exponents);
  kernel.countMoved(head.length);
  return pointer;
}

/** The irreducible factors, and the degrees of those of the image; or nothing if the kernel gave up. */
export function factorTerms(
  problem: SmallProblem,
  seed: number,
): { factors: SmallFactor[]; pattern: number[] } | undefined {
  const wasm = begin(problem.prime, seed);
  const pointer = putProblem(problem);
  let at =
    (problem.tables
      ? wasm.factorRowsOverField(pointer, kernel.putWords(problem.tables))
      : wasm.factorRows(pointer)) >>> 2;
  if (at === 0) return undefined;
  const { words } = kernel;
  const pattern: number[] = [];
  const factors: SmallFactor[] = [];
  for (let left = words[at++]; left > 0; left--) pattern.push(words[at++]);
  for (let multiplicity; (multiplicity = words[at++]) > 0;) {
    const coefficients: number[] = [];
    for (let left = words[at++]; left > 0; left--) coefficients.push(words[at++] | 0);
    const exponents = kernel.getWords(4 * at, (coefficients.length / problem.dimension) * problem.width);
    kernel.countMoved(coefficients.length);
    at += exponents.length;
    factors.push({ exponents, coefficients, multiplicity });
  }
  return { factors, pattern };
}
