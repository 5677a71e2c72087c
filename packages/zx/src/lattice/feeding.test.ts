import { Random, standaloneRun } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import type { Column } from './column.js';
import { feed, isInformative } from './feeding.js';
import { KnapsackLattice } from './knapsack-lattice.js';
import { type Partition, readPartition } from './partition.js';

const run = standaloneRun();

/** The indices below `size`, by their residue modulo `count`. */
const stripes = (size: number, count: number): Partition =>
  Array.from({ length: count }, (_, c) => [...Array(size).keys()].filter((i) => i % count === c));

/** Random values whose sums over the classes are positive and together as large as the bound allows. */
function plantedColumn(classes: Partition, spareBits: number, random: Random): Column {
  const modulus = 3n ** BigInt(Math.ceil((40 + spareBits) / Math.log2(3)));
  const values = classes.flat().map(() => random.bigintBelow(modulus));
  const sum = (1n << 40n) / BigInt(classes.length);
  for (const [first, ...rest] of classes) values[first] = rest.reduce((left, i) => left - values[i], sum);
  return { values, modulus, log2Bound: 40 };
}

const sorted = (partition?: Partition): Partition | undefined => partition?.toSorted((a, b) => a[0] - b[0]);

describe('feeding a knapsack lattice', () => {
  it('finds planted classes from columns of any length', () => {
    const shapes = fc.tuple(fc.integer({ min: 2, max: 40 }), fc.integer({ min: 1, max: 8 }));
    fc.assert(
      fc.property(shapes, fc.integer({ min: 8, max: 400 }), fc.nat(), ([size, count], bits, seed) => {
        const classes = stripes(size, Math.min(size, count));
        const lattice = new KnapsackLattice(size);
        const random = new Random(seed);
        for (let fed = 0; fed < 600; fed += bits) {
          expect(feed(lattice, plantedColumn(classes, bits, random), run)).toBe(true);
        }
        expect(sorted(readPartition(lattice))).toEqual(classes);
      }),
      { numRuns: 40 },
    );
  });

  it('solves a random knapsack of 130 items, where doubles need shorter steps', () => {
    const lattice = new KnapsackLattice(130);
    const reduce = vi.spyOn(lattice, 'reduce');
    feed(lattice, plantedColumn(stripes(130, 2), 2000, new Random(1)), run);
    expect(reduce).toHaveReturnedWith(false);
    expect(sorted(readPartition(lattice))).toEqual(stripes(130, 2));
  });

  it('goes on in exact arithmetic when doubles always fail', () => {
    const lattice = new KnapsackLattice(12);
    vi.spyOn(lattice, 'reduce').mockReturnValue(false);
    expect(feed(lattice, plantedColumn(stripes(12, 3), 100, new Random(1)), run)).toBe(true);
    expect(sorted(readPartition(lattice))).toEqual(stripes(12, 3));
  });

  it('calls a column informative only while some vector breaks its bound', () => {
    const lattice = new KnapsackLattice(20);
    const random = new Random(1);
    const column = (): Column => plantedColumn(stripes(20, 4), 200, random);
    expect(isInformative(lattice, column(), run)).toBe(true);
    feed(lattice, column(), run);
    expect(isInformative(lattice, column(), run)).toBe(false);
  });

  it('reads no partition from a lattice that is half way', () => {
    const lattice = new KnapsackLattice(20);
    const { values, modulus } = plantedColumn(stripes(20, 4), 200, new Random(1));
    const oneRelation = values.map((_, i) => BigInt(i - 9) * values[0]);
    feed(lattice, { values: oneRelation, modulus, log2Bound: 40 }, run);
    expect(lattice.dimension).toBe(18);
    expect(readPartition(lattice)).toBeUndefined();
  });
});
