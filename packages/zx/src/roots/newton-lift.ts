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

/** Simple roots of f modulo a power of p. */
class RootLift {
  precision = 1;
  modulus: bigint;
  /** Each with 1/f′ there, to half the precision or more, which Newton's iteration lifts too. */
  roots: readonly { readonly value: bigint; readonly inverse?: bigint }[];
  readonly steps: readonly Step[];
  private slopes?: readonly Step[];

  constructor(
    private readonly f: Poly<bigint>,
    private readonly p: bigint,
    residues: readonly bigint[],
    private readonly run: Run,
  ) {
    this.modulus = p;
    this.roots = residues.map((value) => ({ value }));
    this.steps = stepsOf(f);
  }

  /** One step towards the target, which the last step then meets with no digit to spare. */
  step(target: number): void {
    const { modulus: lower, run } = this;
    while (target > 2 * this.precision) target = Math.ceil(target / 2);
    const higher = this.p ** BigInt(target);
    const reduce = (steps: readonly Step[], modulus: bigint): Step[] =>
      steps.map(({ coefficient, gap }) => ({ coefficient: coefficient % modulus, gap }));
    const values = reduce(this.steps, higher);
    const slopes = reduce((this.slopes ??= stepsOf(this.f.derivative())), lower);
    this.roots = this.roots.map(({ value, inverse: known }) => {
      const slope = valueModulo(slopes, value, lower, run);
      const inverse = known === undefined ? inverseMod(slope, lower) : (known * (2n - slope * known)) % lower;
      if (inverse === undefined) throw new RangeError('a root modulo the prime is not simple');
      return { value: mod(value - valueModulo(values, value, higher, run) * inverse, higher), inverse };
    });
    [this.precision, this.modulus] = [target, higher];
    run.emit('precision:reached', { exponent: target, bits: bitLength(higher), factors: this.roots.length });
  }
}

/** The roots of f modulo p^precision above simple roots modulo p. */
export function liftSimpleRoots(
  f: Poly<bigint>,
  p: bigint,
  residues: readonly bigint[],
  precision: number,
  run: Run,
): bigint[] {
  const lift = new RootLift(f, p, residues, run);
  while (lift.precision < precision) lift.step(precision);
  return lift.roots.map(({ value }) => value);
}

/**
 * The rational roots among the lifts of simple roots modulo p. Each leaves the lift as soon as it shows itself.
 * @param f primitive, with f(0) ≠ 0 and a positive leading coefficient that p does not divide
 */
export function liftRoots(f: Poly<bigint>, p: bigint, residues: readonly bigint[], run: Run): Rational[] {
  const lift = new RootLift(f, p, residues, run);
  const target = precisionFor(p, log2(f.leadingCoefficient) + log2SizeOfRoots(f, lift.steps) + 1.01);
  const roots: Rational[] = [];
  for (; ; lift.step(target)) {
    const { precision, modulus } = lift;
    const candidates = lift.roots.map(({ value }) => candidateFor(f, value, modulus, precision >= target));
    const areAll = areAllRoots(
      f,
      candidates.filter((candidate) => candidate !== undefined),
    );
    lift.roots = lift.roots.filter((_, i) => {
      const candidate = candidates[i];
      if (!candidate || !(areAll || vanishesAt(lift.steps, candidate, run))) return true;
      roots.push(candidate);
      run.emit('factor:found', { degree: 1, modularFactors: 1, precision });
      return false;
    });
    if (lift.roots.length === 0 || precision >= target) return roots;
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
