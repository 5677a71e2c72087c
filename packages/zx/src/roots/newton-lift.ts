// Rational roots from simple roots modulo a prime, by Newton's iteration (Loos 1983).
import {
  bitLength,
  inverseMod,
  log2,
  mod,
  type Poly,
  type Rational,
  rational,
  reconstructRational,
  type Run,
  symmetricMod,
} from '@polyfactor/core';
import { precisionFor } from '../bounds.js';
import { type Step, stepsOf, valueModulo, vanishesAt } from './sparse-values.js';

/** From this many candidates on, if they are most of the degree, one division is faster than a test of each. */
const MANY_CANDIDATES = 32;

/** b·x − a, for the root a/b. */
export function linearFactor({ ring }: Poly<bigint>, { numerator, denominator }: Rational): Poly<bigint> {
  return ring.fromCoefficients([-numerator, denominator]);
}

/**
 * A fraction with this residue whose numerator divides f(0), and whose denominator divides lc(f). Once the modulus is
 * past twice lc(f) times a root, that product is read as an integer. Before, a short fraction may show itself.
 */
function candidateFor(
  f: Poly<bigint>,
  residue: bigint,
  modulus: bigint,
  isLast: boolean,
): Rational | undefined {
  const lead = f.leadingCoefficient;
  const bound = 1n << BigInt((bitLength(modulus) - 2) >> 1);
  const fraction =
    isLast || lead === 1n
      ? rational(symmetricMod(residue * lead, modulus), lead)
      : reconstructRational(residue, modulus, bound, bound, lead);
  if (!fraction || fraction.numerator === 0n || f.coefficient(0) % fraction.numerator !== 0n)
    return undefined;
  return rational(fraction.numerator, fraction.denominator);
}

function areAllRoots(f: Poly<bigint>, candidates: readonly Rational[]): boolean {
  if (candidates.length < Math.max(MANY_CANDIDATES, f.degree / 4)) return false;
  const product = f.ring.product(candidates.map((candidate) => linearFactor(f, candidate)));
  return product.degree === f.degree ? product.equals(f) : f.divideExactly(product) !== undefined;
}

/** Roots modulo `higher` from roots modulo `lower`, whose square it divides. */
function raised(
  [values, slopes]: readonly (readonly Step[])[],
  residues: readonly bigint[],
  [lower, higher]: readonly bigint[],
  run: Run,
): bigint[] {
  const reduce = (steps: readonly Step[], modulus: bigint): Step[] =>
    steps.map(({ coefficient, gap }) => ({ coefficient: coefficient % modulus, gap }));
  [values, slopes] = [reduce(values, higher), reduce(slopes, lower)];
  return residues.map((r) => {
    const inverse = inverseMod(valueModulo(slopes, r, lower, run), lower);
    if (inverse === undefined) throw new RangeError('a root modulo the prime is not simple');
    return mod(r - valueModulo(values, r, higher, run) * inverse, higher);
  });
}

/** The roots of f modulo p^precision above simple roots modulo p. */
export function liftSimpleRoots(
  f: Poly<bigint>,
  p: bigint,
  residues: readonly bigint[],
  precision: number,
  run: Run,
): readonly bigint[] {
  const steps = [stepsOf(f), stepsOf(f.derivative())];
  const upTo = (k: number): readonly bigint[] => {
    const half = Math.ceil(k / 2);
    return k === 1 ? residues : raised(steps, upTo(half), [p ** BigInt(half), p ** BigInt(k)], run);
  };
  const roots = upTo(precision);
  run.emit('precision:reached', {
    exponent: precision,
    bits: Math.round(precision * log2(p)),
    factors: roots.length,
  });
  return roots;
}

/**
 * The rational roots among the lifts of simple roots modulo p. Each leaves the lift as soon as it shows itself.
 * @param f primitive, with f(0) ≠ 0 and a positive leading coefficient that p does not divide
 */
export function liftRoots(f: Poly<bigint>, p: bigint, residues: readonly bigint[], run: Run): Rational[] {
  const steps = stepsOf(f);
  const roots: Rational[] = [];
  let slopes: Step[] | undefined;
  let target = Infinity;
  for (let precision = 1, modulus = p; ;) {
    const candidates = residues.map((r) => candidateFor(f, r, modulus, precision >= target));
    const areAll = areAllRoots(
      f,
      candidates.filter((candidate) => candidate !== undefined),
    );
    residues = residues.filter((_, i) => {
      const candidate = candidates[i];
      if (!candidate || !(areAll || vanishesAt(steps, candidate, run))) return true;
      roots.push(candidate);
      run.emit('factor:found', { degree: 1, modularFactors: 1, precision });
      return false;
    });
    if (residues.length === 0 || precision >= target) return roots;
    if (target === Infinity)
      target = precisionFor(p, log2(f.leadingCoefficient) + log2SizeOfRoots(f, steps) + 1.01);
    if (precision >= target) continue;
    precision = Math.min(2 * precision, target);
    const higher = p ** BigInt(precision);
    residues = raised([steps, (slopes ??= stepsOf(f.derivative()))], residues, [modulus, higher], run);
    modulus = higher;
    run.emit('precision:reached', {
      exponent: precision,
      bits: bitLength(modulus),
      factors: residues.length,
    });
  }
}

/** Fujiwara's bound, 2·max |aₙ₋ᵢ/aₙ|^(1/i). A rational root is also no larger than f(0). */
function log2SizeOfRoots(f: Poly<bigint>, steps: readonly Step[]): number {
  const lead = log2(f.leadingCoefficient);
  let [depth, most] = [0, -Infinity];
  for (const { coefficient, gap } of steps.slice(1))
    most = Math.max(most, (log2(coefficient) - lead) / (depth += gap));
  return Math.min(most + 1, log2(f.coefficient(0)));
}
