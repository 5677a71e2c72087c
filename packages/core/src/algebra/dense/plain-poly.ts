import { tick } from '../../deadline.js';
import type { Ring } from '../rings/ring.js';
import { PolyRing } from './poly-ring.js';
import { Poly } from './poly.js';

/** A copy without the zeros at the top. */
export function trimmed<E>(base: Ring<E>, coefficients: readonly E[]): E[] {
  return coefficients.slice(0, coefficients.findLastIndex((c) => !base.isZero(c)) + 1);
}

/** A polynomial stored as an array of ring elements. */
export class PlainPoly<E> extends Poly<E> {
  readonly degree: number;

  constructor(
    readonly ring: PolyRing<E>,
    private readonly values: readonly E[],
  ) {
    super();
    tick();
    this.degree = values.length - 1;
  }

  coefficient(index: number): E {
    return index >= 0 && index <= this.degree ? this.values[index] : this.ring.base.zero;
  }

  override coefficients(): readonly E[] {
    return this.values;
  }
}

/** Polynomials over any ring by the schoolbook algorithms: the fallback, and the reference for the kernels. */
export class PlainPolyRing<E> extends PolyRing<E> {
  fromCoefficients(coefficients: readonly E[]): Poly<E> {
    return new PlainPoly(this, trimmed(this.base, coefficients));
  }
}
