import { DegreeSet, type Place, type Poly, primePlace, primesFrom, type Run } from '@polyfactor/core';
import { type Attempt, bestPrime, type PrimeChoice, type PrimeTrial, tryPlace } from '@polyfactor/zx';
import type { Algebraic } from '../../modular/image.js';
import type { NumberField } from '../../number-field.js';
import { perField } from '../../per-field.js';
import type { Embedding } from './embedding.js';
import { PrimeIdeals } from './ideals.js';

/** How many usable prime ideals are compared. */
const IDEALS = 5;
/** Fewer are, up to this degree of both the field and the polynomial. */
const LOW_DEGREE = 8;
/** Below this prime, few polynomials stay square-free. */
const FIRST_PRIME = 11;

/** The prime ideal (p, θ − root), modulo which the polynomial keeps its degree and stays square-free. */
interface IdealTrial extends PrimeTrial {
  readonly embedding: Embedding;
}

export type PrimeIdealChoice = IdealTrial & PrimeChoice;

const placesOf = perField(() => new Map<bigint, Place<bigint>>());

function placeOf(field: NumberField, p: bigint): Place<bigint> {
  const place = placesOf(field).get(p) ?? primePlace(p);
  placesOf(field).set(p, place);
  return place;
}

/** Finds a prime ideal of degree 1 with few modular factors. As over Z, each one narrows the possible degrees. */
export function choosePrimeIdeal(field: NumberField, f: Poly<Algebraic>, run: Run): PrimeIdealChoice {
  const ideals = PrimeIdeals.of(field, run);
  function* attempts(): Generator<Attempt<IdealTrial>, never> {
    for (const primes = primesFrom(BigInt(Math.max(FIRST_PRIME, f.degree))); ; run.deadline.check()) {
      const p = primes.next().value;
      const embedding = ideals.embedding(p);
      if (!embedding || f.coefficients().some(({ denominator }) => denominator % p === 0n)) continue;
      const image = embedding.imageOf(f);
      const trial = image.degree === f.degree ? tryPlace(image, placeOf(field, p), run) : undefined;
      yield [p, trial && { ...trial, embedding }];
    }
  }
  // A few factors are lifted and recombined for less than the patterns that might spare them.
  const wanted = ({ pattern }: IdealTrial): number =>
    f.degree > LOW_DEGREE || field.dimension > LOW_DEGREE ? IDEALS : pattern.degrees.length > 4 ? 2 : 1;
  return bestPrime<bigint, IdealTrial>(attempts(), f.degree, DegreeSet.upTo(f.degree), wanted, run);
}
