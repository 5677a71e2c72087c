// Irreducibility from the Newton polytope (Gao 2001; Gao and Lauder 2001). The polytope of g·h is the sum of those of
// g and h (Ostrowski), and only a monomial has a point for its polytope.
import { type Polynomial, tabulate } from '@polyfactor/core';
import { degrees, hasMonomialFactor } from '../terms/structure.js';
import { convexHull, isIndecomposable, type Point, WIDEST_POLYGON } from './polygon.js';

/** The effort follows the degree d, as the cost of factoring does: d/8 projections, and d² choices of edges in each. */
const DEGREE_PER_PROJECTION = 8;
const PROJECTIONS = { least: 2, most: 48 };
const CHOICES = { least: 64, most: 2 ** 18 };
/** With more terms than this for each degree, a polytope is nearly always decomposable. */
const TERMS_PER_DEGREE = 8;
/** The entries of a projection lie between this and its negative. */
const LARGEST_ENTRY = 3;

/**
 * A proof that a polynomial with no monomial factor is irreducible over every field. If its Newton polytope were
 * A + B, one of them would project to a point, since the polygon is indecomposable. A copy of that one would lie over
 * each vertex. Only one exponent lies over `loneVertex`, so it is itself a point.
 */
export interface PolytopeWitness {
  /** Two linear forms in the exponents, with an entry for each variable of the polynomial. */
  readonly projection: readonly [readonly number[], readonly number[]];
  /** The vertices of the polytope's image, anticlockwise. It is no sum of two smaller integral polygons. */
  readonly polygon: readonly (readonly [number, number])[];
  /** A vertex that is the image of only one term. */
  readonly loneVertex: readonly [number, number];
}

export type Projection = PolytopeWitness['projection'];

/** The image of each term's exponents. */
export function project(f: Polynomial, [first, second]: Projection): Point[] {
  const { width, exponents } = f.list;
  return tabulate(f.termCount, (term) => {
    let x = 0;
    let y = 0;
    for (let v = 0; v < width; v++) {
      x += first[v] * exponents[term * width + v];
      y += second[v] * exponents[term * width + v];
    }
    return [x, y];
  });
}

/** Forgets all variables but two. */
export function ontoPlane(width: number, u: number, v: number): Projection {
  return [tabulate(width, (i) => Number(i === u)), tabulate(width, (i) => Number(i === v))];
}

/** A fixed sequence of scattered forms, from Lehmer's generator. They draw nothing from the run, so no seed changes a proof. */
export function scatteredForms(width: number, largest: number): () => number[] {
  let state = 1;
  return () => tabulate(width, () => ((state = (state * 48271) % 2147483647) % (2 * largest + 1)) - largest);
}

function within({ least, most }: typeof CHOICES, value: number): number {
  return Math.min(most, Math.max(least, value));
}

/** A proof from its Newton polytope that f is absolutely irreducible, if a short search finds one. */
export function polytopeWitness(f: Polynomial): PolytopeWitness | undefined {
  const all = degrees(f);
  const degree = Math.max(...all);
  const used = [...all.keys()].filter((v) => all[v] > 0);
  if (used.length < 2 || f.termCount > TERMS_PER_DEGREE * degree) return undefined;
  if (LARGEST_ENTRY * used.length * degree >= WIDEST_POLYGON) return undefined;
  if (hasMonomialFactor(f)) return undefined;

  const nextForm = scatteredForms(all.length, LARGEST_ENTRY);
  const isPlane = used.length === 2;
  for (let left = isPlane ? 1 : within(PROJECTIONS, degree / DEGREE_PER_PROJECTION); left > 0; left--) {
    const projection: Projection = isPlane
      ? ontoPlane(all.length, used[0], used[1])
      : [nextForm(), nextForm()];
    const points = project(f, projection);
    const polygon = convexHull(points);
    if (!isIndecomposable(polygon, within(CHOICES, degree * degree))) continue;
    const loneVertex = polygon.find(([x, y]) => points.filter((p) => p[0] === x && p[1] === y).length === 1);
    if (loneVertex) return { projection, polygon, loneVertex };
  }
  return undefined;
}
