import { tick } from '../../deadline.js';
import { abs, bitLength, mod, symmetricMod } from './arithmetic.js';

/** Leading bits that one of Lehmer's rounds works on. Every value in a round stays exact in a double. */
const LEADING_BITS = 51;
/** When more bits than this are left to remove, half of them go by a recursive call on the leading bits. */
const RECURSIVE_BITS = 8000;
/** The leading bits that such a call leaves unsettled, which makes a wrong quotient rare. */
const GUARD_BITS = 128;
const LARGEST_WORD = 2n ** 31n - 1n;

/** Two neighbouring remainders of Euclid's algorithm on (a, b), each congruent to its cofactor times b. */
interface Remainders {
  larger: bigint;
  smaller: bigint;
  largerCofactor: bigint;
  smallerCofactor: bigint;
}

/**
 * The product of the Euclidean steps that the leading bits x and y settle (Knuth 4.5.2, Algorithm L). Each divides by
 * a remainder whose leading bits are certain to exceed `stop`.
 * @param slack 1, or 0 if x and y are the whole numbers
 */
function settledSteps(x: number, y: number, stop: number, slack: number): number[] | undefined {
  let [a, b, c, d] = [1, 0, 0, 1];
  while (y + slack * Math.min(c, d) > stop) {
    const quotient = Math.floor((x + slack * a) / (y + slack * c));
    const check = x + slack * b - quotient * (y + slack * d);
    if (check < 0 || check >= y + slack * d) break;
    const [nextC, nextD, nextY] = [a - quotient * c, b - quotient * d, x - quotient * y];
    a = c;
    b = d;
    x = y;
    c = nextC;
    d = nextD;
    y = nextY;
  }
  return b === 0 ? undefined : [a, b, c, d];
}

/**
 * The product of the steps that take about `gain` bits off, found from twice as many leading bits (Schönhage).
 * It is the true one if the remainders that it gives are still in order.
 */
function recursiveSteps(larger: bigint, smaller: bigint, bits: number, gain: number): bigint[] | undefined {
  const shift = BigInt(bits - 2 * gain - GUARD_BITS);
  const [x, y] = [larger >> shift, smaller >> shift];
  const top = euclid(x, y, 1n, 1n << BigInt(gain + GUARD_BITS));
  const [b, d] = [top.largerCofactor, top.smallerCofactor];
  return b === 0n ? undefined : [(top.larger - b * y) / x, b, (top.smaller - d * y) / x, d];
}

/**
 * Lehmer's form of Euclid's algorithm on larger ≥ smaller ≥ 0, up to the first remainder ≤ stop.
 * With `smallerCofactor` 0, both cofactors stay 0 and cost nothing.
 */
function euclid(larger: bigint, smaller: bigint, smallerCofactor: bigint, stop: bigint): Remainders {
  let largerCofactor = 0n;
  // An upper bound on the bits of `larger`, to within one.
  let bits = bitLength(larger);
  let mostGain = Infinity;
  const stopBits = bits > RECURSIVE_BITS ? bitLength(stop) : bits;
  while (smaller > stop) {
    tick();
    const gain = Math.min((bits - stopBits) >> 1, bits >> 2, mostGain);
    const leap = 2 * gain > RECURSIVE_BITS ? recursiveSteps(larger, smaller, bits, gain) : undefined;
    if (leap) {
      const [a, b, c, d] = leap;
      const [first, second] = [a * larger + b * smaller, c * larger + d * smaller];
      // Before a remainder of 0 or a very long quotient, the leading bits may give a last quotient that is off by one.
      const excess = second < 0n ? -1n : second >= first ? 1n : 0n;
      if (first > stop && second - excess * first >= 0n && second - excess * first < first) {
        [larger, smaller, bits] = [first, second - excess * first, bitLength(first)];
        const cofactor = a * largerCofactor + b * smallerCofactor;
        smallerCofactor = c * largerCofactor + d * smallerCofactor - excess * cofactor;
        largerCofactor = cofactor;
        mostGain *= 2;
        continue;
      }
      mostGain = gain >> 1;
    }
    const shift = BigInt(Math.max(0, bits - LEADING_BITS));
    const [x, y] = [Number(larger >> shift), Number(smaller >> shift)];
    const steps = settledSteps(x, y, Number(stop >> shift), shift === 0n ? 0 : 1);
    const quotient = steps ? 0n : larger / smaller;
    const [a, b, c, d] = steps
      ? [BigInt(steps[0]), BigInt(steps[1]), BigInt(steps[2]), BigInt(steps[3])]
      : [0n, 1n, 1n, -quotient];
    const [next, nextCofactor] = [c * larger + d * smaller, c * largerCofactor + d * smallerCofactor];
    larger = a * larger + b * smaller;
    largerCofactor = a * largerCofactor + b * smallerCofactor;
    smaller = next;
    smallerCofactor = nextCofactor;
    const top = Number(larger >> shift);
    bits = top > 0 ? Number(shift) + Math.ceil(Math.log2(top + 1)) : bitLength(larger);
  }
  return { larger, smaller, largerCofactor, smallerCofactor };
}

/** The gcd of two integers that are exact as doubles. */
export function smallGcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

/** The non-negative greatest common divisor. */
export function integerGcd(a: bigint, b: bigint): bigint {
  tick();
  const [larger, smaller] = abs(a) >= abs(b) ? [abs(a), abs(b)] : [abs(b), abs(a)];
  if (smaller === 0n) return larger;
  if (smaller <= Number.MAX_SAFE_INTEGER) return BigInt(smallGcd(Number(smaller), Number(larger % smaller)));
  return euclid(larger, smaller, 0n, 0n).larger;
}

/** The least common multiple of two positive integers. */
export function integerLcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : a * (b / integerGcd(a, b));
}

function smallInverse(a: number, modulus: number): bigint | undefined {
  let [larger, cofactor, nextCofactor] = [modulus, 0, 1];
  while (a !== 0) {
    const quotient = (larger / a) | 0;
    const remainder = larger - quotient * a;
    const newCofactor = cofactor - quotient * nextCofactor;
    larger = a;
    a = remainder;
    cofactor = nextCofactor;
    nextCofactor = newCofactor;
  }
  return larger === 1 ? BigInt(cofactor < 0 ? cofactor + modulus : cofactor) : undefined;
}

/** The inverse of a in [0, modulus), or `undefined` when a and the modulus share a factor. */
export function inverseMod(a: bigint, modulus: bigint): bigint | undefined {
  if (a === 1n) return a;
  if (modulus <= LARGEST_WORD) return smallInverse(Number(mod(a, modulus)), Number(modulus));
  const { larger, largerCofactor } = euclid(modulus, mod(a, modulus), 1n, 0n);
  return larger === 1n ? mod(largerCofactor, modulus) : undefined;
}

/**
 * The fraction n/d ≡ residue in lowest terms with |n| ≤ numeratorBound and 0 < d ≤ denominatorBound, if
 * there is one (Wang). It is unique when twice the product of the bounds is below the modulus.
 * @param denominatorMultiple a number that d must divide, which is cheaper to test than lowest terms
 */
export function reconstructRational(
  residue: bigint,
  modulus: bigint,
  numeratorBound: bigint,
  denominatorBound: bigint,
  denominatorMultiple: bigint = 0n,
): { numerator: bigint; denominator: bigint } | undefined {
  const { smaller, smallerCofactor } = euclid(modulus, mod(residue, modulus), 1n, numeratorBound);
  const denominator = abs(smallerCofactor);
  if (denominator > denominatorBound || denominatorMultiple % denominator !== 0n) return undefined;
  if (integerGcd(smaller, denominator) !== 1n) return undefined;
  return { numerator: smallerCofactor < 0n ? -smaller : smaller, denominator };
}

/**
 * Fractions with these residues over one denominator, if it and their numerators are all at most `bound` in
 * size. They are unique when 2·bound² is below the modulus. Most take one product, not a Euclidean algorithm.
 */
export function reconstructVector(
  residues: Iterable<bigint>,
  modulus: bigint,
  bound: bigint,
): { numerators: bigint[]; denominator: bigint } | undefined {
  let [numerators, denominator]: [bigint[], bigint] = [[], 1n];
  for (const residue of residues) {
    let numerator = symmetricMod(residue * denominator, modulus);
    if (abs(numerator) > bound) {
      const fraction = reconstructRational(numerator, modulus, bound, bound / denominator);
      if (!fraction) return undefined;
      numerators = numerators.map((earlier) => earlier * fraction.denominator);
      denominator *= fraction.denominator;
      numerator = fraction.numerator;
    }
    numerators.push(numerator);
  }
  return numerators.every((numerator) => abs(numerator) <= bound) ? { numerators, denominator } : undefined;
}
