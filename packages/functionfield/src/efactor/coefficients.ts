import { type Poly, Polynomial, Random, type Run } from '@polyfactor/core';
import {
  type Coefficients,
  degrees,
  firstSuccess,
  type GcdGuess,
  type Reduction,
} from '@polyfactor/multivariate';
import type { Algebraic } from '@polyfactor/numberfield';
import { monicAssociate, normalize, withoutContent } from '../algebraic/associates.js';
import type { Element, FlatField } from '../algebraic/flat.js';
import { type FirstChoices, NO_CHOICES } from './first-choices.js';
import { ModularAlgebra } from './modular-algebra.js';
import { wordPrimeField } from './points.js';
import { Search } from './search.js';

/** A lift for a gcd gets this many points, so that its bounds can grow, before the gcd's degree is looked at again. */
const GCD_POINTS = 6;

/** A number field or an algebraic function field over Q, as the coefficients of polynomials in any number of variables. */
export class AlgebraicCoefficients implements Coefficients<Element> {
  readonly hasDenseGcd: boolean;
  /** A shortcut: where there are parameters, an inverse swells, so no polynomial is made monic before it has to be. */
  private readonly avoidsInverses: boolean;
  private readonly matrix: readonly Element[];
  private readonly reductions: ModularAlgebra[] = [];

  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly run: Run,
    private readonly first: FirstChoices = NO_CHOICES,
  ) {
    this.hasDenseGcd = flat.parameters.length === 0;
    this.avoidsInverses = run.shortcuts && !first.paper && flat.parameters.length > 0;
    this.matrix = flat.field.algebra.matrixOf(flat.primitive);
  }

  normalize(f: Polynomial<Element>): { unit: Element; primitive: Polynomial<Element> } {
    return (this.avoidsInverses ? withoutContent : normalize)(this.flat, f, this.run.deadline);
  }

  gcd(): Element {
    return this.flat.field.one;
  }

  reduction(attempt: number): Reduction<Element> {
    const [ground, random] = [wordPrimeField(attempt), new Random(attempt)];
    return (this.reductions[attempt] ??= new ModularAlgebra(
      this.flat,
      this.matrix,
      ground,
      this.flat.parameters.map(() => ground.random(random)),
    ));
  }

  /**
   * The gcd is a factor of a + λ·b, and for most λ it is prime to its cofactor. So it is lifted from a gcd over the
   * number field as any factor is: modulo one prime, then in the parameters, then in the integers.
   */
  *guessGcd(
    a: Polynomial<Element>,
    b: Polynomial<Element>,
    degree: number,
    attempt: number,
  ): Generator<GcdGuess<Element>, void, void> {
    const lowest = [a, b].find((f) => degrees(f)[0] === degree);
    if (lowest) return yield { polynomial: lowest };
    const [small, large] = a.termCount <= b.termCount ? [a, b] : [b, a];
    const sum = small.add(large.scale(a.ring.fromInteger(BigInt(attempt))));
    if (degrees(sum)[0] <= degree) return;
    const search = new Search(
      this.flat,
      this.matrix,
      this.normalize(sum).primitive,
      this,
      NO_CHOICES,
      this.run,
    );
    let isHopeless = false;
    for (let index = attempt; index < attempt + GCD_POINTS && !isHopeless; index++) {
      const factors = search.try(
        index,
        (image, point) => {
          const gcd = image.gcd(point.imageOf(large), this.run.deadline);
          const cofactor = image.quotient(gcd).monic();
          isHopeless = gcd.degree !== degree || gcd.gcd(cofactor, this.run.deadline).degree > 0;
          return isHopeless ? undefined : [gcd, cofactor];
        },
        true,
      );
      if (factors) return yield { polynomial: monicAssociate(this.flat, factors[0], this.run.deadline) };
    }
  }

  irreducibles(f: Polynomial<Element>, run: Run): Polynomial<Element>[] {
    const search = new Search(this.flat, this.matrix, this.normalize(f).primitive, this, this.first, run);
    const split = (image: Poly<Algebraic>): Poly<Algebraic>[] | undefined => {
      const { factors } = run.factor(Polynomial.fromDense(image, 'x'));
      return factors.every(({ multiplicity }) => multiplicity === 1)
        ? factors.map(({ factor }) => factor.toDense())
        : undefined;
    };
    return firstSuccess((index) => search.try(index, split));
  }
}
