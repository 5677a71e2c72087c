import { allocate } from '../shared/arena';
import { divideInPlace } from './division';
import { multiply } from './product';
import { addMultiple, m } from './residues';

/**
 * Solves g·z + h·y = e, given s = 1/g modulo h. It leaves z, of degree below that of h, in the first hLength − 1 words
 * of e, and y above them. e has gLength + hLength − 2 words, and s has hLength − 1.
 */
export function partialFractions(e: usize, g: usize, gLength: i32, h: usize, hLength: i32, s: usize): void {
  const n = hLength - 1;
  const length = gLength + n - 1;
  const rest = allocate(4 * length);
  memory.copy(rest, e, 4 * length);
  divideInPlace(rest, length, h, hLength);
  const z = multiply(rest, n, s, n, 0, 2 * n - 1);
  divideInPlace(z, 2 * n - 1, h, hLength);
  addMultiple(e, multiply(z, n, g, gLength, 0, length), length, m - 1);
  divideInPlace(e, length, h, hLength);
  memory.copy(e, z, 4 * n);
}
