import type { Deadline } from '../../deadline.js';
import { symmetricMod } from '../integers/arithmetic.js';
import { integerGcd } from '../integers/gcd.js';
import { wordPrimes } from '../integers/primes.js';
import { Residues } from '../rings/residues.js';
import { unitInverse } from '../rings/ring.js';
import { content, primitivePart } from './content.js';
import type { Poly } from './poly.js';
import { WordPolyRing } from './word-poly.js';

/** Most gcds are 1, which one image proves. Euclid's algorithm is fastest modulo a prime of this size. */
const FIRST_PRIME = 32003n;

function* gcdPrimes(): Generator<bigint, never> {
  yield FIRST_PRIME;
  return yield* wordPrimes();
}

/** The gcd of primitive polynomials from its images modulo primes (Brown, Collins). */
function primitiveGcd(a: Poly<bigint>, b: Poly<bigint>, deadline?: Deadline): Poly<bigint> {
  const integers = a.ring;
  // The leading coefficient of the gcd divides this, so every image is scaled to lead with it.
  const lead = integerGcd(a.leadingCoefficient, b.leadingCoefficient);
  let [known, modulus] = [integers.zero, 1n];
  for (const primes = gcdPrimes(); ; deadline?.check()) {
    const p = primes.next().value;
    if (lead % p === 0n) continue;
    const field = new Residues(`GF(${p})`, p, (base) => new WordPolyRing(base));
    const reduce = (f: Poly<bigint>): Poly<bigint> => field.polynomials.fromIntegers(f.coefficients());
    const image = reduce(a).gcd(reduce(b), deadline).scale(lead);
    if (image.degree === 0) return integers.one;
    // No image is of lower degree than the gcd. One of higher degree comes from an unlucky prime.
    if (image.degree < known.degree) [known, modulus] = [integers.zero, 1n];
    if (modulus > 1n && image.degree > known.degree) continue;
    const digits = image.subtract(reduce(known)).scale(unitInverse(field, field.fromInteger(modulus)));
    if (digits.isZero()) {
      const candidate = primitivePart(known);
      if (a.divideExactly(candidate) && b.divideExactly(candidate)) return candidate;
    }
    known = known.add(
      integers.fromCoefficients(digits.coefficients().map((c) => symmetricMod(c, p) * modulus)),
    );
    modulus *= p;
  }
}

/** The gcd in Z[x], with a positive leading coefficient. */
export function modularGcd(a: Poly<bigint>, b: Poly<bigint>, deadline?: Deadline): Poly<bigint> {
  const common = integerGcd(content(a), content(b));
  if (a.isZero() || b.isZero()) return primitivePart(a.add(b)).scale(common);
  return primitiveGcd(primitivePart(a), primitivePart(b), deadline).scale(common);
}
