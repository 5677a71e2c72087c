// A folded polynomial has one variable X for the main variable x and the generators: x^i times the monomial of code c
// is X^(i·span + c). To sparse interpolation, a polynomial over the algebraic field is then one over GF(p).
import { type FiniteField, mapTerms, newWords, type Poly, Polynomial, sortTerms } from '@polyfactor/core';
import type { FlatField } from '../algebraic/flat.js';
import type { ModularAlgebra } from './modular-algebra.js';

/** A flat polynomial over Z, folded and reduced modulo p. */
export function folded(f: Polynomial<bigint>, span: number, ground: FiniteField<bigint>): Polynomial<bigint> {
  const list = mapTerms(f.list, ground, (c) => ground.fromInteger(c));
  const width = list.width - 1;
  const exponents = newWords(list.coefficients.length * width);
  for (let from = 0, to = 0; from < list.exponents.length;) {
    exponents[to++] = list.exponents[from++] * span + list.exponents[from++];
    for (let v = 1; v < width; v++) exponents[to++] = list.exponents[from++];
  }
  return new Polynomial({ ...list, width, exponents }, f.variables.toSpliced(1, 1));
}

/** The way back to these flat variables, still modulo p. */
export function unfolded(
  { list }: Polynomial<bigint>,
  span: number,
  variables: readonly string[],
): Polynomial<bigint> {
  const exponents = newWords(list.coefficients.length * variables.length);
  for (let from = 0, to = 0; from < list.exponents.length;) {
    exponents[to++] = Math.floor(list.exponents[from] / span);
    exponents[to++] = list.exponents[from++] % span;
    for (let v = 1; v < list.width; v++) exponents[to++] = list.exponents[from++];
  }
  return new Polynomial({ ...list, width: variables.length, exponents }, variables);
}

/** A polynomial over the modular algebra, folded. The parameters are among its variables, and do not yet occur. */
export function foldedImage(
  f: Polynomial<Poly<bigint>>,
  algebra: ModularAlgebra,
  flat: FlatField<bigint>,
): Polynomial<bigint> {
  const variables = [...f.variables, ...flat.parameters];
  const terms = f.terms().flatMap(({ coefficient, exponents: [first, ...others] }) =>
    algebra
      .coded(coefficient)
      .coefficients()
      .flatMap((c, code) =>
        c === 0n ? [] : [{ c, row: [first * flat.span + code, ...others, ...flat.parameters.map(() => 0)] }],
      ),
  );
  const exponents = Uint32Array.from(terms.flatMap(({ row }) => row));
  return new Polynomial(
    sortTerms({
      ring: algebra.ground,
      width: variables.length,
      exponents,
      coefficients: terms.map(({ c }) => c),
    }),
    variables,
  );
}
