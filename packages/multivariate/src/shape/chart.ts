// Changes of variables by monomials. Up to a monomial factor, f(x) = g(x^b₁, …, x^bᵣ), where the entries of the bᵢ may
// be negative. That is a homomorphism of rings of Laurent polynomials, so it takes a product for g to one for f.
import { newWords, Polynomial, reduceLatticeExactly, sortTerms, tabulate } from '@polyfactor/core';
import { degrees } from '../terms/structure.js';
import { lessMultiple, Span, transposed, type Vector } from './hermite.js';
import { denseSize } from './sparsity.js';

/** A change that keeps the number of variables must divide the dense size by this much. */
const LEAST_GAIN = 4;
/** Such a change is looked for up to this many terms. */
const MOST_SKEWED_TERMS = 400;

/** Some polynomials in new variables. None has a monomial factor. */
export interface Chart<E> {
  readonly polynomials: readonly Polynomial<E>[];
  /** The bᵢ: for each new variable, its exponents in the old ones. */
  readonly monomials: readonly Vector[];
  /** Functions on the old terms, of which the new exponents are another basis. */
  readonly columns: readonly Vector[];
  /** A polynomial in the new variables, in the old ones and with no monomial factor. */
  pullBack(g: Polynomial<E>): Polynomial<E>;
}

/** For each term, its exponents less those of the first term of its polynomial, in the variables at these places. */
function* differences(list: readonly Polynomial[], places: readonly number[]): Generator<Vector> {
  for (const { list: terms, termCount } of list) {
    const { exponents, width } = terms;
    for (let term = 0; term < termCount; term++)
      yield places.map((v) => BigInt(exponents[term * width + v] - exponents[v]));
  }
}

function usedPlaces(list: readonly Polynomial[]): number[] {
  const all = list.map(degrees);
  return [...all[0].keys()].filter((v) => all.some((entries) => entries[v] > 0));
}

/** The coefficients of f on these exponents, each column moved to start at 0. */
function withExponents<E>(
  f: Polynomial<E>,
  rows: readonly Vector[],
  variables: readonly string[],
): Polynomial<E> {
  const width = variables.length;
  const least = rows.reduce((low, row) => low.map((entry, v) => (row[v] < entry ? row[v] : entry)));
  const exponents = newWords(rows.length * width);
  rows.forEach((row, term) =>
    row.forEach((entry, v) => (exponents[term * width + v] = Number(entry - least[v]))),
  );
  return new Polynomial(sortTerms({ ...f.list, width, exponents }), variables);
}

/** Another basis for these functions on the terms, whose values spread little. All are 0 on the first term. */
function narrowed(columns: readonly Vector[]): Vector[] {
  const count = BigInt(columns[0].length);
  const centred = columns.map((column) => {
    const sum = column.reduce((a, b) => a + b);
    return column.map((entry) => count * entry - sum);
  });
  return reduceLatticeExactly(centred).rows.map((row) => row.map((entry) => (entry - row[0]) / count));
}

/** The matrix B with rows = coordinates·B, for coordinates of full rank that have one. */
function monomialsFor(coordinates: readonly Vector[], rows: readonly Vector[]): Vector[] {
  const rank = coordinates[0].length;
  const span = new Span(rank + rows[0].length);
  for (let term = 0; span.rank < rank; term++) span.add([...coordinates[term], ...rows[term]]);
  const { basis } = span;
  for (let i = rank - 1; i >= 0; i--) {
    for (let j = i + 1; j < rank; j++) basis[i] = lessMultiple(basis[i], basis[i][j], basis[j]);
    const pivot = basis[i][i];
    basis[i] = basis[i].map((entry) => entry / pivot);
  }
  return basis.map((row) => row.slice(rank));
}

/** The old names as far as they go, and then some that the field does not use. */
function namesFor(f: Polynomial, places: readonly number[], count: number): string[] {
  let stem = 'u';
  while ([f.ring.name, ...f.variables].some((name) => name.includes(stem))) stem += '_';
  return tabulate(count, (i) => (i < places.length ? f.variables[places[i]] : `${stem}${i}`));
}

/**
 * The chart whose exponents are a reduced basis of these functions on the terms, unless they are too large to store.
 * @param columns independent, 0 on the first term of each polynomial, and spanning the old exponents over Z
 */
export function chartOn<E>(list: readonly Polynomial<E>[], columns: readonly Vector[]): Chart<E> | undefined {
  const [f] = list;
  const coordinates = transposed(narrowed(columns));
  if (coordinates.some((row) => row.some((entry) => BigInt.asIntN(31, entry) !== entry))) return undefined;
  const monomials = monomialsFor(coordinates, [...differences(list, [...f.variables.keys()])]);
  const names = namesFor(f, usedPlaces(list), columns.length);
  const zero: Vector = f.variables.map(() => 0n);
  return {
    polynomials: list.map((g) => withExponents(g, coordinates.splice(0, g.termCount), names)),
    monomials,
    columns,
    pullBack(g) {
      const rows = [...differences([g], [...names.keys()])].map((row) =>
        row.reduce((sum, exponent, i) => lessMultiple(sum, -exponent, monomials[i]), zero),
      );
      return withExponents(g, rows, f.variables);
    },
  };
}

/**
 * The chart between f and a chart of it, whose monomials are those of f's variables with a q-th power in that chart.
 * The functions on the terms are the duals: the old exponents, and q times the chart's.
 */
export function withRoots<E>(f: Polynomial<E>, { columns }: Chart<E>, q: number): Chart<E> | undefined {
  const multiples = columns.map((column) => column.map((entry) => BigInt(q) * entry));
  const exponents = transposed([...differences([f], usedPlaces([f]))]);
  return chartOn([f], Span.of(f.termCount, [...multiples, ...exponents]).basis);
}

/** Whether a chart of f in as many variables only changes the basis of its exponents. */
export function isInvertible(f: Polynomial, { monomials }: Chart<unknown>): boolean {
  const places = usedPlaces([f]);
  const rows = monomials.map((row) => places.map((v) => row[v]));
  return Span.of(places.length, rows).index === 1n;
}

function sizeOf(list: readonly Polynomial[]): number {
  return list.reduce((sum, f) => sum + denseSize(f), 0);
}

/** Whether the exponents of two variables are so nearly in proportion that a shear would narrow one of them well. */
function isSkewed(rows: readonly Vector[]): boolean {
  // Gram–Schmidt on the centred columns. What is left of each, against what it was, measures the gain.
  const dot = (a: readonly number[], b: readonly number[]): number =>
    a.reduce((sum, x, i) => sum + x * b[i], 0);
  const done: number[][] = [];
  let gain = 1;
  for (const column of [rows.map(() => 1n), ...transposed(rows)]) {
    const stages = [column.map(Number)];
    for (const other of done) {
      const last = stages[stages.length - 1];
      const q = dot(last, other) / dot(other, other);
      stages.push(last.map((x, i) => x - q * other[i]));
    }
    const rest = stages[stages.length - 1];
    if (done.push(rest) > 1) gain *= Math.sqrt(dot(stages[1], stages[1]) / dot(rest, rest));
  }
  return !(gain < LEAST_GAIN);
}

/** A chart in which the polynomials are smaller. */
export interface Shrinking<E> extends Chart<E> {
  /**
   * The index in Zⁿ of the lattice of the bᵢ, if they are n. Otherwise it is 1, and they are part of a basis of Zⁿ.
   * So with index 1 the change is an automorphism of the Laurent polynomials, and irreducibles stay irreducible.
   */
  readonly index: bigint;
}

/**
 * Fewer variables if the exponents lie in a subspace, as those of a quasi-homogeneous polynomial do; or else lower
 * degrees, if they lie in a sublattice or a slanting strip. The polynomials have no monomial factor, and not all are constant.
 */
export function shrunk<E>(list: readonly Polynomial<E>[]): Shrinking<E> | undefined {
  const places = usedPlaces(list);
  const lattice = Span.of(places.length, differences(list, places));
  const { index } = lattice;
  if (index === 1n && list.some((f) => f.termCount > MOST_SKEWED_TERMS)) return undefined;
  const rows = [...differences(list, places)];
  if (index > 1n) {
    const chart = chartOn(list, transposed(lattice.coordinates(rows)));
    if (chart && sizeOf(chart.polynomials) < sizeOf(list)) return { ...chart, index };
  }
  if (index > 0n && !isSkewed(rows)) return undefined;
  const chart = chartOn(list, Span.of(rows.length, transposed(rows)).basis);
  const isSmaller = chart && (index === 0n || LEAST_GAIN * sizeOf(chart.polynomials) <= sizeOf(list));
  return isSmaller ? { ...chart, index: 1n } : undefined;
}
