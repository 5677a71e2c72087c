import { Deadline } from '../../deadline.js';
import type { Modulus } from '../dense/modulus.js';
import type { PolyRing } from '../dense/poly-ring.js';
import type { Poly } from '../dense/poly.js';
import { WordPolyRing } from '../dense/word-poly.js';
import { LARGEST_TABULATED } from '../../kernels/logarithm.js';
import { WORD_LIMIT } from '../../kernels/word.js';
import type { Random } from '../random.js';
import type { Extension } from '../rings/extension.js';
import { NamedRing } from '../rings/named-ring.js';
import type { FiniteField } from '../rings/ring.js';
import { Polynomial } from '../sparse/polynomial.js';
import { LogPolyRing } from './log-poly.js';
import { isIrreducible } from './moduli.js';
import { WideExtensionPolyRing } from './wide-poly.js';
import { WordExtensionPolyRing } from './word-poly.js';
import { tabulate } from '../../kernels/tabulate.js';

/** GF(p)[t]/(m). An element is its residue, a polynomial in `residues` of lower degree than m. */
export interface GaloisField extends FiniteField<Poly<bigint>>, Extension<bigint, Poly<bigint>> {
  readonly ground: FiniteField<bigint>;
  readonly residues: PolyRing<bigint>;
  readonly modulus: Modulus<bigint>;
}

/** How a field is written, where that is not as a polynomial in one generator `a`. */
export interface Presentation {
  readonly name: string;
  /** The residue of each generator, as its coefficients. */
  readonly generators: ReadonlyMap<string, readonly bigint[]>;
  format(coefficients: readonly bigint[]): string;
}

/** An element other than zero has no inverse, which shows that the modulus is reducible. */
export class ZeroDivisorError extends RangeError {}

/** The result, or `undefined` if the computation meets a zero divisor. */
export function unlessZeroDivisor<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ZeroDivisorError) return undefined;
    throw error;
  }
}

class ResidueField extends NamedRing implements GaloisField {
  readonly characteristic: bigint;
  readonly order: bigint;
  readonly degree: number;
  readonly dimension: number;
  readonly residues: PolyRing<bigint>;
  readonly modulus: Modulus<bigint>;
  readonly zero: Poly<bigint>;
  readonly one: Poly<bigint>;
  readonly polynomials: PolyRing<Poly<bigint>>;
  private presentation?: Presentation;

  constructor(
    readonly ground: FiniteField<bigint>,
    coefficients: readonly bigint[],
    private readonly present?: Presentation,
  ) {
    super();
    this.characteristic = ground.order;
    this.degree = this.dimension = coefficients.length - 1;
    this.order = ground.order ** BigInt(this.degree);
    const words = this.hasWordDigits ? new WordPolyRing(ground) : undefined;
    this.residues = words ?? ground.polynomials;
    this.modulus = this.residues.fromCoefficients(coefficients).asModulus();
    ({ zero: this.zero, one: this.one } = this.residues);
    this.polynomials = words
      ? this.wordPolynomials(words)
      : new WideExtensionPolyRing(this, this.modulus.polynomial);
  }

  /** Otherwise they are bits or limbs, as the ground field stores them. */
  private get hasWordDigits(): boolean {
    return this.characteristic < WORD_LIMIT && (this.characteristic > 2n || this.order <= LARGEST_TABULATED);
  }

  protected wordPolynomials(digits: WordPolyRing): PolyRing<Poly<bigint>> {
    return new WordExtensionPolyRing(this, digits);
  }

  get name(): string {
    return this.written.name;
  }
  get generators(): readonly string[] {
    return [...this.written.generators.keys()];
  }
  get symbols(): ReadonlyMap<string, Poly<bigint>> {
    return new Map([...this.written.generators].map(([name, value]) => [name, this.fromCoordinates(value)]));
  }

  fromInteger(n: bigint): Poly<bigint> {
    return this.residues.fromIntegers([n]);
  }
  embed(c: bigint): Poly<bigint> {
    return this.residues.constant(c);
  }
  coordinates(a: Poly<bigint>): bigint[] {
    return tabulate(this.degree, (i) => a.coefficient(i));
  }
  fromCoordinates(coordinates: readonly bigint[]): Poly<bigint> {
    return this.modulus.reduce(this.residues.fromCoefficients(coordinates));
  }
  random(source: Random): Poly<bigint> {
    return this.fromCoordinates(tabulate(this.degree, () => this.ground.random(source)));
  }
  isZero(a: Poly<bigint>): boolean {
    return a.isZero();
  }
  equals(a: Poly<bigint>, b: Poly<bigint>): boolean {
    return a.equals(b);
  }
  compare(a: Poly<bigint>, b: Poly<bigint>): number {
    const top = a.subtract(b).degree;
    return this.ground.compare(a.coefficient(top), b.coefficient(top));
  }
  add(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    return a.add(b);
  }
  subtract(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    return a.subtract(b);
  }
  negate(a: Poly<bigint>): Poly<bigint> {
    return a.negate();
  }
  multiply(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    return this.modulus.multiply(a, b);
  }
  inverse(a: Poly<bigint>): Poly<bigint> {
    if (a.equals(this.one)) return a;
    const inverse = a.inverseModulo(this.modulus.polynomial);
    if (inverse) return inverse;
    throw a.isZero() ? new RangeError('division by zero') : new ZeroDivisorError('the modulus is reducible');
  }
  divide(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> | undefined {
    return b.isZero() ? undefined : this.multiply(a, this.inverse(b));
  }
  format(a: Poly<bigint>): string {
    return this.written.format(a.coefficients());
  }

  /** Most fields are made in passing, and are never printed. */
  private get written(): Presentation {
    const format = (coefficients: readonly bigint[]): string =>
      Polynomial.fromCoefficients(this.ground, 'a', coefficients).toString();
    return (this.presentation ??= this.present ?? {
      name: `${this.ground.name}[a]/(${format(this.modulus.polynomial.coefficients())})`,
      generators: new Map([['a', [0n, 1n]]]),
      format,
    });
  }
}

/** A field that is small enough for tables of logarithms. */
class TabulatedField extends ResidueField {
  declare readonly polynomials: LogPolyRing;

  override add(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    const ring = this.polynomials;
    return ring.elementOf(ring.kernel.sum(ring.codeOf(a), ring.codeOf(b)));
  }
  override multiply(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    const ring = this.polynomials;
    return ring.elementOf(ring.kernel.product(ring.codeOf(a), ring.codeOf(b)));
  }
  override inverse(a: Poly<bigint>): Poly<bigint> {
    const ring = this.polynomials;
    return a.isZero() ? super.inverse(a) : ring.elementOf(ring.kernel.inverse(ring.codeOf(a)));
  }

  protected override wordPolynomials(digits: WordPolyRing): LogPolyRing {
    return new LogPolyRing(this, digits);
  }
}

/**
 * GF(p)[a]/(m), from the coefficients of a monic m, constant first. It need not be irreducible: if it
 * is not, the arithmetic is still right, and a division may throw a {@link ZeroDivisorError}.
 */
export function galoisField(
  ground: FiniteField<bigint>,
  modulus: readonly bigint[],
  presentation?: Presentation,
): GaloisField {
  const degree = modulus.length - 1;
  const isTabulated =
    degree > 1 &&
    ground.order ** BigInt(degree) <= LARGEST_TABULATED &&
    isIrreducible(ground, ground.polynomials.fromCoefficients(modulus), Deadline.NEVER);
  return new (isTabulated ? TabulatedField : ResidueField)(ground, modulus, presentation);
}
