// The roots in K(t) of a polynomial over K[t], from simple roots at a place by Newton's iteration.
import { log2, type Poly, Polynomial, rootsWithin, type Run, unitInverse } from '@polyfactor/core';
import { primesOf } from './engine.js';
import { PolynomialPlace } from './place.js';
import { type Bivariate, degreeInT, type PolynomialDomain } from './polynomial-ring.js';

/** With a multiple root at this many places, f probably has a repeated or inseparable factor. */
const MOST_PLACES = 8;

function lifted<K>(
  f: Bivariate<K>,
  place: PolynomialPlace<K>,
  residues: readonly Poly<K>[],
  run: Run,
): Poly<K>[] {
  const target = Math.floor(degreeInT(f) / place.prime.degree) + 1;
  const top = place.reduce(f, target);
  const upTo = (precision: number): readonly Poly<K>[] => {
    if (precision === 1) return residues;
    const half = Math.ceil(precision / 2);
    const [ring, lower, roots] = [place.ring(precision), place.ring(half), upTo(half)];
    const [values, slopes] = [place.resize(top, precision), place.resize(top, half).derivative()];
    const raised = roots.map((r) =>
      r.subtract(ring.multiply(values.evaluate(r), unitInverse(lower, slopes.evaluate(r)))),
    );
    const bits = Math.round(precision * log2(place.residueField.order));
    run.emit('precision:reached', { exponent: precision, bits, factors: roots.length });
    return raised;
  };
  const ring = place.ring(target);
  return upTo(target).map((r) =>
    place.represent(ring.polynomials.constant(ring.multiply(r, top.leadingCoefficient))).coefficient(0),
  );
}

/** A list that holds lc(f)·r for each root r, unless no place is found at which all the roots are simple. */
export function scaledRoots<K>(
  domain: PolynomialDomain<K>,
  f: Bivariate<K>,
  run: Run,
): Poly<K>[] | undefined {
  const primes = primesOf(domain.constants, run);
  for (let tried = 0; tried < MOST_PLACES; tried++) {
    const place = new PolynomialPlace(domain, primes.next().value);
    const image = place.reduce(f, 1);
    const roots = image.degree === f.degree ? rootsWithin(Polynomial.fromDense(image, 'x'), run) : undefined;
    const usable = roots?.every(({ multiplicity }) => multiplicity === 1) ?? false;
    run.emit('prime:tried', { prime: Number(place.residueField.order), usable });
    if (!roots || !usable) continue;
    const residues = roots.map(({ root }) => root);
    return roots.length === 0
      ? []
      : run.stage('root-lifting', { degree: f.degree }, () => lifted(f, place, residues, run));
  }
  return undefined;
}
