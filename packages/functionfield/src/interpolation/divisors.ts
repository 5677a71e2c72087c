import { type Poly, Polynomial, type Run, type Term, unlessZeroDivisor } from '@polyfactor/core';
import { degrees } from '@polyfactor/multivariate';
import { primitiveAssociate } from '../algebraic/associates.js';
import type { Element } from '../algebraic/flat.js';
import type { Fibre, Fibres, Residue } from './fibre.js';
import { VectorInterpolation, type VectorPolynomial } from './rational-vectors.js';

/** The images in a fibre of some divisors, up to units and always in the same order, unless the point is unlucky. */
export type DivisorImages = (fibre: Fibre) => readonly Polynomial<Residue>[] | undefined;

/** Gives each monomial of each divisor a place in one vector, in the order in which they turn up. */
class Layout {
  private readonly places = new Map<string, { divisor: number; exponents: readonly number[]; at: number }>();

  constructor(private readonly fibres: Fibres) {}

  vectorOf(fibre: Fibre, images: readonly Polynomial<Residue>[]): Poly<Residue> {
    const { places } = this;
    const { points, flat } = this.fibres;
    const entries = [points.one];
    images.forEach((image, divisor) => {
      for (const { coefficient, exponents } of image.terms()) {
        const key = `${divisor} ${exponents.join()}`;
        const place = places.get(key) ?? { divisor, exponents, at: 1 + places.size * flat.field.dimension };
        places.set(key, place);
        fibre.coordinates(coefficient).forEach((c, i) => (entries[place.at + i] = c));
      }
    });
    return points.polynomials.fromCoefficients(Array.from(entries, (c?: Residue) => c ?? points.zero));
  }

  /** The divisors, if all the entries are over GF(p). */
  divisorsOf(vector: VectorPolynomial, variables: readonly string[]): Polynomial<Element>[] | undefined {
    const { field, constants, parameters } = this.fibres.flat;
    const entries: Term<bigint>[][] = [];
    for (const [key, row] of vector) {
      const exponents = key.split(',').map(Number);
      for (const [i, c] of row.coefficients().entries()) {
        if (c.degree > 0) return undefined;
        if (c.degree === 0) (entries[i] ??= []).push({ coefficient: c.coefficient(0), exponents });
      }
    }
    const divisors: Term<Element>[][] = [];
    for (const { divisor, exponents, at } of this.places.values()) {
      const numerators = field.algebra.basis.map((_, i) =>
        Polynomial.fromTerms(constants, parameters, entries[at + i] ?? []),
      );
      (divisors[divisor] ??= []).push({ coefficient: { ...field.one, numerators }, exponents });
    }
    return divisors.map((terms) => Polynomial.fromTerms(field, variables, terms));
  }
}

/**
 * Guesses divisors of f from their images. Each image gets the leading coefficient of f, since for f = g·h the
 * multiple lc(h)·g has about the degree of f in the parameters, where the monic one has that of a norm.
 * @param attempt a later one may take more points
 */
export function interpolateDivisors(
  fibres: Fibres,
  f: Polynomial<Element>,
  imagesIn: DivisorImages,
  attempt: number,
  run: Run,
): Polynomial<Element>[] | undefined {
  const { flat, points } = fibres;
  const layout = new Layout(fibres);
  let firstShape: string | undefined;
  const sample = (point: readonly Residue[]): Poly<Residue> | undefined => {
    run.count('fibres');
    const fibre = fibres.at(point);
    const images = imagesIn(fibre);
    const shape = images?.map((g) => g.list.exponents.subarray(0, g.list.width).join()).join(' ');
    if (!images || shape !== (firstShape ??= shape)) return undefined;
    const { field } = fibre;
    const lead = fibre.reduce(f.leadingCoefficient);
    return layout.vectorOf(
      fibre,
      images.map((g) => g.scale(field.multiply(lead, field.inverse(g.leadingCoefficient)))),
    );
  };
  const degree = [f.list.coefficients, fibres.matrix]
    .flat()
    .flatMap(({ numerators, denominator }) => [...numerators, denominator])
    .reduce((most: number, entry) => Math.max(most, ...degrees(entry as Polynomial)), 1);
  const mostPoints = (2 * flat.field.dimension * degree + 8) * (attempt + 1) ** 2;
  const vector = run.stage('parameter-interpolation', {}, () =>
    new VectorInterpolation(
      points,
      (point) => unlessZeroDivisor(() => sample(point)),
      mostPoints,
      run,
    ).interpolate(flat.parameters.length),
  );
  const divisors = vector && layout.divisorsOf(vector, f.variables);
  return divisors?.every((g) => !g.isZero())
    ? divisors.map((g) => primitiveAssociate(flat, g, run.deadline))
    : undefined;
}
