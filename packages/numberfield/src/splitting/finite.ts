import {
  bitLength,
  checkFieldLimit,
  type FiniteField,
  integerLcm,
  irreducibleOfDegree,
  isExtension,
  orbit,
  type Poly,
  type Power,
  Random,
  ringPower,
  type Splitting,
  standardModulus,
  tabulate,
  type WideningContext,
} from '@polyfactor/core';
import { adjoin, type Adjunction, embedIn } from './adjoin.js';
import { monicFactors } from './factors.js';

/** The extension of a finite field of this degree, which is above 1. It is the same at every call. */
export function finiteExtension<E>(
  field: FiniteField<E>,
  degree: number,
  name: string,
  context: WideningContext,
): Adjunction<E> {
  const { deadline } = context.run;
  const random = new Random(1);
  // The low coefficients come first into play, so that the equation is short.
  const draw = (attempt: number): E[] =>
    tabulate(Math.min(degree, 2 + Math.floor(attempt / degree)), () => field.random(random));
  const equation = isExtension(field)
    ? irreducibleOfDegree(field, degree, draw, deadline)
    : (standardModulus(
        field as FiniteField<unknown> as FiniteField<bigint>,
        degree,
        deadline,
      ) as Poly<unknown>);
  return adjoin(equation as Poly<E>, name, context);
}

/** Over GF(q) one step is enough: its degree is the least common multiple of those of the factors. */
export function splitOverFiniteField<E>(
  base: FiniteField<E>,
  factors: readonly Power<Poly<E>>[],
  name: string,
  context: WideningContext,
): Splitting {
  const { run, limits } = context;
  const degree = Number(factors.reduce((lcm, { factor }) => integerLcm(lcm, BigInt(factor.degree)), 1n));
  checkFieldLimit('fieldBits', degree * base.degree * (bitLength(base.characteristic) - 1), limits);
  if (isExtension(base)) checkFieldLimit('fieldDegree', degree * base.degree, limits);
  const own = factors.find(({ factor }) => factor.degree === degree)?.factor;
  const step = own ? adjoin(own, name, context) : finiteExtension(base, degree, name, context);
  const { field } = step;
  run.emit('field:extended', { generator: name, degree, total: degree });
  const rootsOf = (factor: Poly<E>): unknown[] =>
    factor === own && run.skipsRoles
      ? orbit(step.root, (a) => ringPower(field, a, base.order), degree, run.deadline)
      : monicFactors(embedIn(step, factor), run).map((linear) => field.negate(linear.factor.coefficient(0)));
  const roots = factors.flatMap(({ factor, multiplicity }) =>
    rootsOf(factor).map((root) => ({ root, multiplicity })),
  );
  return { field, degree, roots };
}
