// Zassenhaus's method with its lift and its search in one kernel call, for a polynomial of moderate size with few
// modular factors. There the general route spends most of its time between its many short calls.
import { log2, mod, type Poly, primesFrom, primitivePart, type Run, smallKernel } from '@polyfactor/core';
import { log2FactorBound, log2RootBound, precisionFor } from '../bounds.js';

/** At degree 84 the general route is faster, since it factors modulo a far smaller prime. */
const HIGHEST_DEGREE = 64;
/** The lift is quadratic in the degree and in the digits. Beyond this product of the two, fast arithmetic wins. */
const MOST_WORDS = 2000;
const MOST_DIGITS = 80;
/** Up to this many digits, a better bound would save less than it costs. */
const FEW_DIGITS = 8;
/** The search is exponential in the modular factors, so with more than a few it is worth trying another prime. */
const FEW_FACTORS = 9;
const MOST_FACTORS = 14;
/** The subsets times the squared digits: about as many word products as the lattice would take. */
const LONGEST_SEARCH = 2 ** 23;
const PRIMES_TO_TRY = 3;

const primes: bigint[] = [];

/** Primes just below 2^23, so that each digit is nearly a full word. */
function primeAt(index: number): bigint {
  return (primes[index] ??= primesFrom(index > 0 ? primeAt(index - 1) + 1n : 8_380_000n).next().value);
}

type Parts = ReturnType<typeof smallKernel.distinctDegrees>;

interface Choice {
  readonly prime: bigint;
  readonly parts: Parts;
  readonly degrees: number[];
}

function tryPrime(f: Poly<bigint>, prime: bigint): Choice | undefined {
  const words = digitsOf(f, prime, 1);
  if (words[f.degree] === 0) return undefined;
  const parts = smallKernel.distinctDegrees(words, Number(prime));
  // A repeated factor is in two parts of one degree.
  if (parts.some(({ degree }, i) => i > 0 && degree === parts[i - 1].degree)) return undefined;
  const degrees: number[] = [];
  for (const { product, degree } of parts)
    for (let left = product.length - 1; left > 0; left -= degree) degrees.push(degree);
  return { prime, parts, degrees };
}

/** The degrees of the factors modulo a word-size prime, if f keeps its degree there and stays square-free. */
export function degreesInKernel(f: Poly<bigint>, prime: bigint): number[] | undefined {
  return tryPrime(f, prime)?.degrees;
}

function choosePrime(f: Poly<bigint>, k: number, run: Run): Choice | undefined {
  let best: Choice | undefined;
  for (let i = 0; i < PRIMES_TO_TRY; i++) {
    const choice = tryPrime(f, primeAt(i));
    run.emit('prime:tried', {
      prime: Number(primeAt(i)),
      usable: choice !== undefined,
      factors: choice?.degrees.length,
      degrees: choice?.degrees,
    });
    if (choice && (!best || choice.degrees.length < best.degrees.length)) best = choice;
    if (best && (best.degrees.length <= FEW_FACTORS || best.degrees.length > 2 * MOST_FACTORS)) break;
  }
  return best && best.degrees.length <= Math.min(MOST_FACTORS, Math.log2(LONGEST_SEARCH / k ** 2))
    ? best
    : undefined;
}

/** Row j holds digit j of each coefficient modulo p^k. */
function digitsOf(f: Poly<bigint>, p: bigint, k: number): Uint32Array {
  const [coefficients, modulus] = [f.coefficients(), p ** BigInt(k)];
  const words = new Uint32Array(coefficients.length * k);
  for (let i = 0; i < coefficients.length; i++) {
    let rest = mod(coefficients[i], modulus);
    for (let j = 0; j < k - 1; j++, rest /= p) words[j * coefficients.length + i] = Number(rest % p);
    words[(k - 1) * coefficients.length + i] = Number(rest);
  }
  return words;
}

/** The inverse of {@link digitsOf}, where each top digit is 0 or p − 1, and so gives the sign. */
function integersOf(words: Uint32Array, p: bigint, k: number): bigint[] {
  const length = words.length / k;
  const coefficients: bigint[] = [];
  for (let i = 0; i < length; i++) {
    let c = words[(k - 1) * length + i] === 0 ? 0n : -1n;
    for (let j = k - 2; j >= 0; j--) c = c * p + BigInt(words[j * length + i]);
    coefficients.push(c);
  }
  return coefficients;
}

/** One more than hold a factor of half the degree, by Mignotte's bound or by |lc(f)|·(1 + ρ)^degree for a bound ρ on the roots. */
function digitsFor(f: Poly<bigint>): number {
  const half = f.degree >> 1;
  const k = precisionFor(primeAt(0), log2FactorBound(f, half)) + 1;
  if (k <= FEW_DIGITS || k > 2 * MOST_DIGITS) return k;
  const byRoots = log2(f.leadingCoefficient) + half * Math.log2(1 + 2 ** log2RootBound(f)) + 0.01;
  return Math.min(k, precisionFor(primeAt(0), byRoots) + 1);
}

type Chosen = (prime: bigint, degrees: readonly number[]) => void;

function search(
  f: Poly<bigint>,
  k: number,
  step: number,
  run: Run,
  chosen?: Chosen,
): Poly<bigint>[] | undefined {
  const choice = choosePrime(f, k, run);
  if (!choice) return undefined;
  const { prime, parts, degrees } = choice;
  run.emit('prime:chosen', { prime: Number(prime), degrees });
  chosen?.(prime, degrees);
  if (degrees.length === 1) return [f];
  const images = parts.flatMap((part) =>
    part.product.length > part.degree + 1 ? part.split(run.seed ?? 1) : [part.product],
  );
  const candidates = smallKernel.liftAndSearch(digitsOf(f, prime, k), k, Number(prime), images, step);
  const factors = candidates?.map((words) =>
    primitivePart(f.ring.fromCoefficients(integersOf(words, prime, k))),
  );
  const rest = factors && (factors.length > 0 ? f.divideExactly(f.ring.product(factors)) : f);
  return rest && [...factors, rest];
}

/**
 * The irreducible factors of a primitive square-free f, or `undefined` if it is too large or the search gave up.
 * @param step a number that is known to divide the degree of every factor
 * @param chosen is told the prime, and the degrees of the factors modulo it
 */
export function factorInKernel(
  f: Poly<bigint>,
  step: number,
  run: Run,
  chosen?: Chosen,
): Poly<bigint>[] | undefined {
  if (f.degree > HIGHEST_DEGREE) return undefined;
  const k = digitsFor(f);
  if (k > MOST_DIGITS || k * f.degree > MOST_WORDS) return undefined;
  const factors = run.stage('in-kernel', { degree: f.degree }, () => search(f, k, step, run, chosen));
  if (!factors) run.emit('restart', { reason: 'the subsets are too many for the kernel' });
  return factors;
}
