import { abs, integerRoot, mod } from '../algebra/integers/arithmetic.js';
import { integerGcd, integerLcm, inverseMod } from '../algebra/integers/gcd.js';
import { smallPrimeFactors } from '../algebra/integers/primes.js';
import { tabulate } from '../kernels/tabulate.js';
import type { Limiter } from './limits.js';

/** √−1, √2 and √−2 as sums of powers of ζₙ: n, then the exponents. */
const EVEN_SQUARE_ROOTS: ReadonlyMap<bigint, readonly number[]> = new Map([
  [1n, [1, 0]],
  [-1n, [4, 1]],
  [2n, [8, 1, 7]],
  [-2n, [8, 1, 3]],
]);

const primesOf = (n: number): number[] => [...new Set(smallPrimeFactors(n))];
const totient = (n: number): number => primesOf(n).reduce((count, p) => (count / p) * (p - 1), n);

/** The n of `zeta_n` or `zetan`. */
export function orderOfZeta(name: string): number | undefined {
  const match = /^zeta_?(\d+)$/.exec(name);
  return match ? Number(match[1]) : undefined;
}

/** Nobody writes 1 as ζ₁, so beside ζ₀ or ζ₁ the zetas are just numbered symbols. */
export function areIndexedZetas(names: readonly string[]): boolean {
  return names.some((name) => (orderOfZeta(name) ?? 2) < 2);
}

export function checkOrder(n: number, limiter: Limiter): void {
  // φ(n) ≥ √(n/2), so an order that is too large to factor is refused first.
  limiter.check('fieldDegree', Math.sqrt(n / 2), 0);
  limiter.check('fieldDegree', totient(n), 0);
}

/** Φₙ in plain syntax. For n > 1 it is the power series ∏ (1 − x^(n/d))^μ(d), over the square-free divisors d of n. */
export function cyclotomicText(n: number, name: string): string {
  if (n === 1) return `${name} - 1`;
  const degree = totient(n);
  const series = tabulate(degree + 1, (k) => BigInt(k === 0));
  const steps = primesOf(n).reduce((all, p) => [...all, ...all.map((step) => -step / p)], [n]);
  for (const step of steps) {
    if (step > 0) for (let k = degree; k >= step; k--) series[k] -= series[k - step];
    else for (let k = -step; k <= degree; k++) series[k] += series[k + step];
  }
  return series.flatMap((c, k) => (c === 0n ? [] : `${c}*${name}^${k}`)).join(' + ');
}

/** A cyclotomic field, with generators that stand for ζₙ = exp(2πi/n). Its elements are written as text. */
export class RootsOfUnity {
  /** @param orders the n of each generator */
  constructor(readonly orders: ReadonlyMap<string, number>) {}

  /** The field of these zetas. One that lies in the field of the larger ones is no generator. */
  static generatedBy(names: readonly string[], limiter: Limiter): RootsOfUnity {
    const orders = new Map<string, number>();
    const roots = new RootsOfUnity(orders);
    const named = names.map((name) => ({ name, n: orderOfZeta(name) ?? 1 })).sort((a, b) => b.n - a.n);
    let lcm = 1n;
    for (const { name, n } of named) {
      checkOrder(n, limiter);
      if (roots.root(n) !== undefined) continue;
      checkOrder(Number((lcm = integerLcm(lcm, BigInt(n)))), limiter);
      orders.set(name, n);
    }
    return roots;
  }

  /** They generate a maximal ideal, since Q(ζₘ) and Q(ζₙ) meet in the field of ζ with index gcd(m, n). */
  relations(): string[] {
    const all = [...this.orders];
    return all.flatMap(([name, n], i) => [
      cyclotomicText(n, name),
      ...all.slice(0, i).flatMap(([other, m]) => {
        const common = Number(integerGcd(BigInt(m), BigInt(n)));
        return common > 2 ? `${name}^${n / common} - ${other}^${m / common}` : [];
      }),
    ]);
  }

  /** ζₙ, if it lies in the field. It is ∏ ζ_q^c over the prime powers q of n, where c is the inverse of n/q modulo q. */
  root(n: number): string | undefined {
    const primes = smallPrimeFactors(n);
    let product = '1';
    for (const p of new Set(primes)) {
      const q = p ** primes.filter((other) => other === p).length;
      const generator = [...this.orders].find(([, order]) => order % q === 0);
      const c = Number(inverseMod(BigInt(n / q), BigInt(q)));
      if (q === 2) product += '*(-1)';
      else if (generator) product += `*${generator[0]}^${(c * generator[1]) / q}`;
      else return undefined;
    }
    return product;
  }

  /** √d, or i·√−d, if it lies in the field. Gauss's sum ∑ ζₚ^(a²) is √p for p = 4k + 1, and i·√p for p = 4k + 3. */
  squareRoot(d: bigint): string | undefined {
    const factors: string[] = [];
    let [rest, scale, imaginary] = [d, 1n, 0n];
    for (const p of new Set([2, ...[...this.orders.values()].flatMap(primesOf)])) {
      const prime = BigInt(p);
      for (; rest % prime ** 2n === 0n; rest /= prime ** 2n) scale *= prime;
      if (p === 2 || rest % prime !== 0n) continue;
      const zeta = this.root(p);
      factors.push(tabulate(p, (a) => `(${zeta})^${(a * a) % p}`).join(' + '));
      rest /= p % 4 === 1 ? prime : -prime;
      if (p % 4 === 3) imaginary++;
    }
    const square = integerRoot(abs(rest) / (rest % 2n === 0n ? 2n : 1n), 2);
    const [n, ...exponents] =
      EVEN_SQUARE_ROOTS.get(rest % square ** 2n === 0n ? rest / square ** 2n : 0n) ?? [];
    const zeta = n && this.root(n);
    if (!zeta) return undefined;
    factors.push(exponents.map((k) => `(${zeta})^${k}`).join(' + '));
    const sign = mod(imaginary + BigInt(rest < 0n), 4n) < 2n ? 1n : -1n;
    return `${sign * scale * square}*(${factors.join(')*(')})`;
  }
}
