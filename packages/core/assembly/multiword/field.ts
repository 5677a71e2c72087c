// The prime of the current call, and the layout in which coefficients are worked on.
import { allocate, allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';

export const LIMB_BITS: i32 = 28;
export const LIMB_MASK: i32 = (1 << LIMB_BITS) - 1;
/** Coefficients are handled in tiles of this many: two vectors for each limb. */
export const TILE: i32 = 8;

/** L, the limbs in a coefficient. They hold 2p. */
export let limbs: i32 = 0;
/** −1/p modulo 2^28. */
export let negatedInverse: u32 = 0;
export let prime: usize = 0;
/** R² mod p, where R = 2^(28(L + 1)) is the divisor in Montgomery's reduction of a sum of products. */
export let radixSquared: usize = 0;
/** The 2L + 1 columns of an unreduced tile, 64 bits to a coefficient. They are zero between tiles. */
export let columns: usize = 0;
/** The multipliers of p that a reduction chooses: L + 1 limbs of one tile. */
export let multipliers: usize = 0;

/** `constants` holds L, −1/p modulo 2^28, p and R² mod p. */
export function useField(constants: usize): void {
  limbs = load<i32>(constants);
  negatedInverse = load<u32>(constants, 4);
  prime = at(constants, 2);
  radixSquared = at(prime, limbs);
  columns = allocateZeros(8 * TILE * (2 * limbs + 2));
  multipliers = allocate(4 * TILE * (limbs + 1));
}

/**
 * The bytes from one plane to the next, where plane j holds limb j of every coefficient. There is a tile
 * of zeros on each side, and an odd count of cache lines keeps the planes in different cache sets.
 */
export function planeStride(length: i32): i32 {
  return 64 * (((length + 2 * TILE + 15) >> 4) | 1);
}

export function zeroPlanes(stride: i32): usize {
  return at(allocateZeros(stride * limbs), TILE);
}

export function copyToPlanes(planes: usize, stride: i32, coefficients: usize, length: i32): void {
  const step = 4 * limbs;
  for (let j = 0; j < limbs; j++, planes += stride) {
    let source = at(coefficients, j);
    for (let i = 0; i < length; i++, source += step) store<u32>(at(planes, i), load<u32>(source));
  }
}

export function toPlanes(coefficients: usize, length: i32, stride: i32): usize {
  const planes = zeroPlanes(stride);
  copyToPlanes(planes, stride, coefficients, length);
  return planes;
}

export function copyFromPlanes(coefficients: usize, planes: usize, stride: i32, length: i32): void {
  const step = 4 * limbs;
  for (let j = 0; j < limbs; j++, planes += stride) {
    let target = at(coefficients, j);
    for (let i = 0; i < length; i++, target += step) store<u32>(target, load<u32>(at(planes, i)));
  }
}

export function fromPlanes(planes: usize, stride: i32, length: i32): usize {
  const coefficients = allocate(4 * length * limbs);
  copyFromPlanes(coefficients, planes, stride, length);
  return coefficients;
}
