import { type FiniteField, orbit, type Poly, ringPower } from '@polyfactor/core';

/** A square root takes up to s²/2 products when 2^s divides p − 1. Beyond this s, random splitting is cheaper. */
const MOST_TWOS = 64;

/** p − 1 = odd·2^twos, and an element of order 2^twos. */
interface TwoPart {
  readonly odd: bigint;
  readonly twos: number;
  readonly generator: bigint;
}

const twoParts = new WeakMap<FiniteField<bigint>, TwoPart>();

/**
 * One of the two irreducible factors, both of one degree d, of a monic f over GF(p) for an odd p. The trace t of x is a
 * constant modulo each. If the two constants differ, they are the roots of the quadratic that t satisfies, and one square
 * root in GF(p) takes the place of random powers modulo f. Otherwise the result is `undefined`.
 * @param image x^p mod f, which is not needed when d = 1
 */
export function oneOfTwoFactors(
  field: FiniteField<bigint>,
  f: Poly<bigint>,
  image: Poly<bigint>,
): Poly<bigint> | undefined {
  const { ring } = f;
  const d = f.degree / 2;
  if ((field.order - 1n) % (2n << BigInt(MOST_TWOS)) === 0n) return undefined;
  if (d === 1) {
    const root = quadraticRoot(field, f.coefficient(1), f.coefficient(0));
    return ring.fromCoefficients([field.negate(root), 1n]);
  }
  const modulus = f.asModulus();
  const conjugates = d === 2 ? [image] : orbit(image, modulus.composer(image, d - 2), d - 1);
  const t = conjugates.reduce((sum, power) => sum.add(power), ring.x);
  if (t.degree < 1) return undefined;
  const { quotient, remainder } = modulus.multiply(t, t).negate().divRem(t);
  const root = quadraticRoot(field, quotient.coefficient(0), remainder.coefficient(0));
  return f.gcd(t.subtract(ring.constant(root)));
}

/** A root of y² + b·y + c, which has two in the field. */
function quadraticRoot(field: FiniteField<bigint>, b: bigint, c: bigint): bigint {
  const twice = field.subtract(squareRoot(field, field.fromInteger(b * b - 4n * c)), b);
  return (twice % 2n === 0n ? twice : twice + field.order) / 2n;
}

/** For a square other than 0 (Tonelli and Shanks). Throughout, root² = a·error, and the order of the error falls. */
function squareRoot(field: FiniteField<bigint>, a: bigint): bigint {
  const { odd, twos, generator } = twoPartOf(field);
  const power = ringPower(field, a, odd >> 1n);
  let root = field.multiply(power, a);
  let error = field.multiply(power, root);
  for (let [unit, height] = [generator, twos]; error !== 1n;) {
    let order = 0;
    for (let c = error; c !== 1n; c = field.multiply(c, c)) order++;
    if (order >= height) throw new RangeError(`${a} is not a square in ${field.name}`);
    const correction = ringPower(field, unit, 1n << BigInt(height - order - 1));
    [unit, height] = [field.multiply(correction, correction), order];
    [root, error] = [field.multiply(root, correction), field.multiply(error, unit)];
  }
  return root;
}

function twoPartOf(field: FiniteField<bigint>): TwoPart {
  const known = twoParts.get(field);
  if (known) return known;
  let [odd, twos, nonSquare] = [field.order - 1n, 0, 2n];
  for (; odd % 2n === 0n; odd /= 2n) twos++;
  while (ringPower(field, nonSquare, field.order >> 1n) === 1n) nonSquare++;
  const part = { odd, twos, generator: ringPower(field, nonSquare, odd) };
  twoParts.set(field, part);
  return part;
}
