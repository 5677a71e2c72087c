import type { EventData, Poly, Run } from '@polyfactor/core';

/** Tells the listeners of an irreducible factor of the polynomial in hand. */
export type Announce = (found: EventData['factor:found']) => void;

/** When the polynomial in hand is g and the input has g(x^k), a factor of g only gives a divisor of the input. */
export function announcer(run: Run, k: number = 1): Announce {
  return (found) =>
    run.emit(k === 1 ? 'factor:found' : 'divisor:found', { ...found, degree: found.degree * k });
}

export function announced(factors: Poly<bigint>[], announce: Announce): Poly<bigint>[] {
  for (const { degree } of factors) announce({ degree });
  return factors;
}
