import type { Polynomial, Run } from '@polyfactor/core';
import {
  type Coefficients,
  degrees,
  FiniteCoefficients,
  firstSuccess,
  type GcdGuess,
  Gcds,
} from '@polyfactor/multivariate';
import { monicAssociate, withoutContent } from '../algebraic/associates.js';
import type { Element, FlatField } from '../algebraic/flat.js';
import { isIrreducibleByDegrees } from './degree-patterns.js';
import { interpolateDivisors } from './divisors.js';
import { type Fibre, Fibres, type Residue } from './fibre.js';
import { trySplitting } from './splitting.js';

type Over = Polynomial<Element>;

/** Below this degree, the norm costs less than the images that might spare it. */
const LEAST_NORM_TO_AVOID = 16;

/** A separable extension of GF(p)(t₁ … tₖ), as the coefficients of polynomials in any number of variables. */
export class FibreCoefficients implements Coefficients<Element> {
  readonly hasDenseGcd: boolean = false;
  private readonly fibres: Fibres[] = [];

  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly run: Run,
  ) {}

  normalize(f: Over): { unit: Element; primitive: Over } {
    return withoutContent(this.flat, f, this.run.deadline);
  }

  gcd(): Element {
    return this.flat.field.one;
  }

  reduction(attempt: number): Fibre {
    return firstSuccess((index) => this.fibresOf(attempt + index).atRandom((fibre) => fibre));
  }

  /** The gcd is interpolated from the gcds in the fibres. */
  *guessGcd(a: Over, b: Over, degree: number, attempt: number): Generator<GcdGuess<Element>, void, void> {
    const { flat, run } = this;
    const imagesIn = (fibre: Fibre): Polynomial<Residue>[] | undefined => {
      const gcd = new Gcds(new FiniteCoefficients(fibre.field, run), run).gcd(
        fibre.imageOf(a),
        fibre.imageOf(b),
      );
      return degrees(gcd)[0] === degree ? [gcd] : undefined;
    };
    const [size, other] = [a, b].map((f) => flat.weightOf(f.leadingCoefficient));
    const guess = interpolateDivisors(this.fibresOf(attempt), size <= other ? a : b, imagesIn, attempt, run);
    if (guess) yield { polynomial: monicAssociate(flat, guess[0], run.deadline) };
  }

  irreducibles(f: Over, run: Run): Over[] {
    const isLarge = degrees(f)[0] * this.flat.field.dimension >= LEAST_NORM_TO_AVOID;
    if (
      run.shortcuts &&
      isLarge &&
      run.stage('degree-patterns', {}, () => isIrreducibleByDegrees(this.fibresOf(0), f, run))
    )
      return [f];
    return firstSuccess((attempt) => trySplitting(this.fibresOf(attempt), f, attempt, run));
  }

  private fibresOf(attempt: number): Fibres {
    return (this.fibres[attempt] ??= new Fibres(this.flat, attempt, this.run));
  }
}
