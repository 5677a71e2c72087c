import { describe, expect, it } from 'vitest';
import { chainOrder } from './factor-chain.js';

describe('the order of a chain', () => {
  it('takes factors of like size by falling degree', () => {
    expect(chainOrder([1, 2, 3, 5, 8])).toEqual([4, 3, 2, 1, 0]);
  });

  it.each([
    [[7], [0]],
    [
      [39, 1],
      [1, 0],
    ],
    [
      [1, 30, 2, 3],
      [3, 2, 0, 1],
    ],
  ])('never makes the dominant one of %j a modulus', (degrees, order) => {
    expect(chainOrder(degrees)).toEqual(order);
  });
});
