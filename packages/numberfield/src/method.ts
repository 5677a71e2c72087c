import type { Method, Poly, Polynomial } from '@polyfactor/core';
import { univariateOperations } from '@polyfactor/zx';
import { irreducibleFactors, squareFreeParts } from './factors.js';
import { numberFieldEvidence } from './irreducibility.js';
import type { Algebraic } from './modular/image.js';
import { NumberField } from './number-field.js';
import { numberFieldRoots } from './roots.js';

/** One variable over a number field: square-free decomposition, then an extension splitter on each part. */
export const numberFieldMethod: Method = {
  role: 'method',
  name: 'number-field',
  description: 'One variable over a number field: square-free parts, then the extension splitter on each',
  citation: 'Encarnación, Computing GCDs of Polynomials over Algebraic Number Fields (1995)',
  supports: (f) => f.ring instanceof NumberField && f.usedVariables().length === 1,
  ...univariateOperations({ squareFreeParts, irreducibleFactors }),
  roots: (f, run) => numberFieldRoots(f.ring as NumberField, f.toDense() as Poly<Algebraic>, run),
  irreducibility: (f, run) => numberFieldEvidence(f.ring as NumberField, f as Polynomial<Algebraic>, run),
};
