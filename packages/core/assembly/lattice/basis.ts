// The basis B, exact in doubles, and a lower triangular L with B ≈ L·Q for orthonormal rows Q.
// Row i of B and row i of L lie end to end, so that one loop does a row operation on both.
import { allocate, allocateZeros } from '../shared/arena';
import { BLOCK, dot, get, height, padded, set, subtractMultiple } from './vectors';

export let dimension: i32 = 0;
/** The bytes of a row of B. */
export let width: usize = 0;
/** The address of each row. A swap exchanges two of these. */
export let rows: usize = 0;
/** For each row of B, an upper bound on its entries. */
export let heights: usize = 0;
/** 1/L[i][i]. */
export let reciprocals: usize = 0;
let orthogonal: usize = 0;

/** Makes room for a basis, which the caller then writes at `row(i)`. */
export function prepare(vectors: i32, columns: i32): void {
  dimension = vectors;
  width = padded(columns);
  // An odd number of cache lines keeps the entries of a column in different cache sets.
  const stride = (width + padded(vectors)) | BLOCK;
  const matrix = allocateZeros(stride * <usize>vectors);
  rows = allocate(4 * <usize>vectors);
  for (let i = 0; i < vectors; i++) store<usize>(rows + 4 * <usize>i, matrix + stride * <usize>i);
  heights = allocate(padded(vectors));
  reciprocals = allocateZeros(padded(vectors));
  orthogonal = allocate(width * <usize>vectors);
}

/** Row i of B. @inline */
export function row(i: i32): usize {
  return load<usize>(rows + ((<usize>i) << 2));
}

/** Row i of L. @inline */
export function coordinates(i: i32): usize {
  return row(i) + width;
}

/** Room for the Gram–Schmidt vector of row i. @inline */
export function orthogonalRow(i: i32): usize {
  return orthogonal + width * <usize>i;
}

/** The Gram–Schmidt norm of row i, as far as doubles know it. */
export function estimatedNorm(i: i32): f64 {
  return abs(get(coordinates(i), i));
}

/**
 * Computes row i of L afresh by modified Gram–Schmidt, after the rows before it. Unlike a Cholesky
 * factorization, this does not square the condition number. Returns false if nothing is left of the row.
 */
export function orthogonalize(i: i32): bool {
  const bytes = width;
  const rest = orthogonalRow(i);
  const target = coordinates(i);
  memory.copy(rest, row(i), bytes);
  set(heights, i, height(rest, bytes));
  for (let j = 0; j < i; j++) {
    const reciprocal = get(reciprocals, j);
    const coordinate = dot(rest, orthogonalRow(j), bytes) * reciprocal;
    set(target, j, coordinate);
    if (coordinate !== 0) subtractMultiple(rest, orthogonalRow(j), coordinate * reciprocal, bytes);
  }
  const norm = sqrt(dot(rest, rest, bytes));
  set(target, i, norm);
  set(reciprocals, i, 1 / norm);
  return norm > 0;
}
