import { abs, bitLength, mod, symmetricMod } from './arithmetic.js';

/** Leading bits that one of Lehmer's rounds works on. Every value in a round stays exact in a double. */
const LEADING_BITS = 51;
const LARGEST_WORD = 2n ** 31n - 1n;

/** Two neighbouring remainders of Euclid's algorithm on (a, b), each congruent to its cofactor times b. */
interface Remainders {
  larger: bigint;
  smaller: bigint;
  largerCofactor: bigint;
  smallerCofactor: bigint;
}

/** The product of the Euclidean steps that the leading bits x and y settle (Knuth 4.5.2, Algorithm L). */
function settledSteps(x: number, y: number): bigint[] | undefined {
  let [a, b, c, d] = [1, 0, 0, 1];
  while (y + c !== 0 && y + d !== 0) {
    const quotient = Math.floor((x + a) / (y + c));
    if (quotient !== Math.floor((x + b) / (y + d))) break;
    [a, c] = [c, a - quotient * c];
    [b, d] = [d, b - quotient * d];
    [x, y] = [y, x - quotient * y];
  }
  return b === 0 ? undefined : [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
}

/**
 * Lehmer's form of Euclid's algorithm on larger ≥ smaller ≥ 0, up to the first remainder ≤ stop.
 * With `smallerCofactor` 0, both cofactors stay 0 and cost nothing.
 */
function euclid(larger: bigint, smaller: bigint, smallerCofactor: bigint, stop: bigint): Remainders {
  let largerCofactor = 0n;
  let shift = Math.max(0, bitLength(larger) - LEADING_BITS);
  // A round shortens the remainders by at most LEADING_BITS, so it cannot pass `stop` from above this.
  const lastRound = stop << BigInt(LEADING_BITS + 1);
  while (smaller > stop) {
    const unused = LEADING_BITS - Math.ceil(Math.log2(Number(larger >> BigInt(shift)) + 1));
    shift = Math.max(0, shift - unused);
    const leading = (n: bigint): number => Number(n >> BigInt(shift));
    const steps = smaller > lastRound ? settledSteps(leading(larger), leading(smaller)) : undefined;
    if (steps) {
      const [a, b, c, d] = steps;
      [larger, smaller] = [a * larger + b * smaller, c * larger + d * smaller];
      [largerCofactor, smallerCofactor] = [
        a * largerCofactor + b * smallerCofactor,
        c * largerCofactor + d * smallerCofactor,
      ];
    } else {
      const quotient = larger / smaller;
      [larger, smaller] = [smaller, larger - quotient * smaller];
      [largerCofactor, smallerCofactor] = [smallerCofactor, largerCofactor - quotient * smallerCofactor];
      shift = Math.max(0, bitLength(larger) - LEADING_BITS);
    }
  }
  return { larger, smaller, largerCofactor, smallerCofactor };
}

/** The gcd of two integers that are exact as doubles. */
export function smallGcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}

/** The non-negative greatest common divisor. */
export function integerGcd(a: bigint, b: bigint): bigint {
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
 */
export function reconstructRational(
  residue: bigint,
  modulus: bigint,
  numeratorBound: bigint,
  denominatorBound: bigint,
): { numerator: bigint; denominator: bigint } | undefined {
  const { smaller, smallerCofactor } = euclid(modulus, mod(residue, modulus), 1n, numeratorBound);
  const denominator = abs(smallerCofactor);
  if (denominator > denominatorBound || integerGcd(smaller, denominator) !== 1n) return undefined;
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
