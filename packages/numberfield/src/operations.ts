import {
  characteristicPolynomial,
  type Deadline,
  type Extension,
  type Poly,
  type Run,
} from '@polyfactor/core';
import { type Arithmetic, eliminate } from './elimination.js';
import { basisOf, embedPoly } from './linear-forms.js';

/** An element r of K[y]/(f), for a monic square-free f. */
export interface QuotientElement<E> {
  readonly f: Poly<E>;
  readonly r: Poly<E>;
  /** Whether the caller would rather have no answer than one for an r that takes some value twice. */
  readonly mustSeparate: boolean;
}

/** The heavy steps of the splitters. A field that can take them modulo primes supplies its own. */
export interface Operations<G, E> {
  /** Of a square matrix over the ground field. */
  characteristicPolynomial(rows: readonly (readonly G[])[], deadline: Deadline): Poly<G>;
  /** The product of the conjugates of f over the ground field. */
  norm(f: Poly<E>, deadline: Deadline): Poly<G>;
  /** gcd(f, q(r)) for a monic square-free f, when its degree is known. */
  gcdWithValue(f: Poly<E>, q: Poly<G>, r: Poly<E>, degree: number, deadline: Deadline): Poly<E>;
  /** The norm of a monic square-free f, unless it seems to have a repeated factor. */
  squareFreeNorm?(f: Poly<E>, run: Run): Poly<G> | undefined;
  /** The characteristic polynomial of an element over the ground field. */
  characteristicOf?(element: QuotientElement<E>, run: Run): Poly<G> | undefined;
  /** The minimal polynomial of an element over the ground field. */
  minimalOf?(element: QuotientElement<E>, run: Run): Poly<G> | undefined;
}

function hasOperations<G, E>(
  field: Extension<G, E>,
): field is Extension<G, E> & { operations: Operations<G, E> } {
  return 'operations' in field;
}

/** The field's own, or else the plain algorithms, which suit a finite ground field and work over any. */
export function operationsOf<G, E>(field: Extension<G, E>): Operations<G, E> {
  if (hasOperations(field)) return field.operations;
  const { polynomials } = field.ground;
  return {
    characteristicPolynomial: (rows, deadline) =>
      characteristicPolynomial(
        rows.map((row) => polynomials.fromCoefficients(row)),
        deadline,
      ),
    norm(f, deadline) {
      // The matrix of multiplication by f on K[x], as a module over k[x].
      const matrix = basisOf(field).map((element) => {
        const columns = f
          .scale(element)
          .coefficients()
          .map((c) => field.coordinates(c));
        return columns[0].map((_, j) => polynomials.fromCoefficients(columns.map((c) => c[j])));
      });
      const arithmetic: Arithmetic<Poly<G>> = {
        zero: polynomials.zero,
        one: polynomials.one,
        isZero: (a) => a.isZero(),
        subtract: (a, b) => a.subtract(b),
        multiply: (a, b) => a.multiply(b),
        divide: (a, b) => a.quotient(b),
      };
      return eliminate(arithmetic, matrix, deadline).determinant;
    },
    gcdWithValue: (f, q, r, _degree, deadline) => gcdWithValue(f, embedPoly(field, q), r, deadline),
  };
}

/**
 * The product of the conjugates of a monic f over the ground field: x − i over Q(i) has the norm x² + 1. Its degree is
 * deg f times the dimension of the field.
 */
export function norm<G, E>(field: Extension<G, E>, f: Poly<E>, deadline: Deadline): Poly<G> {
  return operationsOf(field).norm(f, deadline);
}

/** gcd(f, q(r)), with q(r) taken modulo f throughout. */
export function gcdWithValue<E>(f: Poly<E>, q: Poly<E>, r: Poly<E>, deadline: Deadline): Poly<E> {
  return f.gcd(r.equals(r.ring.x) ? q : f.asModulus().composer(r, 1, deadline)(q), deadline);
}
