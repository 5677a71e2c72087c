import { describe, expect, it } from 'vitest';
import { CycleTypes } from './cycle-types.js';

describe('CycleTypes', () => {
  it.each([
    ['S5', [[5], [1, 4], [2, 3]], 4, 120n],
    ['A5', [[5], [1, 2, 2], [1, 1, 3]], 3, 60n],
    ['F20', [[5], [1, 4], [1, 2, 2]], 2, 20n],
    ['D5', [[5], [1, 2, 2]], 1, 10n],
    ['PSL(3,2), in part', [[7], [1, 3, 3], [1, 2, 4]], 2, 84n],
    ['C2 × C3 on 2 + 3 points', [[2, 3]], 0, 6n],
  ])('proves what the types of %s allow', (_, types, transitivity, order) => {
    const group = new CycleTypes(
      types[0].reduce((a, b) => a + b),
      0,
    );
    for (const type of types) group.add(type);
    expect([group.transitivity, group.order]).toEqual([transitivity, order]);
  });
});
