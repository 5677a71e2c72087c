import { abs, log2, type Poly, type Rational, type Run } from '@polyfactor/core';

/** A term of a polynomial over Z, with how far its exponent lies from that of the term before. */
export interface Step {
  readonly coefficient: bigint;
  readonly gap: number;
}

/** The terms of f from the top down, and at the end the constant one even if it is 0. */
export function stepsOf(f: Poly<bigint>): Step[] {
  const [coefficients, steps]: [readonly bigint[], Step[]] = [f.coefficients(), []];
  for (let i = f.degree, last = i; i >= 0; i--) {
    if (i > 0 && coefficients[i] === 0n) continue;
    steps.push({ coefficient: coefficients[i], gap: last - i });
    last = i;
  }
  return steps;
}

function powerModulo(a: bigint, exponent: number, modulus: bigint): bigint {
  if (exponent <= 1) return exponent === 0 ? 1n : a;
  const half = powerModulo(a, exponent >> 1, modulus);
  return (exponent % 2 === 0 ? half * half : half * half * a) % modulus;
}

/** A value congruent to that of the polynomial, by Horner's rule. */
export function valueModulo(steps: readonly Step[], point: bigint, modulus: bigint, run: Run): bigint {
  let value = 0n;
  for (let i = 0; i < steps.length; i++) {
    if (i % 256 === 0) run.deadline.check();
    value = (value * powerModulo(point, steps[i].gap, modulus) + steps[i].coefficient) % modulus;
  }
  return value;
}

/**
 * Whether a/b ≠ 0 is a root. If so, each partial sum of Horner's rule is an integer, from whichever end it starts. From
 * the end at which it multiplies by at most 1, no sum is larger than that of the coefficients.
 */
export function vanishesAt(
  steps: readonly Step[],
  { numerator: a, denominator: b }: Rational,
  run: Run,
): boolean {
  const isSmall = abs(a) <= b;
  const [over, under] = isSmall ? [a, b] : [b, a];
  const bits = log2(under);
  let sum = 0n;
  for (let k = 0; k < steps.length; k++) {
    if (k % 256 === 0) run.deadline.check();
    const i = isSmall ? k : steps.length - 1 - k;
    if (sum !== 0n) {
      const { gap } = steps[isSmall ? i : i + 1];
      if (gap > 1 && gap * bits > log2(sum) + 1) return false;
      const divisor = gap === 1 ? under : under ** BigInt(gap);
      const quotient = sum / divisor;
      if (quotient * divisor !== sum) return false;
      sum = quotient * (gap === 1 ? over : over ** BigInt(gap));
    }
    sum += steps[i].coefficient;
  }
  return sum === 0n;
}
