// Complex numbers in fixed point. They only steer a search, and nothing exact rests on them.
import { abs, type Deadline, type Poly, tabulate } from '@polyfactor/core';
import { log2Norm, log2RootBound } from '@polyfactor/zx';

/** The real and imaginary parts, times a power of 2. */
export type Complex = readonly [bigint, bigint];

function times([a, b]: Complex, [c, d]: Complex, bits: bigint): Complex {
  return [(a * c - b * d) >> bits, (a * d + b * c) >> bits];
}

/** The value of an integer polynomial, given constant first. */
export function valueAt(coefficients: readonly bigint[], z: Complex, bits: bigint): Complex {
  return coefficients.reduceRight<Complex>(
    (value, c) => {
      const [re, im] = times(value, z, bits);
      return [re + (c << bits), im];
    },
    [0n, 0n],
  );
}

/** Weierstrass's iteration z ← z − f(z)/(lc·∏ (z − w)), over the other approximations w, until half the bits stand still. */
function refine(f: Poly<bigint>, roots: Complex[], bits: bigint, deadline: Deadline): Complex[] | undefined {
  const coefficients = f.coefficients();
  for (let round = 0; round < 50 + 2 * f.degree * Math.log2(2 + log2Norm(f)) + 4 * log2Norm(f); round++) {
    deadline.check();
    let isSettled = true;
    for (const [i, z] of roots.entries()) {
      const [c, d] = roots.reduce<Complex>(
        (product, w, j) => (j === i ? product : times(product, [z[0] - w[0], z[1] - w[1]], bits)),
        [f.leadingCoefficient << bits, 0n],
      );
      const size = c * c + d * d;
      if (size === 0n) return undefined;
      const [re, im] = times(valueAt(coefficients, z, bits), [c, -d], 0n).map(
        (part) => (part << bits) / size,
      );
      roots[i] = [z[0] - re, z[1] - im];
      isSettled &&= (abs(re) + abs(im)) >> (bits / 2n) === 0n;
    }
    if (isSettled) return roots;
  }
  return undefined;
}

/** The roots of a square-free f, times 2^bits, unless the iteration fails to settle. */
export function complexRoots(f: Poly<bigint>, bits: bigint, deadline: Deadline): Complex[] | undefined {
  const rough = BigInt(64 + 2 * Math.ceil(log2Norm(f)) + 2 * f.degree);
  const radius = BigInt(Math.max(0, Math.ceil(log2RootBound(f)))) + rough - 20n;
  // The offset keeps the start from being symmetric about the real axis, which the iteration would preserve.
  const start = tabulate(f.degree, (k): Complex => {
    const angle = (2 * Math.PI * k) / f.degree + 0.4;
    const scaled = (part: number): bigint => BigInt(Math.round(part * 2 ** 20)) << radius;
    return [scaled(Math.cos(angle)), scaled(Math.sin(angle))];
  });
  const near = refine(f, start, rough, deadline);
  const finer = near?.map(([re, im]): Complex => [re << bits, im << bits]);
  return (finer && refine(f, finer, bits + rough, deadline))?.map(([re, im]) => [re >> rough, im >> rough]);
}
