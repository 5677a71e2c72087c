import { type Method, type Poly, Polynomial, type Power, type Product, type Run } from '@polyfactor/core';

/** The two steps in which factoring in one variable differs from one kind of field to another. */
export interface UnivariateSteps {
  /** The monic multiple of f as a product of powers of coprime, monic, square-free parts. */
  squareFreeParts<E>(f: Poly<E>, run: Run): Power<Poly<E>>[];
  /**
   * The monic irreducible factors of one such part.
   * @param lead the leading coefficient of the whole polynomial
   */
  irreducibleFactors<E>(part: Poly<E>, run: Run, lead: E): Poly<E>[];
}

/** The operations of a method for one variable over a field. They work on the dense form. */
export function univariateOperations(
  steps: UnivariateSteps,
): Required<Pick<Method, 'factor' | 'squareFree' | 'gcd'>> {
  function decompose<E>(f: Polynomial<E>, run: Run, refine: (part: Poly<E>) => Poly<E>[]): Product<E> {
    const [variable] = f.usedVariables();
    const dense = f.toDense();
    const parts = run.stage('square-free', { degree: dense.degree }, () => steps.squareFreeParts(dense, run));
    const factors = parts.flatMap(({ factor: part, multiplicity }) =>
      refine(part).map((g) => ({ factor: Polynomial.fromDense(g, variable, f.variables), multiplicity })),
    );
    return { unit: f.leadingCoefficient, factors };
  }

  return {
    factor: (f, run) =>
      decompose(f, run, (part) => steps.irreducibleFactors(part, run, f.leadingCoefficient)),
    squareFree: (f, run) => decompose(f, run, (part) => [part]),
    gcd(f, g, run) {
      const [variable] = [...f.usedVariables(), ...g.usedVariables()];
      return Polynomial.fromDense(f.toDense().gcd(g.toDense(), run.deadline), variable, f.variables);
    },
  };
}
