import { type Arguments, isPrime, PolyfactorError } from '@polyfactor/core';

/** What the first attempt takes in place of its own choices, and which version of the algorithm all of them run. */
export interface FirstChoices {
  readonly paper?: boolean;
  readonly values: ReadonlyMap<string, bigint>;
  readonly prime?: bigint;
  readonly degreeBound?: number;
  readonly coefficientBits?: number;
}

export const NO_CHOICES: FirstChoices = { values: new Map() };

/** Reads the parameters of the method `efactor`. */
export function firstChoices({
  point = '',
  prime,
  degreeBound,
  coefficientBits,
  paper,
}: Arguments): FirstChoices {
  const values = String(point)
    .split(';')
    .filter((text) => text.trim() !== '')
    .map((text) => {
      const match = /^\s*(\w+)\s*=\s*(-?\d+)\s*$/.exec(text);
      if (match) return [match[1], BigInt(match[2])] as const;
      throw new PolyfactorError(
        'unknown-strategy',
        `write the point of efactor as in "t=12;y=5", not "${String(point)}"`,
      );
    });
  if (prime && !(Number(prime) > 2 && Number(prime) < 2 ** 31 && isPrime(BigInt(prime)))) {
    throw new PolyfactorError(
      'unknown-strategy',
      `the prime of efactor must be an odd prime below 2^31, not ${prime}`,
    );
  }
  return {
    paper: paper === true,
    values: new Map(values),
    prime: prime ? BigInt(prime) : undefined,
    degreeBound: Number(degreeBound) || undefined,
    coefficientBits: Number(coefficientBits) || undefined,
  };
}
