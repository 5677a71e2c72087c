import { log2, mod, Polynomial, type Run, symmetricMod, type Term, Z } from '@polyfactor/core';
import { constantLike, degrees, divideExactly, representative, withLead } from '@polyfactor/multivariate';
import { type FlatField, GENERATORS } from '../../algebraic/flat.js';
import { unfolded } from '../folding.js';
import type { IntegerOutcome } from '../integers.js';
import type { FlatTarget } from '../parameters.js';
import { type Flat, LiftEquation } from './lift-equation.js';
import { type Equation, ONE, solveSparse } from './linear-system.js';

/**
 * Algorithm 2 of Javadi and Monagan. The correction σᵢ has an unknown coefficient for each term of factor i modulo p,
 * outside its known leading coefficient. One linear system modulo P gives them all, and then P is squared.
 * @param forms the factors modulo p, folded
 * @param bits the heuristic bound on the length of their integers
 */
export function liftByLinearSystems(
  flat: FlatField<bigint>,
  target: FlatTarget,
  forms: readonly Flat[],
  bits: number,
  run: Run,
): IntegerOutcome {
  const { variables } = target.numerator;
  const p = forms[0].ring.characteristic;
  const equation = LiftEquation.of(flat, target, run.deadline);
  const images = forms.map((form) => representative(unfolded(form, flat.span, variables)));
  const heads = images.map((h) => h.terms()[0]);
  const tails = images.map((h, i) =>
    h.terms().filter(({ exponents }) => exponents[0] < heads[i].exponents[0]),
  );
  for (let [modulus, exponent] = [p, 1]; ; [modulus, exponent] = [modulus * modulus, 2 * exponent]) {
    run.emit('precision:reached', { exponent, bits: Math.round(log2(modulus)), factors: forms.length });
    const factors = tails.map((terms, i) =>
      withLead(Polynomial.fromTerms(Z, variables, [heads[i], ...terms]), target.leads[i]),
    );
    const error = equation.error(factors);
    if (error.isZero()) return factors;
    // This also tests the equations that the last elimination did not need.
    const quotient = divideExactly(error, constantLike(error, modulus), run.deadline);
    if (!quotient) return 'missing terms';
    if (log2(modulus) > bits) return 'bound';
    const equations = equationsOf(tails, equation.cofactors(factors), quotient, modulus, run);
    const count = tails.reduce((sum, terms) => sum + terms.length, 0);
    run.count('linear systems');
    run.count('unknowns', count);
    run.count('equations', equations.length);
    const solution = solveSparse(equations, count, p, modulus, run.deadline)?.values();
    if (!solution) return 'missing terms';
    const corrected = ({ coefficient, exponents }: Term<bigint>): Term<bigint> => ({
      coefficient: symmetricMod(coefficient + modulus * (solution.next().value ?? 0n), modulus * modulus),
      exponents,
    });
    tails.forEach((terms, i) => (tails[i] = terms.map(corrected)));
  }
}

/** The coefficients of Σ σᵢ·cofactorᵢ − e in the variables, the parameters and the generators (steps 8 and 9). */
function equationsOf(
  tails: readonly (readonly Term<bigint>[])[],
  cofactors: readonly ReadonlyMap<number, Flat>[],
  e: Flat,
  modulus: bigint,
  { deadline }: Run,
): Equation[] {
  // A monomial is a number whose digits are its exponents, in radices that no product reaches.
  const all = [e, ...cofactors.flatMap((byCode) => [...byCode.values()])].map(degrees);
  const radices = e.variables.map((_, v) => {
    const highest = tails.flat().reduce((most, { exponents }) => Math.max(most, exponents[v]), 0);
    return BigInt(highest + Math.max(...all.map((list) => list[v])) + 1);
  });
  const keyOf = (exponents: readonly number[]): bigint =>
    exponents.reduce((key, exponent, v) => key * radices[v] + BigInt(exponent), 0n);
  const keyed = (f: Flat): [bigint, bigint][] =>
    f.terms().map(({ coefficient, exponents }) => [keyOf(exponents), mod(coefficient, modulus)]);

  const equations = new Map<bigint, Equation>();
  const addColumn = (unknown: number, offset: bigint, column: readonly [bigint, bigint][]): void => {
    deadline.check();
    for (const [key, c] of column) {
      let equation = equations.get(key + offset);
      if (!equation) equations.set(key + offset, (equation = { unknowns: [], coefficients: [] }));
      equation.unknowns.push(unknown);
      equation.coefficients.push(c);
    }
  };
  let unknown = 0;
  tails.forEach((terms, i) => {
    const columns = new Map([...cofactors[i]].map(([code, f]) => [code, keyed(f)]));
    for (const { exponents } of terms)
      addColumn(unknown++, keyOf(exponents.with(GENERATORS, 0)), columns.get(exponents[GENERATORS]) ?? []);
  });
  addColumn(ONE, 0n, keyed(e.negate()));
  return [...equations.values()];
}
