// The stages of Cantor and Zassenhaus's method for a square-free f of low degree, with Frobenius's map as a matrix.
// They take no inverse, so each gcd comes back times some constant, as n + 1 coefficients.
import { allocate, allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';
import { copyFromPlanes, limbs, TILE } from './field';
import {
  assign,
  compose,
  frobeniusOfX,
  n,
  newElements,
  one,
  powersOf,
  quadraticCharacter,
  stride,
  timesX,
  unscaled,
  useQuotient,
} from './quotient';
import { cancel, reduceProducts, toScaledPlanes } from './schoolbook';
import { addPlanes, addProduct } from './tiles';

function degreeOf(a: usize): i32 {
  for (let i = n - 1; i >= 0; i--) {
    for (let j = 0; j < limbs; j++) if (load<u32>(at(a, i) + j * stride)) return i;
  }
  return -1;
}

/** Writes gcd(f, a − b), and returns its degree. */
function gcdWithDifference(target: usize, f: usize, a: usize, b: usize): i32 {
  const first = unscaled(f, n + 1);
  const second = assign(newElements(1), a);
  addPlanes(second, b, stride, n, true);
  const scratch = allocate(4 * limbs);
  let i = n;
  let j = degreeOf(second);
  while (i > 0 && j > 0) {
    if (i >= j) i = cancel(first, i, second, j, stride, scratch);
    else j = cancel(second, j, first, i, stride, scratch);
  }
  const isFirst = i === 0 || j < 0;
  copyFromPlanes(target, isFirst ? first : second, stride, n + 1);
  return isFirst ? i : j;
}

/** Writes the n coefficients of an element, without the factor R. */
function writeElement(target: usize, a: usize): void {
  const unit = allocateZeros(4 * limbs);
  store<u32>(unit, 1);
  const planes = newElements(1);
  for (let i = 0; i < n; i += TILE) {
    addProduct(at(a, i), stride, unit, 4);
    reduceProducts(at(planes, i), stride);
  }
  copyFromPlanes(target, planes, stride, n);
}

/**
 * Returns rows of n + 1 coefficients. Row 0 is x^p mod f. For d up to n/2, row d is gcd(f, x^(p^d) − x), the product
 * of the factors whose degree divides d, if f has any of degree d itself, and is otherwise zero. The search ends once
 * too little is left for two more factors, and so may miss the last.
 */
export function distinctDegrees(f: usize, degree: i32): usize {
  useQuotient(f, degree);
  const rowBytes = 4 * (n + 1) * limbs;
  const rows = allocateZeros((1 + (n >> 1)) * rowBytes);
  // Entry d is the degree of the product of the factors of degree d.
  const found = allocateZeros(4 * (n + 1));
  const x = timesX(newElements(1), one);
  let power = frobeniusOfX();
  writeElement(rows, power);
  const matrix = powersOf(power, n);
  for (let d = 1, rest = n; 2 * d <= rest; d++) {
    if (d > 1) power = compose(power, matrix);
    let fresh = gcdWithDifference(rows + d * rowBytes, f, power, x);
    for (let e = 1; e < d; e++) if (d % e === 0) fresh -= load<i32>(at(found, e));
    if (fresh === 0) memory.fill(rows + d * rowBytes, 0, rowBytes);
    store<i32>(at(found, d), fresh);
    rest -= fresh;
  }
  return rows;
}

/**
 * For an f whose factors all have degree d, and `image` = x^p mod f, returns the product of those modulo which the
 * trace of a/R is a square other than 0. The trace lies in GF(p) modulo each, so for a random a that is about half.
 */
export function halfOfFactors(
  f: usize,
  degree: i32,
  d: i32,
  image: usize,
  imageLength: i32,
  a: usize,
  aLength: i32,
): usize {
  useQuotient(f, degree);
  let conjugate = unscaled(a, aLength);
  const trace = assign(newElements(1), conjugate);
  const matrix = d > 1 ? powersOf(toScaledPlanes(image, imageLength, stride), n) : 0;
  for (let i = 1; i < d; i++) {
    conjugate = compose(conjugate, matrix);
    addPlanes(trace, conjugate, stride, n, false);
  }
  const half = allocate(4 * (n + 1) * limbs);
  gcdWithDifference(half, f, quadraticCharacter(trace), one);
  return half;
}
