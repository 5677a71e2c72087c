// What settles whether a polynomial f is irreducible. All of it but a proper factor is plain data.
import type { Polynomial } from '../../algebra/sparse/index.js';

/** An image of f in one variable over a finite field. It has the same degree in that variable, and is square-free. */
export interface FactorDegrees {
  /** The prime modulo which it was taken. It is absent if f is itself over a finite field. */
  readonly prime?: number;
  /** The values given to the other variables, and to the generators of a number field. */
  readonly point?: Readonly<Record<string, string>>;
  /** The degrees of its irreducible factors, ascending. */
  readonly degrees: readonly number[];
}

/** The lower convex hull of the points (i, k), where prime^k is the power that divides coefficient i exactly. */
export interface NewtonPolygon {
  readonly prime: number;
  /** From left to right. */
  readonly vertices: readonly (readonly [number, number])[];
}

/** A point of f = 0 that is smooth, since `equation` is a simple irreducible factor of f at these `values`. */
export interface SmoothPoint {
  /** For all the variables but one. */
  readonly values: Readonly<Record<string, string>>;
  /** In the variable that is left. */
  readonly equation: string;
  readonly degree: number;
}

/** Why an irreducible f is not the product of s > 1 conjugate factors. */
export interface SingleConjugate {
  /** Vertices of the Newton polytope. s divides all their coordinates. */
  readonly vertices?: readonly (readonly number[])[];
  /** s divides the degree of each. */
  readonly points?: readonly SmoothPoint[];
  /** f stays irreducible over each: the field of a smooth point, or a finite one whose degree is then prime to s. */
  readonly fields?: readonly string[];
  /**
   * If present, `points` are on the image of f modulo this prime, which has the same degree and is irreducible. The
   * generators of a number field are among their `values`.
   */
  readonly prime?: number;
}

/** A proof that f is irreducible. */
export type Proof =
  /** f has total degree 1. */
  | { readonly kind: 'linear' }
  /** f has degree 1 in `variable`, and its two coefficients have no common factor. */
  | { readonly kind: 'linear-in'; readonly variable: string }
  /** f has degree 2 or 3 in its one variable, and no root in the field. */
  | { readonly kind: 'no-roots'; readonly degree: number }
  /** Eisenstein's criterion holds at `prime` for the primitive part of f, with its variable x replaced by x + `shift`. */
  | { readonly kind: 'eisenstein'; readonly prime: number; readonly shift: number }
  /** Cut at their lattice points, the sides of these polygons have no proper sum of widths in common (Dumas). */
  | { readonly kind: 'newton-polygon'; readonly polygons: readonly NewtonPolygon[] }
  /** The images have no proper sum of degrees in common, and no factor of f is free of `variable`. */
  | { readonly kind: 'degrees'; readonly variable: string; readonly images: readonly FactorDegrees[] }
  /** f is a constant times the cyclotomic polynomial of this order. */
  | { readonly kind: 'cyclotomic'; readonly order: number }
  /** f = g(x^exponent), where g is irreducible by `inner`, and its root is no power that would let f split. */
  | { readonly kind: 'capelli'; readonly exponent: number; readonly inner: Proof }
  /** Over GF(q), f divides x^(q^degree) − x, and is coprime to x^(q^d) − x for each d of `coprimeAt`. */
  | { readonly kind: 'rabin'; readonly degree: number; readonly coprimeAt: readonly number[] }
  /** Over GF(q), f is coprime to x^(q^d) − x for every d up to `upTo`, which is half its degree. */
  | { readonly kind: 'ben-or'; readonly upTo: number }
  /** The monic multiple of f is over the subfield `over`, and irreducible there by `inner`. Its degree is prime to `index`. */
  | { readonly kind: 'subfield'; readonly over: string; readonly index: number; readonly inner: Proof }
  /** With its denominators and its content cleared, f is irreducible by `inner` in its variables and the `parameters`. */
  | { readonly kind: 'gauss'; readonly parameters: readonly string[]; readonly inner: Proof }
  /**
   * At `point`, which gives values to the other variables or to the parameters, f keeps its degree in `variable` and is
   * irreducible by `inner`. No factor of f is free of that variable.
   */
  | {
      readonly kind: 'image';
      readonly variable: string;
      readonly point: Readonly<Record<string, string>>;
      readonly inner: Proof;
    }
  /**
   * No variable divides f. Two linear forms, with an entry for each variable, take its exponents to a `polygon` that is no
   * sum of two smaller integral ones, and just one term to its `loneVertex`.
   */
  | {
      readonly kind: 'polytope';
      readonly projection: readonly [readonly number[], readonly number[]];
      readonly polygon: readonly (readonly [number, number])[];
      readonly loneVertex: readonly [number, number];
    }
  /** The factors modulo `prime` have these degrees, and the strategy `by` showed that no product of their lifts divides f. */
  | {
      readonly kind: 'recombination';
      readonly prime: number;
      readonly degrees: readonly number[];
      readonly by: string;
    }
  /** f is irreducible by `inner`, and stays so over the algebraic closure. */
  | ({ readonly kind: 'absolute'; readonly inner: Proof } & SingleConjugate)
  /** f was factored in full, by the strategies that the result lists, and is its own only factor. */
  | { readonly kind: 'factorization' };

/** What shows that f is not irreducible. */
export type Disproof<P = Polynomial> =
  /** A proper factor, which may be reducible itself. */
  | { readonly kind: 'factor'; readonly factor: P }
  | { readonly kind: 'constant' }
  /** Only in the absolute sense: f is a constant times the product of the `conjugates` of a factor over the field `over`. */
  | { readonly kind: 'conjugates'; readonly factor: P; readonly over: string; readonly conjugates: number }
  /** Only in the absolute sense: f has one variable, and a degree above 1. */
  | { readonly kind: 'one-variable'; readonly degree: number };

/** What settles whether f is irreducible, either way. */
export type Evidence<P = Polynomial> = Disproof<P> | Proof;

/** The evidence, with a sentence that explains it. */
export type Reason<P = Polynomial> = Evidence<P> & { readonly text: string };

export function isProof<P>(evidence: Evidence<P>): evidence is Proof {
  return !['factor', 'constant', 'conjugates', 'one-variable'].includes(evidence.kind);
}
