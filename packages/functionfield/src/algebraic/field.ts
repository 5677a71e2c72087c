import type { Polynomial } from '@polyfactor/core';
import { QuotientField, type Vector } from '@polyfactor/numberfield';
import type { RationalFunction, RationalFunctionField } from '../rational/field.js';

/** A finite separable extension of Q(t₁ … tₖ) or GF(p)(t₁ … tₖ). */
export class FunctionField<K> extends QuotientField<Polynomial<K>, RationalFunction<K>> {
  /** @param primitive an element that generates the whole field */
  constructor(
    { name, generators, algebra }: QuotientField<Polynomial<K>, RationalFunction<K>>,
    readonly rational: RationalFunctionField<K>,
    readonly primitive: Vector<Polynomial<K>>,
  ) {
    super(name, generators, algebra);
  }
}
