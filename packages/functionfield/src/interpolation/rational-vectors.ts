// Dense interpolation of a vector of rational functions over GF(p), one parameter at a time, from values in an extension.
import { type GaloisField, linearMap, type Poly, ringPower, type Run, tabulate } from '@polyfactor/core';
import type { Residue } from './fibre.js';

/** A polynomial in the parameters whose coefficients are vectors, by its exponents with commas between them. */
export type VectorPolynomial = ReadonlyMap<string, Poly<Residue>>;

/** The vector at a point, unless the point is unlucky. Its first entry is 1. */
export type Sampler = (point: readonly Residue[]) => Poly<Residue> | undefined;

interface Sample {
  readonly node: Residue;
  readonly value: VectorPolynomial;
}

/** A line is given up when it has had this many more unlucky points than lucky ones. */
const MOST_FAILURES = 2;

/**
 * The monic denominator of a fraction that is `values` modulo `nodes`, if it has points to spare: one for a
 * polynomial, and two otherwise. The quotient after it in Euclid's algorithm has a degree one above that number.
 */
function denominatorOf(values: Poly<Residue>, nodes: Poly<Residue>): Poly<Residue> | undefined {
  const { zero, one } = nodes.ring;
  if (values.degree < nodes.degree - 1) return one;
  for (let [a, b, s, t] = [nodes, values, zero, one]; !b.isZero();) {
    if (a.degree - b.degree > 2) return t.monic();
    const { quotient, remainder } = a.divRem(b);
    [a, b, s, t] = [b, remainder, t, s.subtract(quotient.multiply(t))];
  }
  return undefined;
}

/** A guess, which its user confirms. It stops when a random combination of the entries has stopped changing. */
export class VectorInterpolation {
  private readonly weights = new Map<string, Residue>();
  private readonly probe: Residue;

  /** @param mostPoints for each line */
  constructor(
    private readonly field: GaloisField,
    private readonly sample: Sampler,
    private readonly mostPoints: number,
    private readonly run: Run,
  ) {
    this.probe = field.random(run.random);
  }

  /**
   * The vector times its least denominator in the first `count` parameters, where the others have these values.
   * That denominator is monic, so the results at different values are the values of one vector of fractions.
   */
  interpolate(count: number, rest: readonly Residue[] = []): VectorPolynomial | undefined {
    const { field, run } = this;
    const ring = field.polynomials;
    run.deadline.check();
    if (count === 0) {
      const vector = this.sample(rest);
      return vector && new Map([['', vector]]);
    }
    const samples: Sample[] = [];
    let [values, nodes, failures] = [ring.zero, ring.one, 0];
    while (samples.length < this.mostPoints && failures <= samples.length + MOST_FAILURES) {
      const node = field.random(run.random);
      const value = nodes.evaluate(node).isZero() ? undefined : this.interpolate(count - 1, [node, ...rest]);
      if (!value) {
        failures++;
        continue;
      }
      for (const sample of rest.length === 0 ? this.conjugates({ node, value }) : [{ node, value }]) {
        const error = field.subtract(this.combination(sample.value), values.evaluate(sample.node));
        values = values.add(nodes.scale(field.multiply(error, field.inverse(nodes.evaluate(sample.node)))));
        nodes = nodes.multiply(this.vanishingAt(sample.node));
        samples.push(sample);
      }
      const denominator = samples.length > 1 ? denominatorOf(values, nodes) : undefined;
      if (denominator) return this.numerators(samples, nodes, denominator);
    }
    return undefined;
  }

  /** The functions are defined over GF(p), so while no parameter has a value, Frobenius takes a sample to another. */
  private conjugates(first: Sample): Sample[] {
    const { field } = this;
    const frobenius = (a: Residue): Residue => (a.degree < 1 ? a : ringPower(field, a, field.characteristic));
    const all = [first];
    for (let node = frobenius(first.node); !node.equals(first.node); node = frobenius(node)) {
      const rows = [...all[all.length - 1].value].map(
        ([key, row]) => [key, row.ring.fromCoefficients(row.coefficients().map(frobenius))] as const,
      );
      all.push({ node, value: new Map(rows) });
    }
    return all;
  }

  private combination(value: VectorPolynomial): Residue {
    const { field, weights } = this;
    return [...value].reduce((sum, [key, row]) => {
      const weight = weights.get(key) ?? field.random(this.run.random);
      weights.set(key, weight);
      return field.add(sum, field.multiply(weight, row.evaluate(this.probe)));
    }, field.zero);
  }

  /** Lagrange's formula, for the samples times the denominator. */
  private numerators(
    samples: readonly Sample[],
    nodes: Poly<Residue>,
    denominator: Poly<Residue>,
  ): VectorPolynomial {
    const { field } = this;
    const ring = field.polynomials;
    const basis = samples.map(({ node }) => {
      const others = nodes.quotient(this.vanishingAt(node));
      return others.scale(field.multiply(denominator.evaluate(node), field.inverse(others.evaluate(node))));
    });
    const columns = tabulate(samples.length, (i) =>
      ring.fromCoefficients(basis.map((l) => l.coefficient(i))),
    );
    const result = new Map<string, Poly<Residue>>();
    for (const key of new Set(samples.flatMap(({ value }) => [...value.keys()]))) {
      this.run.deadline.check();
      const combine = linearMap(samples.map(({ value }) => value.get(key) ?? ring.zero));
      columns.map(combine).forEach((row, i) => row.isZero() || result.set(key ? `${key},${i}` : `${i}`, row));
    }
    return result;
  }

  private vanishingAt(node: Residue): Poly<Residue> {
    const { field } = this;
    return field.polynomials.fromCoefficients([field.negate(node), field.one]);
  }
}
