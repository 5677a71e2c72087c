import {
  checkFieldLimit,
  DEFAULT_LIMITS,
  type FiniteField,
  type Poly,
  primeField,
  primesFrom,
  Q,
  type Rational,
  type Run,
  type WideningContext,
} from '@polyfactor/core';
import type { Algebraic } from '../modular/image.js';
import { NumberField } from '../number-field.js';
import { integerMultiple } from '../splitters/bounds.js';
import { imageAt, pointsOf } from '../tower/points.js';
import { CycleTypes } from './cycle-types.js';

/** The images of a monic polynomial at places of its field, each over a finite field. There may be few or none. */
export type Images = (f: Poly<unknown>) => Iterable<Poly<unknown>>;

/** A search ends after this many cycle types, and two more for each tuple with a given first root in the orbit so far. */
const FEWEST_TYPES = 8;
const FIRST_PRIME = 11n;

/** Over Q and towers of number fields, the images at primes of degree 1. */
export function* imagesAtPrimes(f: Poly<unknown>): Generator<Poly<unknown>, void> {
  const field = f.ring.base;
  if (field.name === Q.name) {
    const integers = integerMultiple(f as Poly<Rational>).coefficients();
    for (const p of primesFrom(FIRST_PRIME)) yield primeField(p).polynomials.fromIntegers(integers);
  }
  if (!(field instanceof NumberField)) return;
  for (const point of pointsOf(field)) {
    const image = imageAt(point, f as Poly<Algebraic>);
    if (image) yield primeField(point.prime).polynomials.fromIntegers(image.coefficients());
  }
}

function cycleTypeOf(image: Poly<unknown>, degree: number, run: Run): readonly number[] | undefined {
  const polynomial = image.monic();
  const problem = { field: image.ring.base as FiniteField<unknown>, polynomial };
  const isUsable = image.degree === degree && polynomial.gcd(polynomial.derivative()).degree === 0;
  const chosen = isUsable ? run.choose('modularFactorer', problem) : undefined;
  const type =
    chosen &&
    (chosen.strategy.pattern?.(problem, run, chosen.parameters).degrees ??
      chosen.strategy.factor(problem, run, chosen.parameters).map((factor) => factor.degree));
  run.emit('prime:tried', {
    prime: Number(problem.field.order),
    usable: isUsable,
    factors: type?.length,
    degrees: type,
  });
  return type;
}

/** Looks at the Galois groups of polynomials over the fields of a growing tower. */
export class Frobenius {
  constructor(
    private readonly images: Images,
    private readonly context: WideningContext,
  ) {}

  /**
   * A t for which the group of a monic separable f is proved t-transitive.
   * @param dimension that of the field of f, as the limit counts it
   * @throws `limit`, if the splitting field of f is proved to be too large
   */
  transitivity(f: Poly<unknown>, known: number, dimension: number): number {
    const { run, limits } = this.context;
    const group = new CycleTypes(f.degree, known);
    if (group.isFull) return known;
    return run.stage('cycle-types', { degree: f.degree }, () => {
      let seen = 0;
      for (const image of this.images(f)) {
        run.deadline.check();
        const type = cycleTypeOf(image, f.degree, run);
        if (type) group.add(type);
        checkFieldLimit('fieldDegree', dimension * Number(group.order), limits);
        if (group.isFull || ++seen >= FEWEST_TYPES + (2 * Number(group.tuples)) / f.degree) break;
      }
      return group.transitivity;
    });
  }

  /** Refuses early where polynomials with no common root could take the field past the limit, and their images say so. */
  guard(polynomials: readonly Poly<unknown>[], dimension: number): void {
    const most = this.context.limits?.fieldDegree ?? DEFAULT_LIMITS.fieldDegree;
    const factorial = (n: number): number => (n <= 1 ? 1 : n > 170 ? Infinity : n * factorial(n - 1));
    if (polynomials.reduce((order, { degree }) => order * factorial(degree), dimension) > most)
      this.transitivity(polynomials[0].ring.product(polynomials), 0, dimension);
  }
}
