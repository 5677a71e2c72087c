// Most polynomials have a factor of low degree, which Ben-Or's test (1981) meets at once. Rabin's (1980) is far quicker
// on an irreducible one, but names no factor. So the first runs for a while, then the second, then the first to its end.
import {
  type FiniteField,
  type Modulus,
  type Poly,
  Random,
  type Run,
  smallPrimeFactors,
} from '@polyfactor/core';
import { frobeniusImages } from '../finite-field/extension-roots.js';
import { Frobenius } from '../finite-field/frobenius.js';
import { sieveDegrees } from '../finite-field/kaltofen-shoup/distinct-degree.js';
import { splitByTraces } from '../finite-field/kaltofen-shoup/equal-degree.js';
import { DegreeSieve } from '../finite-field/kaltofen-shoup/sieve.js';
import { halfOfFactors, randomPoly } from '../finite-field/splitting.js';
import { type Finding, leastFactor, properFactor } from './finding.js';
import { SparseSquarer } from './sparse-binary.js';

/** The share of the cost of Rabin's test that may go into looking for small factors first. */
const SEARCH_SHARE = 0.15;
/** From one gcd to the next, the degree that is reached grows by this factor. */
const GROWTH = 4;

/** Stops at the first degree that has a factor. */
class FirstPartSieve<E> extends DegreeSieve<E> {
  private readonly degree = this.rest.degree;

  override get done(): boolean {
    return this.rest.degree < this.degree || super.done;
  }
}

/** The tests on one monic square-free f of degree 2 or more. */
export class FrobeniusTests<E> {
  private readonly frobenius: Frobenius<E>;
  private readonly modulus: Modulus<E>;
  /** x^q mod f. */
  private readonly image: Poly<E>;
  private readonly squarer?: SparseSquarer;

  constructor(
    private readonly field: FiniteField<E>,
    private readonly f: Poly<E>,
    private readonly run: Run,
  ) {
    this.frobenius = new Frobenius(field, run.deadline);
    this.modulus = f.asModulus();
    this.image = this.frobenius.ofX(this.modulus);
    if (run.shortcuts && field.order === 2n && typeof field.one === 'bigint')
      this.squarer = SparseSquarer.of(f as Poly<bigint>);
  }

  /** @param cleared a degree up to which f is known to have no factor */
  decide(cleared: number): Finding<E> {
    const { f, run } = this;
    const { degree } = f;
    const reach = this.reach();
    const small = run.stage('ben-or', { degree }, () => this.smallFactors(cleared, reach));
    if (small.degree === 0 && reach === degree >> 1) return { kind: 'ben-or', upTo: reach };
    if (small.degree > 0 && small.degree < degree) return properFactor(small);
    const proof = small.degree === 0 ? run.stage('rabin', { degree }, () => this.rabin()) : undefined;
    return proof ?? run.stage('distinct-degree', { degree }, () => this.firstFactor());
  }

  /** The degree up to which Ben-Or's test runs first. Costs are in products modulo f. */
  private reach(): number {
    const { frobenius } = this;
    const n = this.f.degree;
    let rabin = 2 * Math.sqrt(n);
    if (!this.squarer) for (let bit = 1; 2 * bit <= n; bit *= 2) rabin += frobenius.cost(n, bit, 2);
    const cost = (d: number): number => frobenius.cost(n, 1, d - 1) + d;
    if (cost(n >> 1) <= rabin) return n >> 1;
    let reach = 1;
    while (cost(reach + 1) <= SEARCH_SHARE * rabin) reach++;
    return reach;
  }

  /** A product of factors of degree up to `reach`, which is 1 only if there are none. */
  private smallFactors(cleared: number, reach: number): Poly<E> {
    const { f, modulus, run } = this;
    const { x, one } = f.ring;
    let step: ((g: Poly<E>) => Poly<E>) | undefined;
    let [image, witness, next] = [this.image, one, Math.max(1, GROWTH * cleared)];
    for (let d = 1; d <= reach && cleared < reach; d++) {
      if (d > 1) image = (step ??= this.frobenius.power(modulus, 1, this.image, reach - 1))(image);
      if (d <= cleared) continue;
      witness = modulus.multiply(witness, image.subtract(x));
      if (d < Math.min(next, reach)) continue;
      const found = f.gcd(witness, run.deadline);
      run.emit('degree:reached', { degree: d, remaining: f.degree - found.degree });
      if (found.degree > 0) return found;
      next *= GROWTH;
    }
    return one;
  }

  private rabin(): Finding<E> | undefined {
    const { squarer, run } = this;
    const f = (squarer?.polynomial as Poly<E> | undefined) ?? this.f;
    const { degree, ring } = f;
    const coprimeAt = [...new Set(smallPrimeFactors(degree))].map((prime) => degree / prime).reverse();
    const degrees = [degree, ...coprimeAt];
    const [last, ...earlier] =
      (squarer?.images(degrees, run.deadline) as Poly<E>[] | undefined) ??
      frobeniusImages(this.frobenius, this.modulus, this.image, degrees);
    if (!last.equals(ring.x)) return undefined;
    const witness = earlier.reduce(
      (product, image) => product.multiply(image.subtract(ring.x)).remainder(f),
      ring.one,
    );
    return f.gcd(witness, run.deadline).degree === 0 ? { kind: 'rabin', degree, coprimeAt } : undefined;
  }

  /** For an f that is known to be reducible. */
  private firstFactor(): Finding<E> {
    const { field, f, frobenius, modulus, image, run } = this;
    const [part] = sieveDegrees(new FirstPartSieve(f, run), frobenius, modulus, image, run);
    if (part.product.degree < f.degree) return properFactor(part.product);
    if (part.degree ** 2 > f.degree) return leastFactor(splitByTraces(field, frobenius, part, image, run));
    // Of many factors of one degree, about half will do. They are the same for every seed.
    for (const random = new Random(1); ;) {
      const half = halfOfFactors(
        field,
        modulus,
        randomPoly(field, 2 * part.degree, random),
        part.degree,
        run.deadline,
      );
      if (half.degree > 0 && half.degree < f.degree) return properFactor(half);
    }
  }
}
