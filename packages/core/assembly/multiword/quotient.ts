// GF(p)[x]/f for one monic f of low degree n ≥ 2. An element stays in planes, times Montgomery's R, for a whole stage.
import { allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';
import { copyToPlanes, LIMB_BITS, limbs, planeStride, prime, TILE } from './field';
import { reduceProducts, toScaledPlanes } from './schoolbook';
import { addPlanes, addProduct, addProducts } from './tiles';

/** A power takes this many bits of the exponent for each product by its base's table. */
const WINDOW: i32 = 4;

export let n: i32 = 0;
export let stride: i32 = 0;
export let one: usize = 0;
/** The bytes from one element of an array to the next. */
let spacing: i32 = 0;
/** The array of x^(n + i) mod f, for i < n. */
let overflows: usize = 0;
/** The coefficients of a product from x^n up. */
let high: usize = 0;

/** An array of zeros. Each has a tile of zeros on both sides, and room for degree n. */
export function newElements(count: i32): usize {
  return at(allocateZeros(count * spacing), TILE);
}

/** @inline */
export function element(array: usize, index: i32): usize {
  return array + index * spacing;
}

export function assign(target: usize, source: usize): usize {
  memory.copy(at(target, -TILE), at(source, -TILE), spacing);
  return target;
}

/** Follows `useField`. */
export function useQuotient(f: usize, degree: i32): void {
  n = degree;
  stride = planeStride(n + 1);
  spacing = stride * limbs;
  const unit = allocateZeros(4 * limbs);
  store<u32>(unit, 1);
  one = toScaledPlanes(unit, 1, stride);
  high = newElements(1);
  overflows = newElements(n);
  addPlanes(overflows, toScaledPlanes(f, n, stride), stride, n, true);
  for (let row = 1; row < n; row++) timesX(element(overflows, row), element(overflows, row - 1));
}

/** Clears the lanes of the last tile that lie past the degree. @inline */
function truncate(target: usize): void {
  for (let j = 0, end = at(target, n); j < limbs; j++, end += stride) {
    v128.store(end, i64x2.splat(0));
    v128.store(end, i64x2.splat(0), 16);
  }
}

export function timesX(target: usize, a: usize): usize {
  for (let i = 0; i < n; i += TILE) {
    addProduct(at(a, i - 1), stride, one, stride);
    addProduct(at(overflows, i), stride, at(a, n - 1), stride);
    reduceProducts(at(target, i), stride);
  }
  truncate(target);
  return target;
}

/** Adds to the columns the tile of a·b that begins at x^start, for start ≥ −1. @inline */
function addConvolution(a: usize, b: usize, start: i32): void {
  const first = max(0, start - n + 1);
  addProducts(at(b, start - first), stride, -4, at(a, first), stride, min(n, start + TILE) - first);
}

/** Writes a·b·x^shift mod f, for a shift of 0 or 1, to a target that is neither operand. */
export function multiply(target: usize, a: usize, b: usize, shift: i32): void {
  const excess = n - 1 + shift;
  for (let i = 0; i < excess; i += TILE) {
    addConvolution(a, b, n + i - shift);
    reduceProducts(at(high, i), stride);
  }
  for (let i = 0; i < n; i += TILE) {
    addConvolution(a, b, i - shift);
    addProducts(at(overflows, i), stride, spacing, high, stride, excess);
    reduceProducts(at(target, i), stride);
  }
  truncate(target);
}

/** The array of a^i, for i below `count`, which is at least 2. */
export function powersOf(a: usize, count: i32): usize {
  const powers = assign(newElements(count), one);
  assign(element(powers, 1), a);
  for (let i = 2; i < count; i++) multiply(element(powers, i), element(powers, i - 1), a, 0);
  return powers;
}

/** Returns a(h), given the first n powers of h. */
export function compose(a: usize, powers: usize): usize {
  const result = newElements(1);
  for (let i = 0; i < n; i += TILE) {
    addProducts(at(powers, i), stride, spacing, a, stride, n);
    reduceProducts(at(result, i), stride);
  }
  return result;
}

/** @inline */
function bitOfPrime(index: i32): i32 {
  return (load<i32>(at(prime, index / LIMB_BITS)) >> (index % LIMB_BITS)) & 1;
}

function topBitOfPrime(): i32 {
  let index = LIMB_BITS * limbs - 1;
  while (!bitOfPrime(index)) index--;
  return index;
}

/** Returns x^p. Each product by x is only a shift within a squaring. */
export function frobeniusOfX(): usize {
  let power = timesX(newElements(1), one);
  let spare = newElements(1);
  for (let index = topBitOfPrime() - 1; index >= 0; index--) {
    const last = power;
    multiply(spare, last, last, bitOfPrime(index));
    power = spare;
    spare = last;
  }
  return power;
}

/** Returns a^((p − 1)/2). */
export function quadraticCharacter(a: usize): usize {
  const table = powersOf(a, 1 << WINDOW);
  const power = assign(newElements(1), a);
  const square = newElements(1);
  for (let index = topBitOfPrime() - 1, digit = 0; index >= 1; index--) {
    multiply(square, power, power, 0);
    digit = 2 * digit + bitOfPrime(index);
    if ((index - 1) % WINDOW === 0 && digit > 0) {
      multiply(power, square, element(table, digit), 0);
      digit = 0;
    } else assign(power, square);
  }
  return power;
}

/** The element that is these coefficients divided by R. */
export function unscaled(coefficients: usize, length: i32): usize {
  const planes = newElements(1);
  copyToPlanes(planes, stride, coefficients, length);
  return planes;
}
