// For an irreducible h with a root α, and a prime q, h(x^q) is irreducible unless α is a q-th power in Q(α)
// (Capelli). Two quick ways to show that it is not spare the factoring of h(x^q).
import { abs, integerGcd, integerRoot, isPrime, type Poly, primeField, type Run } from '@polyfactor/core';

/** After this many primes at which every root of h is a q-th power, α probably is one. */
const CONVINCING_PRIMES = 5;
/** Where Q(α) is normal, only one prime in deg h gives roots. The search stops at this many primes. */
const MOST_PRIMES = 40;
/** It stops sooner where h(x^q) is short, and so quick to factor. */
const PRIMES_PER_DEGREE = 0.25;
/** Up to this degree, to factor h(x^q) takes no longer than that search. */
const CHEAP_DEGREE = 12;

/** Whether the norm of α, which is ±h(0)/lc(h), is a q-th power in Q. */
function normIsPower(h: Poly<bigint>, q: number): boolean {
  const constant = h.degree % 2 === 0 ? h.coefficient(0) : -h.coefficient(0);
  if (q === 2 && constant < 0n) return false;
  const common = integerGcd(constant, h.leadingCoefficient);
  return [abs(constant) / common, h.leadingCoefficient / common].every(
    (n) => integerRoot(n, q) ** BigInt(q) === n,
  );
}

/** Looks for a simple root of h modulo some p ≡ 1 (mod q) that is no q-th power. It embeds Q(α) in Q_p. */
function hasNonResidueRoot(h: Poly<bigint>, q: number, run: Run): boolean {
  const most = Math.min(MOST_PRIMES, PRIMES_PER_DEGREE * h.degree * q);
  for (let k = 1n, tried = 0, residual = 0; tried < most && residual < CONVINCING_PRIMES; k++) {
    const p = k * BigInt(q) + 1n;
    if (!isPrime(p) || h.leadingCoefficient % p === 0n) continue;
    tried++;
    const image = primeField(p).polynomials.fromIntegers(h.coefficients());
    const { x, one } = image.ring;
    const modulus = image.asModulus();
    const character = modulus.power(x, k, run.deadline);
    const roots = image.gcd(modulus.power(character, BigInt(q), run.deadline).subtract(one), run.deadline);
    const simple = roots.quotient(roots.gcd(image.derivative(), run.deadline));
    if (simple.degree === 0) continue;
    if (!character.subtract(one).remainder(simple).isZero()) return true;
    residual++;
  }
  return false;
}

/** True only when h(x^q) is proved irreducible, for an irreducible h other than x and a prime q. */
export function staysIrreducible(h: Poly<bigint>, q: number, run: Run): boolean {
  return !normIsPower(h, q) || (h.degree * q > CHEAP_DEGREE && h.degree > 1 && hasNonResidueRoot(h, q, run));
}
