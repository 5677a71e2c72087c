import {
  abs,
  content,
  integerGcd,
  log2,
  mapTerms,
  Polynomial,
  primesFrom,
  type Run,
  wordPrimeFields,
  Z,
} from '@polyfactor/core';
import { type Attempt, firstSuccess, HenselDriver, type Split } from '../hensel/driver.js';
import { liftIntegers, representative } from '../hensel/padic.js';
import { degrees, substitute, valueAt } from '../terms/structure.js';
import { type Coefficients, reduced, type Reduction } from './coefficients.js';

/** Values are primes of about this many bits at first. Primes suit Wang's distinct divisors, and seldom hide a term. */
const FIRST_VALUE_BITS = 9;
/** Integers this many bits short of the modulus are likely to be the true ones. */
const SPARE_BITS = 6;

function* reductionsFrom(first: number): Generator<Reduction<bigint, bigint>, never> {
  for (let fields = wordPrimeFields(), index = 0; ; index++) {
    const field = fields.next().value;
    if (index >= first) yield { field, reduce: (c) => field.fromInteger(c) };
  }
}

function height({ list }: Polynomial<bigint>): number {
  return log2(list.coefficients.reduce((most, c) => (abs(c) > most ? abs(c) : most), 1n));
}

function normalize(f: Polynomial<bigint>): { unit: bigint; primitive: Polynomial<bigint> } {
  const size = abs(content(Z.polynomials.fromCoefficients(f.list.coefficients)));
  const unit = f.leadingCoefficient < 0n ? -size : size;
  return {
    unit,
    primitive:
      unit === 1n
        ? f
        : new Polynomial(
            mapTerms(f.list, Z, (c) => c / unit),
            f.variables,
          ),
  };
}

/** By Hilbert's irreducibility theorem, most points keep the factors irreducible. */
function splitAt(f: Polynomial<bigint>, point: readonly bigint[], run: Run): Split<bigint> | undefined {
  const image = substitute(f, [undefined, ...point]);
  if (degrees(image)[0] < degrees(f)[0]) return undefined;
  const { unit, factors: powers } = run.factor(image);
  if (powers.some(({ multiplicity }) => multiplicity > 1)) return undefined;
  const factors = powers.map(({ factor }) => factor.toDense());
  const images = {
    kind: 'values' as const,
    leads: factors.map((u) => u.leadingCoefficient),
    content: unit,
    imageOf: (g: Polynomial<bigint>) => valueAt(g, point),
    gcd: integerGcd,
    multiply: (a: bigint, b: bigint) => a * b,
    divide: (a: bigint, b: bigint) => a / b,
    isUnit: (a: bigint) => abs(a) === 1n,
  };
  return { factors, images };
}

/** A factor must supply what its leading coefficient's value lacks of its image's. The rest of the unit goes to all. */
function scales({ factors }: Split<bigint>, values: readonly bigint[], unit: bigint): bigint[] | undefined {
  const needs = factors.map((u, i) => u.leadingCoefficient / integerGcd(u.leadingCoefficient, values[i]));
  const known = needs.reduce((a, b) => a * b);
  return unit % known === 0n ? needs.map((need) => need * (unit / known)) : undefined;
}

function attemptOn(f: Polynomial<bigint>, attempt: number, run: Run): Attempt<bigint, bigint> {
  const range = 1n << BigInt(FIRST_VALUE_BITS + 2 * attempt + Math.floor(Math.log2(f.variables.length)));
  const point = f.variables
    .slice(1)
    .map(() => primesFrom(range / 8n + run.random.bigintBelow(range)).next().value);
  const reduction = reductionsFrom(attempt).next().value;
  return {
    point,
    reduction,
    split: (g) => splitAt(g, point, run),
    scales,
    recover(target, images) {
      // Gelfond's bound on the integers in a factor. It only ends a lift that would never close.
      const bits =
        height(target.polynomial) +
        2 * degrees(target.polynomial).reduce((sum, degree) => sum + degree + 1, 0);
      return liftIntegers(target, images, reduction, bits, run) ?? 'the integers of the factors do not lift';
    },
  };
}

/** Z: images are taken modulo word-size primes. */
export const INTEGERS: Coefficients<bigint> = {
  normalize,
  gcd: integerGcd,
  hasDenseGcd: true,
  reduction: (attempt) => reductionsFrom(attempt).next().value,

  *guessGcd(a, b, _degree, attempt, makePlan) {
    const plan = makePlan();
    const bits = Math.max(
      ...[a, b].map((f) => 2 * height(f) + 2 * degrees(f).reduce((sum, degree) => sum + degree)),
    );
    let [known, modulus]: [Polynomial<bigint> | undefined, bigint] = [undefined, 1n];
    for (const reductions = reductionsFrom(attempt); log2(modulus) <= bits + SPARE_BITS;) {
      const reduction = reductions.next().value;
      const { field } = reduction;
      const image = plan.imageIn(reduction);
      if (!image?.isOver(field)) return;
      const digit: Polynomial<bigint> = known ? image.subtract(reduced(known, reduction)) : image;
      const step = representative(digit.scale(field.inverse(field.fromInteger(modulus))), modulus);
      known = known ? step.add(known) : step;
      modulus *= field.order;
      if (height(known) + SPARE_BITS < log2(modulus))
        yield { polynomial: known, cofactorOf: plan.cofactorOf };
    }
  },

  irreducibles(f, run) {
    const driver = new HenselDriver(f, INTEGERS, run);
    return firstSuccess((attempt) => driver.try(attemptOn(f, attempt, run)));
  },
};
