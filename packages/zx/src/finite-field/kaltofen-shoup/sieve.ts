import type { DegreePart, Deadline, Modulus, Poly, Run } from '@polyfactor/core';

/**
 * A test for the degrees from `lowest` to `highest`. An irreducible factor of degree at least `lowest`
 * divides the witness exactly when its degree is at most `highest`.
 */
export interface Probe<E> {
  readonly lowest: number;
  readonly highest: number;
  readonly witness: Poly<E>;
  /** Probes for consecutive shorter ranges that cover this one. A single degree has none. */
  finer?(): readonly Probe<E>[];
}

/** One probe for consecutive ranges. `finer` makes them again on demand, so that they need not be kept. */
export function joinProbes<E>(
  modulus: Modulus<E>,
  finer: () => readonly Probe<E>[],
  deadline: Deadline,
): Probe<E> {
  const probes = finer();
  const witness = probes
    .map((probe) => probe.witness)
    .reduce((product, next) => {
      deadline.check();
      return modulus.multiply(product, next);
    });
  return { lowest: probes[0].lowest, highest: probes[probes.length - 1].highest, witness, finer };
}

/** Takes the factors out of a square-free polynomial in order of degree. */
export class DegreeSieve<E> {
  /** The factors up to this degree are out. */
  reached = 0;
  private readonly parts: DegreePart<E>[] = [];

  constructor(
    public rest: Poly<E>,
    private readonly run: Run,
  ) {}

  /** The highest degree that must be probed: beyond it, what is left is irreducible. */
  get limit(): number {
    return this.rest.degree >> 1;
  }

  get done(): boolean {
    return this.reached >= this.limit;
  }

  /** Applies a probe that starts just above the degree reached. */
  apply(probe: Probe<E>): void {
    this.rest = this.sift(this.rest, probe);
    this.reached = probe.highest;
    this.run.emit('degree:reached', { degree: this.reached, remaining: this.rest.degree });
  }

  /** The distinct-degree factorization, once the sieve is done. */
  result(): DegreePart<E>[] {
    const { rest, parts } = this;
    return rest.degree > 0 ? [...parts, { product: rest, degree: rest.degree }] : parts;
  }

  /** Records the factors of f within the probe's range, and returns the product of the others. */
  private sift(f: Poly<E>, probe: Probe<E>): Poly<E> {
    if (f.degree === 0) return f;
    if (f.degree < 2 * probe.lowest) {
      this.parts.push({ product: f, degree: f.degree });
      return f.ring.one;
    }
    const found = f.gcd(probe.witness, this.run.deadline);
    if (found.degree === 0) return f;
    if (probe.finer) probe.finer().reduce((left, finer) => this.sift(left, finer), found);
    else this.parts.push({ product: found, degree: probe.lowest });
    return f.quotient(found);
  }
}
