// Arithmetic modulo a monic f of degree n ≥ 2. Reduction and Frobenius's map are products by a matrix.
import { addVectors } from '../logarithm/vectors';
import { allocate, allocateZeros, mark, release } from '../shared/arena';
import { at } from '../shared/lanes';
import { combinePanel, PANEL } from '../word/panels';
import { addLanes, m } from '../word/residues';
import { addPrepared, addScaled, isTabulated, order, prepared } from './field';
import { monomial, multiply, Poly, polyAt, remainder } from './poly';

@unmanaged
export class Modulus {
  f: Poly;
  n: i32;
  /** The words from one row of a matrix to the next. Both matrices are `prepared`. */
  stride: i32;
  /** Row k is x^(n+k) mod f, for k < n. */
  overflow: usize;
  /** Row k is x^(k·q) mod f, for k < n, or 0 before it is needed. */
  frobenius: usize;
}

export function modulusOf(f: Poly): Modulus {
  const modulus = changetype<Modulus>(allocate(offsetof<Modulus>()));
  const n = f.length - 1;
  const stride = (n + PANEL - 1) & -PANEL;
  const rows = allocateZeros(4 * n * stride);
  addScaled(rows, f.data, n, m - 1);
  const first = prepared(rows, n);
  for (let k = 1, row = rows; k < n; k++, row = at(row, stride)) {
    for (let i = 1; i < n; i++) store<u32>(at(row, stride + i), load<u32>(at(row, i - 1)));
    addPrepared(at(row, stride), first, n, load<u32>(at(row, n - 1)));
  }
  modulus.f = f;
  modulus.n = n;
  modulus.stride = stride;
  modulus.overflow = prepared(rows, n * stride);
  modulus.frobenius = 0;
  return modulus;
}

function combine(modulus: Modulus, matrix: usize, scalars: usize, count: i32): usize {
  const stride = modulus.stride;
  if (isTabulated) {
    const sum = allocateZeros(4 * stride);
    for (let i = 0; i < count; i++)
      addPrepared(sum, at(matrix, i * stride), modulus.n, load<u32>(at(scalars, i)));
    return sum;
  }
  const out = allocate(4 * stride);
  for (let j = 0; j < stride; j += PANEL) combinePanel(at(out, j), scalars, count, at(matrix, j), 4 * stride);
  return out;
}

/** a·b mod f, for a product of degree below 2n. */
export function multiplyModulo(modulus: Modulus, a: Poly, b: Poly): Poly {
  const n = modulus.n;
  const product = multiply(a, b);
  if (product.length <= n) return product;
  const out = combine(modulus, modulus.overflow, at(product.data, n), product.length - n);
  if (isTabulated) addVectors(out, product.data, n);
  else {
    for (let i = 0; i < n; i += 4)
      v128.store(at(out, i), addLanes(v128.load(at(out, i)), v128.load(at(product.data, i))));
  }
  return polyAt(out, n);
}

/** For a reduced a, and a positive exponent. */
export function power(modulus: Modulus, a: Poly, exponent: u32): Poly {
  let result = a;
  for (let bit = 30 - <i32>clz(exponent); bit >= 0; bit--) {
    result = multiplyModulo(modulus, result, result);
    if ((exponent >> bit) & 1) result = multiplyModulo(modulus, a, result);
  }
  return result;
}

function frobeniusMatrix(modulus: Modulus, image: Poly): usize {
  const stride = modulus.stride;
  const rows = allocateZeros(4 * modulus.n * stride);
  store<u32>(rows, 1);
  for (let k = 1, row = rows; k < modulus.n; k++, row = at(row, stride)) {
    const height = mark();
    const next = multiplyModulo(modulus, image, polyAt(row, modulus.n));
    memory.copy(at(row, stride), next.data, 4 * next.length);
    release(height);
  }
  return prepared(rows, modulus.n * stride);
}

/** a^q = a(x^q) over GF(q), for a reduced a, given the image x^q modulo any multiple of f. */
export function frobenius(modulus: Modulus, image: Poly, a: Poly): Poly {
  if (!modulus.frobenius) modulus.frobenius = frobeniusMatrix(modulus, remainder(image, modulus.f));
  return polyAt(combine(modulus, modulus.frobenius, a.data, a.length), modulus.n);
}

export function frobeniusOfX(modulus: Modulus): Poly {
  return power(modulus, monomial(1), order);
}
