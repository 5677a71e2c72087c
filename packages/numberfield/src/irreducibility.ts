import {
  type Evidence,
  evidenceWithin,
  isProof,
  type Poly,
  Polynomial,
  primePlace,
  type Proof,
  Q,
  type Run,
  smallGcd,
} from '@polyfactor/core';
import { DegreeEvidence, tryPlace } from '@polyfactor/zx';
import { generatorsOf } from './linear-forms.js';
import { type Algebraic, isRational } from './modular/image.js';
import type { NumberField } from './number-field.js';
import { numberFieldRoots } from './roots.js';
import { imageAt, type Point, pointsOf } from './tower/points.js';

/** The most degree patterns that are compared, and the most primes that are searched for their ideals. */
const MOST_PATTERNS = 6;
const MOST_PRIMES = 40;
/** From this degree on, the roots cost little beside the degree patterns. */
const HIGH_DEGREE = 100;

/** A factor over Q is one over the field, and an irreducible stays so in an extension of a degree prime to its own. */
function overRationals(field: NumberField, f: Polynomial<Algebraic>, run: Run): Evidence | undefined {
  const inner = evidenceWithin(
    f.mapCoefficients(Q, (c) => field.coordinates(c)[0]),
    run,
  );
  if (inner.kind === 'factor') return { kind: 'factor', factor: inner.factor.withRing(field).monic() };
  const index = field.dimension;
  return isProof(inner) && smallGcd(f.totalDegree, index) === 1
    ? { kind: 'subfield', over: Q.name, index, inner }
    : undefined;
}

function byRoot(field: NumberField, f: Polynomial<Algebraic>, run: Run): Evidence | undefined {
  const roots = numberFieldRoots(field, f.toDense(), run).map(({ root }) => root);
  const root = roots.sort((a, b) => field.compare(a, b)).at(0);
  const x = Polynomial.variable(field, f.usedVariables()[0], f.variables);
  return root && { kind: 'factor', factor: x.subtract(root) };
}

/** The values of the generators, unless the prime divides a denominator of one. */
function valuesAt(field: NumberField, point: Point): Record<string, string> | undefined {
  const values = imageAt(point, field.polynomials.fromCoefficients(generatorsOf(field)));
  return (
    values && Object.fromEntries(field.generators.map((name, i) => [name, String(values.coefficient(i))]))
  );
}

/** By the degrees of the factors modulo prime ideals of degree 1. */
function byDegrees(field: NumberField, f: Poly<Algebraic>, variable: string, run: Run): Proof | undefined {
  const evidence = new DegreeEvidence(variable, f.degree);
  let patterns = 0;
  for (const point of pointsOf(field, MOST_PRIMES)) {
    const [prime, image, values] = [Number(point.prime), imageAt(point, f), valuesAt(field, point)];
    const degrees =
      image?.degree === f.degree && values
        ? tryPlace(image, primePlace(prime), run)?.pattern.degrees
        : undefined;
    run.emit('prime:tried', { prime, usable: degrees !== undefined, factors: degrees?.length });
    const proof = degrees && evidence.add({ prime, point: values, degrees });
    if (proof || (degrees && ++patterns === MOST_PATTERNS)) return proof;
  }
  return undefined;
}

/** What is quicker to find than the factors, for one variable over a number field. */
export function numberFieldEvidence(
  field: NumberField,
  f: Polynomial<Algebraic>,
  run: Run,
): Evidence | undefined {
  const [dense, [variable]] = [f.toDense(), f.usedVariables()];
  if (field.isZero(dense.coefficient(0)))
    return { kind: 'factor', factor: Polynomial.variable(field, variable, f.variables) };
  // A splitter that is named compares ideals in its own way.
  if (run.isNamed('extensionSplitter')) return undefined;
  const isBelow = run.shortcuts && isRational(dense);
  return (
    (isBelow ? overRationals(field, f, run) : undefined) ??
    (dense.degree >= HIGH_DEGREE ? byRoot(field, f, run) : undefined) ??
    run.stage('degree-patterns', { degree: dense.degree }, () => byDegrees(field, dense, variable, run))
  );
}
