import { type DegreePart, type Modulus, type Poly, type Run, tabulate } from '@polyfactor/core';
import type { Frobenius } from '../frobenius.js';
import { DegreeSieve, joinProbes, type Probe } from './sieve.js';

/** New tables for a smaller modulus pay once the degree has fallen to this share. */
const SHRINK_RATIO = 0.7;
/** For a random polynomial of degree n, the search ends near this share of n. */
const EXPECTED_REACH = 0.35;

/**
 * An irreducible polynomial divides x^(q^j) − x^(q^i) exactly when its degree divides j − i. So with baby
 * steps i < l, each giant step j = 2l, 3l, … probes l degrees. `image` is x^q mod f.
 */
export function distinctDegreeParts<E>(
  frobenius: Frobenius<E>,
  modulus: Modulus<E>,
  image: Poly<E>,
  run: Run,
): DegreePart<E>[] {
  return sieveDegrees(new DegreeSieve(modulus.polynomial, run), frobenius, modulus, image, run);
}

/** The same with a given sieve, which may be done early. */
export function sieveDegrees<E>(
  sieve: DegreeSieve<E>,
  frobenius: Frobenius<E>,
  modulus: Modulus<E>,
  image: Poly<E>,
  run: Run,
): DegreePart<E>[] {
  if (!sieve.done) {
    const steps = takeBabySteps(sieve, frobenius, modulus, image);
    takeGiantSteps(sieve, frobenius, steps, run);
  }
  return sieve.result();
}

/** The l at which baby and giant steps together cost least. */
function babyStepCount<E>(frobenius: Frobenius<E>, n: number): number {
  const reach = EXPECTED_REACH * n;
  const cost = (l: number): number =>
    frobenius.cost(n, 1, l - 1) + frobenius.cost(n, l, Math.max(0, reach / l - 1));
  let best = Math.min(n >> 1, Math.ceil(Math.sqrt(reach)));
  for (let l = best + 1; l <= n / 2 && l * l <= 16 * n; l++) if (cost(l) < cost(best)) best = l;
  return best;
}

/** Balances the cost of the gcds against that of probing degrees which an earlier gcd would have spared. */
function degreesPerGcd<E>(frobenius: Frobenius<E>, n: number): number {
  return n * Math.sqrt(frobenius.costs.gcd / 3);
}

/** Returns x^(q^i) for i from 0 to l, having sieved out the degrees up to l. */
function takeBabySteps<E>(
  sieve: DegreeSieve<E>,
  frobenius: Frobenius<E>,
  modulus: Modulus<E>,
  image: Poly<E>,
): Poly<E>[] {
  const { ring, degree: n } = modulus.polynomial;
  const count = babyStepCount(frobenius, n);
  const steps = [ring.x, image];
  let step: ((g: Poly<E>) => Poly<E>) | undefined;
  let witness = image.subtract(steps[0]);
  // The witness vanishes as soon as all factors are in range, which is early when they are many and small.
  while (steps.length <= count && !witness.isZero()) {
    step ??= frobenius.power(modulus, 1, image, count - 1);
    const next = step(steps[steps.length - 1]);
    steps.push(next);
    witness = modulus.multiply(witness, next.subtract(steps[0]));
  }
  const finer = (): Probe<E>[] => steps.slice(1).map((h, i) => singleDegree(i + 1, h, steps[0]));
  sieve.apply({ lowest: 1, highest: steps.length - 1, witness, finer });
  return steps;
}

function takeGiantSteps<E>(sieve: DegreeSieve<E>, frobenius: Frobenius<E>, steps: Poly<E>[], run: Run): void {
  const l = steps.length - 1;
  let giant = steps[l];
  while (!sieve.done) {
    const modulus = sieve.rest.asModulus();
    const babies = (steps = steps.map((h) => modulus.reduce(h)));
    const stride = frobenius.power(modulus, l, babies[l], Math.ceil((sieve.limit - sieve.reached) / l));
    giant = modulus.reduce(giant);
    while (!sieve.done && sieve.rest.degree > SHRINK_RATIO * modulus.polynomial.degree) {
      const intervals: Probe<E>[] = [];
      const end = Math.min(sieve.limit, sieve.reached + degreesPerGcd(frobenius, sieve.rest.degree));
      for (let start = sieve.reached; start < end; start += l) {
        giant = stride(giant);
        const interval = intervalProbes(giant, babies, start, Math.min(l, sieve.limit - start));
        intervals.push(joinProbes(modulus, interval, run.deadline));
      }
      sieve.apply(joinProbes(modulus, () => intervals, run.deadline));
    }
  }
}

/** Probes for the `count` degrees after `start`, from `giant` = x^(q^(start + l)). */
function intervalProbes<E>(
  giant: Poly<E>,
  babies: readonly Poly<E>[],
  start: number,
  count: number,
): () => Probe<E>[] {
  const l = babies.length - 1;
  return () => tabulate(count, (i) => singleDegree(start + i + 1, giant, babies[l - i - 1]));
}

function singleDegree<E>(degree: number, later: Poly<E>, earlier: Poly<E>): Probe<E> {
  return { lowest: degree, highest: degree, witness: later.subtract(earlier) };
}
