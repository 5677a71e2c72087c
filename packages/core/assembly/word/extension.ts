// Polynomials over (Z/m)[t]/(g) for a monic g of degree k, with k words to a coefficient. Multiplying by a
// fixed element is a linear map, so it is done by that element's matrix.
import { allocate, allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';
import { combinePanel, PANEL } from './panels';
import { multiply } from './product';
import { addLanes, addMultiple, firstLanes, m } from './residues';

let k: i32 = 0;
/** The words of g below its leading 1. */
let lower: usize = 0;

/** Follows `setModulus` in every call. */
export function setExtension(coefficients: usize, degree: i32): void {
  lower = coefficients;
  k = degree;
}

/** Writes the rows c, c·t, c·t², … reduced modulo g, k words apart. */
function fillMatrix(matrix: usize, c: usize, rows: i32): void {
  memory.copy(matrix, c, 4 * k);
  for (let i = 1, row = at(matrix, k); i < rows; i++, row = at(row, k)) {
    const top = load<u32>(row - 4);
    store<u32>(row, 0);
    for (let j = 1; j < k; j++) store<u32>(at(row, j), load<u32>(at(row, j - 1 - k)));
    if (top) addMultiple(row, lower, k, m - top);
  }
}

/** Writes k words, and spoils up to a panel after them. @inline */
function applyMatrix(out: usize, scalars: usize, terms: i32, matrix: usize): void {
  for (let j = 0; j < k; j += PANEL) combinePanel(at(out, j), scalars, terms, at(matrix, j), 4 * k);
}

/** Each of `count` coefficients, of `terms` words each, times c and reduced. */
function mapCoefficients(a: usize, count: i32, terms: i32, c: usize): usize {
  const matrix = allocateZeros(4 * terms * k);
  const out = allocate(4 * count * k);
  fillMatrix(matrix, c, terms);
  for (let i = 0; i < count; i++) applyMatrix(at(out, i * k), at(a, i * terms), terms, matrix);
  return out;
}

export function scaleOverExtension(a: usize, count: i32, c: usize): usize {
  return mapCoefficients(a, count, k, c);
}

export function pointwiseOverExtension(a: usize, b: usize, count: i32): usize {
  const matrix = allocateZeros(4 * k * k);
  const out = allocate(4 * count * k);
  for (let i = 0; i < count; i++) {
    fillMatrix(matrix, at(b, i * k), k);
    applyMatrix(at(out, i * k), at(a, i * k), k, matrix);
  }
  return out;
}

function spread(a: usize, count: i32, stride: i32): usize {
  const out = allocateZeros(4 * count * stride);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < k; j++) store<u32>(at(out, i * stride + j), load<u32>(at(a, i * k + j)));
  }
  return out;
}

/** Coefficients `start` up to `end` of a·b, by Kronecker's substitution. The range lies within the product. */
export function multiplyOverExtension(
  a: usize,
  aCount: i32,
  b: usize,
  bCount: i32,
  start: i32,
  end: i32,
): usize {
  const stride = 2 * k - 1;
  const left = spread(a, aCount, stride);
  const right = a === b ? left : spread(b, bCount, stride);
  const product = multiply(
    left,
    aCount * stride - k + 1,
    right,
    bCount * stride - k + 1,
    start * stride,
    end * stride,
  );
  const one = allocateZeros(4 * k);
  store<u32>(one, 1);
  return mapCoefficients(product, end - start, stride, one);
}

/**
 * Long division in place, given minus the inverse of b's leading coefficient. It leaves the remainder in the first
 * bCount − 1 coefficients of a, and minus the quotient above.
 */
export function divideOverExtension(
  a: usize,
  aCount: i32,
  b: usize,
  bCount: i32,
  negatedInverse: usize,
): void {
  const inverseMatrix = allocateZeros(4 * k * k);
  const digitMatrix = allocateZeros(4 * k * k);
  const term = allocate(4 * k);
  fillMatrix(inverseMatrix, negatedInverse, k);
  for (let i = aCount - bCount; i >= 0; i--) {
    const top = at(a, (i + bCount - 1) * k);
    applyMatrix(term, top, k, inverseMatrix);
    memory.copy(top, term, 4 * k);
    fillMatrix(digitMatrix, top, k);
    for (let j = 0, target = at(a, i * k); j < bCount - 1; j++, target = at(target, k)) {
      applyMatrix(term, at(b, j * k), k, digitMatrix);
      for (let w = 0; w < k; w += 4) {
        const addend = v128.and(v128.load(at(term, w)), firstLanes(k - w));
        v128.store(at(target, w), addLanes(v128.load(at(target, w)), addend));
      }
    }
  }
}
