import { tick } from '../deadline.js';

/** Raises `base` to a positive power by squaring, under any associative multiplication. */
export function repeatedSquaring<T>(base: T, exponent: bigint | number, multiply: (a: T, b: T) => T): T {
  if (exponent < 1) throw new RangeError(`the exponent ${exponent} is not positive`);
  let result = base;
  for (const bit of BigInt(exponent).toString(2).slice(1)) {
    tick();
    result = multiply(result, result);
    if (bit === '1') result = multiply(result, base);
  }
  return result;
}

/** Multiplies a non-empty list in a balanced tree, where fast multiplication pays most. */
export function balancedProduct<T>(items: readonly T[], multiply: (a: T, b: T) => T): T {
  if (items.length === 0) throw new RangeError('the list to multiply is empty');
  if (items.length === 1) return items[0];
  const half = items.length >> 1;
  return multiply(
    balancedProduct(items.slice(0, half), multiply),
    balancedProduct(items.slice(half), multiply),
  );
}
