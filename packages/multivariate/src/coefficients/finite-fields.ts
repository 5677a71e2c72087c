import { type FiniteField, log2, mapTerms, Polynomial, ringPower, type Run } from '@polyfactor/core';
import { extendField } from '@polyfactor/zx';
import { firstSuccess, HenselDriver } from '../hensel/driver.js';
import { randomUnit } from '../images/sparse-interpolation.js';
import { productOf } from '../terms/division.js';
import { degrees } from '../terms/structure.js';
import { type Coefficients, type GcdGuess, type GcdPlan, reduced, type Reduction } from './coefficients.js';
import { splitOnLine } from './line.js';

/** A field of images has at least this many bits, and enough for this many times the degree. */
const LEAST_BITS = 11;
const POINTS_PER_DEGREE = 16;
/** The extensions of a larger field have no tables and are slow, so it gets the first attempt itself. */
const HOPEFUL_ORDER = 256n;
/** Each failed attempt asks for this many bits more. */
const BITS_PER_ATTEMPT = 1;

/** The field itself or an extension, with the way back. */
export interface Enlargement<E, C = unknown> extends Reduction<E, C> {
  restrict(c: C): E | undefined;
}

/** The extensions that each owner has needed, by the field's name and their degree. */
const extensions = new WeakMap<object, Map<string, Enlargement<unknown>>>();

function identity<E>(field: FiniteField<E>): Enlargement<E, E> {
  return { field, reduce: (c) => c, restrict: (c) => c };
}

function restricted<E>(
  f: Polynomial,
  field: FiniteField<E>,
  enlargement: Enlargement<E>,
): Polynomial<E> | undefined {
  const list = mapTerms(f.list, field, (c) => enlargement.restrict(c) ?? field.zero);
  return list.coefficients.length === f.termCount ? new Polynomial(list, f.variables) : undefined;
}

/** GF(q). Where it has too few points, images are taken in an extension. */
export class FiniteCoefficients<E> implements Coefficients<E> {
  readonly hasDenseGcd: boolean = true;

  /** @param owner keeps the extensions for as long as it lives. It is the run, where there is one. */
  constructor(
    protected readonly field: FiniteField<E>,
    private readonly owner: object = field,
  ) {}

  normalize(f: Polynomial<E>): { unit: E; primitive: Polynomial<E> } {
    return { unit: f.leadingCoefficient, primitive: f.scale(this.field.inverse(f.leadingCoefficient)) };
  }

  gcd(): E {
    return this.field.one;
  }

  reduction(attempt: number, degree: number): Enlargement<E> {
    const { field } = this;
    const least = attempt === 0 && field.order > HOPEFUL_ORDER ? 0 : LEAST_BITS;
    const bits = Math.max(least, Math.log2(POINTS_PER_DEGREE * degree)) + BITS_PER_ATTEMPT * attempt;
    const k = Math.ceil(bits / log2(field.order));
    if (k === 1) return identity(field);
    const [known, key] = [
      extensions.get(this.owner) ?? new Map<string, Enlargement<unknown>>(),
      `${field.name} ${k}`,
    ];
    if (!known.has(key)) {
      const extension = extendField(field, k);
      extensions.set(this.owner, known.set(key, { ...extension, reduce: (c: E) => extension.embed(c) }));
    }
    return known.get(key) as Enlargement<E>;
  }

  *guessGcd(
    a: Polynomial<E>,
    b: Polynomial<E>,
    _degree: number,
    attempt: number,
    makePlan: () => GcdPlan<E>,
  ): Generator<GcdGuess<E>> {
    const [plan, enlargement] = [makePlan(), this.reduction(attempt, Math.max(...degrees(a), ...degrees(b)))];
    const image = plan.imageIn(enlargement);
    const polynomial = image && restricted(image, this.field, enlargement);
    if (polynomial) yield { polynomial, cofactorOf: plan.cofactorOf };
  }

  pthRoot(f: Polynomial<E>): Polynomial<E> {
    const { field } = this;
    const roots = mapTerms(f.list, field, (c) => ringPower(field, c, field.order / field.characteristic));
    return new Polynomial(
      { ...roots, exponents: roots.exponents.map((e) => e / Number(field.characteristic)) },
      f.variables,
    );
  }

  irreducibles(f: Polynomial<E>, run: Run): Polynomial<E>[] {
    return firstSuccess((attempt) => {
      const enlargement = this.reduction(attempt, f.totalDegree);
      const factors = tryOver(enlargement.field, reduced(f, enlargement), run);
      return factors && this.descend(factors, enlargement, run);
    });
  }

  /** An irreducible factor over this field is the product of an orbit of those over the larger one. */
  private descend(factors: readonly Polynomial[], enlargement: Enlargement<E>, run: Run): Polynomial<E>[] {
    const conjugate = (g: Polynomial): Polynomial =>
      g.mapCoefficients(g.ring, (c) => ringPower(g.ring, c, this.field.order));
    const found: Polynomial<E>[] = [];
    for (let left = factors; left.length > 0;) {
      const orbit = [left[0]];
      let product: Polynomial<E> | undefined;
      while (!(product = restricted(productOf(orbit, run.deadline), this.field, enlargement)))
        orbit.push(conjugate(orbit[orbit.length - 1]));
      found.push(product);
      left = left.filter((g) => !orbit.some((member) => member.equals(g)));
    }
    return found;
  }
}

/** One attempt, in a field with enough points. */
function tryOver<C>(field: FiniteField<C>, f: Polynomial<C>, run: Run): Polynomial<C>[] | undefined {
  const point = f.variables.slice(1).map(() => randomUnit(field, run.random));
  return new HenselDriver(f, new FiniteCoefficients(field, run), run).try({
    point,
    reduction: identity(field),
    split: (g) => splitOnLine(field, g, point, run),
    scales: (_split, values) => values.map(() => field.one),
    recover: ({ polynomial }, factors) =>
      productOf(factors, run.deadline).equals(polynomial)
        ? [...factors]
        : 'the lifted factors are not true ones',
  });
}
