import {
  DegreeSet,
  type FiniteField,
  irreducibleOfDegree,
  log2,
  type Poly,
  Polynomial,
  Random,
  type Run,
  tabulate,
} from '@polyfactor/core';
import {
  type Attempt,
  bestPrime,
  PadicFactorization,
  type PrimeTrial,
  recombined,
  tryPlace,
} from '@polyfactor/zx';
import { PolynomialPlace } from './place.js';
import { type Bivariate, PolynomialDomain, primitivePart } from './polynomial-ring.js';

/** Places of one degree are drawn this many times, or four times as often in degree 1, before the degree rises. */
const DRAWS_PER_DEGREE = 6;
/** How many usable places of degree 1 are compared. One of higher degree costs more, and is taken as it is. */
const PLACES = 3;

/** t, then other places of degree 1, then of degree 2, and so on. They are the same for every seed. */
export function* primesOf<K>(field: FiniteField<K>, run: Run): Generator<Poly<K>, never> {
  const random = new Random(1);
  const seen = [field.polynomials.x];
  yield seen[0];
  for (let degree = 1; ; degree++) {
    for (let draws = degree === 1 ? 4 * DRAWS_PER_DEGREE : DRAWS_PER_DEGREE; draws > 0; draws--) {
      const v = irreducibleOfDegree(
        field,
        degree,
        () => tabulate(degree, () => field.random(random)),
        run.deadline,
      );
      if (!seen.some((other) => other.equals(v))) yield seen[seen.push(v) - 1];
    }
  }
}

/**
 * The irreducible factors of a primitive separable f in K[t][x], with f(0) ≠ 0 (Belabas, van Hoeij, Klüners and
 * Steel, §5). Only finitely many places divide its discriminant, so one of some degree is good.
 */
function factorsOf<K>(domain: PolynomialDomain<K>, f: Bivariate<K>, run: Run): Bivariate<K>[] {
  type Trial = PrimeTrial<Poly<K>>;
  function* attempts(): Generator<Attempt<Trial>, never> {
    for (const primes = primesOf(domain.constants, run); ;) {
      const place = new PolynomialPlace(domain, primes.next().value);
      yield [place.residueField.order, tryPlace(f, place, run)];
    }
  }
  const wanted = ({ place }: Trial): number =>
    place.prime.degree === 1 ? Math.min(PLACES, Number(domain.constants.order) - 1) : 1;
  // No coefficient of lc(f)·g/lc(g) has a higher degree in t than those of f.
  const boundBits = (): number => {
    const height = f.coefficients().reduce((most, c) => Math.max(most, c.degree), 0);
    return Math.round((height + 1) * log2(domain.constants.order));
  };
  const choice = run.stage('prime-selection', { degree: f.degree }, () =>
    bestPrime<Poly<K>, Trial>(attempts(), f.degree, DegreeSet.upTo(f.degree), wanted, run, boundBits),
  );
  if (choice.degrees.provesIrreducible(f.degree)) return [f];
  return recombined(new PadicFactorization(f, choice, run, () => undefined), run);
}

/** The same for a polynomial whose variables are x and t, in that order. */
export function bivariateFactors<K>(field: FiniteField<K>, f: Polynomial<K>, run: Run): Polynomial<K>[] {
  const domain = new PolynomialDomain(field);
  const { exponents, coefficients } = f.list;
  const rows: K[][] = tabulate(exponents[0] + 1, () => []);
  coefficients.forEach((c, term) => {
    const [i, j] = [exponents[2 * term], exponents[2 * term + 1]];
    if (rows[i].length === 0) rows[i] = new Array<K>(j + 1).fill(field.zero);
    rows[i][j] = c;
  });
  const dense = primitivePart(
    domain.polynomials.fromCoefficients(rows.map((row) => field.polynomials.fromCoefficients(row))),
  );
  return factorsOf(domain, dense, run).map((g) => {
    const terms = g
      .coefficients()
      .flatMap((row, i) => row.coefficients().map((coefficient, j) => ({ coefficient, exponents: [i, j] })));
    return Polynomial.fromTerms(field, f.variables, terms.reverse());
  });
}
