import { integerRoot, type Poly, Polynomial, Q, rational, type Rational } from '@polyfactor/core';
import { embedPoly } from '../linear-forms.js';
import { type Algebraic, isRational } from '../modular/image.js';
import type { NumberField } from '../number-field.js';

/** A square root of the discriminant of a monic square-free f, if it has one in Q. */
function discriminantRoot(f: Poly<Rational>): Rational | undefined {
  const { numerator, denominator } = Polynomial.fromDense(f, 'x').discriminant().leadingCoefficient;
  if (numerator < 0n) return undefined;
  const [top, bottom] = [numerator, denominator].map((n) => integerRoot(n, 2));
  return top * top === numerator && bottom * bottom === denominator ? rational(top, bottom) : undefined;
}

/**
 * The other roots of a monic square-free f, where the known ones rᵢ determine them. Their sum is known, which gives a
 * last one. For an f over Q with the discriminant δ², the last two differ by ±δ·∏_{i<j} (rᵢ − rⱼ) / ∏ f′(rᵢ).
 */
export function lastRoots(
  field: NumberField,
  f: Poly<Algebraic>,
  known: readonly Algebraic[],
): Algebraic[] | undefined {
  const missing = f.degree - known.length;
  if (missing === 0) return [];
  if (missing > 2 || known.length === 0) return undefined;
  const sum = known.reduce(
    (rest, root) => field.subtract(rest, root),
    field.negate(f.coefficient(f.degree - 1)),
  );
  if (missing === 1) return [sum];
  if (!isRational(f)) return undefined;

  const below = Q.polynomials.fromCoefficients(f.coefficients().map((c) => field.coordinates(c)[0]));
  const delta = discriminantRoot(below);
  const inverse = delta && below.derivative().inverseModulo(below);
  if (!delta || !inverse) return undefined;
  const difference = known.reduce(
    (product, root, i) =>
      known
        .slice(0, i)
        .reduce(
          (all, other) => field.multiply(all, field.subtract(root, other)),
          field.multiply(product, embedPoly(field, inverse).evaluate(root)),
        ),
    field.embed(delta),
  );
  const half = field.embed(rational(1n, 2n));
  return [field.add(sum, difference), field.subtract(sum, difference)].map((twice) =>
    field.multiply(twice, half),
  );
}
