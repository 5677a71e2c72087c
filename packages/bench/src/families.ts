import {
  isExtension,
  isFiniteField,
  PolyfactorError,
  Polynomial,
  primesFrom,
  Random,
  type Ring,
  Z,
} from '@polyfactor/core';

/** A whole-number setting of a family. */
export interface FamilyParameter {
  readonly description: string;
  readonly default: number;
  readonly range: readonly [least: number, most: number];
}

/** A seeded kind of input. */
export interface Family {
  readonly description: string;
  readonly parameters: Readonly<Record<string, FamilyParameter>>;
  /** The polynomial in plain syntax, which need not be expanded. */
  draw(values: Readonly<Record<string, number>>, ring: Ring<unknown>, random: Random): string;
}

/** A member of a family, as an input to a comparison. */
export interface FamilyMember {
  readonly id: string;
  readonly poly: string;
  readonly over?: string;
  /** The members that differ only in size and in their draw have the same series. */
  readonly series: string;
  /** The value of the swept parameter. */
  readonly size?: number;
}

export interface FamilyOptions {
  /** One parameter, and the values that it takes in turn. */
  readonly sweep?: { readonly parameter: string; readonly values: readonly number[] };
  /** A ring from `parseField`; by default Z. */
  readonly over?: Ring<unknown>;
  /** How many members of each size; by default 1. */
  readonly draws?: number;
  readonly seed?: number;
}

/** Uniform over a finite field, and elsewhere made of integers below 2^bits in size. */
function randomElement<E>(ring: Ring<E>, bits: number, random: Random): E {
  if (isFiniteField(ring)) return ring.random(random);
  if (isExtension(ring)) {
    return ring.fromCoordinates(
      Array.from({ length: ring.dimension }, () => randomElement(ring.ground, bits, random)),
    );
  }
  const largest = (1n << BigInt(bits)) - 1n;
  return ring.fromInteger(random.bigintBelow(2n * largest + 1n) - largest);
}

/** A dense polynomial in x of exactly this degree, in plain syntax. */
export function randomPolynomial<E>(
  ring: Ring<E>,
  { degree, bits, monic }: { degree: number; bits: number; monic?: boolean },
  random: Random,
): string {
  const coefficients = Array.from({ length: degree }, () => randomElement(ring, bits, random));
  let lead = monic ? ring.one : ring.zero;
  while (ring.isZero(lead)) lead = randomElement(ring, bits, random);
  return Polynomial.fromCoefficients(ring, 'x', [...coefficients, lead]).toString();
}

/** The minimal polynomial of the sum of the square roots of the first primes. */
function swinnertonDyer(count: number): string {
  const ring = Z.polynomials;
  let f = ring.x;
  for (const primes = primesFrom(2n); f.degree < 2 ** count;) {
    const p = primes.next().value;
    // f(x + √p) = a + b·√p, by Horner's rule.
    let [a, b] = [ring.zero, ring.zero];
    for (const c of f.coefficients().toReversed()) {
      [a, b] = [a.shift(1).add(b.scale(p)).add(ring.constant(c)), b.shift(1).add(a)];
    }
    f = a.multiply(a).subtract(b.multiply(b).scale(p));
  }
  return Polynomial.fromDense(f, 'x').toString();
}

const MOST = 1_000_000;

/** The built-in families, by name. */
export const FAMILIES: Readonly<Record<string, Family>> = {
  'random-product': {
    description: 'A product of random dense polynomials in x',
    parameters: {
      factors: { description: 'How many', default: 2, range: [1, MOST] },
      degree: { description: 'The degree of each', default: 10, range: [1, MOST] },
      bits: { description: 'The length of their integers', default: 32, range: [1, MOST] },
      monic: { description: '1 to make them monic', default: 0, range: [0, 1] },
    },
    draw: ({ factors, degree, bits, monic }, ring, random) =>
      Array.from(
        { length: factors },
        () => `(${randomPolynomial(ring, { degree, bits, monic: monic > 0 }, random)})`,
      ).join('*'),
  },
  'swinnerton-dyer': {
    description: 'Irreducible over Z, with factors of degree at most 2 modulo every prime',
    parameters: { primes: { description: 'The degree is 2 to this power', default: 5, range: [1, 12] } },
    draw: ({ primes }) => swinnertonDyer(primes),
  },
  'roots-of-unity': {
    description: 'x^degree − 1',
    parameters: { degree: { description: 'The degree', default: 105, range: [1, MOST] } },
    draw: ({ degree }) => `x^${degree} - 1`,
  },
};

function refusal(message: string): PolyfactorError {
  return new PolyfactorError('syntax', message);
}

function bind(
  name: string,
  { parameters }: Family,
  given: readonly (readonly [string, unknown])[],
): Record<string, number> {
  const values = Object.fromEntries(
    Object.entries(parameters).map(([key, parameter]) => [key, parameter.default]),
  );
  for (const [key, value] of given) {
    if (!Object.hasOwn(parameters, key)) {
      throw refusal(
        `family ${name} has no parameter "${key}"; its parameters are ${Object.keys(parameters).join(', ')}`,
      );
    }
    const [least, most] = parameters[key].range;
    values[key] = /^\d+$/.test(String(value)) ? Number(value) : NaN;
    if (!(values[key] >= least && values[key] <= most)) {
      throw refusal(
        `${key} of family ${name} must be a whole number from ${least} to ${most}, not "${String(value)}"`,
      );
    }
  }
  return values;
}

/**
 * Draws from a family, given as `NAME` or `NAME:key=value,key=value`.
 *
 * @example
 * drawFamily('random-product:factors=4', { sweep: { parameter: 'bits', values: [75, 150] } });
 */
export function drawFamily(selection: string, options: FamilyOptions = {}): FamilyMember[] {
  const { sweep, over: ring = Z, draws = 1, seed = 1 } = options;
  const [name, ...settings] = selection.split(/[:,]/).map((word) => word.trim());
  if (!Object.hasOwn(FAMILIES, name)) {
    throw refusal(`unknown family "${name}"; choose from ${Object.keys(FAMILIES).join(', ')}`);
  }
  const given = settings
    .map((setting) => setting.split(/\s*=\s*(.*)/))
    .map(([key, value = '']) => [key, value] as const);
  return (sweep?.values ?? [undefined]).flatMap((size) => {
    const values = bind(name, FAMILIES[name], sweep ? [...given, [sweep.parameter, size]] : given);
    // Each size starts from the seed, so that a member does not depend on the rest of the sweep.
    const random = new Random(seed);
    return Array.from({ length: draws }, (_, draw) => ({
      id: (sweep ? `${name} ${sweep.parameter}=${size}` : selection) + (draws > 1 ? ` #${draw + 1}` : ''),
      poly: FAMILIES[name].draw(values, ring, random),
      over: ring.name,
      series: sweep ? `${selection}, by ${sweep.parameter}` : selection,
      size,
    }));
  });
}
