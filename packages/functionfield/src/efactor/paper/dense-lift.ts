import { type Poly, Polynomial, type Run, tabulate } from '@polyfactor/core';
import {
  coefficientsIn,
  constantLike,
  degrees,
  divideExactly,
  substitute,
  withLead,
} from '@polyfactor/multivariate';
import { type FlatField, GENERATORS } from '../../algebraic/flat.js';
import { folded, unfolded } from '../folding.js';
import type { ModularAlgebra } from '../modular-algebra.js';
import type { FlatTarget } from '../parameters.js';
import { type Flat, LiftEquation } from './lift-equation.js';

/** The σᵢ for which Σ σᵢ·cofactorᵢ is e, if there are polynomial ones. */
type Solver = (e: Flat) => Flat[] | undefined;
type Cofactors = readonly ReadonlyMap<number, Flat>[];

/**
 * Hensel lifting of the parameters modulo p by the traditional method (step 18 of Algorithm 1). Each power of t − α
 * takes a Diophantine equation in all the earlier variables, and that is solved by lifting in its turn. Nothing is
 * assumed about the terms.
 */
export class DenseLift {
  /** α modulo p, by flat variable. */
  private readonly point: readonly bigint[];
  private readonly equation: LiftEquation;
  private readonly variables: readonly string[];

  /**
   * @param values of the variables after the main one
   * @param degree T, the heuristic bound on the factors' degree in a parameter
   */
  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly algebra: ModularAlgebra,
    private readonly target: FlatTarget,
    values: readonly bigint[],
    private readonly degree: number,
    private readonly run: Run,
  ) {
    this.point = [0n, 0n, ...values, ...algebra.values].map((c) => algebra.ground.fromInteger(c));
    this.variables = target.numerator.variables;
    this.equation = LiftEquation.of(flat, target, run.deadline).map((f) => this.reduced(f));
  }

  /** From folded factors without the parameters, to folded factors with them. */
  lift(forms: readonly Flat[]): Flat[] | undefined {
    const { flat, variables, run } = this;
    let factors: Flat[] | undefined = forms.map((form) => unfolded(form, flat.span, variables));
    for (let t = variables.length - flat.parameters.length; t < variables.length; t++) {
      factors = this.liftParameter(factors, t);
      if (!factors) return undefined;
      const terms = factors.reduce((sum, f) => sum + f.termCount, 0);
      run.emit('variable:lifted', { variable: variables[t], terms });
    }
    return factors.map((f) => folded(f, flat.span, this.algebra.ground));
  }

  private liftParameter(known: readonly Flat[], t: number): Flat[] | undefined {
    const { deadline } = this.run;
    const equation = this.equation.map((f) => this.before(t + 1, f));
    const solve = this.solver(t, this.equation.map((f) => this.before(t, f)).cofactors(known), known);
    if (!solve) return undefined;
    const linear = this.linear(t);
    let factors = known.map((f, i) => withLead(f, this.before(t + 1, this.reduced(this.target.leads[i]))));
    for (let [k, power] = [1, linear]; ; [k, power] = [k + 1, power.multiply(linear)]) {
      const error = equation.error(factors);
      if (error.isZero()) return factors;
      const quotient = k <= this.degree ? divideExactly(error, power, deadline) : undefined;
      const sigmas = quotient && solve(this.before(t, quotient));
      if (!sigmas) return undefined;
      factors = factors.map((f, i) => f.add(sigmas[i].multiply(power, deadline)));
    }
  }

  /** The solver in the variables before number `end`, which are all that the cofactors have. */
  private solver(end: number, cofactors: Cofactors, factors: readonly Flat[]): Solver | undefined {
    const { deadline } = this.run;
    const y = end - 1;
    if (y === GENERATORS) return this.univariateSolver(factors);
    const atValue = cofactors.map(
      (byCode) => new Map([...byCode].map(([code, f]) => [code, this.before(y, f)])),
    );
    const below = this.solver(y, atValue, factors);
    if (!below) return undefined;
    const linear = this.linear(y);
    const isParameter = y >= this.variables.length - this.flat.parameters.length;
    const bound = isParameter ? this.degree : degrees(this.target.numerator)[y];
    return (e) => {
      let solution = factors.map(() => constantLike(linear, 0n));
      // What is left of e, over the power of y − α.
      let [rest, power]: [Flat | undefined, Flat] = [e, constantLike(linear, 1n)];
      for (let k = 0; !rest.isZero(); k++, power = power.multiply(linear)) {
        const sigmas: Flat[] | undefined = k <= bound ? below(this.before(y, rest)) : undefined;
        if (!sigmas) return undefined;
        solution = solution.map((sigma, i) => sigma.add(sigmas[i].multiply(power, deadline)));
        rest = divideExactly(rest.subtract(this.combination(sigmas, cofactors)), linear, deadline);
        if (!rest) return undefined;
      }
      return solution;
    };
  }

  private univariateSolver(factors: readonly Flat[]): Solver | undefined {
    const { algebra, variables, run } = this;
    const { span } = this.flat;
    const rowOf = (f: Flat): Poly<bigint> =>
      folded(this.before(GENERATORS + 1, f), span, algebra.ground).toDense();
    const rows = factors.map(rowOf);
    // The cofactors carry the cleared denominators, which are by now one constant.
    const { denominator } = this.target;
    const cleared = this.reduced(this.flat.table.denominator)
      .power(factors.length - 1)
      .multiply(this.reduced(denominator));
    const scale = algebra.ground.divide(1n, rowOf(cleared).coefficient(0));
    const solve = algebra.solver(rows);
    if (!solve || scale === undefined) return undefined;
    const foldedVariables = variables.toSpliced(GENERATORS, 1);
    return (e) => {
      run.count('Diophantine equations');
      return solve(rowOf(e).scale(scale)).map((sigma) =>
        unfolded(Polynomial.fromDense(sigma, variables[0], foldedVariables), span, variables),
      );
    };
  }

  /** Σ σᵢ·cofactorᵢ. */
  private combination(sigmas: readonly Flat[], cofactors: Cofactors): Flat {
    const zero = constantLike(sigmas[0], 0n);
    return sigmas
      .flatMap((sigma, i) =>
        [...coefficientsIn(sigma, GENERATORS)].map(([code, part]) =>
          part.multiply(cofactors[i].get(code) ?? zero, this.run.deadline),
        ),
      )
      .reduce((a, b) => a.add(b), zero);
  }

  /** f with α for the variables from number `end` on. */
  private before(end: number, f: Flat): Flat {
    return substitute(
      f,
      tabulate(this.point.length, (v) => (v < end ? undefined : this.point[v])),
    );
  }

  /** y − α, for variable number y. */
  private linear(y: number): Flat {
    const variable = Polynomial.variable(this.algebra.ground, this.variables[y], this.variables);
    return variable.subtract(constantLike(variable, this.point[y]));
  }

  private reduced(f: Flat): Flat {
    const { ground } = this.algebra;
    return f.withVariables(this.variables).mapCoefficients(ground, (c) => ground.fromInteger(c));
  }
}
