import {
  checkFieldLimit,
  integerLcm,
  isExtension,
  type Poly,
  type Power,
  type Ring,
  type Splitting,
  type WideningContext,
} from '@polyfactor/core';
import type { Algebraic } from '../modular/image.js';
import { NumberField } from '../number-field.js';
import { lastRoots } from '../tower/last-roots.js';
import { rotatedRoots } from '../tower/rotations.js';
import { adjoin, embedIn } from './adjoin.js';
import { byDegree, monicFactors } from './factors.js';
import type { Frobenius } from './frobenius.js';

/** A monic factor of the input over the field so far. */
interface Part extends Power<Poly<unknown>> {
  /** Its group is known to be transitive on tuples of this many roots. From 1 on, it is irreducible. */
  readonly transitivity: number;
}

/** Grows a field by one root at a time, until the input splits. Each generator is a root of the input. */
export class SplittingTower {
  private degree = 1;
  private steps = 0;
  private roots: { root: unknown; multiplicity: number }[] = [];
  /** The factors over the given field that have not had their turn. */
  private waiting: Part[];
  /** The one whose turn it is, and where its roots start in the list. */
  private current: { factor: Poly<unknown>; firstRoot: number };

  /** @param factors irreducible over `field` */
  constructor(
    private field: Ring<unknown>,
    factors: readonly Power<Poly<unknown>>[],
    private readonly stem: string,
    private readonly frobenius: Frobenius,
    private readonly context: WideningContext,
  ) {
    this.waiting = factors.map((power) => ({ ...power, transitivity: 1 }));
    this.current = { factor: factors[0].factor, firstRoot: 0 };
  }

  private get dimension(): number {
    return isExtension(this.field) ? this.field.dimension : 1;
  }

  split(): Splitting {
    this.checkDegrees(this.waiting);
    for (let next; (next = this.waiting.shift());) {
      this.current = { factor: next.factor, firstRoot: this.roots.length };
      let parts = this.irreducibleParts([next]);
      if (parts.length === 1) parts = [this.withGroup(parts[0])];
      while (parts.length > 0) parts = this.irreducibleParts(this.withoutFreeRoots(this.extend(parts)));
    }
    const { field, degree, roots } = this;
    return { field, degree, roots };
  }

  /** The images may refuse the field even where no shortcut may be taken. */
  private withGroup(part: Part): Part {
    const transitivity = this.frobenius.transitivity(part.factor, 1, this.dimension);
    return this.context.run.skipsRoles ? { ...part, transitivity } : part;
  }

  /** Adjoins a root of the first part, and returns what is left of them all. */
  private extend([first, ...others]: readonly Part[]): Part[] {
    const { run } = this.context;
    const generator = `${this.stem}${++this.steps}`;
    const step = adjoin(first.factor, generator, this.context);
    const carry = (part: Part): Part => ({ ...part, factor: embedIn(step, part.factor), transitivity: 0 });
    this.field = step.field;
    this.degree *= first.factor.degree;
    this.roots = this.roots.map(({ root, multiplicity }) => ({ root: step.embed(root), multiplicity }));
    this.waiting = this.waiting.map(carry);
    this.current.factor = embedIn(step, this.current.factor);
    run.emit('field:extended', { generator, degree: first.factor.degree, total: this.degree });

    // An irreducible h(x^q), for q a power of the characteristic, has each of its roots q times.
    const repeats = inseparableDegree(first.factor);
    const linear = step.field.polynomials.fromCoefficients([step.field.negate(step.root), step.field.one]);
    const cofactor = embedIn(step, first.factor).quotient(linear.power(repeats));
    this.roots.push({ root: step.root, multiplicity: first.multiplicity * repeats });
    return [{ ...first, factor: cofactor, transitivity: first.transitivity - 1 }, ...others.map(carry)];
  }

  /** A shortcut: keeps the roots that follow from the known ones, and divides the parts by them. */
  private withoutFreeRoots(parts: Part[]): Part[] {
    const { field, current, context } = this;
    const { factor: f, firstRoot } = current;
    if (!context.run.skipsRoles || inseparableDegree(f) > 1) return parts;
    const known = this.roots.slice(firstRoot);
    const values = known.map(({ root }) => root);
    const found = rotatedRoots(f, values);
    if (field instanceof NumberField)
      found.push(...(lastRoots(field, f as Poly<Algebraic>, [...values, ...found] as Algebraic[]) ?? []));
    this.roots.push(...found.map((root) => ({ root, multiplicity: known[0].multiplicity })));
    if (known.length + found.length === f.degree) return [];
    return parts.map((part) =>
      found.reduce<Part>((left, root) => {
        const factor = left.factor.divideExactly(f.ring.fromCoefficients([field.negate(root), field.one]));
        return factor ? { ...left, factor, transitivity: 0 } : left;
      }, part),
    );
  }

  /** Keeps the roots of the parts, and returns their other irreducible factors, the highest degree first. */
  private irreducibleParts(parts: readonly Part[]): Part[] {
    const open = parts.filter(({ factor, transitivity }) => factor.degree > 1 && transitivity < 1);
    if (open.length > 0)
      this.frobenius.guard(
        open.map(({ factor }) => factor),
        this.dimension,
      );
    const all = parts.flatMap((part) =>
      open.includes(part)
        ? monicFactors(part.factor, this.context.run).map(({ factor, multiplicity }) => ({
            factor,
            multiplicity: multiplicity * part.multiplicity,
            transitivity: 1,
          }))
        : part,
    );
    for (const { factor, multiplicity } of all)
      if (factor.degree === 1)
        this.roots.push({ root: this.field.negate(factor.coefficient(0)), multiplicity });
    const left = all.filter(({ factor }) => factor.degree > 1).sort((a, b) => byDegree(a.factor, b.factor));
    this.checkDegrees(left);
    return left;
  }

  /** The degree of each irreducible part divides that of the extension to come. */
  private checkDegrees(parts: readonly Part[]): void {
    const lcm = parts.reduce((all, { factor }) => integerLcm(all, BigInt(factor.degree)), 1n);
    if (lcm > 1n) checkFieldLimit('fieldDegree', this.dimension * Number(lcm), this.context.limits);
  }
}

function inseparableDegree(f: Poly<unknown>): number {
  const [p, deflation] = [Number(f.ring.base.characteristic), f.deflation()];
  let power = 1;
  while (p > 0 && deflation % (power * p) === 0) power *= p;
  return power;
}
