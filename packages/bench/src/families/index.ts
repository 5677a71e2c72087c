import { PolyfactorError, Random, type Ring, Z, tabulate } from '@polyfactor/core';
import {
  chebyshev,
  circulant,
  fateman,
  rootsOfUnity,
  swinnertonDyer,
  toeplitz,
  vandermonde,
} from './classical.js';
import type { Family } from './family.js';
import { densePlaneProduct, randomProduct, sparseProduct } from './random.js';
import { binomial, fewTerms, ownRoot, powerProduct, shortProduct, subfield } from './structured.js';

export type { Family, FamilyParameter } from './family.js';
export { randomPolynomial } from './random.js';

/** A member of a family, as an input to a comparison. */
export interface FamilyMember {
  readonly id: string;
  readonly poly: string;
  readonly over?: string;
  /** The members that differ only in size and in their draw have the same series. */
  readonly series: string;
  /** The value of the swept parameter. */
  readonly size?: number;
}

export interface FamilyOptions {
  /** One parameter, and the values that it takes in turn. */
  readonly sweep?: { readonly parameter: string; readonly values: readonly number[] };
  /** A ring from `parseField`; by default Z. */
  readonly over?: Ring<unknown>;
  /** How many members of each size; by default 1. */
  readonly draws?: number;
  readonly seed?: number;
}

/** The built-in families, by name. */
export const FAMILIES: Readonly<Record<string, Family>> = {
  'random-product': randomProduct,
  'dense-product': densePlaneProduct,
  'sparse-product': sparseProduct,
  'swinnerton-dyer': swinnertonDyer,
  'roots-of-unity': rootsOfUnity,
  chebyshev,
  fateman,
  vandermonde,
  toeplitz,
  circulant,
  'few-terms': fewTerms,
  binomial,
  subfield,
  'own-root': ownRoot,
  'short-product': shortProduct,
  'power-product': powerProduct,
};

function refusal(message: string): PolyfactorError {
  return new PolyfactorError('syntax', message);
}

function bind(
  name: string,
  { parameters }: Family,
  given: readonly (readonly [string, unknown])[],
): Record<string, number> {
  const values = Object.fromEntries(
    Object.entries(parameters).map(([key, parameter]) => [key, parameter.default]),
  );
  for (const [key, value] of given) {
    if (!Object.hasOwn(parameters, key)) {
      throw refusal(
        `family ${name} has no parameter "${key}"; its parameters are ${Object.keys(parameters).join(', ')}`,
      );
    }
    const [least, most] = parameters[key].range;
    values[key] = /^\d+$/.test(String(value)) ? Number(value) : NaN;
    if (!(values[key] >= least && values[key] <= most)) {
      throw refusal(
        `${key} of family ${name} must be a whole number from ${least} to ${most}, not "${String(value)}"`,
      );
    }
  }
  return values;
}

/**
 * Draws from a family, given as `NAME` or `NAME:key=value,key=value`.
 *
 * @example
 * drawFamily('random-product:factors=4', { sweep: { parameter: 'bits', values: [75, 150] } });
 */
export function drawFamily(selection: string, options: FamilyOptions = {}): FamilyMember[] {
  const { sweep, over: ring = Z, draws = 1, seed = 1 } = options;
  const [name, ...settings] = selection.split(/[:,]/).map((word) => word.trim());
  if (!Object.hasOwn(FAMILIES, name)) {
    throw refusal(`unknown family "${name}"; choose from ${Object.keys(FAMILIES).join(', ')}`);
  }
  const given = settings
    .map((setting) => setting.split(/\s*=\s*(.*)/))
    .map(([key, value = '']) => [key, value] as const);
  return (sweep?.values ?? [undefined]).flatMap((size) => {
    const values = bind(name, FAMILIES[name], sweep ? [...given, [sweep.parameter, size]] : given);
    // Each size starts from the seed, so that a member does not depend on the rest of the sweep.
    const random = new Random(seed);
    return tabulate(draws, (draw) => ({
      id: (sweep ? `${name} ${sweep.parameter}=${size}` : selection) + (draws > 1 ? ` #${draw + 1}` : ''),
      poly: FAMILIES[name].draw(values, ring, random),
      over: ring.name,
      series: sweep ? `${selection}, by ${sweep.parameter}` : selection,
      size,
    }));
  });
}
