import { tick } from '../../deadline.js';
import { repeatedSquaring } from '../power.js';
import { integerRoot, mod } from './arithmetic.js';

/** Trial division is quicker than a modular power below this. */
const TRIAL_DIVISION_LIMIT = 1n << 24n;

/** The prime factors of a positive integer, ascending and with repeats, by trial division. */
export function smallPrimeFactors(n: number): number[] {
  const factors: number[] = [];
  for (let d = 2; d * d <= n; d += d === 2 ? 1 : 2) {
    for (; n % d === 0; n /= d) factors.push(d);
  }
  return n > 1 ? [...factors, n] : factors;
}

/** Writes n as odd·2^twos. */
function splitTwos(n: bigint): { odd: bigint; twos: number } {
  let twos = 0;
  for (; (n & 1n) === 0n; n >>= 1n) twos++;
  return { odd: n, twos };
}

function passesMillerRabinBase2(n: bigint): boolean {
  const { odd, twos } = splitTwos(n - 1n);
  let power = repeatedSquaring(2n, odd, (a, b) => (a * b) % n);
  if (power === 1n) return true;
  for (let i = 0; i < twos; i++, tick(), power = (power * power) % n) if (power === n - 1n) return true;
  return false;
}

function jacobi(top: bigint, bottom: bigint): number {
  let sign = 1;
  for (top = mod(top, bottom); top !== 0n;) {
    const { odd, twos } = splitTwos(top);
    if (twos % 2 === 1 && (bottom % 8n === 3n || bottom % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && bottom % 4n === 3n) sign = -sign;
    [top, bottom] = [bottom % odd, odd];
  }
  return bottom === 1n ? sign : 0;
}

/** The strong Lucas test with Selfridge's parameters P = 1 and Q = (1 − D)/4, for an odd non-square n. */
function passesStrongLucas(n: bigint): boolean {
  let discriminant = 5n;
  while (jacobi(discriminant, n) === 1) discriminant = (discriminant > 0n ? -2n : 2n) - discriminant;
  if (jacobi(discriminant, n) === 0) return false;
  const q = (1n - discriminant) / 4n;
  const half = (a: bigint): bigint => mod(((a & 1n) === 0n ? a : a + n) >> 1n, n);
  const { odd, twos } = splitTwos(n + 1n);
  let [u, v, qPower] = [1n, 1n, q];
  const double = (): void => {
    tick();
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
  };
  for (const bit of odd.toString(2).slice(1)) {
    double();
    if (bit === '1') [u, v, qPower] = [half(u + v), half(discriminant * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let i = 0; i < twos; i++, double()) if (v === 0n) return true;
  return false;
}

/** The Baillie–PSW test. It is exact below 2^64, and no composite above is known to pass. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  if (n < TRIAL_DIVISION_LIMIT) return smallPrimeFactors(Number(n)).length === 1;
  if ([2n, 3n, 5n, 7n, 11n, 13n].some((p) => n % p === 0n)) return false;
  return passesMillerRabinBase2(n) && integerRoot(n, 2) ** 2n !== n && passesStrongLucas(n);
}

/** The primes from `start` upwards, without end. */
export function* primesFrom(start: bigint): Generator<bigint, never> {
  for (let n = start; ; n++) if (isPrime(n)) yield n;
}

const knownWordPrimes: bigint[] = [];

/** The primes from 2^30 on, modulo which modular algorithms take their images. Each is found once. */
export function* wordPrimes(): Generator<bigint, never> {
  for (let i = 0; ; i++)
    yield (knownWordPrimes[i] ??= primesFrom((knownWordPrimes.at(-1) ?? 1n << 30n) + 1n).next().value);
}
