import { type Random, type Ring, tabulate } from '@polyfactor/core';

/** A whole-number setting of a family. */
export interface FamilyParameter {
  readonly description: string;
  readonly default: number;
  readonly range: readonly [least: number, most: number];
}

/** A seeded kind of input. */
export interface Family {
  readonly description: string;
  readonly parameters: Readonly<Record<string, FamilyParameter>>;
  /** The polynomial in plain syntax, which need not be expanded. */
  draw(values: Readonly<Record<string, number>>, ring: Ring<unknown>, random: Random): string;
}

export function parameter(
  description: string,
  fallback: number,
  least: number = 1,
  most: number = 1_000_000,
): FamilyParameter {
  return { description, default: fallback, range: [least, most] };
}

/** x1, x2, … */
export function variableNames(count: number): string[] {
  return tabulate(count, (i) => `x${i + 1}`);
}

export function productText(count: number, factor: (index: number) => string): string {
  return tabulate(count, (i) => `(${factor(i)})`).join('*');
}
