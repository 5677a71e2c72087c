import {
  type Conjugates,
  isFiniteField,
  PolyfactorError,
  type Polynomial,
  type WideningContext,
} from '@polyfactor/core';
import { freshStem } from '@polyfactor/numberfield';
import { smoothFibres } from './fibres.js';
import { conjugatesOverFiniteField } from './finite.js';
import { conjugatesByReduction } from './reduction.js';
import { conjugatesOfSegment } from './segment.js';
import { conjugatesAtSmoothPoint } from './smooth-point.js';
import { extremeVertices } from './vertices.js';

/** The letters that may name the new generator, in order of preference. */
const GENERATORS = 'abcdghmnuv';

/** One absolute factor of a polynomial that is irreducible over its field, over the least field that holds it. */
export function absoluteFactor(f: Polynomial, context: WideningContext): Conjugates {
  const { ring } = f;
  const search = { ...context, generator: freshStem(f, GENERATORS) };
  const { vertices, gcd } = extremeVertices(f);
  if (gcd === 1) return { factor: f, conjugates: 1, evidence: { vertices } };
  if (ring.characteristic > 0n && f.usedVariables().every((name) => f.derivative(name).isZero())) {
    const cause = `all the exponents of a factor are multiples of ${ring.characteristic}`;
    throw new PolyfactorError(
      'unsupported',
      `inseparable absolute factors are not supported: over ${ring.name}, ${cause}`,
    );
  }
  // A quadratic form is worth the general way, which takes the squares out of its equation.
  const isPlain = f.usedVariables().length === 1 || (context.run.shortcuts && gcd > 2);
  const ofSegment = isPlain ? conjugatesOfSegment(f, gcd, search) : undefined;
  if (ofSegment) return ofSegment;
  if (isFiniteField(ring)) {
    const found = conjugatesOverFiniteField(f, ring, gcd, search);
    return { ...found, evidence: found.evidence && { vertices, ...found.evidence } };
  }
  const fibre = smoothFibres(f, context.run).next().value;
  return (
    (context.run.shortcuts ? conjugatesByReduction(f, fibre, search) : undefined) ??
    conjugatesAtSmoothPoint(f, fibre, search)
  );
}
