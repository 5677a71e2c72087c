import { abs, type Poly, type Polynomial, Q, type Rational } from '@polyfactor/core';
import {
  adjoin,
  type Algebraic,
  embedIn,
  inGround,
  monicFactors,
  type NumberField,
} from '@polyfactor/numberfield';
import { smoothFibres } from './fibres.js';
import type { Search } from './over-field.js';
import { integral, pureQuadratic, smallEquation } from './small-equation.js';

/** An equation over Q is left alone if it is monic with coefficients below this, or past the highest degree. */
const SMALL_COEFFICIENT = { quadratic: 1_000_000n, other: 16n };
const HIGHEST_TIDIED = 32;
/** A smaller one is sought from this many elements of the field, out of at most this many fibres. */
const ELEMENTS = 3;

/** Over Q, a small equation for the same field. The factors of f's fibres there supply the elements that this takes. */
export function tidied<E>(f: Polynomial<E>, equation: Poly<E>, search: Search): Poly<E> {
  const { run } = search;
  const { ring, degree } = equation;
  if (ring.base.name !== Q.name || degree > HIGHEST_TIDIED) return equation;
  const plain = (g: Poly<unknown>): Poly<bigint> =>
    degree === 2 ? pureQuadratic(integral(g as Poly<Rational>)) : integral(g as Poly<Rational>);
  const first = plain(equation);
  const bound = degree === 2 ? SMALL_COEFFICIENT.quadratic : SMALL_COEFFICIENT.other;
  const given = ring.fromIntegers(first.coefficients());
  if (first.leadingCoefficient === 1n && first.coefficients().every((c) => abs(c) < bound)) return given;

  return run.stage('small-equation', { degree }, () => {
    const step = adjoin(given, search.generator, search);
    const field = step.field as NumberField;
    const elements = [step.root];
    for (let left = ELEMENTS, fibres = smoothFibres(f, run); left > 0 && elements.length < ELEMENTS; left--) {
      const least = monicFactors(embedIn(step, fibres.next().value.image), run).at(-1);
      for (const c of least?.factor.coefficients().toReversed() ?? []) {
        const isKnown = elements.some((other) =>
          [c, step.field.negate(c)].some((d) => step.field.equals(d, other)),
        );
        if (!isKnown && inGround(field, c as Algebraic) === undefined) elements.push(c);
      }
    }
    const small = smallEquation(field, elements.slice(0, ELEMENTS) as Algebraic[], run.deadline);
    return ring.fromIntegers(plain(small).coefficients());
  });
}
