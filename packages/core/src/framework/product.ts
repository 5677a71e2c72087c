import type { Deadline } from '../deadline.js';
import { balancedProduct } from '../algebra/power.js';
import { Polynomial, type Product } from '../algebra/sparse/index.js';

/** Multiplies out, in the ring and the variables of `like`. */
export function expandProduct<E>(
  { unit, factors }: Product<E>,
  like: Pick<Polynomial<E>, 'ring' | 'variables'>,
  deadline?: Deadline,
): Polynomial<E> {
  const powers = factors.map(({ factor, multiplicity }) => factor.power(multiplicity, deadline));
  const constant = Polynomial.constant(like.ring, unit, like.variables);
  return balancedProduct([constant, ...powers], (a, b) => a.multiply(b, deadline));
}

/** What is wrong with a claimed factorization of f, as far as multiplying out can tell. */
export function productFault<E>(
  f: Polynomial<E>,
  product: Product<E>,
  deadline: Deadline,
): string | undefined {
  const { factors } = product;
  if (!factors.every(({ multiplicity }) => Number.isInteger(multiplicity) && multiplicity > 0)) {
    return 'a multiplicity that is not a positive integer';
  }
  if (factors.some(({ factor }) => factor.ring.name !== f.ring.name)) return 'a factor over another ring';
  if (factors.some(({ factor }) => factor.isConstant())) return 'a constant factor';
  const degree = factors.reduce(
    (sum, { factor, multiplicity }) => sum + factor.totalDegree * multiplicity,
    0,
  );
  const same = degree === f.totalDegree && expandProduct(product, f, deadline).equals(f);
  return same ? undefined : 'factors whose product is not the input';
}

/** How a product differs from the right one for the same input. */
export function differenceFrom<E>(right: Product<E>, claimed: Product<E>): string | undefined {
  const stray = claimed.factors.find(
    ({ factor, multiplicity }) =>
      !right.factors.some((power) => power.multiplicity === multiplicity && power.factor.equals(factor)),
  );
  if (!stray) return undefined;
  const kinds = 'is reducible, or repeated, or not in normal form';
  return `a factor of degree ${stray.factor.totalDegree} that ${kinds}`;
}
