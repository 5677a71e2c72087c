import { abs, type DegreeSet, log2, type Poly, type Run, tabulate } from '@polyfactor/core';
import { type Column, MIN_SPARE_BITS, type Partition, startLift, type Verdict } from '@polyfactor/zx';
import type { Algebraic } from '../../modular/image.js';
import type { NumberField } from '../../number-field.js';
import { chiOf, type IntegralMultiple, valueAtPrimitive, weightsOf } from '../bounds.js';
import { Completion, type Local } from './completion.js';
import { inPowers } from './powers.js';
import type { Prime } from './prime.js';

/** Residues count as integers when they are this many bits below the modulus. */
const CLEAR_BITS = 4n;

/** A polynomial with its factors at all the ideals above one prime. */
export interface Problem {
  readonly field: NumberField;
  readonly f: Poly<Algebraic>;
  readonly integral: IntegralMultiple;
  readonly prime: Prime;
  /** For each ideal. */
  readonly residues: readonly (readonly Poly<Local>[])[];
  readonly degrees: DegreeSet;
}

/** One ideal at the full precision. */
interface Site {
  /** The image of F. */
  readonly polynomial: Poly<Local>;
  /** The part of u that comes from an element's image c here, which is Tr(c·χ(x)/(x − θ)) over Q_p. */
  share(c: Local): Poly<bigint>;
}

interface LocalFactor {
  readonly site: Site;
  readonly factor: Poly<Local>;
}

/** The factors of f at all the ideals above p, to one precision, and what can be read from them. */
export class LiftedFactors {
  /** The factors of f, once a partition has been extracted. */
  found: Poly<Algebraic>[] = [];
  private readonly modulus: bigint;
  private readonly sites: Site[] = [];
  private readonly factors: LocalFactor[] = [];

  constructor(
    private readonly problem: Problem,
    precision: number,
    private readonly run: Run,
  ) {
    const { field, f, integral, prime, residues } = problem;
    const { place } = prime;
    this.modulus = place.modulus(precision);
    const chi = place.reduce(chiOf(field), precision);
    const factors = prime.ideals.map(({ factor }) => factor);
    const lifted =
      factors.length === 1
        ? [chi.monic()]
        : startLift({ place, polynomial: chiOf(field), factors, firstTarget: precision }, run).raise(
            precision,
            chi.degree,
          );
    run.stage('lifting', { degree: f.degree }, () => {
      const { numerators, denominator } = inPowers(field, integral.polynomial, chi.ring);
      lifted.forEach((factor, i) => {
        const m = place.resize(factor, precision);
        const completion = new Completion(place, m, precision);
        const [ring, others, derivative] = [completion.ring(), chi.quotient(m), m.derivative()];
        const site: Site = {
          polynomial: completion.imageOf(numerators, denominator),
          share: (c) => ring.multiply(c, derivative).multiply(others),
        };
        const monic = completion.imageOf(numerators, numerators[f.degree]);
        this.sites.push(site);
        this.factors.push(...completion.lift(monic, residues[i]).map((factor) => ({ site, factor })));
      });
      run.emit('precision:reached', {
        exponent: precision,
        bits: Math.round(log2(this.modulus)),
        factors: this.factors.length,
      });
    });
  }

  /**
   * A coefficient c of F·g′/g, for a true factor g, is the sum of those of its local factors, each at its own ideal.
   * So each coefficient of the u of c is a small integer and a sum of shares.
   */
  *columns(): Generator<Column, void> {
    const { modulus, factors, problem } = this;
    const { bounds } = problem.integral;
    const weights = weightsOf(problem.field);
    const lightest = [...weights.keys()].sort((a, b) => weights[a] - weights[b]);
    const indices = tabulate(problem.f.degree - 1, (k) => k).sort(
      (a, b) => bounds.log2Bound(a) - bounds.log2Bound(b),
    );
    const derivatives = factors.map(({ site, factor }) =>
      site.polynomial.quotient(factor).multiply(factor.derivative()),
    );
    for (const k of indices) {
      const shares = factors.map(({ site }, j) => site.share(derivatives[j].coefficient(k)));
      for (const i of lightest) {
        const log2Bound = bounds.log2Bound(k) + weights[i];
        if (log2Bound + MIN_SPARE_BITS > log2(modulus)) break;
        this.run.deadline.check();
        yield { values: shares.map((share) => share.coefficient(i)), modulus, log2Bound };
      }
    }
  }

  /** If every class is a true factor, no union of local factors splits any further. The largest is the cofactor. */
  extract(partition: Partition): Verdict {
    const { f, degrees, integral } = this.problem;
    const classes = partition.map((members) =>
      this.sites.map((site) =>
        members
          .map((j) => this.factors[j])
          .filter((local) => local.site === site)
          .map(({ factor }) => factor),
      ),
    );
    const degreeOf = (factors: readonly Poly<Local>[]): number =>
      factors.reduce((sum, { degree }) => sum + degree, 0);
    const isEven = (parts: readonly Poly<Local>[][]): boolean =>
      degrees.has(degreeOf(parts[0])) && parts.every((part) => degreeOf(part) === degreeOf(parts[0]));
    if (!classes.every(isEven)) return 'refuted';
    const found: Poly<Algebraic>[] = [];
    let rest: Poly<Algebraic> | undefined = f;
    for (const parts of classes.sort((a, b) => degreeOf(a[0]) - degreeOf(b[0])).slice(0, -1)) {
      const candidate = this.candidate(parts.map((part) => part[0].ring.product(part)));
      rest = candidate && rest.divideExactly(candidate);
      if (!candidate || !rest)
        return log2(this.modulus) < integral.factorBits(degreeOf(parts[0])) ? 'imprecise' : 'refuted';
      found.push(candidate);
    }
    this.found = [...found, rest];
    return 'extracted';
  }

  /**
   * For a true factor g, lc(F)·g has integral coefficients. They come back times χ′(θ), which going monic removes.
   * Both are units at p, so a candidate has the given image at every ideal.
   */
  private candidate(images: readonly Poly<Local>[]): Poly<Algebraic> | undefined {
    const { field, prime } = this.problem;
    const scaled = images.map((image, i) => image.scale(this.sites[i].polynomial.leadingCoefficient));
    const us: bigint[][] = [];
    for (let k = 0; k <= images[0].degree; k++) {
      const u = prime.place.represent(
        this.sites.map((site, i) => site.share(scaled[i].coefficient(k))).reduce((a, b) => a.add(b)),
      );
      if (u.coefficients().some((c) => abs(c) > this.modulus >> CLEAR_BITS)) return undefined;
      us.push(tabulate(field.dimension, (i) => u.coefficient(i)));
    }
    return field.polynomials.fromCoefficients(us.map((u) => valueAtPrimitive(field, u))).monic();
  }
}
