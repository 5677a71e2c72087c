// The change of variables z₀ = x, zⱼ = pⱼ + uⱼ·x + yⱼ. At y = 0 it leaves the values on a line.
import { at } from '../shared/lanes';
import { m } from '../word/residues';
import { List, newList } from './list';
import { randomResidue } from './random';
import { codeOf, Monomials, newSeries, Series } from './series';
import { exponentIn, newTerms, powerOf, Terms } from './terms';

/** The pair pⱼ, uⱼ for each variable. */
export type Line = List<u32>;

export function randomLine(variables: i32): Line {
  const line = newList<u32>(2 * variables);
  for (let i = 0; i < 2 * variables; i++) line.push(i < 2 ? i : randomResidue());
  return line;
}

/** The change that undoes this one. */
export function inverseOf(line: Line): Line {
  const inverse = newList<u32>(line.length);
  for (let i = 0; i < line.length; i++) inverse.push(i < 2 ? i : (m - line.get(i)) % m);
  return inverse;
}

/** @inline */
function residueOf(c: i32): u32 {
  const residue = c % <i32>m;
  return residue < 0 ? residue + m : residue;
}

/** f ← f·zⱼ. Rows go in descending order, so the row that yⱼ moves up is still unchanged when it is read. */
function multiplyByVariable(all: Monomials, f: Series, first: i32, line: Line, j: i32): void {
  const point = <u64>line.get(2 * j);
  const slope = <u64>line.get(2 * j + 1);
  const code = codeOf(all.variables, all.order, j);
  for (let i = first; i < all.count; i++) {
    const hasVariable = j > 0 && exponentIn(load<u64>(all.packed + 8 * i), j) > 0;
    const below = hasVariable ? all.rows.get(all.codes.get(i) - code) : i;
    const own = f.lengthOf(i);
    const length = max(own ? own + 1 : 0, hasVariable ? f.lengthOf(below) : 0);
    let previous: u64 = 0;
    for (let k = 0, word = f.row(i); k < length; k++, word += 4) {
      const c: u64 = k < own ? load<u32>(word) : 0;
      const moved: u64 = hasVariable ? f.coefficient(below, k) : 0;
      store<u32>(word, <u32>((c * point + previous * slope + moved) % <u64>m));
      previous = c;
    }
    f.setLength(i, length);
  }
}

/** The first row whose monomial is free of y₁ … yⱼ₋₁. */
function firstRow(all: Monomials, j: i32): i32 {
  return j > all.variables
    ? all.count - 1
    : j < 2
      ? 0
      : all.rows.get(all.order * codeOf(all.variables, all.order, j));
}

/** Moves all that is in `part`, from row `first` on, into `sum`. */
function moveInto(all: Monomials, sum: Series, part: Series, first: i32): void {
  for (let i = first; i < all.count; i++) {
    const length = part.lengthOf(i);
    sum.widen(i, length);
    for (let k = 0; k < length; k++) {
      const c = load<u32>(at(sum.row(i), k)) + load<u32>(at(part.row(i), k));
      store<u32>(at(sum.row(i), k), min(c, c - m));
    }
    part.setLength(i, 0);
  }
}

/** Horner's rule in variable j, on terms that agree in the earlier variables. It leaves their value in `levels[j]`. */
function horner(
  all: Monomials,
  f: Terms,
  start: i32,
  end: i32,
  line: Line,
  levels: List<Series>,
  j: i32,
): void {
  const sum = levels.get(j);
  if (j > all.variables) {
    store<u32>(sum.row(all.count - 1), residueOf(f.coefficient(start)));
    return sum.setLength(all.count - 1, 1);
  }
  const first = firstRow(all, j);
  for (let e = exponentIn(f.monomial(start), j); e >= 0; e--) {
    let stop = start;
    while (stop < end && exponentIn(f.monomial(stop), j) === e) stop++;
    if (stop > start) {
      horner(all, f, start, stop, line, levels, j + 1);
      moveInto(all, sum, levels.get(j + 1), firstRow(all, j + 1));
    }
    if (e > 0) multiplyByVariable(all, sum, first, line, j);
    start = stop;
  }
}

function dense(all: Monomials, f: Terms, degree: i32): Series {
  const series = newSeries(all, degree + 1);
  series.widen(0, degree + 1);
  for (let i = 0; i < f.length; i++)
    store<u32>(at(series.row(0), exponentIn(f.monomial(i), 0)), residueOf(f.coefficient(i)));
  return series;
}

/** f, of this total degree, in the new variables. */
export function expand(all: Monomials, f: Terms, degree: i32, line: Line): Series {
  if (all.variables === 0) return dense(all, f, degree);
  const levels = newList<Series>(all.variables + 2);
  for (let j = 0; j <= all.variables + 1; j++) levels.push(newSeries(all, degree + 1));
  horner(all, f, 0, f.length, line, levels, 0);
  return levels.get(0);
}

/** The terms of a series up to this total degree in x and the y. */
export function termsOf(all: Monomials, f: Series, degree: i32): Terms {
  const terms = newTerms(all.count * (degree + 1));
  for (let k = degree; k >= 0; k--) {
    for (let i = 0; i < all.count; i++) {
      const c = all.degrees.get(i) + k <= degree ? f.coefficient(i, k) : 0;
      if (c) terms.push(powerOf(0, k) + load<u64>(all.packed + 8 * i), c);
    }
  }
  return terms;
}
