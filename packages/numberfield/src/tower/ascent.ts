// The shortcuts for large fields. A polynomial is factored over the least subtower that holds its coefficients, and
// its factors are carried up, so that the splitter meets each in a field that is as small as can be found.
import { DegreeSet, integerGcd, type Poly, type Run, smallPrimeFactors } from '@polyfactor/core';
import { generatorsOf } from '../linear-forms.js';
import { type Algebraic, isRational } from '../modular/image.js';
import type { NumberField } from '../number-field.js';
import { isLong } from '../splitters/index.js';
import { narrowDegrees } from './patterns.js';
import { splitByPowers } from './generator-powers.js';
import { lastRoots } from './last-roots.js';
import { rootsAmongGenerators } from './rotations.js';
import type { Step } from './steps.js';
import { stepsFor, subfieldOf } from './subfield.js';

/** Up to this degree the splitter is quick, even when dividing by a root has made the coefficients larger. */
const LOW_DEGREE = 8;

type Factor = Poly<Algebraic>;

/** What is wanted of a monic square-free polynomial, and how to get it where no shortcut helps. */
export interface Goal {
  /** Whether these possible degrees of factors leave nothing to look for. */
  isSettled(degrees: DegreeSet, degree: number): boolean;
  /** The irreducible factors over Q of a polynomial with rational coefficients. */
  overRationals(field: NumberField, f: Factor): Factor[];
  /** Factors with product f. Each is irreducible, or else has no factor that is wanted. */
  split(field: NumberField, f: Factor, lead: Algebraic): Factor[];
}

/** Takes polynomials up a tower. */
export class Ascent {
  /** @param full the goal in proper subfields, where factors must be irreducible */
  constructor(
    private readonly goal: Goal,
    private readonly full: Goal,
    private readonly run: Run,
  ) {}

  /** @param lead times it, f may have smaller denominators */
  factor(field: NumberField, f: Factor, lead: Algebraic): Factor[] {
    if (f.degree === 1) return [f];
    const own = stepsFor(field, f.coefficients());
    const dimension = dimensionOf(own);
    if (field.steps ? dimension === field.dimension : !isRational(f))
      return this.isSettled(field, f) ? [f] : this.split(field, f, lead);
    const isLeadBelow = stepsFor(field, [lead]).every((step) => own.includes(step));
    const factors =
      dimension === 1
        ? this.full.overRationals(field, f)
        : this.below(field, own, f, (ascent, subfield, g) =>
            ascent.factor(
              subfield,
              g,
              isLeadBelow ? subfieldOf(field, own).restrictElement(lead) : subfield.one,
            ),
          );
    const names = own.map(({ generator }) => field.generators[generator]);
    return factors.flatMap((g) => splitByGenerators(field, g) ?? this.raise(field, g, names));
  }

  /** For an f that is irreducible over the subtower with these generators. */
  private raise(field: NumberField, f: Factor, base: readonly string[]): Factor[] {
    const { steps = [], generators } = field;
    const known = dimensionOf(steps.filter(({ generator }) => base.includes(generators[generator])));
    return this.isSettled(field, f, field.dimension / known)
      ? [f]
      : this.raiseUnsettled(field, f, base, known);
  }

  /** It goes by way of a subtower with one step less, if there is one in which f may split too. */
  private raiseUnsettled(field: NumberField, f: Factor, base: readonly string[], known: number): Factor[] {
    const { steps = [], generators } = field;
    const tops = steps.filter(
      ({ generator }) =>
        !base.includes(generators[generator]) && !steps.some(({ needs }) => needs.includes(generator)),
    );
    const lower = new Ascent(this.full, this.full, this.run);
    // One lattice finds all the factors of a long polynomial, where the way up would meet them one at a time.
    for (const top of isLong(field, f.degree) ? [] : tops.toReversed()) {
      const rest = steps.filter((step) => step !== top);
      if (dimensionOf(rest) === known) continue;
      const subfield = subfieldOf(field, rest);
      if (lower.isSettled(subfield.field, subfield.restrict(f), dimensionOf(rest) / known)) continue;
      return this.below(field, rest, f, (ascent, smaller, g) =>
        ascent.raiseUnsettled(smaller, g, base, known),
      ).flatMap((g) => this.raise(field, g, subfield.field.generators));
    }
    // In a splitting field, f is often the very equation of a step.
    const root = tops
      .filter(({ degree }) => degree === f.degree)
      .map(({ generator }) => generatorsOf(field)[generator])
      .find((x) => field.isZero(f.evaluate(x)));
    if (!root) return this.split(field, f, field.one);
    const linear = f.ring.fromCoefficients([field.negate(root), field.one]);
    const rest = f.quotient(linear);
    if (f.degree <= LOW_DEGREE) return [linear, ...this.factor(field, rest, field.one)];
    return this.isSettled(field, rest) ? [linear, rest] : this.split(field, f, field.one);
  }

  /** For an f whose degree patterns have settled nothing. One of high degree is first looked at for its shape. */
  private split(field: NumberField, f: Factor, lead: Algebraic): Factor[] {
    if (f.degree <= LOW_DEGREE) return this.goal.split(field, f, lead);
    const linear = this.run.stage('generator-powers', { degree: f.degree }, () => splitByPowers(field, f));
    if (linear) return linear;
    const k = f.deflation();
    if (k === 1 || isLong(field, f.degree)) return this.goal.split(field, f, lead);
    const deflated = this.run.stage('deflation', { degree: f.degree / k }, () =>
      this.factor(field, f.deflate(k), lead),
    );
    return deflated.flatMap((h) => this.inflate(field, h, k));
  }

  /**
   * The factors of h(x^k), going up one prime q of k at a time. The field of a root of h(x^q) holds a root of h, so
   * deg h divides the degree of each factor if h is irreducible, and there is no root if h has none.
   */
  private inflate(field: NumberField, h: Factor, k: number): Factor[] {
    if (k === 1) return [h];
    const q = Math.max(...smallPrimeFactors(k));
    const g = h.inflate(q);
    const factors = this.isSettled(field, g, q) ? [g] : this.goal.split(field, g, field.one);
    return factors.flatMap((factor) => this.inflate(field, factor, k / q));
  }

  private below(
    field: NumberField,
    steps: readonly Step[],
    f: Factor,
    factor: (ascent: Ascent, subfield: NumberField, f: Factor) => Factor[],
  ): Factor[] {
    const { full, run } = this;
    const subfield = subfieldOf(field, steps);
    return run
      .stage('subfield', { degree: f.degree }, () =>
        factor(new Ascent(full, full, run), subfield.field, subfield.restrict(f)),
      )
      .map((g) => subfield.embed(g));
  }

  /**
   * Let f of degree d be irreducible over a subfield of index m. A root of a factor of degree e generates a field of
   * degree e·m over that subfield, which d divides. So e is a multiple of d/gcd(d, m).
   * @param index m. The default claims nothing.
   */
  private isSettled(field: NumberField, f: Factor, index: number = f.degree): boolean {
    const suffices = (degrees: DegreeSet): boolean => this.goal.isSettled(degrees, f.degree);
    const multiples = DegreeSet.upTo(
      f.degree,
      f.degree / Number(integerGcd(BigInt(f.degree), BigInt(index))),
    );
    return f.degree === 1 || suffices(narrowDegrees(field, f, multiples, suffices, this.run));
  }
}

/** The linear factors of a monic square-free f, if the generators lead to all its roots. */
function splitByGenerators(field: NumberField, f: Factor): Factor[] | undefined {
  if (f.degree <= 2) return undefined;
  const roots = rootsAmongGenerators(field, f);
  const others = lastRoots(field, f, roots);
  return (
    others && [...roots, ...others].map((root) => f.ring.fromCoefficients([field.negate(root), field.one]))
  );
}

function dimensionOf(steps: readonly Step[]): number {
  return steps.reduce((product, { degree }) => product * degree, 1);
}
