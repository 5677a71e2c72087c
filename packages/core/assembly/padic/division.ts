import { allocate } from '../shared/arena';
import { at } from '../shared/lanes';
import { addInPlace, propagateCarries, width } from './digits';
import { convolveBlock, gridOf } from './grid';
import { multiply } from './product';

/**
 * Long division in place by a monic b, for an `a` no shorter than b, which is no constant. It leaves the remainder in
 * the first bLength − 1 coefficients of a, and the quotient above.
 */
export function divideInPlace(a: usize, aLength: i32, b: usize, bLength: i32): void {
  const degree = bLength - 1;
  const count = aLength - degree;
  // Both grids run from the top down. Row j of their product, while row j of the quotient is missing, is what the
  // rows before it take from coefficient j.
  const divisor = gridOf(at(b, degree * width), bLength, -width, width, 1);
  const quotient = gridOf(at(a, (aLength - 1) * width), count, -width, width, 1);
  const sums = allocate(8 * width);
  const taken = allocate(4 * width);
  for (let j = 1; j < count; j++) {
    quotient.rows = j;
    for (let d = 0; d < width; d += 8) convolveBlock(sums + 8 * d, quotient, divisor, j, d);
    propagateCarries(taken, 1, sums, 0, 8);
    const coefficient = at(a, (aLength - 1 - j) * width);
    addInPlace(coefficient, taken, 1, true);
    memory.copy(at(quotient.data, j * quotient.pitch), coefficient, 4 * width);
  }
  addInPlace(a, multiply(at(a, degree * width), min(count, degree), b, degree, 0, degree), degree, true);
}
