// The Newton polygon of a product is made of the sides of its factors' polygons (Dumas 1906). So the degree of a factor
// is a sum of the widths between neighbouring lattice points on the sides. Eisenstein's criterion is the case of one.
import {
  abs,
  DegreeSet,
  integerGcd,
  isPrime,
  type NewtonPolygon,
  type Poly,
  type Proof,
  type Run,
  smallGcd,
  smallPrimeFactors,
} from '@polyfactor/core';

/** A common divisor of coefficients is factored by trial division up to this size. */
const LARGEST_FACTORED = 2n ** 32n;
/** A larger one is searched for primes up to this. */
const TRIAL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
/** A polygon with more lattice points than this rules out next to no degree. */
const MOST_WIDTHS = 32;

type Point = readonly [number, number];

/** The exponent of the base in an n ≠ 0, by repeated squaring. */
function valuation(n: bigint, base: bigint): number {
  if (n % base !== 0n) return 0;
  const even = 2 * valuation(n, base * base);
  return even + Number(n % base ** BigInt(even + 1) === 0n);
}

function polygonAt(coefficients: readonly bigint[], prime: number, run: Run): NewtonPolygon {
  const vertices: Point[] = [];
  coefficients.forEach((c, i) => {
    if (c === 0n) return;
    const k = valuation(c, BigInt(prime));
    if (k > 1) run.deadline.check();
    for (let top = vertices.length - 1; top > 0; top--) {
      const [[i0, k0], [i1, k1]] = [vertices[top - 1], vertices[top]];
      if ((k1 - k0) * (i - i0) < (k - k0) * (i1 - i0)) break;
      vertices.pop();
    }
    vertices.push([i, k]);
  });
  return { prime, vertices };
}

function widthsOf({ vertices }: NewtonPolygon): number[] | undefined {
  const widths: number[] = [];
  for (let side = 1; side < vertices.length; side++) {
    const [[i0, k0], [i1, k1]] = [vertices[side - 1], vertices[side]];
    const count = smallGcd(i1 - i0, Math.abs(k1 - k0));
    if (widths.length + count > MOST_WIDTHS) return undefined;
    widths.push(...new Array<number>(count).fill((i1 - i0) / count));
  }
  return widths;
}

/** Those primes of the gcd of these integers that are easy to find. */
function commonPrimes(integers: readonly bigint[]): number[] {
  let common = 0n;
  for (let i = 0; i < integers.length && common !== 1n; i++)
    if (integers[i] !== 0n) common = common === 0n ? abs(integers[i]) : integerGcd(common, integers[i]);
  if (common <= LARGEST_FACTORED) return smallPrimeFactors(Number(common));
  if (common <= Number.MAX_SAFE_INTEGER && isPrime(common)) return [Number(common)];
  return TRIAL_PRIMES.filter((prime) => common % BigInt(prime) === 0n);
}

/** A prime at which Eisenstein's criterion holds for a primitive f with f(0) ≠ 0. */
export function eisensteinPrime(f: Poly<bigint>): number | undefined {
  const constant = f.coefficient(0);
  return commonPrimes(f.coefficients().slice(0, -1)).find((prime) => constant % BigInt(prime) ** 2n !== 0n);
}

/** A proof from the polygons of a primitive f with f(0) ≠ 0, at the primes that are likely to give one. */
export function byNewtonPolygons(f: Poly<bigint>, run: Run): Proof | undefined {
  const prime = eisensteinPrime(f);
  if (prime !== undefined) return { kind: 'eisenstein', prime, shift: 0 };
  const [coefficients, n] = [f.coefficients(), f.degree];
  // The primes of all the coefficients but one at an end, and those of the degree, as for Schur's truncated series.
  const ends = [coefficients.slice(0, -1), coefficients.slice(1).reverse()];
  const primes = new Set([...ends.flatMap(commonPrimes), ...smallPrimeFactors(n)]);
  const polygons: NewtonPolygon[] = [];
  let degrees: DegreeSet | undefined;
  for (const p of primes) {
    if (coefficients[0] % BigInt(p) !== 0n && coefficients[n] % BigInt(p) !== 0n) continue;
    const polygon = polygonAt(coefficients, p, run);
    const widths = widthsOf(polygon);
    if (!widths) continue;
    if (widths.length === 1) return { kind: 'newton-polygon', polygons: [polygon] };
    polygons.push(polygon);
    degrees = degrees?.intersect(DegreeSet.ofSums(widths)) ?? DegreeSet.ofSums(widths);
    if (degrees.provesIrreducible(n)) return { kind: 'newton-polygon', polygons };
  }
  return undefined;
}
