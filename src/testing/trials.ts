import { type FactorOptions, type Random, type Role, tabulate } from '@polyfactor/core';

/** One call to `factor`. */
export interface Trial {
  readonly polynomial: string;
  readonly options: FactorOptions;
}

/** A kind of input. `size` runs from 0 to 1, so that the first failure is a small one. */
type Draw = (random: Random, size: number) => Trial;

function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[random.below(choices.length)];
}

function integer(random: Random, bits: number): string {
  return `(${random.bigintBelow(2n << BigInt(bits)) - (1n << BigInt(bits))})`;
}

/** Two to four factors in x, each with this leading coefficient. */
function product(random: Random, degree: number, lead: () => string, coefficient: () => string): string[] {
  return tabulate(2 + random.below(3), () => {
    const n = 1 + random.below(Math.ceil(degree));
    const lower = tabulate(n, (i) => `${coefficient()}*x^${n - 1 - i}`);
    return `(${[`${lead()}*x^${n}`, ...lower].join(' + ')})`;
  });
}

/** Irreducible over Z, and reducible modulo every prime. */
const NEVER_INERT = ['(x^4 + 1)', '(x^4 - 10*x^2 + 1)', '(x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576)'];

const overIntegers: Draw = (random, size) => {
  const bits = 2 + Math.floor(150 * size ** 3);
  const isMonic = random.below(3) === 0;
  const lead = (): string => `${isMonic ? 1n : 2n * random.bigintBelow(1n << BigInt(bits)) + 1n}`;
  const factors = product(random, 2 + 4 * size, lead, () => integer(random, bits));
  if (random.below(3) === 0) factors.push(pick(random, NEVER_INERT));
  return { polynomial: factors.join('*'), options: { over: 'Z' } };
};

/** Over Z, with other strategies that lift from different primes, in steps, and with factors dropped. */
const throughHensel: Draw = (random, size) => ({
  polynomial: overIntegers(random, size).polynomial,
  options: {
    over: 'Z',
    method: `hensel:primes=1,firstPrime=${pick(random, [2, 2, 3, 100, 5000, 2 ** 24])}`,
    lifter: pick(random, ['quadratic-tree', 'collins-encarnacion']),
    earlyDetector: pick(random, ['none', 'single-factor:subsets=1', 'pairs']),
    recombiner: pick(random, ['zassenhaus', 'knapsack']),
  },
});

/** Over one of these fields, each given with the names that its coefficients are sums of. */
function overFields(degree: number, bits: number, fields: readonly (readonly string[])[]): Draw {
  return (random, size) => {
    const [over, ...names] = pick(random, fields);
    const coefficient = (): string =>
      `(${['1', ...names].map((name) => `${integer(random, bits)}*${name}`).join(' + ')})`;
    const factors = product(random, 1 + degree * size, () => '1', coefficient);
    return { polynomial: factors.join('*'), options: { over } };
  };
}

const overFiniteFields = overFields(12, 40, [
  ['GF(2)'],
  ['GF(3)'],
  ['GF(101)'],
  ['GF(2^31 - 1)'],
  ['GF(2^127 - 1)'],
  ['GF(16)', 'a', 'a^2'],
  ['GF(27)', 'a'],
]);

const overExtensions = overFields(3, 4, [
  ['Q(i)', 'i'],
  ['Q[a]/(3*a^3 - 2*a + 7)', 'a', 'a^2'],
  ['Q[a,b]/(a^2 - 2, b^2 - a - 3)', 'a', 'b'],
  ['Q[a,b]/(a^2 + b - 3*a*b, 2*b^2 + a*b - 5)', 'a', 'b'],
  ['GF(7)[a,b]/(a + b^2, a^2 - a*b + b + 3)', 'a', 'b'],
]);

/** Two or three factors in these variables, with leading coefficients that are not constant. */
function inVariables(names: readonly string[], fields: readonly string[]): Draw {
  return (random, size) => {
    const monomial = (): string =>
      names.map((name) => `${name}^${random.below(2 + Math.round(2 * size))}`).join('*');
    const terms = (count: number): string =>
      tabulate(count, () => `${integer(random, 4 + Math.round(50 * size ** 2))}*${monomial()}`).join(' + ');
    const factor = (i: number): string =>
      `(${terms(2 + Math.round(3 * size))} + ${names.map((name, v) => `${name}^${1 + ((i + v) % 3)}`).join('*')}*${names[0]}^3 + 1)`;
    return {
      polynomial: tabulate(2 + random.below(2), (i) => factor(i)).join('*'),
      options: { over: pick(random, fields) },
    };
  };
}

const overFunctionFields = inVariables(['x', 't'], ['GF(2)(t)', 'GF(3)(t)', 'GF(4)(t)', 'GF(101)(t)']);
const inTwoVariables = inVariables(['x', 'y'], ['Z', 'GF(2)', 'GF(32003)']);
const inThreeVariables = inVariables(['x', 'y', 'z'], ['Z', 'Z', 'GF(2)', 'GF(9)', 'GF(32003)']);

/** Two small factors in two variables, whose leading coefficients involve the generator. */
const overAlgebraicFields: Draw = (random) => {
  const [over, parameter] = pick(random, [
    ['Q(t)[z]/(z^2 - t)', 't'],
    ['Q[z]/(2*z^2 - 3)', '1'],
  ]);
  const c = (): string => `(${integer(random, 3)}*z + ${integer(random, 3)}*${parameter})`;
  const factor = (): string => `((y + ${c()})*x + (y^2 + ${c()}) + x^2*y*(y + z + ${integer(random, 3)}))`;
  return { polynomial: `${factor()}*${factor()}`, options: { over } };
};

/** Two small factors over a separable or an inseparable extension of GF(3)(t). */
const inCharacteristic =
  (over: string): Draw =>
  (random) => {
    const c = (): string => `(${integer(random, 2)}*z + ${integer(random, 2)}*t + ${integer(random, 2)})`;
    return { polynomial: `(x^2 + ${c()}*x + z)*(x + ${c()})`, options: { over } };
  };

const DRAWS: Readonly<Record<Role, readonly Draw[]>> = {
  method: [
    overIntegers,
    overFiniteFields,
    overExtensions,
    overFunctionFields,
    inTwoVariables,
    inThreeVariables,
    overAlgebraicFields,
    inCharacteristic('GF(3)(t)[z]/(z^2 - t^3 - t - 1)'),
    inCharacteristic('GF(3)(t)[z]/(z^3 - t^2 - t)'),
  ],
  modularFactorer: [overFiniteFields, overFiniteFields, throughHensel],
  lifter: [throughHensel, throughHensel, throughHensel, overFunctionFields],
  earlyDetector: [throughHensel],
  recombiner: [throughHensel, throughHensel, overFunctionFields],
  extensionSplitter: [overExtensions],
  leadingCoeffDistributor: [inThreeVariables, inThreeVariables, inTwoVariables, overAlgebraicFields],
  multivariateLifter: [inThreeVariables, inThreeVariables, inTwoVariables, overAlgebraicFields],
};

/** Inputs on which a role comes up, from small to large. They leave the role's own option unset. */
export function trialsFor(role: Role, count: number, random: Random): Trial[] {
  return tabulate(count, (i) => {
    const { polynomial, options } = DRAWS[role][i % DRAWS[role].length](random, i / count);
    return { polynomial, options: { ...options, [role]: undefined } };
  });
}
