import type { DegreePattern, ModularFactorer, ModularProblem, Run } from '@polyfactor/core';
import { patternOf } from '../degree-parts.js';
import { Frobenius } from '../frobenius.js';
import { distinctDegreeParts } from './distinct-degree.js';
import { splitByTraces } from './equal-degree.js';

/** Baby-step giant-step distinct-degree factoring, then splitting by traces, both on modular composition. */
export const kaltofenShoup: ModularFactorer = {
  role: 'modularFactorer',
  name: 'kaltofen-shoup',
  description: 'Baby-step giant-step distinct-degree factoring, then equal-degree splitting by traces',
  citation: 'Kaltofen and Shoup, Subquadratic-Time Factoring of Polynomials over Finite Fields (1998)',
  factor: (problem, run) => pattern(problem, run).split(),
  pattern,
};

function pattern<E>({ field, polynomial }: ModularProblem<E>, run: Run): DegreePattern<E> {
  const frobenius = new Frobenius(field, run.deadline);
  const modulus = polynomial.asModulus();
  const image = frobenius.ofX(modulus);
  const parts = distinctDegreeParts(frobenius, modulus, image, run);
  return patternOf(parts, (part) => splitByTraces(field, frobenius, part, image, run));
}
