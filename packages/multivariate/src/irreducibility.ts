// Irreducibility in several variables, short of any lift. If every factor of f involves x, a factorization of f gives one
// of each image that keeps the degree in x. So one irreducible image is a proof, and so are degrees that do not match.
import {
  type Evidence,
  evidenceWithin,
  isFiniteField,
  isProof,
  type FiniteField,
  type Polynomial,
  type Proof,
  Random,
  type Run,
} from '@polyfactor/core';
import { DegreeEvidence } from '@polyfactor/zx';
import type { Coefficients } from './coefficients/coefficients.js';
import { Gcds } from './gcd/gcd.js';
import { polytopeWitness } from './shape/polytope.js';
import { isSparse } from './shape/sparsity.js';
import { simplify } from './square-free.js';
import { degrees, lowDegrees, monomialLike, substitute } from './terms/structure.js';

/** In characteristic 0 nearly every image of an irreducible polynomial is irreducible (Hilbert), so few are tried. */
const IMAGES = 2;
/** Over a finite field few are, but the degrees in so many mostly differ. */
const FINITE_IMAGES = 6;
/** The most points that are drawn for each image, of which some repeat or lower the degree. */
const DRAWS = 3;

type Finding<E> = Evidence<Polynomial<E>> | undefined;

/** What the exponents alone show, over any field. */
export function evidenceByExponents<E>(f: Polynomial<E>, run: Run): Finding<E> {
  const lows = lowDegrees(f);
  const v = lows.findIndex((exponent) => exponent > 0);
  if (v >= 0)
    return {
      kind: 'factor',
      factor: monomialLike(
        f,
        lows.map((_, u) => Number(u === v)),
      ),
    };
  const witness = run.shortcuts ? polytopeWitness(f) : undefined;
  if (witness) run.emit('irreducible:proved', { by: 'polytope', degree: f.totalDegree });
  return witness && { kind: 'polytope', ...witness };
}

interface Image<E> {
  readonly image: Polynomial<E>;
  readonly point: Record<string, string>;
}

/** Images of full degree in variable number v, at distinct points. They are the same for every seed, as the proof then is. */
function* imagesOf<E>(
  f: Polynomial<E>,
  v: number,
  count: number,
  draw: (random: Random, attempt: number) => E,
): Generator<Image<E>> {
  const [all, random, seen] = [degrees(f), new Random(1), new Set<string>()];
  for (let attempt = 0, left = count; attempt < DRAWS * count && left > 0; attempt++) {
    const values = all.map((degree, u) => (u === v || degree === 0 ? undefined : draw(random, attempt)));
    const entries = values.flatMap((value, u) =>
      value === undefined ? [] : [[f.variables[u], f.ring.format(value)] as const],
    );
    if (seen.has(entries.join())) continue;
    seen.add(entries.join());
    const image = substitute(f, values);
    if (image.totalDegree < all[v]) continue;
    left--;
    yield { image, point: Object.fromEntries(entries) };
  }
}

function byImage<E>(f: Polynomial<E>, v: number, run: Run): Proof | undefined {
  const small = (random: Random, attempt: number): E =>
    f.ring.fromInteger(BigInt((random.below(2) === 0 ? 1 : -1) * (2 + random.below(4 << attempt))));
  for (const { image, point } of imagesOf(f, v, IMAGES, small)) {
    const inner = evidenceWithin(image, run);
    run.emit('point:tried', { point: Object.values(point), usable: true });
    if (isProof(inner)) return { kind: 'image', variable: f.variables[v], point, inner };
  }
  return undefined;
}

function byDegrees<E>(field: FiniteField<E>, f: Polynomial<E>, v: number, run: Run): Proof | undefined {
  const evidence = new DegreeEvidence(f.variables[v], degrees(f)[v]);
  for (const { image, point } of imagesOf(f, v, FINITE_IMAGES, (random) => field.random(random))) {
    const { factors } = run.factor(image);
    const usable = factors.every(({ multiplicity }) => multiplicity === 1);
    run.emit('point:tried', {
      point: Object.values(point),
      usable,
      factors: usable ? factors.length : undefined,
    });
    const proof = usable && evidence.add({ point, degrees: factors.map(({ factor }) => factor.totalDegree) });
    if (proof) return proof;
  }
  return undefined;
}

/** The content in some variable. It is quick to find however hard the rest is to factor. */
function byContent<E>(f: Polynomial<E>, coefficients: Coefficients<E>, run: Run): Finding<E> {
  const gcds = new Gcds(coefficients, run);
  for (const [v, degree] of degrees(f).entries()) {
    const content = degree > 0 ? run.stage('content', {}, () => gcds.content(f, v)) : undefined;
    if (content && !content.isConstant()) return { kind: 'factor', factor: content };
  }
  return undefined;
}

/** What is quicker to find than the factors, for several variables over Z, a finite field or a number field. */
export function multivariateEvidence<E>(
  given: Polynomial<E>,
  coefficients: Coefficients<E>,
  run: Run,
): Finding<E> {
  const normal = (g: Polynomial<E>): Polynomial<E> => coefficients.normalize(g).primitive;
  const early = evidenceByExponents(given, run);
  if (early) return early;
  const f = normal(given);
  // Dense images of a sparse polynomial may cost far more than the shortcuts that factoring takes.
  if (run.shortcuts && isSparse(f) && !degrees(f).includes(1)) return byContent(f, coefficients, run);
  const step = simplify(f, coefficients, run);
  if (typeof step !== 'number') {
    const [least] = step.map(({ factor }) => normal(factor)).sort((a, b) => a.compare(b));
    return { kind: 'factor', factor: least };
  }
  if (degrees(f)[step] === 1) return { kind: 'linear-in', variable: f.variables[step] };
  const { ring } = f;
  const proof = run.stage('images', { degree: degrees(f)[step] }, () =>
    isFiniteField(ring) ? byDegrees(ring, f, step, run) : byImage(f, step, run),
  );
  return proof ?? byContent(f, coefficients, run);
}
