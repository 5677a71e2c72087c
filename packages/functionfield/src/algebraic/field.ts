import type { Polynomial, Ring } from '@polyfactor/core';
import { QuotientField, type Vector } from '@polyfactor/numberfield';
import type { RationalFunction, RationalFunctionField } from '../rational/field.js';

const KEPT_INVERSES = 8;

/** An isomorphic field. Each way takes a polynomial other than 0 to a constant multiple of its image. */
export interface Model {
  forward(f: Polynomial): Polynomial;
  backward(g: Polynomial, field: Ring<unknown>): Polynomial;
}

/** A finite extension of Q(t₁ … tₖ) or GF(p)(t₁ … tₖ). */
export class FunctionField<K> extends QuotientField<Polynomial<K>, RationalFunction<K>> {
  /** If the extension is separable, an element that generates it. */
  readonly primitive?: Vector<Polynomial<K>>;
  /** If it is not, the same field over parameters that make it so. */
  readonly separableModel?: Model;
  /** A norm can cost more than all the rest, and the same few leading coefficients are inverted again and again. */
  private readonly inverses: (readonly [Vector<Polynomial<K>>, Vector<Polynomial<K>>])[] = [];

  /** @param proof that the quotient is a field */
  constructor(
    { name, generators, algebra }: QuotientField<Polynomial<K>, RationalFunction<K>>,
    readonly rational: RationalFunctionField<K>,
    proof: Vector<Polynomial<K>> | Model,
  ) {
    super(name, generators, algebra);
    if ('forward' in proof) this.separableModel = proof;
    else this.primitive = proof;
  }

  protected override generalInverse(a: Vector<Polynomial<K>>): Vector<Polynomial<K>> {
    const known = this.inverses.find(([element]) => this.equals(element, a));
    if (known) return known[1];
    const inverse = super.generalInverse(a);
    if (this.inverses.push([a, inverse]) > KEPT_INVERSES) this.inverses.shift();
    return inverse;
  }
}
