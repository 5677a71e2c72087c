import { integerRoot, log2, Polynomial, reconstructVector, type Run } from '@polyfactor/core';
import {
  type Assignment,
  constantLike,
  divideExactly,
  Evaluator,
  interpolateForms,
  type NextImages,
  representative,
  withLead,
} from '@polyfactor/multivariate';
import type { FlatField } from '../algebraic/flat.js';
import { folded, unfolded } from './folding.js';
import type { ModularAlgebra } from './modular-algebra.js';
import { algebrasAlong, type FlatTarget } from './parameters.js';

/** Fractions must leave this many bits of the modulus spare. */
const SPARE_BITS = 10n;

/** Flat multiples of the factors, confirmed by their product, or why there are none. */
export type IntegerOutcome = Polynomial<bigint>[] | 'missing terms' | 'bound';

/**
 * Sparse p-adic lifting (Javadi and Monagan, Algorithm 2). The corrections have the terms of the factors. The paper
 * solves one linear system for all their coefficients. Here images at the powers of one point split it into univariate
 * Diophantine equations and small Vandermonde systems, and each step gains one digit, so all of it is word arithmetic.
 */
export class IntegerLift {
  /** What clears both the target and a product of the factors. */
  private readonly denominator: Polynomial<bigint>;
  private readonly numerator: Polynomial<bigint>;

  /** @param forms the factors modulo p, folded */
  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly algebra: ModularAlgebra,
    private readonly target: FlatTarget,
    private readonly forms: readonly Polynomial<bigint>[],
    private readonly run: Run,
  ) {
    const scale = flat.table.denominator.withVariables(target.numerator.variables).power(forms.length - 1);
    [this.numerator, this.denominator] = [target.numerator, target.denominator].map((f) =>
      f.multiply(scale, run.deadline),
    );
  }

  /** @param bits the heuristic bound on the length of the factors' integers */
  lift(bits: number): IntegerOutcome {
    const { flat, target, run } = this;
    const { ground } = this.algebra;
    const exact = (form: Polynomial<bigint>, scale: bigint): Polynomial<bigint> =>
      representative(unfolded(form, flat.span, target.numerator.variables), scale);
    let factors = this.forms.map((form, i) => withLead(exact(form, 1n), target.leads[i]));
    for (
      let [modulus, exponent] = [ground.order, 1];
      ;
      [modulus, exponent] = [modulus * ground.order, exponent + 1]
    ) {
      run.emit('precision:reached', { exponent, bits: Math.round(log2(modulus)), factors: factors.length });
      const error = this.errorOf(factors, 1n);
      if (error.isZero()) return factors;
      const digit = divideExactly(error, constantLike(error, modulus), run.deadline);
      if (!digit) return 'missing terms';
      const fractions = this.asFractions(factors, modulus);
      if (fractions) return fractions;
      if (log2(modulus) > bits) return 'bound';
      const sigmas = this.corrections(folded(digit, flat.span, ground));
      if (!sigmas) return 'missing terms';
      factors = factors.map((factor, i) => factor.add(exact(sigmas[i], modulus)));
    }
  }

  private errorOf(factors: readonly Polynomial<bigint>[], scale: bigint): Polynomial<bigint> {
    const { deadline } = this.run;
    const product = factors.reduce((a, b) => this.flat.multiply(a, b, deadline));
    return this.numerator.scale(scale).subtract(product.multiply(this.target.denominator, deadline));
  }

  /** The image may hide part of an integer denominator. It then shows in the fractions that the factors approach. */
  private asFractions(
    factors: readonly Polynomial<bigint>[],
    modulus: bigint,
  ): Polynomial<bigint>[] | undefined {
    const bound = integerRoot(modulus >> SPARE_BITS, 2);
    const [multiples, denominators]: [Polynomial<bigint>[], bigint[]] = [[], []];
    for (const { list, variables } of factors) {
      const fractions = bound > 0n ? reconstructVector(list.coefficients, modulus, bound) : undefined;
      if (!fractions || fractions.numerators.includes(0n)) return undefined;
      multiples.push(new Polynomial({ ...list, coefficients: fractions.numerators }, variables));
      denominators.push(fractions.denominator);
    }
    return this.errorOf(
      multiples,
      denominators.reduce((a, b) => a * b),
    ).isZero()
      ? multiples
      : undefined;
  }

  private corrections(error: Polynomial<bigint>): Polynomial<bigint>[] | undefined {
    const { algebra, forms } = this;
    const { ground } = algebra;
    const evaluators = [error, folded(this.denominator, this.flat.span, ground), ...forms].map(
      (f) => new Evaluator(f),
    );
    const imagesAt = (ratio: Assignment<bigint>): NextImages<bigint> => {
      const [sequences, algebras] = [
        evaluators.map((evaluator) => evaluator.images(ratio, [])),
        algebrasAlong(algebra, ratio),
      ];
      return () => {
        const [e, denominator, ...starts] = sequences.map((images) => images.next().value);
        const solve = algebras.next().value.solver(starts);
        return denominator.isZero()
          ? undefined
          : solve?.(e.quotient(denominator)).map((sigma) => sigma.blocks(1));
      };
    };
    return interpolateForms(ground, forms, error.variables.length, imagesAt, this.run);
  }
}
