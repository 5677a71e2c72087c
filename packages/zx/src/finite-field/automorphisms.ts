import type { FiniteField, GaloisField, Poly, PolyMap } from '@polyfactor/core';

/** For each field, the images t^(p^i) of its generator that have been needed. */
const knownImages = new WeakMap<GaloisField, Map<number, Poly<bigint>>>();

/** Whether the elements are residues of polynomials over GF(p). */
export function isGaloisField<E>(field: FiniteField<E>): field is FiniteField<E> & GaloisField {
  return 'residues' in field;
}

/** Prepares c ↦ c^(p^i) for about `uses` calls, where i ≥ 1. It fixes GF(p), so c(t) goes to c(t^(p^i)). */
export function automorphism(field: GaloisField, i: number, uses: number): PolyMap<bigint> {
  return field.modulus.composer(imageOfGenerator(field, i), uses);
}

function imageOfGenerator(field: GaloisField, i: number): Poly<bigint> {
  const known = knownImages.get(field) ?? new Map<number, Poly<bigint>>();
  const half = i >> 1;
  const image =
    known.get(i) ??
    (i === 1
      ? field.modulus.power(field.residues.x, field.characteristic)
      : automorphism(field, half, 1)(imageOfGenerator(field, i - half)));
  knownImages.set(field, known.set(i, image));
  return image;
}
