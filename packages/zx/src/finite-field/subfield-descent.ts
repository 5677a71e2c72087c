// Let f have its coefficients in S = GF(p^d), within L = GF(p^k). A factor g that is irreducible over S, of degree e,
// splits over L into r = gcd(e, k/d) factors. They have their coefficients in M = GF(p^(dr)), and c ↦ c^(p^d) permutes
// them in one cycle (Lidl and Niederreiter, Finite Fields, Theorem 3.46). So it is enough to find one, and within M.
import {
  bitLength,
  type FiniteField,
  type GaloisField,
  linearRelations,
  type ModularProblem,
  type Modulus,
  orbit,
  type Poly,
  type Run,
  smallGcd,
  tabulate,
} from '@polyfactor/core';
import { automorphism, isGaloisField } from './automorphisms.js';
import { Frobenius } from './frobenius.js';
import { splitByTraces } from './kaltofen-shoup/equal-degree.js';
import { properDivisor, randomPoly } from './splitting.js';
import { degreeOfDefinition, subfieldOf } from './subfields.js';

type Element = Poly<bigint>;
type Factorer = <S>(problem: ModularProblem<S>) => Poly<S>[];

/** A polynomial of fewer bits than this is factored before a subfield is set up. */
const FEWEST_BITS = 256;

/** S, with its coordinates over GF(p). */
interface Base<S> {
  readonly field: FiniteField<S>;
  /** The basis to which the coordinates refer, as elements of L. */
  readonly basis: readonly Element[];
  coordinates(c: S): readonly bigint[];
  embed(c: S): Element;
}

/** The irreducible factors, if the coefficients lie in a proper subfield. `factor` serves for that subfield. */
export function factorThroughSubfield<E>(
  { field, polynomial }: ModularProblem<E>,
  run: Run,
  factor: Factorer,
): Poly<E>[] | undefined {
  if (field.degree === 1 || !isGaloisField(field)) return undefined;
  if (polynomial.degree < 2 || polynomial.degree * bitLength(field.order) < FEWEST_BITS) return undefined;
  const large: GaloisField = field;
  const coefficients = polynomial.coefficients() as readonly Element[];
  const d = degreeOfDefinition(large, coefficients);
  if (d === large.degree) return undefined;

  const through = <S>(base: Base<S>, restricted: readonly S[]): Poly<Element>[] =>
    factor({ field: base.field, polynomial: base.field.polynomials.fromCoefficients(restricted) }).flatMap(
      (g) => conjugateFactors(large, base, g, run),
    );
  return run.stage('subfield', { degree: polynomial.degree }, () => {
    if (d === 1) {
      const constants = coefficients.map((c) => c.coefficient(0));
      return through(primeBase(large), constants);
    }
    return through(extensionBase(large, d), subfieldOf(large, d).restrict(coefficients));
  }) as unknown as Poly<E>[];
}

function primeBase(large: GaloisField): Base<bigint> {
  return { field: large.ground, basis: [large.one], coordinates: (c) => [c], embed: (c) => large.embed(c) };
}

function extensionBase(large: GaloisField, degree: number): Base<Element> {
  const subfield = subfieldOf(large, degree);
  const { field } = subfield;
  return {
    field,
    basis: tabulate(degree, (i) => subfield.embed(field.one.shift(i))),
    coordinates: (c) => field.coordinates(c),
    embed: (c) => subfield.embed(c),
  };
}

/** The factors over L of a g that is irreducible over S. */
function conjugateFactors<S>(large: GaloisField, base: Base<S>, g: Poly<S>, run: Run): Poly<Element>[] {
  const d = base.field.degree;
  const r = smallGcd(g.degree, large.degree / d);
  const embedded = g.coefficients().map((c) => base.embed(c));
  if (r === 1) return [large.polynomials.fromCoefficients(embedded)];
  const middle = subfieldOf(large, d * r);
  const { field } = middle;
  const whole = field.polynomials.fromCoefficients(middle.restrict(embedded));
  const isModulus = whole.equals(field.polynomials.fromIntegers(field.modulus.polynomial.coefficients()));
  const first = isModulus
    ? field.polynomials.fromCoefficients([field.residues.x.negate(), field.one])
    : oneFactor(
        field,
        whole,
        g.degree / r,
        digitSource(field, base, middle.restrict(base.basis), g, run),
        run,
      );
  const conjugate = automorphism(field, d, g.degree);
  return orbit(first.coefficients(), (h) => h.map((c) => conjugate(c)), r).map((h) =>
    large.polynomials.fromCoefficients(h.map((c) => middle.embed(c))),
  );
}

/** Keeps the smaller part of each split, down to the degree of the factors. */
function oneFactor(
  middle: GaloisField,
  whole: Poly<Element>,
  degree: number,
  draw: () => Poly<Element>,
  run: Run,
): Poly<Element> {
  let [f, digits] = [whole, whole.ring.zero];
  while (f.degree > degree) {
    const modulus = f.asModulus();
    digits = modulus.reduce(digits);
    while (digits.degree < 1) digits = modulus.reduce(draw());
    const count = f.degree / degree;
    const part =
      count < 2 * bitLength(middle.characteristic)
        ? divisorOfOneValue(middle, modulus, digits, count, run)
        : properDivisor(modulus, digits, run);
    f = 2 * part.degree <= f.degree ? part : f.quotient(part);
  }
  return f;
}

/**
 * The product of the factors of f modulo which `digits` takes one of its values. Those values are the roots of its
 * minimal polynomial over GF(p), which costs a product for each of the `count` factors, where a power costs log p.
 */
function divisorOfOneValue(
  { ground, residues, degree }: GaloisField,
  modulus: Modulus<Element>,
  digits: Poly<Element>,
  count: number,
  run: Run,
): Poly<Element> {
  const f = modulus.polynomial;
  const powers = orbit(f.ring.one, modulus.multiplier(digits), count + 1);
  const [minimal] = linearRelations(
    powers.map((power) => residues.concatenate(power.coefficients(), degree)),
  );
  const part = { product: ground.polynomials.fromCoefficients(minimal.coefficients()), degree: 1 };
  const [linear] = splitByTraces(
    ground,
    new Frobenius(ground, run.deadline),
    part,
    ground.polynomials.x,
    run,
  );
  return f.gcd(digits.add(f.ring.fromIntegers([linear.coefficient(0)])), run.deadline);
}

/**
 * Draws polynomials that are a constant of GF(p) modulo each factor of g over M. If t generates the copy of M within
 * S[x]/g, it is a different constant of M modulo each factor. The trace of c·t is Σ c^(p^j)·t^(p^j), whose powers of t
 * are found once, and over S. For a random c in M, it tells any two factors apart with probability 1 − 1/p.
 * @param basis that of S, as elements of M
 */
function digitSource<S>(
  middle: GaloisField,
  base: Base<S>,
  basis: readonly Element[],
  g: Poly<S>,
  run: Run,
): () => Poly<Element> {
  const powers = conjugatesOfGenerator(base.field, g, middle.degree, run);
  const { residues } = middle;
  const columns = tabulate(g.degree, (i) =>
    residues.fromCoefficients(powers.flatMap((t) => base.coordinates(t.coefficient(i)))),
  );
  const scalars = residues.concatenate(columns, powers.length * basis.length);
  const conjugate = automorphism(middle, 1, middle.degree);
  return () => {
    const rows = orbit(middle.random(run.random), conjugate, middle.degree).flatMap((c) =>
      basis.map((b) => middle.multiply(c, b)),
    );
    return middle.polynomials.fromCoefficients(residues.rowCombiner(rows)(scalars));
  };
}

/** t, t^p, t^(p²), … for a t that generates, over S, the subfield of S[x]/g with p^count elements. */
function conjugatesOfGenerator<S>(field: FiniteField<S>, g: Poly<S>, count: number, run: Run): Poly<S>[] {
  const modulus = g.asModulus();
  const frobenius = new Frobenius(field, run.deadline);
  const step = frobenius.primePower(modulus, count);
  const r = count / field.degree;
  if (r === g.degree) return orbit(g.ring.x, step, count);
  const next = frobenius.power(modulus, 1, frobenius.ofX(modulus), g.degree);
  for (;;) {
    let [conjugate, t] = [randomPoly(field, g.degree, run.random), g.ring.zero];
    for (let i = 0; i < g.degree; i++, conjugate = next(conjugate)) if (i % r === 0) t = t.add(conjugate);
    const powers = orbit(t, step, count);
    if (powers.every((power, j) => j === 0 || j % field.degree !== 0 || !power.equals(t))) return powers;
  }
}
