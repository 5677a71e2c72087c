import { integerRoot, type Poly, primitivePart } from '@polyfactor/core';

/** The irreducible factors of a primitive quadratic in Z[x] with a positive leading coefficient. */
export function factorQuadratic(f: Poly<bigint>): Poly<bigint>[] {
  const [c, b, a] = f.coefficients();
  const discriminant = b * b - 4n * a * c;
  const root = discriminant < 0n ? undefined : integerRoot(discriminant, 2);
  if (root === undefined || root * root !== discriminant) return [f];
  return [b - root, b + root].map((constant) => primitivePart(f.ring.fromCoefficients([constant, 2n * a])));
}
