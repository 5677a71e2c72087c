import { allocate } from '../shared/arena';

/**
 * For each of `blocks` runs of `count` bits in `scalars`, the sum of the rows that it selects.
 * Rows and sums have `width` bytes, a multiple of 64.
 */
export function combineRows(rows: usize, count: i32, width: usize, scalars: usize, blocks: i32): usize {
  const sums = allocate(width * blocks);
  const selected = allocate(4 * count);
  for (let block = 0; block < blocks; block++) {
    let end = selected;
    for (let i = 0, index = block * count; i < count; i++, index++) {
      store<usize>(end, rows + width * i);
      end += 4 * (((<u32>load<u8>(scalars + (index >> 3))) >> (index & 7)) & 1);
    }
    for (let at: usize = 0; at < width; at += 64) sumColumn(sums + width * block + at, selected, end, at);
  }
  return sums;
}

/** @inline */
function sumColumn(target: usize, selected: usize, end: usize, at: usize): void {
  let sum0 = i64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (let entry = selected; entry < end; entry += 4) {
    const row = load<usize>(entry) + at;
    sum0 = v128.xor(sum0, v128.load(row));
    sum1 = v128.xor(sum1, v128.load(row, 16));
    sum2 = v128.xor(sum2, v128.load(row, 32));
    sum3 = v128.xor(sum3, v128.load(row, 48));
  }
  v128.store(target, sum0);
  v128.store(target, sum1, 16);
  v128.store(target, sum2, 32);
  v128.store(target, sum3, 48);
}
