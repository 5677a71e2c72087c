// The terms of a polynomial in several variables, as one vector of residues.
import { allocate, allocateZeros } from '../shared/arena';
import { at } from '../shared/lanes';
import { multiplyPointwise, reduceWideLanes } from './residues';

/** Multiplies entry i of a by weight number `indices[i]`, which is 0 past the end. */
export function weigh(a: usize, count: i32, weights: usize, weightCount: i32, indices: usize): void {
  store<u32>(at(weights, weightCount), 0);
  for (let i = 0; i < count; i++)
    store<u32>(at(indices, i), load<u32>(at(weights, min<u32>(load<u32>(at(indices, i)), weightCount))));
  multiplyPointwise(a, indices, count);
}

/** `steps` times over, multiplies a by the ratios and adds entry i into entry `targets[i]` of a new row. */
export function collectPowers(
  a: usize,
  ratios: usize,
  count: i32,
  targets: usize,
  length: i32,
  steps: i32,
): usize {
  // Fewer than 2^33 residues add up within 64 bits.
  const sums = allocateZeros(8 * steps * length);
  for (let k = 0, row = sums; k < steps; k++, row += 8 * length) {
    multiplyPointwise(a, ratios, count);
    for (let i = 0; i < count; i++) {
      const sum = row + 8 * load<u32>(at(targets, i));
      store<u64>(sum, load<u64>(sum) + load<u32>(at(a, i)));
    }
  }
  const rows = allocate(4 * steps * length);
  for (let i = 0; i < steps * length; i += 4)
    v128.store(at(rows, i), reduceWideLanes(v128.load(sums + 8 * i), v128.load(sums + 8 * i, 16)));
  return rows;
}
