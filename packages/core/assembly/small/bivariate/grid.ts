// Dense polynomials in x and t, or power series in t that are cut off: one row, a polynomial in x, for each power of t.
import { log } from '../../logarithm/tables';
import { addMultiple } from '../../logarithm/vectors';
import { allocate, allocateZeros } from '../../shared/arena';
import { at } from '../../shared/lanes';
import { combinePanel, PANEL } from '../../word/panels';
import { addLanes, trimmedLength } from '../../word/residues';
import { addPrepared, isTabulated, plus, times } from '../field';
import { List, newList } from '../list';
import { gcd, Poly, polyAt, quotient } from '../poly';

/** A panel of zeros lies on each side of every row. The wrapper reads the first three fields. */
@unmanaged
export class Grid {
  data: usize;
  /** The degree in x, plus 1. */
  width: i32;
  /** The rows that are finished. */
  height: i32;
  /** The same rows, as `prepared` makes them. */
  preparedData: usize;

  /** @inline */
  row(j: i32): usize {
    return at(this.data, j * (this.width + PANEL));
  }

  /** @inline */
  preparedRow(j: i32): usize {
    return at(this.preparedData, j * (this.width + PANEL));
  }

  /** Takes the row at `height`, which has been filled, into use. */
  finishRow(): void {
    const j = this.height++;
    if (!isTabulated) return;
    for (let i = 0; i < this.width; i++)
      store<i32>(at(this.preparedRow(j), i), log(load<i32>(at(this.row(j), i))));
  }

  pushRow(words: usize, length: i32): void {
    memory.copy(this.row(this.height), words, 4 * length);
    this.finishRow();
  }

  /** Leaves out the rows of zeros at the top. */
  trimmed(): Grid {
    while (this.height > 0 && !trimmedLength(this.row(this.height - 1), this.width)) this.height--;
    return this;
  }

  /** For a grid of the same width. */
  equals(other: Grid): bool {
    return (
      this.height === other.height &&
      !memory.compare(this.data, other.data, this.row(this.height) - this.data)
    );
  }

  /** The coefficient of x^i. */
  column(i: i32): Poly {
    const words = allocate(4 * this.height);
    for (let j = 0; j < this.height; j++) store<u32>(at(words, j), load<u32>(at(this.row(j), i)));
    return polyAt(words, this.height);
  }
}

/** Zero, with room for this many rows. */
export function newGrid(width: i32, rows: i32): Grid {
  const grid = changetype<Grid>(allocate(offsetof<Grid>()));
  const bytes = 4 * (rows * (width + PANEL) + PANEL);
  grid.data = at(allocateZeros(bytes), PANEL);
  grid.preparedData = isTabulated ? allocate(bytes) : grid.data;
  grid.width = width;
  grid.height = 0;
  return grid;
}

const panel = memory.data(4 * PANEL, 16);

/** Adds row i of a times row j of b to a vector that has a panel to spare. */
export function addRowProduct(out: usize, a: Grid, i: i32, b: Grid, j: i32): void {
  if (a.width > b.width) return addRowProduct(out, b, j, a, i);
  if (isTabulated) {
    for (let c = 0; c < a.width; c++)
      addMultiple(at(out, c), b.preparedRow(j), b.width, load<i32>(at(a.preparedRow(i), c)));
    return;
  }
  for (let k = 0; k < a.width + b.width - 1; k += PANEL) {
    const first = max(0, k - b.width + 1);
    combinePanel(panel, at(a.row(i), first), min(a.width, k + PANEL) - first, at(b.row(j), k - first), -4);
    for (let lane = 0; lane < PANEL; lane += 4)
      v128.store(at(out, k + lane), addLanes(v128.load(at(out, k + lane)), v128.load(at(panel, lane))));
  }
}

/** a·b modulo t^rows. */
export function product(a: Grid, b: Grid, rows: i32): Grid {
  const result = newGrid(a.width + b.width - 1, rows);
  for (let j = 0; j < rows; j++) {
    for (let i = max(0, j - b.height + 1); i <= min(j, a.height - 1); i++)
      addRowProduct(result.row(j), a, i, b, j - i);
    result.finishRow();
  }
  return result.trimmed();
}

/** Whether polynomials other than 0, whose degrees in x add up to that of f, multiply to f. */
export function multiplyTo(factors: List<Grid>, f: Grid): bool {
  let degree = 0;
  for (let k = 0; k < factors.length; k++) degree += factors.get(k).height - 1;
  if (degree !== f.height - 1) return false;
  let whole = factors.get(0);
  for (let k = 1; k < factors.length; k++) whole = product(whole, factors.get(k), f.height);
  return whole.equals(f);
}

/** c·f(x, t + α) modulo t^rows. Row i of f adds to row j with the weight c·C(i, j)·α^(i−j), which Pascal's rule gives. */
export function translated(f: Grid, alpha: u32, c: u32, rows: i32): Grid {
  const result = newGrid(f.width, min(rows, f.height));
  const weights = newList<u32>(f.height);
  for (let j = 0; j < min(rows, f.height); j++) {
    for (let i = j, weight = c; i < f.height; i++) {
      const above: u32 = j ? weights.get(i) : 0;
      weights.set(i, weight);
      if (weight) addPrepared(result.row(j), f.preparedRow(i), f.width, weight);
      weight = plus(above, times(alpha, weight));
    }
    result.finishRow();
  }
  return result;
}

/** The gcd of the coefficients of the powers of x. The leading one is not 0. */
export function content(f: Grid): Poly {
  let common = f.column(f.width - 1);
  for (let i = 0; i < f.width - 1 && common.length > 1; i++) common = gcd(common, f.column(i));
  return common;
}

export function primitivePart(f: Grid): Grid {
  const divisor = content(f);
  if (divisor.length === 1) return f;
  const rows = f.height - divisor.length + 1;
  const result = newGrid(f.width, rows);
  for (let i = 0; i < f.width; i++) {
    const column = f.column(i);
    const part = column.length ? quotient(column, divisor) : column;
    for (let j = 0; j < part.length; j++) store<u32>(at(result.row(j), i), part.get(j));
  }
  while (result.height < rows) result.finishRow();
  return result;
}
