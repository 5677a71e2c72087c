// Giving the parameters values takes a Galois group to one of its subgroups, as long as the polynomial stays
// square-free. So the cycle types of such images bound a splitting field over a function field too.
import {
  type FiniteField,
  isFiniteField,
  log2,
  type Poly,
  type Polynomial,
  primeField,
  primesFrom,
  Random,
  type Run,
  type Splitting,
  type WideningContext,
  Z,
} from '@polyfactor/core';
import { substitute } from '@polyfactor/multivariate';
import { imagesAtPrimes, splittingField, type Vector } from '@polyfactor/numberfield';
import { extendField } from '@polyfactor/zx';
import { FunctionField } from './algebraic/field.js';
import { type Element, FlatField } from './algebraic/flat.js';
import { evaluatorAt, specialized, specializedField } from './algebraic/specialization.js';
import { leastFieldOf } from './interpolation/degree-patterns.js';
import { Fibres } from './interpolation/fibre.js';
import { type RationalFunction, RationalFunctionField } from './rational/field.js';

/** Values are drawn from a set of at least 2 to this power. */
const RANGE_BITS = 10;
/** The most points that are tried for one polynomial. */
const POINTS = { rational: 1000, algebraic: 3, fibres: 12 };

type Constants<K> = readonly [field: FiniteField<unknown>, embed: (c: K) => unknown];

/** Finite fields into which the constants map: for Z one prime after another, for GF(q) always one extension. */
function* targetsOf<K>({ constants }: RationalFunctionField<K>): Generator<Constants<K>, never> {
  if (isFiniteField(constants)) {
    const degree = Math.ceil(RANGE_BITS / log2(constants.order));
    const larger = degree > 1 ? extendField(constants, degree) : undefined;
    for (;;) yield larger ? [larger.field, (c) => larger.embed(c)] : [constants, (c) => c];
  }
  for (const primes = primesFrom(2n ** BigInt(RANGE_BITS)); ;) {
    const field = primeField(primes.next().value);
    yield [field, (c) => field.fromInteger(c as bigint)];
  }
}

function* rationalImages<K>(
  field: RationalFunctionField<K>,
  f: Poly<RationalFunction<K>>,
): Generator<Poly<unknown>, void> {
  const [targets, random] = [targetsOf(field), new Random(1)];
  for (let left = POINTS.rational; left > 0; left--) {
    const [target, embed] = targets.next().value;
    const point = field.parameters.map(() => target.random(random));
    const valueOf = (g: Polynomial<K>): unknown =>
      substitute(g.mapCoefficients(target, embed), point).leadingCoefficient;
    const values = f.coefficients().map((c) => target.divide(valueOf(c.numerator), valueOf(c.denominator)));
    if (!values.includes(undefined)) yield target.polynomials.fromCoefficients(values);
  }
}

/** In characteristic 0, by way of a number field of the same degree. */
function* algebraicImages(
  field: FunctionField<bigint>,
  f: Poly<Vector<Polynomial<bigint>>>,
  run: Run,
): Generator<Poly<unknown>, void> {
  const context = { deadline: run.deadline, factor: run.factor.bind(run) };
  for (let left = POINTS.algebraic, random = new Random(1); left > 0; left--) {
    const point = field.rational.parameters.map(() => BigInt(2 + random.below(2 ** RANGE_BITS)));
    const valueOf = evaluatorAt(Z, point);
    const image = specializedField(field, point, valueOf, context);
    const values = image && f.coefficients().map((c) => specialized(image, c, valueOf));
    if (image && values?.every((value) => value !== undefined))
      return yield* imagesAtPrimes(image.polynomials.fromCoefficients(values));
  }
}

/** In characteristic p, in the fibres of a separable field. */
function* fibreImages(flat: FlatField<bigint>, f: Poly<Element>, run: Run): Generator<Poly<unknown>, void> {
  for (let left = POINTS.fibres, fibres = new Fibres(flat, 0, run); left > 0; left--) {
    const image = fibres.atRandom((fibre) => {
      const reduction = leastFieldOf(fibre, run);
      return reduction.field.polynomials.fromCoefficients(f.coefficients().map((c) => reduction.reduce(c)));
    });
    if (image) yield image;
  }
}

/** The splitting field of a polynomial over a field with parameters. */
export function splittingFunctionField(f: Polynomial, context: WideningContext): Splitting | undefined {
  if (!(f.ring instanceof RationalFunctionField || f.ring instanceof FunctionField)) return undefined;
  return splittingField(f, context, (g) => {
    const field = g.ring.base;
    if (field instanceof RationalFunctionField)
      return rationalImages(field, g as Poly<RationalFunction<unknown>>);
    if (!(field instanceof FunctionField) || field.separableModel) return [];
    return field.characteristic === 0n
      ? algebraicImages(field as FunctionField<bigint>, g as Poly<Vector<Polynomial<bigint>>>, context.run)
      : fibreImages(FlatField.of(field) as FlatField<bigint>, g as Poly<Element>, context.run);
  });
}
