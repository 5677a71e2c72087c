// Proved lower bounds on the Gram–Schmidt norms of B, whatever errors L has.
//
// For any unit lower triangular X, the rows of X·B have the same Gram–Schmidt vectors as those of B. Take X
// from L, so that the computed product Y is nearly orthogonal, and divide row i of X·B by ‖Y[i]‖. If σ is the
// least singular value of the result, each of its rows is at least σ from the span of the others, and so
// ‖b*[i]‖ ≥ σ·‖Y[i]‖. By Weyl's inequality σ ≥ √(1 − ‖C‖) − ‖E‖, where C holds the cosines between different
// rows of Y, and E the rounding errors of Y on the same scale. Frobenius norms bound both.
import { allocate, allocateZeros } from '../shared/arena';
import { coordinates, dimension, orthogonalRow, reciprocals, row, width } from './basis';
import { dot, get, padded, set, subtractMultiple } from './vectors';

let multipliers: usize = 0;
let rowNorms: usize = 0;
let orthogonalNorms: usize = 0;
let squaredCosines: f64 = 0;
let squaredErrors: f64 = 0;

export function beginCertificate(): void {
  multipliers = allocateZeros(padded(dimension) * <usize>dimension);
  rowNorms = allocate(padded(dimension));
  orthogonalNorms = allocate(padded(dimension));
  squaredCosines = 0;
  squaredErrors = 0;
}

/** Row i of X ≈ μ⁻¹. */
function invertRow(i: i32): usize {
  const stride = padded(dimension);
  const x = multipliers + stride * <usize>i;
  for (let j = 0; j < i; j++) {
    const mu = get(coordinates(i), j) * get(reciprocals, j);
    subtractMultiple(x, multipliers + stride * <usize>j, mu, 8 * <usize>(j + 1));
  }
  set(x, i, 1);
  return x;
}

/** Adds row i to the certificate, after the rows before it. */
export function certify(i: i32): void {
  const bytes = width;
  const x = invertRow(i);
  const y = orthogonalRow(i);
  memory.copy(y, row(i), bytes);
  let magnitude = sqrt(dot(y, y, bytes));
  set(rowNorms, i, magnitude);
  for (let j = 0; j < i; j++) {
    subtractMultiple(y, row(j), -get(x, j), bytes);
    magnitude += abs(get(x, j)) * get(rowNorms, j);
  }
  const norm = sqrt(dot(y, y, bytes));
  set(orthogonalNorms, i, norm);
  // A sum of t products errs by at most t·u/(1 − t·u) times the sum of their sizes, and EPSILON is 2u.
  const error = (<f64>(i + 1) * f64.EPSILON * magnitude) / norm;
  squaredErrors += error * error;
  for (let j = 0; j < i; j++) {
    const cosine = dot(y, orthogonalRow(j), bytes) / (norm * get(orthogonalNorms, j));
    squaredCosines += 2 * cosine * cosine;
  }
}

/** A lower bound on σ once all rows are in. It is negative or NaN when doubles prove nothing. */
export function certainty(): f64 {
  // Each computed cosine, and each row's length of 1, is within (columns + 4)·EPSILON of the truth.
  const rounding = <f64>dimension * <f64>(width / 8 + 4) * f64.EPSILON;
  // The doubled terms also cover the rounding of this formula and of the sums in it.
  return sqrt(1 - 2 * (sqrt(squaredCosines) + 2 * rounding)) - 2 * sqrt(squaredErrors);
}

/** A lower bound on the Gram–Schmidt norm of row i. */
export function provedNorm(i: i32): f64 {
  return certainty() * get(orthogonalNorms, i);
}
