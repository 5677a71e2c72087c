import { type Poly, Polynomial, type Run, tabulate } from '@polyfactor/core';
import {
  constantLike,
  degrees,
  FiniteCoefficients,
  Gcds,
  leadIn,
  reduced,
  substitute,
} from '@polyfactor/multivariate';
import { linearForm } from '@polyfactor/numberfield';
import type { Element, FlatField } from '../algebraic/flat.js';
import { normOf, translated } from '../algebraic/norms.js';
import { interpolateDivisors } from './divisors.js';
import type { Fibre, Fibres, Residue } from './fibre.js';

type Over = Polynomial<Element>;

/** Values and shifts are tried this many times in an attempt. A try costs one small determinant. */
const TRIES = 6;
/** Values are drawn from at least this many at first, and from twice as many at each attempt. */
const LEAST_VALUES = 4;

/** Values for the variables after the first, and a shift s of the first, for which f(x − s, values) has a square-free norm. */
interface Line {
  readonly values: readonly Element[];
  readonly shift: Element;
}

/** A polynomial in the parameters other than 0, of the least degree that leaves this many to draw from. */
function randomValue({ field, constants, parameters }: FlatField<bigint>, count: number, run: Run): Element {
  const p = field.characteristic;
  const length = Math.max(1, Math.ceil(Math.log(count) / Math.log(Number(p))));
  for (;;) {
    const terms = tabulate(length, (i) => {
      const chosen = Number(run.random.bigintBelow(BigInt(parameters.length)));
      return {
        coefficient: run.random.bigintBelow(p),
        exponents: parameters.map((_, v) => (v === chosen ? i : 0)),
      };
    });
    const value = Polynomial.fromTerms(constants, parameters, terms);
    if (!value.isZero()) return field.algebra.vectors.single(0, value);
  }
}

function onLine(fibre: Fibre, image: Polynomial<Residue>, values: readonly Element[]): Poly<Residue> {
  return substitute(image, [undefined, ...values.map((c) => fibre.reduce(c))]).toDense();
}

/** A norm is square-free if an image of it is that has the full degree. */
function findLine(fibres: Fibres, f: Over, attempt: number, run: Run): Line | undefined {
  const { flat } = fibres;
  for (let index = 0; index < TRIES; index++) {
    const values = f.variables.slice(1).map(() => randomValue(flat, LEAST_VALUES * 2 ** attempt, run));
    // A shift raises the degree of the norm in the parameters, so other values are tried first.
    const shift = linearForm(
      flat.field,
      values.length > 0 ? attempt * (index >> 1) : attempt * TRIES + index,
    );
    const usable = fibres.atRandom((fibre) => {
      const image = onLine(fibre, fibre.imageOf(f), values);
      const norm = fibre.norm(image.translate(fibre.field.negate(fibre.reduce(shift))));
      return norm.degree === degrees(f)[0] * flat.field.dimension && norm.gcd(norm.derivative()).degree === 0;
    });
    run.emit('point:tried', { point: values.map((c) => flat.field.format(c)), usable: usable === true });
    if (usable) return { values, shift };
  }
  return undefined;
}

/** The factors of an image of f that become these on the line. Each is lifted with the whole leading coefficient. */
function lifted(
  { field }: Fibre,
  image: Polynomial<Residue>,
  point: readonly Residue[],
  factors: readonly Poly<Residue>[],
  run: Run,
): Polynomial<Residue>[] | undefined {
  if (point.length === 0) return factors.map((u) => Polynomial.fromDense(u, image.variables[0]));
  const lead = leadIn(image, 0);
  const value = substitute(lead, [undefined, ...point]).leadingCoefficient;
  const problem = {
    field,
    polynomial: image.multiply(lead.power(factors.length - 1), run.deadline),
    point,
    factors: factors.map((u) => u.scale(value)),
    leads: factors.map(() => lead),
  };
  const { strategy, parameters } = run.choose('multivariateLifter', problem);
  const multiples = strategy.lift(problem, run, parameters);
  const product = multiples?.reduce((a, b) => a.multiply(b, run.deadline));
  if (!product?.equals(problem.polynomial)) return undefined;
  const gcds = new Gcds(new FiniteCoefficients(field, run), run);
  return multiples?.map((g) => (lead.isConstant() ? g : gcds.primitivePart(g, 0)));
}

/** Whether the product is f times a constant. */
function isProduct(flat: FlatField<bigint>, factors: readonly Over[], f: Over, { deadline }: Run): boolean {
  const flatten = (g: Over): Polynomial<bigint> => flat.flatten(g).numerator;
  const product = factors.map(flatten).reduce((a, b) => flat.multiply(a, b, deadline));
  const whole = flatten(f);
  const leadOf = (g: Polynomial<bigint>): Polynomial<bigint> =>
    flatten(constantLike(f, flat.unflatten(g).leadingCoefficient));
  return flat
    .multiply(product, leadOf(whole), deadline)
    .equals(flat.multiply(whole, leadOf(product), deadline));
}

/**
 * One attempt at the irreducible factors of an f that is primitive, square-free and separable in its first variable.
 * On a line where its norm is square-free, f has one irreducible factor for each of the norm (Trager). So that many
 * factors of f, with the first variable in each, are irreducible. The norm's factors tell them apart in every fibre.
 */
export function trySplitting(fibres: Fibres, f: Over, attempt: number, run: Run): Over[] | undefined {
  const { flat } = fibres;
  const { field } = flat;
  const fail = (reason: string): undefined => void run.emit('restart', { reason });
  const line = run.stage('image', {}, () => findLine(fibres, f, attempt, run));
  if (!line) return fail('the norm is not square-free');
  const { values, shift } = line;
  const degree = degrees(f)[0];
  const moved = translated(substitute(f, [undefined, ...values]), 0, field.negate(shift), run);
  const norm = run.stage('norm', { degree: degree * field.dimension }, () => normOf(flat, moved, run));
  const parts = run
    .factor(norm)
    .factors.map(({ factor }) => flat.unflatten(factor))
    .filter((h) => !h.isConstant())
    .sort((a, b) => a.totalDegree - b.totalDegree);
  run.emit('norm:factored', { degrees: parts.map((h) => h.totalDegree), multiplicities: parts.map(() => 1) });
  if (parts.length === 1) return [f];

  const imagesIn = (fibre: Fibre): Polynomial<Residue>[] | undefined => {
    const image = fibre.imageOf(f);
    const whole = onLine(fibre, image, values);
    if (whole.degree < degree) return undefined;
    const s = fibre.reduce(shift);
    const shifted = whole.monic().translate(fibre.field.negate(s));
    const first = parts.slice(0, -1).map((h) => shifted.gcd(reduced(h, fibre).toDense()));
    if (first.some((u, i) => u.degree * field.dimension !== parts[i].totalDegree)) return undefined;
    const factors = [...first, shifted.quotient(whole.ring.product(first))].map((u) => u.translate(s));
    const point = values.map((c) => fibre.reduce(c));
    return lifted(fibre, image, point, factors, run);
  };
  const factors = interpolateDivisors(fibres, f, imagesIn, attempt, run);
  if (!factors) return fail('the factors of the image do not lift');
  return factors.every((g) => degrees(g)[0] > 0) && isProduct(flat, factors, f, run)
    ? factors
    : fail('the lifted factors are not true ones');
}
