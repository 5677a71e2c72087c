import {
  abs,
  integerGcd,
  integerLcm,
  type LeadImages,
  type Poly,
  type Polynomial,
  type Product,
  type Run,
} from '@polyfactor/core';
import { constantLike } from '@polyfactor/multivariate';
import { type Algebraic, inGround } from '@polyfactor/numberfield';
import type { Element, FlatField } from '../algebraic/flat.js';
import { defectMultiple } from './defect.js';
import { denominatorOf, type EvaluationPoint } from './image.js';
import { distinctPrimeDivisors, multiplicityIn } from './javadi-monagan.js';

/** Reads the leading coefficients of the factors of f from the integer denominators of their monic images (Algorithm 5). */
export class Denominators {
  /**
   * The leading coefficient λ of f in all its variables, if it is not in the ground field. Making such an f monic
   * would raise its degree in the parameters to that of the norm of λ. Instead each factor g is lifted as λ·g/lc(g),
   * which is integral where f is (Gauss's lemma at each valuation), so that only the defect is left in its denominator.
   */
  readonly algebraicLead?: Element;
  private cachedSuspects?: Product<bigint>;

  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly f: Polynomial<Element>,
    private readonly run: Run,
  ) {
    if (inGround(flat.field, f.leadingCoefficient) === undefined) this.algebraicLead = f.leadingCoefficient;
  }

  /**
   * What a distributor compares: den(uᵢ) for each image uᵢ, and den(1/l(α)) for each factor l of the leading coefficient.
   * @param onTie hears that two factors l have the same denominator, so that this point cannot tell them apart
   */
  leadImages(
    point: EvaluationPoint,
    images: readonly Poly<Algebraic>[],
    onTie: () => void,
  ): LeadImages<Element, bigint> {
    const seen = new Set<bigint>();
    const content = (): bigint =>
      this.suspects.factors.reduce(
        (product, { factor }) => product * point.valueOf(factor),
        this.suspects.unit *
          (this.algebraicLead ? point.inverseDenominator(constantLike(this.f, this.algebraicLead)) : 1n),
      );
    return {
      kind: 'denominators',
      leads: images.map(denominatorOf),
      get content() {
        return content();
      },
      imageOf: (l) => {
        const denominator = point.inverseDenominator(l);
        if (seen.has(denominator)) onTie();
        seen.add(denominator);
        return denominator;
      },
      gcd: integerGcd,
      multiply: (a, b) => a * b,
      divide: (a, b) => a / b,
      isUnit: (a) => abs(a) === 1n,
    };
  }

  /**
   * For each image, the polynomial in the parameters that clears the denominators of its factor. If t is a suspect and
   * the point has t = 5, an image with the denominator 75 = 3·5² gives 3·t².
   * @param spreadsContent gives each all of Ω too, of which an image can hide a part: (t² + t)/2 is whole at every point
   */
  scales(
    point: EvaluationPoint,
    images: readonly Poly<Algebraic>[],
    spreadsContent: boolean,
  ): Element[] | undefined {
    const { flat } = this;
    const denominators = images.map(denominatorOf);
    const { unit, factors } =
      flat.parameters.length > 0 && denominators.some((d) => d > 1n)
        ? this.suspects
        : { unit: 1n, factors: [] };
    const divisors = distinctPrimeDivisors(
      factors.map(({ factor }) => point.valueOf(factor)),
      unit,
    );
    return (
      divisors &&
      denominators.map((d) => {
        const scale = factors.reduce(
          (product, { factor }, j) => product.multiply(factor.power(multiplicityIn(d, divisors[j]))),
          flat.polynomialOf(flat.field.one.denominator),
        );
        const integer = d / integerGcd(d, point.valueOf(scale));
        return flat.scalar(
          scale.scale(spreadsContent ? integerLcm(integer, abs(this.suspects.unit)) : integer),
        );
      })
    );
  }

  /**
   * 𝔻·γ = Ω·∏ βⱼ^cⱼ in Z[t₁ … tₖ], for 𝔻 a multiple of the defect and γ the leading coefficient of f in all its
   * variables. The denominator of a monic factor of f divides it (Theorem 3), so only Ω and the βⱼ can occur there.
   */
  private get suspects(): Product<bigint> {
    const { flat, f, run } = this;
    return (this.cachedSuspects ??= run.stage('defect', {}, () => {
      const cleared = f.list.coefficients.reduce(
        (lcm, { denominator }) =>
          typeof denominator === 'bigint' ? (lcm * denominator) / integerGcd(lcm, denominator) : lcm,
        1n,
      );
      const lead = this.algebraicLead ? flat.field.one : f.leadingCoefficient;
      const gamma = flat.polynomialOf(lead.numerators[0]).scale(cleared);
      const parts = [defectMultiple(flat, run), gamma].map((g) => run.factor(g));
      const all = parts.flatMap(({ factors }) => factors);
      return {
        unit: parts[0].unit * parts[1].unit,
        factors: all.filter(({ factor }, i) => !all.slice(0, i).some((other) => other.factor.equals(factor))),
      };
    }));
  }
}
