import type { Field, Ring } from './ring.js';

/** A field of finite dimension over a ground field, in the generators that its user chose. */
export interface Extension<G, E> extends Field<E> {
  readonly ground: Field<G>;
  /** The dimension over the ground field. */
  readonly dimension: number;
  /** The names of the generators over the ground field. */
  readonly generators: readonly string[];
  /** The value of each generator, and of each name in the ground field. */
  readonly symbols: ReadonlyMap<string, E>;
  embed(c: G): E;
  /** The `dimension` coordinates of an element in a fixed basis, which starts with 1. */
  coordinates(a: E): readonly G[];
  fromCoordinates(coordinates: readonly G[]): E;
}

export function isExtension<E>(ring: Ring<E>): ring is Extension<unknown, E> {
  return 'ground' in ring;
}
