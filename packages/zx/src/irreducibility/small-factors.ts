// A factor of low degree reduces to factors of low degree modulo any prime. A few Frobenius steps find those, so they
// can be lifted and recombined while the rest, which is nearly all the work at a high degree, stays in one piece.
import { abs, log2, type Place, type Poly, primePlace, primitivePart, type Run } from '@polyfactor/core';
import { log2RootBound, precisionFor } from '../bounds.js';
import { modularFactors } from '../finite-field/irreducible-factors.js';
import { compareResidues } from '../integer/local-factorization.js';
import { startLift } from '../lifting/start.js';

/** The highest degree that is looked for. */
const REACH = 12;
/** Few discriminants of small polynomials have these, and x^p is still cheap. */
const PRIMES = [67n, 131n];
/** With more modular factors than this, the subsets are left to the recombiner. */
const MOST_FACTORS = 14;
/** So many bits beyond the bound keep a false candidate from the costly division. */
const SPARE_BITS = 24;

/** The monic irreducible factors of degree up to {@link REACH}, unless one is repeated. */
function lowFactors(
  image: Poly<bigint>,
  { residueField: field }: Place<bigint>,
  run: Run,
): Poly<bigint>[] | undefined {
  const { x, one } = image.ring;
  const modulus = image.asModulus();
  let [power, witness] = [x, one];
  for (let d = 1; d <= REACH; d++) {
    power = modulus.power(power, field.order, run.deadline);
    if (2 * d > REACH) witness = modulus.multiply(witness, power.subtract(x));
  }
  const polynomial = image.gcd(witness, run.deadline);
  if (polynomial.degree === 0) return [];
  const isPlain = polynomial.gcd(image.derivative(), run.deadline).degree === 0;
  return isPlain ? modularFactors({ field, polynomial }, run) : undefined;
}

/** The products of degree up to {@link REACH} of `start` and one or more of the factors. */
function* productsOf(start: Poly<bigint>, factors: readonly Poly<bigint>[]): Generator<Poly<bigint>> {
  for (const [i, factor] of factors.entries()) {
    if (start.degree + factor.degree > REACH) continue;
    const product = start.multiply(factor);
    yield product;
    yield* productsOf(product, factors.slice(i + 1));
  }
}

function recombined(
  f: Poly<bigint>,
  place: Place<bigint>,
  factors: Poly<bigint>[],
  run: Run,
): Poly<bigint> | undefined {
  // lc(f) times a monic factor of degree d has coefficients of at most lc(f)·(1 + ρ)^d, for a bound ρ on the roots.
  const bits = log2(f.leadingCoefficient) + REACH * (1 + Math.max(0, log2RootBound(f)));
  const precision = precisionFor(place.prime, bits + SPARE_BITS);
  const bound = 1n << BigInt(Math.ceil(bits));
  const lifted = startLift({ place, polynomial: f, factors, firstTarget: precision }, run).raise(
    precision,
    f.degree,
  );
  const low = lifted.slice(0, -1);
  for (const product of productsOf(low[0].ring.fromIntegers([f.leadingCoefficient]), low)) {
    const candidate = place.represent(product);
    if (candidate.coefficients().some((c) => abs(c) > bound)) continue;
    if (f.divideExactly(primitivePart(candidate))) return primitivePart(candidate);
  }
  return undefined;
}

/** A factor of low degree of a primitive f of a high one, with f(0) ≠ 0. To find none proves nothing. */
export function smallFactor(f: Poly<bigint>, run: Run): Poly<bigint> | undefined {
  for (const prime of PRIMES) {
    const place = primePlace(prime);
    const image = place.reduce(f, 1).monic();
    const factors = image.degree === f.degree ? lowFactors(image, place, run) : undefined;
    run.emit('prime:tried', { prime: Number(prime), usable: factors !== undefined });
    if (!factors) continue;
    if (factors.length === 0 || factors.length > MOST_FACTORS) return undefined;
    const sorted = factors.sort(compareResidues);
    return recombined(f, place, [...sorted, image.quotient(image.ring.product(factors))], run);
  }
  return undefined;
}
