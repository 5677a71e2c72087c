import type { Poly } from '@polyfactor/core';
import type { Algebraic } from '../modular/image.js';
import { NumberField } from '../number-field.js';
import { perField } from '../per-field.js';
import { generatorsIn, partOf, type Quotient, type Step } from './steps.js';

/** The field that some steps of a tower generate, with the way there and back. With no steps it is Q. */
export class Subfield {
  readonly field: NumberField;
  private readonly places: readonly number[];

  /** @param steps they include all that they need, and are known to make a field */
  constructor(
    private readonly whole: Quotient,
    steps: readonly Step[],
  ) {
    const { part, places } = partOf(whole, steps);
    [this.field, this.places] = [new NumberField(part), places];
  }

  /** For an element that lies in the subfield. */
  restrictElement({ numerators, denominator }: Algebraic): Algebraic {
    return { numerators: this.places.map((i) => numerators[i]), denominator };
  }

  restrict(f: Poly<Algebraic>): Poly<Algebraic> {
    return this.field.polynomials.fromCoefficients(f.coefficients().map((c) => this.restrictElement(c)));
  }

  embed(f: Poly<Algebraic>): Poly<Algebraic> {
    const { algebra, polynomials } = this.whole;
    return polynomials.fromCoefficients(
      f.coefficients().map(({ numerators, denominator }) => {
        const all = algebra.vectors.zeros();
        this.places.forEach((place, i) => (all[place] = numerators[i]));
        return { numerators: all, denominator };
      }),
    );
  }
}

const subfieldsOf = perField(() => new Map<string, Subfield>());

export function subfieldOf(field: NumberField, steps: readonly Step[]): Subfield {
  const [known, key] = [subfieldsOf(field), steps.map(({ generator }) => generator).join()];
  const subfield = known.get(key) ?? new Subfield(field, steps);
  known.set(key, subfield);
  return subfield;
}

/** The steps of the least subtower that holds these elements. */
export function stepsFor({ algebra, steps = [] }: NumberField, elements: readonly Algebraic[]): Step[] {
  const used = new Set(
    generatorsIn(algebra.basis.filter((_, i) => elements.some(({ numerators }) => numerators[i] !== 0n))),
  );
  for (const { generator, needs } of steps.toReversed())
    if (used.has(generator)) needs.forEach((other) => used.add(other));
  return steps.filter(({ generator }) => used.has(generator));
}
