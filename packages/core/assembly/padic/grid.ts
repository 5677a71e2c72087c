// A polynomial of many-digit coefficients is a grid of digits, and a product is a convolution of grids.
import { allocate, allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';

/** Zeros on each side of a row, so that a block of eight sums may hang over its ends. */
const MARGIN: i32 = 8;

/** Rows of consecutive words. Either the digits or the coefficients run along the rows. */
@unmanaged
export class Grid {
  data: usize;
  rows: i32;
  columns: i32;
  pitch: i32;
}

/** Copies the words source[row·rowStep + column·columnStep] into a grid. */
export function gridOf(source: usize, rows: i32, rowStep: i32, columns: i32, columnStep: i32): Grid {
  const grid = changetype<Grid>(allocate(offsetof<Grid>()));
  grid.rows = rows;
  grid.columns = columns;
  grid.pitch = columns + MARGIN;
  grid.data = at(allocateZeros(4 * (rows * grid.pitch + MARGIN)), MARGIN);
  for (let row = 0; row < rows; row++) {
    const target = at(grid.data, row * grid.pitch);
    const origin = at(source, row * rowStep);
    for (let i = 0; i < columns; i++) store<u32>(at(target, i), load<u32>(at(origin, i * columnStep)));
  }
  return grid;
}

/** Writes eight 64-bit entries of the convolution of a and b, from the given row and column on. */
export function convolveBlock(out: usize, a: Grid, b: Grid, row: i32, column: i32): void {
  const first = max(0, column - b.columns + 1);
  const terms = max(0, min(a.columns, column + 8) - first);
  let s0 = i64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (let r = max(0, row - b.rows + 1), rows = min(a.rows, row + 1); r < rows; r++) {
    let scalars = at(a.data, r * a.pitch + first);
    let shifted = at(b.data, (row - r) * b.pitch + column - first);
    for (const end = at(scalars, terms); scalars < end; scalars += 4, shifted -= 4) {
      const scalar = v128.load32_splat(scalars);
      s0 = i64x2.add(s0, i64x2.extmul_low_i32x4_u(scalar, v128.load(shifted)));
      s1 = i64x2.add(s1, i64x2.extmul_high_i32x4_u(scalar, v128.load(shifted)));
      s2 = i64x2.add(s2, i64x2.extmul_low_i32x4_u(scalar, v128.load(shifted, 16)));
      s3 = i64x2.add(s3, i64x2.extmul_high_i32x4_u(scalar, v128.load(shifted, 16)));
    }
  }
  v128.store(out, s0);
  v128.store(out, s1, 16);
  v128.store(out, s2, 32);
  v128.store(out, s3, 48);
}
