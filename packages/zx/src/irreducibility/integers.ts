// Irreducibility in Z[x]: the cheap arguments first, and the factoring algorithm only as far as its first factor.
import { type Poly, type Proof, smallPrimeFactors } from '@polyfactor/core';
import { linearFactor } from '../roots/newton-lift.js';
import { nonzeroRoots } from '../roots/rational.js';
import { staysIrreducible } from '../shortcuts/capelli.js';
import { cyclotomic, inflatedOrders, removeCyclotomics } from '../shortcuts/cyclotomic.js';
import { type Finding, leastFactor, properFactor } from './finding.js';
import { byLifting, bySmallPrimes, type Context } from './modular.js';
import { byNewtonPolygons, eisensteinPrime } from './newton-polygon.js';
import { smallFactor } from './small-factors.js';

/** Up to this degree a whole factorization takes about as long as a search for roots or for a structure. */
const LOW_DEGREE = 16;

/** From this degree on, a search for small factors costs little beside the degrees of all the modular factors. */
const HIGH_DEGREE = 1000;

type IntegerPoly = Poly<bigint>;

function byRoot(f: IntegerPoly, { run }: Context): Finding<bigint> | undefined {
  const factors = nonzeroRoots(f, run).map(({ root }) => linearFactor(f, root));
  return factors.length > 0 ? leastFactor(factors) : undefined;
}

function bySmallFactor(f: IntegerPoly, { run }: Context): Finding<bigint> | undefined {
  const { degree } = f;
  const factor =
    degree >= HIGH_DEGREE ? run.stage('small-factors', { degree }, () => smallFactor(f, run)) : undefined;
  return factor && properFactor(factor);
}

function byRepeatedFactor(f: IntegerPoly, { run }: Context): Finding<bigint> | undefined {
  const repeated = run.stage('square-free', { degree: f.degree }, () => f.gcd(f.derivative(), run.deadline));
  return repeated.degree > 0 ? properFactor(repeated) : undefined;
}

/** For g(x^k), with a square-free g. */
function byCyclotomic(g: IntegerPoly, k: number, { run }: Context): Finding<bigint> | undefined {
  const { orders, rest } = run.stage('cyclotomic', { degree: g.degree }, () => removeCyclotomics(g, run));
  const all = orders.flatMap((order) => inflatedOrders(order, k));
  if (all.length === 0) return undefined;
  const order = all.reduce((a, b) => Math.min(a, b));
  return all.length === 1 && rest.degree === 0
    ? { kind: 'cyclotomic', order }
    : properFactor(cyclotomic(order));
}

/** Eisenstein's criterion for f(x + 1) or f(x − 1). */
function byShift(f: IntegerPoly): Proof | undefined {
  for (const shift of [1, -1]) {
    const coefficients = [...f.coefficients()];
    for (let low = 0; low < f.degree; low++)
      for (let i = f.degree - 1; i >= low; i--)
        coefficients[i] += shift > 0 ? coefficients[i + 1] : -coefficients[i + 1];
    const prime = coefficients[0] === 0n ? undefined : eisensteinPrime(f.ring.fromCoefficients(coefficients));
    if (prime !== undefined) return { kind: 'eisenstein', prime, shift };
  }
  return undefined;
}

function inflated(finding: Finding<bigint> | undefined, k: number): Finding<bigint> | undefined {
  return finding?.kind === 'factor' && k > 1 ? properFactor(finding.factor.inflate(k)) : finding;
}

/** For g(x^k), with a g that is irreducible by `inner`. It goes up one prime of k at a time. */
function byCapelli(g: IntegerPoly, k: number, inner: Proof, context: Context): Finding<bigint> {
  const { run } = context;
  let [h, left] = [g, k];
  for (const q of smallPrimeFactors(k)) {
    const below = h;
    [h, left] = [h.inflate(q), left / q];
    if (run.stage('capelli', { degree: below.degree }, () => staysIrreducible(below, q, run))) continue;
    // The field of a root of h holds one of `below`, whose degree therefore divides that of every factor.
    const finding = byLifting(h, below.degree, context);
    if (finding.kind === 'factor') return properFactor(finding.factor.inflate(left));
    if (left === 1 && finding.kind === 'degrees') return finding;
  }
  run.emit('irreducible:proved', { by: 'capelli', degree: h.degree });
  return { kind: 'capelli', exponent: k, inner };
}

function ofLowDegree(f: IntegerPoly, context: Context): Finding<bigint> {
  const { degree } = f;
  if (degree <= 3 && context.run.skipsRoles) return byRoot(f, context) ?? { kind: 'no-roots', degree };
  return bySmallPrimes(f, context) ?? byShift(f) ?? byRepeatedFactor(f, context) ?? byLifting(f, 1, context);
}

function ofHighDegree(f: IntegerPoly, context: Context): Finding<bigint> {
  const k = f.deflation();
  const g = k > 1 ? f.deflate(k) : f;
  const early =
    (g.degree > 1 ? inflated(byRoot(g, context) ?? byRepeatedFactor(g, context), k) : undefined) ??
    byCyclotomic(g, k, context) ??
    inflated(bySmallFactor(g, context), k);
  if (early) return early;
  const finding: Finding<bigint> =
    g.degree === 1 ? { kind: 'linear' } : (bySmallPrimes(g, context) ?? byLifting(g, 1, context));
  if (k === 1) return finding;
  return finding.kind === 'factor'
    ? properFactor(finding.factor.inflate(k))
    : byCapelli(g, k, finding, context);
}

/** For a primitive f of degree 2 or more, with a positive leading coefficient. */
export function integerFinding(f: IntegerPoly, context: Context): Finding<bigint> {
  const { run } = context;
  if (f.coefficient(0) === 0n) return properFactor(f.ring.x);
  if (!run.shortcuts) return byRepeatedFactor(f, context) ?? byLifting(f, 1, context);
  const proof = run.stage('newton-polygons', { degree: f.degree }, () => byNewtonPolygons(f, run));
  return proof ?? (f.degree <= LOW_DEGREE ? ofLowDegree(f, context) : ofHighDegree(f, context));
}
