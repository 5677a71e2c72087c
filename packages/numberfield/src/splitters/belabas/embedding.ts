import { inverseMod, mod, type Poly, Z } from '@polyfactor/core';
import type { Algebraic } from '../../modular/image.js';
import type { NumberField } from '../../number-field.js';

/** The homomorphism onto Z/p^k whose kernel is the k-th power of the ideal (p, θ − root). */
export class Embedding {
  /** The image of χ′(θ). */
  readonly scale: bigint;

  private constructor(
    readonly prime: bigint,
    readonly precision: number,
    readonly modulus: bigint,
    /** The image of θ. */
    readonly root: bigint,
    private readonly basis: readonly bigint[],
    chi: Poly<bigint>,
  ) {
    this.scale = valueModulo(chi.derivative(), root, modulus);
  }

  /** For a simple root of χ modulo a p that divides no denominator of θ's matrix M. It fails for finitely many p. */
  static of(
    field: NumberField,
    chi: Poly<bigint>,
    p: bigint,
    precision: number,
    root: bigint,
  ): Embedding | undefined {
    const modulus = p ** BigInt(precision);
    root = liftRoot(chi, root, p, precision);
    // The images of the basis are an eigenvector of M for the root, and so is any column of χ(M)/(M − root).
    const inverses = field.matrix.map(({ denominator }) => inverseMod(denominator, modulus) ?? 0n);
    let [vector, coefficient] = [field.matrix.map(() => 0n), 0n];
    for (let j = chi.degree; j > 0; j--) {
      coefficient = (coefficient * root + chi.coefficient(j)) % modulus;
      const previous = vector;
      vector = field.matrix.map(
        ({ numerators }, i) =>
          (dot(numerators, previous) * inverses[i] + (i === 0 ? coefficient : 0n)) % modulus,
      );
    }
    const unit = inverseMod(vector[0], modulus);
    return unit === undefined
      ? undefined
      : new Embedding(
          p,
          precision,
          modulus,
          root,
          vector.map((entry) => mod(entry * unit, modulus)),
          chi,
        );
  }

  /** For an f whose denominators are prime to p. */
  imageOf(f: Poly<Algebraic>): Poly<bigint> {
    const { modulus } = this;
    const image = ({ numerators, denominator }: Algebraic): bigint =>
      mod(dot(numerators, this.basis) * (inverseMod(denominator, modulus) ?? 0n), modulus);
    return Z.polynomials.fromCoefficients(f.coefficients().map(image));
  }
}

function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, entry, i) => (entry === 0n ? sum : sum + entry * b[i]), 0n);
}

function valueModulo(f: Poly<bigint>, point: bigint, modulus: bigint): bigint {
  return f.coefficients().reduceRight((value, c) => mod(value * point + c, modulus), 0n);
}

/** Newton's iteration from a simple root modulo p. */
function liftRoot(chi: Poly<bigint>, root: bigint, p: bigint, precision: number): bigint {
  if (precision === 1) return root;
  const known = Math.ceil(precision / 2);
  const [modulus, half] = [p ** BigInt(precision), p ** BigInt(known)];
  const near = liftRoot(chi, root, p, known);
  return mod(
    near -
      valueModulo(chi, near, modulus) * (inverseMod(valueModulo(chi.derivative(), near, half), half) ?? 0n),
    modulus,
  );
}
