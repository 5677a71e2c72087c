import { PolyfactorError } from '../../errors.js';
import { ringPower } from '../rings/ring.js';
import { type NamedTerms, termsIn, usedVariablesOf } from './named-terms.js';
import type { Assignment } from './operands/assignment.js';
import { convert, join, type Joined } from './operands/promotion.js';
import { requireConstant } from './operands/values.js';
import { powerOfTerms } from './powering.js';
import { multiplyTerms } from './product.js';
import { constantList, sliceTerms, type TermList } from './term-list.js';
import { addTerms, rearrange } from './term-sum.js';

/** Where the values of the variables lie. */
interface Target<T> {
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  power(a: T, exponent: number): T;
  /** The sum of the terms from `start` up to `end`, without the variables that have values. */
  rest(start: number, end: number): T;
}

/**
 * f ≠ 0 with values for its first variables. It is Horner's rule by halves, f = high·x^k + low, so that the large
 * products are few and balanced.
 */
function valueAt<T>(
  { exponents, width, coefficients }: TermList<unknown>,
  values: readonly T[],
  target: Target<T>,
): T {
  const powers = values.map(() => new Map<number, T>());
  const timesPower = (a: T, v: number, k: number): T => {
    if (k === 0) return a;
    if (!powers[v].has(k)) powers[v].set(k, target.power(values[v], k));
    return target.multiply(a, powers[v].get(k) as T);
  };
  /** The terms from `start` up to `end`, which agree in the variables before v, without those and over x_v^low. */
  const sum = (start: number, end: number, v: number, low: number): T => {
    if (v === values.length) return target.rest(start, end);
    const exponent = (term: number): number => exponents[term * width + v];
    if (exponent(start) === exponent(end - 1))
      return timesPower(sum(start, end, v + 1, 0), v, exponent(start) - low);
    const k = Math.ceil((exponent(start) + exponent(end - 1)) / 2);
    let middle = start;
    while (exponent(middle) >= k) middle++;
    return target.add(timesPower(sum(start, middle, v, k), v, k - low), sum(middle, end, v, low));
  };
  return sum(0, coefficients.length, 0, 0);
}

/** f at a point with a value for each variable that occurs, as a constant. */
export function evaluate(f: NamedTerms, point: Assignment): TermList<unknown> {
  const missing = usedVariablesOf(f).filter((name) => !point.has(name));
  const advice = 'substitute gives a polynomial';
  if (missing.length > 0)
    throw new PolyfactorError(
      'ambiguous',
      `there is no value for ${missing.join(', ')}: give one, or ${advice}`,
    );
  const constants = [...point.values()].map((value) => ({
    list: constantList(value.list.ring, 0, requireConstant(value, `, but ${advice}`)),
    variables: [],
  }));
  const [list, ...values] = withValuesFirst(f, [...point.keys()], constants, []).lists;
  const { ring, coefficients } = list;
  if (coefficients.length === 0) return constantList(ring, 0, ring.zero);
  const value = valueAt(
    list,
    values.map((c) => c.coefficients.at(0) ?? ring.zero),
    {
      add: (a, b) => ring.add(a, b),
      multiply: (a, b) => ring.multiply(a, b),
      power: (a, exponent) => ringPower(ring, a, exponent),
      rest: (term) => coefficients[term],
    },
  );
  return constantList(ring, 0, value);
}

/** f with all the replacements made at once. A replaced variable stays in the list only if a value has it. */
export function substitute(f: NamedTerms, replacements: Assignment): NamedTerms {
  const operands = [...replacements.values()].map((value) => {
    const variables = usedVariablesOf(value);
    return { list: termsIn(value, variables), variables };
  });
  const kept = f.variables.filter(
    (name) => !replacements.has(name) || operands.some(({ variables }) => variables.includes(name)),
  );
  const replaced = [...replacements.keys()];
  const { lists, variables } = withValuesFirst(f, replaced, operands, kept);
  const [list, ...values] = lists;
  const sources = variables.map((_, v) => replaced.length + v);
  const rest = (start: number, end: number): TermList<unknown> =>
    rearrange(sliceTerms(list, start, end), sources);
  const target = { add: addTerms, multiply: multiplyTerms, power: powerOfTerms, rest };
  return {
    list: list.coefficients.length === 0 ? rest(0, 0) : valueAt(list, values, target),
    variables: Object.freeze([...variables]),
  };
}

/**
 * f and the values over one ring. The values are in `variables`, which joins theirs with `kept`. The columns of f are
 * the replaced variables and then `variables`.
 */
function withValuesFirst(
  f: NamedTerms,
  replaced: readonly string[],
  values: readonly NamedTerms[],
  kept: readonly string[],
): Joined {
  const { ring } = f.list;
  const { lists, variables } = join([
    { list: constantList(ring, kept.length, ring.zero), variables: kept },
    ...values,
  ]);
  const sources = [
    ...replaced.map((name) => f.variables.indexOf(name)),
    ...variables.map((name) => (replaced.includes(name) ? -1 : f.variables.indexOf(name))),
  ];
  const { list } = convert({ list: rearrange(f.list, sources), variables: [] }, lists[0].ring);
  return { lists: lists.with(0, list), variables };
}
