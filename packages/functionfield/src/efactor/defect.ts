import { abs, type Polynomial, type Run } from '@polyfactor/core';
import { coefficientsIn, constantLike, operationsOver, standardCoefficients } from '@polyfactor/multivariate';
import { eliminate } from '@polyfactor/numberfield';
import { PolynomialRing } from '../algebraic/domain.js';
import type { FlatField } from '../algebraic/flat.js';

const { squareFree } = operationsOver(standardCoefficients);

/**
 * The determinant of the trace form on the basis monomials, times a power of the table's denominator. For a tower it
 * is the product of norms of discriminants in Theorem 2 of Javadi and Monagan, and it serves any other ideal too.
 */
export function discriminant({ codes, table, parameters }: FlatField<bigint>, run: Run): Polynomial<bigint> {
  const ring = new PolynomialRing(constantLike(table.denominator, 1n), run.deadline);
  const entries = new Map([...table.products].map(([code, product]) => [code, coefficientsIn(product, 0)]));
  const entry = (product: number, code: number): Polynomial<bigint> =>
    entries.get(product)?.get(code)?.withVariables(parameters) ?? ring.zero;
  const traces = codes.map((a) => codes.reduce((sum, b) => ring.add(sum, entry(a + b, b)), ring.zero));
  const traceOf = (product: number): Polynomial<bigint> =>
    codes.reduce((sum, b, i) => ring.add(sum, ring.multiply(entry(product, b), traces[i])), ring.zero);
  const form = new Map([...entries.keys()].map((product) => [product, traceOf(product)]));
  return eliminate(
    ring,
    codes.map((a) => codes.map((b) => form.get(a + b) ?? ring.zero)),
    run.deadline,
  ).determinant;
}

/**
 * A multiple of the defect, the largest denominator in an integral basis (Remark 1). Its square divides the
 * discriminant, whose integer content is kept whole so that no integer is factored. Generators that are not integral
 * bring the table's denominator too.
 */
export function defectMultiple(flat: FlatField<bigint>, run: Run): Polynomial<bigint> {
  const delta = discriminant(flat, run);
  const { unit, factors } = delta.isConstant()
    ? { unit: delta.leadingCoefficient, factors: [] }
    : squareFree(delta, run, {});
  return factors.reduce(
    (product, { factor, multiplicity }) =>
      product.multiply((factor as Polynomial<bigint>).power(multiplicity >> 1)),
    flat.table.denominator.scale(abs(unit as bigint)),
  );
}
