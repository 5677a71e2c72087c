// Products and powers modulo a short f, by long division, for which nothing has to be prepared.
import { allocateZeros, mark, release } from '../shared/arena';
import { at } from '../shared/lanes';
import { divideInPlace } from './division';
import { multiply } from './product';

/** a·b modulo f, which leads with a unit, for a product no shorter than the remainder. */
export function multiplyModulo(
  a: usize,
  aLength: i32,
  b: usize,
  bLength: i32,
  f: usize,
  fLength: i32,
): usize {
  const length = aLength + bLength - 1;
  const product = multiply(a, aLength, b, bLength, 0, length);
  divideInPlace(product, length, f, fLength);
  return product;
}

/** A reduced `a` other than 0 to the power whose binary digits, from the leading 1 down, are these words. */
export function powerModulo(a: usize, aLength: i32, bits: usize, count: i32, f: usize, fLength: i32): usize {
  const n = fLength - 1;
  const power = allocateZeros(4 * n);
  memory.copy(power, a, 4 * aLength);
  for (let i = 1; i < count; i++) {
    const height = mark();
    const square = multiplyModulo(power, n, power, n, f, fLength);
    memory.copy(
      power,
      load<u32>(at(bits, i)) ? multiplyModulo(square, n, a, aLength, f, fLength) : square,
      4 * n,
    );
    release(height);
  }
  return power;
}
