import type { Deadline } from '../../deadline.js';
import { mod, symmetricMod } from '../integers/arithmetic.js';
import { ChineseRemainders } from '../integers/chinese-remainders.js';
import { integerGcd, inverseMod } from '../integers/gcd.js';
import { wordPrimes } from '../integers/primes.js';
import { Residues } from '../rings/residues.js';
import { tabulate } from '../../kernels/tabulate.js';
import { content, primitivePart } from './content.js';
import type { Poly } from './poly.js';
import { WordPolyRing } from './word-poly.js';

/** Most gcds are 1, which one image proves. Euclid's algorithm is fastest modulo a prime of this size. */
const FIRST_PRIME = 32003n;

/** Each round takes a quarter as many primes as all before it, and at most this many. */
const LONGEST_ROUND = 128;

function* gcdPrimes(): Generator<bigint, never> {
  yield FIRST_PRIME;
  return yield* wordPrimes();
}

/**
 * The gcd times `lead`, modulo the product of those of these primes that give it the lowest degree. No image is of lower
 * degree than the gcd, and one of higher degree comes from an unlucky prime. Long coefficients are divided only once.
 */
function imageModulo(
  primes: readonly bigint[],
  a: Poly<bigint>,
  b: Poly<bigint>,
  lead: bigint,
  deadline?: Deadline,
): ChineseRemainders {
  const product = primes.reduce((m, p) => m * p);
  const [left, right] = [a, b].map((f) =>
    primes.length > 1 ? f.coefficients().map((c) => c % product) : f.coefficients(),
  );
  const scale = lead % product;
  let image = new ChineseRemainders();
  for (const p of primes.filter((p) => scale % p !== 0n)) {
    const { polynomials } = new Residues(`GF(${p})`, p, (base) => new WordPolyRing(base));
    const gcd = polynomials.fromIntegers(left).gcd(polynomials.fromIntegers(right), deadline);
    if (gcd.degree + 1 < image.values.length) image = new ChineseRemainders();
    if (image.modulus === 1n || gcd.degree + 1 === image.values.length)
      image.add(gcd.scale(scale).coefficients(), p);
  }
  return image;
}

/** The gcd of primitive polynomials from its images modulo primes (Brown, Collins). */
function primitiveGcd(a: Poly<bigint>, b: Poly<bigint>, deadline?: Deadline): Poly<bigint> {
  const integers = a.ring;
  // The leading coefficient of the gcd divides this, so every image is scaled to lead with it.
  const lead = integerGcd(a.leadingCoefficient, b.leadingCoefficient);
  let [known, modulus]: [readonly bigint[], bigint] = [[], 1n];
  for (let used = 0, primes = gcdPrimes(); ; deadline?.check()) {
    const round = tabulate(Math.min(LONGEST_ROUND, 1 + (used >> 2)), () => primes.next().value);
    used += round.length;
    const { values, modulus: step } = imageModulo(round, a, b, lead, deadline);
    if (values.length === 1) return integers.one;
    if (step === 1n || (modulus > 1n && values.length > known.length)) continue;
    if (values.length !== known.length) [known, modulus] = [values.map(() => 0n), 1n];
    const inverse = inverseMod(mod(modulus, step), step) ?? 0n;
    const digits = values.map((c, i) => symmetricMod((c - (known[i] % step)) * inverse, step));
    if (digits.every((digit) => digit === 0n)) {
      const candidate = primitivePart(integers.fromCoefficients(known));
      if (a.divideExactly(candidate) && b.divideExactly(candidate)) return candidate;
    }
    known = known.map((c, i) => c + digits[i] * modulus);
    modulus *= step;
  }
}

/** The gcd in Z[x], with a positive leading coefficient. */
export function modularGcd(a: Poly<bigint>, b: Poly<bigint>, deadline?: Deadline): Poly<bigint> {
  const common = integerGcd(content(a), content(b));
  if (a.isZero() || b.isZero()) return primitivePart(a.add(b)).scale(common);
  return primitiveGcd(primitivePart(a), primitivePart(b), deadline).scale(common);
}
