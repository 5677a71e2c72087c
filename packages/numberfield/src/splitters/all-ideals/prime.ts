import {
  DegreeSet,
  galoisField,
  log2,
  perRun,
  type Place,
  type Poly,
  Polynomial,
  primePlace,
  primesFrom,
  type Run,
} from '@polyfactor/core';
import { type PrimeTrial, tryPlace } from '@polyfactor/zx';
import { type Algebraic, isRational } from '../../modular/image.js';
import type { NumberField } from '../../number-field.js';
import { chiOf } from '../bounds.js';
import type { Local } from './completion.js';
import { inPowers } from './powers.js';

/** The most unramified primes that are compared. */
const MOST_PRIMES = 32;
/** The share of the work ahead that may go into looking for a better prime. */
const SEARCH_SHARE = 0.2;

/** The prime ideal (p, factor(θ)), and f over its residue field. */
export interface Ideal {
  readonly factor: Poly<bigint>;
  /** Monic and square-free. */
  readonly image: Poly<Local>;
}

/** A prime that does not divide the discriminant of χ, modulo which f keeps its degree and stays square-free. */
export interface Prime {
  readonly place: Place<bigint>;
  /** The lowest degrees first. */
  readonly ideals: readonly Ideal[];
}

/** The degree patterns of each χ that a run has met, by prime. */
const trialsOf = perRun(() => new Map<NumberField, Map<bigint, PrimeTrial | undefined>>());

function trialAt(field: NumberField, p: bigint, run: Run): PrimeTrial | undefined {
  const trials = trialsOf(run).get(field) ?? new Map<bigint, PrimeTrial | undefined>();
  trialsOf(run).set(field, trials);
  if (!trials.has(p)) {
    const chi = chiOf(field);
    const isBad =
      chi.leadingCoefficient % p === 0n || field.matrix.some(({ denominator }) => denominator % p === 0n);
    trials.set(p, isBad ? undefined : tryPlace(chi, primePlace(p), run));
  }
  return trials.get(p);
}

function idealsAbove(
  field: NumberField,
  f: Poly<Algebraic>,
  { place, pattern }: PrimeTrial,
): Ideal[] | undefined {
  const { numerators, denominator } = inPowers(field, f, place.residueField.polynomials);
  const ideals: Ideal[] = [];
  for (const factor of pattern.split().sort((a, b) => a.degree - b.degree)) {
    const residues = galoisField(place.residueField, factor.coefficients());
    const reduce = (c: Poly<bigint>): Local => residues.fromCoordinates(c.coefficients());
    const image = residues.polynomials.fromCoefficients(numerators.map(reduce)).monic();
    if (reduce(denominator).isZero() || image.degree < f.degree || image.gcd(image.derivative()).degree > 0)
      return undefined;
    ideals.push({ factor, image });
  }
  return ideals;
}

/**
 * The work that depends on the prime, roughly in microseconds. Large residue fields make the modular factors dear, and
 * many ideals the lattice. A polynomial over Q tends to split completely in a large residue field.
 */
function workAt({ place, pattern: { degrees } }: PrimeTrial, f: Poly<Algebraic>): number {
  const modular = 1.5 * f.degree * log2(place.prime) * degrees.reduce((sum, k) => sum + k * k, 0);
  const perIdeal = isRational(f) ? f.degree - 1 : Math.min(f.degree - 1, 2 + Math.log2(f.degree));
  return modular + 1000 * degrees.length * perIdeal + 0.01 * (degrees.length * perIdeal) ** 4;
}

/** Finds a prime that promises little work. */
export function choosePrime(field: NumberField, f: Poly<Algebraic>, run: Run): Prime {
  const count = ({ pattern }: PrimeTrial): number => pattern.degrees.length;
  const trials: PrimeTrial[] = [];
  for (let compared = 0, primes = primesFrom(3n); ; run.deadline.check()) {
    const p = primes.next().value;
    const trial = f.coefficients().some(({ denominator }) => denominator % p === 0n)
      ? undefined
      : trialAt(field, p, run);
    run.emit('prime:tried', {
      prime: Number(p),
      usable: trial !== undefined,
      factors: trial && count(trial),
      degrees: trial?.pattern.degrees,
    });
    if (!trial) continue;
    trials.push(trial);
    trials.sort((a, b) => workAt(a, f) - workAt(b, f));
    const [best] = trials;
    const spent = ++compared * (300 + 0.2 * field.dimension ** 2);
    if (compared < MOST_PRIMES && spent < SEARCH_SHARE * workAt(best, f)) continue;
    const ideals = idealsAbove(field, f, best);
    if (ideals) {
      run.emit('prime:chosen', { prime: Number(best.place.prime), degrees: best.pattern.degrees });
      return { place: best.place, ideals };
    }
    trials.shift();
  }
}

/** What is wanted: all the irreducible factors, or only the linear ones. */
export type Wanted = 'factors' | 'roots';

/**
 * The factors of f at each ideal, unless their degrees show that f has no proper factor that is wanted. For roots, all
 * the factors that are not linear stay together.
 */
export function factorsAtIdeals(
  { ideals }: Prime,
  wanted: Wanted,
  run: Run,
): { residues: Poly<Local>[][]; degrees: DegreeSet } | undefined {
  const { degree } = ideals[0].image;
  let degrees = DegreeSet.upTo(degree);
  const residues: Poly<Local>[][] = [];
  for (const { image } of ideals) {
    const all = run
      .factor(Polynomial.fromDense(image, 'x'))
      .factors.map(({ factor }) => factor.toDense())
      .sort((a, b) => a.degree - b.degree);
    degrees = degrees.intersect(DegreeSet.ofSums(all.map((g) => g.degree)));
    if (wanted === 'roots' ? !degrees.has(1) : degrees.provesIrreducible(degree)) return undefined;
    const others = wanted === 'roots' ? all.filter((g) => g.degree > 1) : [];
    residues.push(
      others.length > 1 ? [...all.filter((g) => g.degree === 1), image.ring.product(others)] : all,
    );
  }
  return { residues, degrees };
}
