import { log2, type Poly, primeField, type Run, smallPrimeFactors, Z } from '@polyfactor/core';

/** Any prime will do for the filters. Euclid's algorithm is fastest at this size. */
const FILTER_PRIME = 32003;

/** The cyclotomic polynomial of this order. */
export function cyclotomic(order: number): Poly<bigint> {
  if (order === 1) return Z.polynomials.fromIntegers([-1, 1]);
  const primes = [...new Set(smallPrimeFactors(order))];
  const radical = primes.reduce((a, b) => a * b);
  const degree = primes.reduce((product, p) => product * (p - 1), 1);
  // Φ = ∏ (1 − x^d)^μ(radical/d) over the divisors d, as a power series.
  const series = new Array<bigint>(degree + 1).fill(0n).fill(1n, 0, 1);
  const divisors = primes.reduce(
    (list, p) =>
      list.flatMap(({ d, mu }) => [
        { d, mu },
        { d: d / p, mu: -mu },
      ]),
    [{ d: radical, mu: 1 }],
  );
  for (const { d, mu } of divisors) {
    if (mu > 0) for (let i = degree; i >= d; i--) series[i] -= series[i - d];
    else for (let i = d; i <= degree; i++) series[i] += series[i - d];
  }
  return Z.polynomials.fromCoefficients(series).inflate(order / radical);
}

/** The orders of the factors of Φₙ(x^k): Φₙ(x^p) is Φₙₚ when p divides n, and Φₙ·Φₙₚ otherwise. */
export function inflatedOrders(order: number, k: number): number[] {
  return smallPrimeFactors(k).reduce(
    (orders, p) => orders.flatMap((n) => (n % p === 0 ? [n * p] : [n, n * p])),
    [order],
  );
}

/** Every n whose totient is at most `limit`, with that totient, the largest totients first. */
function ordersUpTo(limit: number): { order: number; totient: number }[] {
  const composite = new Uint8Array(limit + 2);
  const primes: number[] = [];
  for (let p = 2; p <= limit + 1; p++) {
    if (composite[p]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple <= limit + 1; multiple += p) composite[multiple] = 1;
  }
  const orders: { order: number; totient: number }[] = [];
  const extend = (order: number, totient: number, from: number): void => {
    orders.push({ order, totient });
    for (let i = from; i < primes.length && totient * (primes[i] - 1) <= limit; i++) {
      const p = primes[i];
      for (let n = order * p, t = totient * (p - 1); t <= limit; n *= p, t *= p) extend(n, t, i + 1);
    }
  };
  extend(1, 1, 0);
  return orders.sort((a, b) => b.totient - a.totient);
}

/** A test, in floating point, of whether f may vanish at a primitive root of unity. It only filters. */
function vanishingTest(f: Poly<bigint>): (order: number) => boolean {
  const excess = BigInt(Math.ceil(f.coefficients().reduce((most, c) => Math.max(most, log2(c) - 900), 0)));
  const values = Float64Array.from(f.coefficients(), (c) => Number(c >> excess));
  const tolerance = 8 * Number.EPSILON * f.degree * values.reduce((sum, c) => sum + Math.abs(c), 0);
  return (order) => {
    const [cos, sin] = [Math.cos((2 * Math.PI) / order), Math.sin((2 * Math.PI) / order)];
    let [real, imaginary] = [0, 0];
    for (let i = values.length - 1; i >= 0; i--) {
      const next = real * cos - imaginary * sin + values[i];
      imaginary = real * sin + imaginary * cos;
      real = next;
    }
    return Math.hypot(real, imaginary) <= tolerance;
  };
}

/** Divides the cyclotomic factors out of a square-free f with f(0) ≠ 0, and returns their orders. */
export function removeCyclotomics(f: Poly<bigint>, run: Run): { orders: number[]; rest: Poly<bigint> } {
  const { polynomials } = primeField(FILTER_PRIME);
  const image = polynomials.fromIntegers(f.coefficients());
  // A cyclotomic factor also divides the reverse of f, and for most f nothing does.
  let symmetric = image.gcd(image.reverse(), run.deadline);
  const orders: number[] = [];
  if (symmetric.degree === 0) return { orders, rest: f };

  const mayVanish = vanishingTest(f);
  const factors: Poly<bigint>[] = [];
  for (const { order, totient } of ordersUpTo(symmetric.degree)) {
    run.deadline.check();
    if (totient > symmetric.degree || !mayVanish(order)) continue;
    const factor = cyclotomic(order);
    const quotient = symmetric.divideExactly(polynomials.fromIntegers(factor.coefficients()));
    if (!quotient) continue;
    symmetric = quotient;
    orders.push(order);
    factors.push(factor);
  }
  // Only this division proves anything. Should it fail, the general method finds the factors.
  const rest = f.divideExactly(Z.polynomials.product(factors));
  return rest ? { orders, rest } : { orders: [], rest: f };
}
