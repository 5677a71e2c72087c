import {
  type FiniteField,
  linearRelations,
  type ModularFactorer,
  type ModularProblem,
  type Poly,
  type Run,
  tabulate,
} from '@polyfactor/core';
import { Frobenius } from './frobenius.js';
import { halfOfFactors, randomPoly } from './splitting.js';

/** Up to this prime, a gcd for every constant costs no more than a random power and its gcd. */
const LARGEST_ENUMERATED = 5n;

/** Factors by linear algebra, in n³ operations and n² of memory. */
export const berlekamp: ModularFactorer = {
  role: 'modularFactorer',
  name: 'berlekamp',
  description: 'Finds the polynomials fixed by the Frobenius map as a null space, and splits with them',
  citation: 'Berlekamp, Factoring Polynomials over Large Finite Fields (1970)',
  factor<E>({ field, polynomial }: ModularProblem<E>, run: Run): Poly<E>[] {
    const basis = fixedSubalgebra(field, polynomial, run);
    const isSmall = field.degree === 1 && field.order <= LARGEST_ENUMERATED;
    const combine = polynomial.ring.rowCombiner(basis);
    // The dimension is the number of factors, and the basis starts with 1, which splits nothing.
    let pieces = [polynomial];
    for (let i = 1; pieces.length < basis.length; i++) {
      const v = isSmall ? basis[i] : combine(randomPoly(field, basis.length, run.random)).at(0);
      if (v) pieces = pieces.flatMap((g) => (isSmall ? splitByValue : splitInHalves)(field, g, v, run));
    }
    return pieces;
  },
};

/** A basis of the v with v^q ≡ v modulo f. These are the v that are constant modulo each irreducible factor. */
function fixedSubalgebra<E>(field: FiniteField<E>, f: Poly<E>, run: Run): Poly<E>[] {
  const { one } = f.ring;
  const modulus = f.asModulus();
  const timesXToQ = modulus.multiplier(new Frobenius(field, run.deadline).ofX(modulus));
  const rows: Poly<E>[] = [];
  for (let i = 0, power = one; i < f.degree; i++, power = timesXToQ(power)) {
    run.deadline.check();
    rows.push(power.subtract(one.shift(i)));
  }
  return linearRelations(rows, run.deadline);
}

/** g is the product of gcd(g, v − c) over all constants c. */
function splitByValue<E>(field: FiniteField<E>, g: Poly<E>, v: Poly<E>, run: Run): Poly<E>[] {
  const values = v.remainder(g);
  if (values.degree < 1) return [g];
  const constants = tabulate(Number(field.order), (c) => g.ring.fromIntegers([c]));
  return constants.map((c) => g.gcd(values.subtract(c), run.deadline)).filter((h) => h.degree > 0);
}

function splitInHalves<E>(field: FiniteField<E>, g: Poly<E>, v: Poly<E>, run: Run): Poly<E>[] {
  const values = v.remainder(g);
  if (values.degree < 1) return [g];
  const half = halfOfFactors(field, g.asModulus(), values, 1, run.deadline);
  return [half, g.quotient(half)].filter((h) => h.degree > 0);
}
