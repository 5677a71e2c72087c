// What one image over a number field tells of a polynomial in one variable over an algebraic function field. Where the
// relations stay those of a field and the degree is kept, each factor has an image of its own degree.
import { evidenceWithin, isProof, Polynomial, type Proof, rootsWithin, type Run } from '@polyfactor/core';
import { FunctionField } from '../algebraic/field.js';
import { type Element, FlatField } from '../algebraic/flat.js';
import { EvaluationPoint } from './image.js';

/** How many points are looked at for one that is usable. */
const POINTS = 4;

interface Image {
  readonly image: Polynomial;
  readonly point: Record<string, string>;
}

/** At a point that is the same for every seed. */
function imageOf(f: Polynomial, run: Run): Image | undefined {
  const used = f.usedVariables();
  if (!(f.ring instanceof FunctionField) || used.length > 1) return undefined;
  const flat = FlatField.of(f.ring) as FlatField<bigint>;
  const { parameters } = f.ring.rational;
  for (let attempt = 0; attempt < POINTS; attempt++) {
    const values = parameters.map((_, i) => BigInt(3 + 4 * attempt + 2 * i * (i + 1)));
    const image = EvaluationPoint.of(flat, values, [], run)?.imageOf(
      f.withVariables(used) as Polynomial<Element>,
    );
    const usable = image?.degree === f.totalDegree;
    run.emit('point:tried', { point: values.map(String), usable });
    if (!image || !usable) continue;
    const point = Object.fromEntries(parameters.map((t, i) => [t, String(values[i])]));
    return { image: Polynomial.fromDense(image, used[0]), point };
  }
  return undefined;
}

export function proofByImage(f: Polynomial, run: Run): Proof | undefined {
  const found = imageOf(f, run);
  const inner = found && evidenceWithin(found.image, run);
  return inner && isProof(inner)
    ? { kind: 'image', variable: f.usedVariables()[0], point: found.point, inner }
    : undefined;
}

/** True only if f is proved to have no root. */
export function hasRootlessImage(f: Polynomial, run: Run): boolean {
  const found = f.totalDegree > 1 ? imageOf(f, run) : undefined;
  return found !== undefined && rootsWithin(found.image, run).length === 0;
}
