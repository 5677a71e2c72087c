import {
  orbit,
  type Poly,
  type Polynomial,
  type RowCombiner,
  type Run,
  seriesInverse,
  tabulate,
} from '@polyfactor/core';
import {
  type Assignment,
  Evaluator,
  fromCoefficientsIn,
  interpolateForms,
  type NextImages,
  transposer,
} from '@polyfactor/multivariate';
import type { FlatField, Fraction } from '../algebraic/flat.js';
import { folded } from './folding.js';
import type { ModularAlgebra } from './modular-algebra.js';
import { liftSeries, type Series } from './series-lift.js';

/** The polynomial to lift and the leading coefficients of its factors, flat. The latter have no denominators. */
export interface FlatTarget extends Fraction<bigint> {
  readonly leads: readonly Polynomial<bigint>[];
}

/** The algebras at the points ratio, ratio², … Parameters that the ratio does not cover keep their values. */
export function* algebrasAlong(
  algebra: ModularAlgebra,
  ratio: Assignment<bigint>,
): Generator<ModularAlgebra, never> {
  const steps = ratio.slice(ratio.length - algebra.values.length);
  if (steps.every((step) => step === undefined)) for (;;) yield algebra;
  for (let values = algebra.values.map((value, j) => (steps[j] === undefined ? value : 1n)); ;) {
    values = values.map((value, j) => algebra.ground.multiply(value, steps[j] ?? 1n));
    yield algebra.at(values);
  }
}

/** Lifts the parameters of folded factors one at a time. As with a variable, the known terms are the form of the next stage. */
export class ParameterLift {
  private readonly target: readonly Evaluator<bigint>[];
  private readonly table: readonly Evaluator<bigint>[];
  private readonly leads: readonly Evaluator<bigint>[];

  /** @param degree the heuristic bound on the factors' degree in a parameter */
  constructor(
    private readonly flat: FlatField<bigint>,
    private readonly algebra: ModularAlgebra,
    { numerator, denominator, leads }: FlatTarget,
    private readonly degree: number,
    private readonly run: Run,
  ) {
    const evaluatorOf = (f: Polynomial<bigint>): Evaluator<bigint> =>
      new Evaluator(folded(f.withVariables(numerator.variables), flat.span, algebra.ground));
    const products = new Map(
      [...flat.table.products].map(([code, f]) => [code, f.withVariables(numerator.variables)]),
    );
    this.target = [numerator, denominator].map(evaluatorOf);
    this.table = [fromCoefficientsIn(numerator, 0, products), flat.table.denominator].map(evaluatorOf);
    this.leads = leads.map(evaluatorOf);
  }

  lift(factors: readonly Polynomial<bigint>[]): readonly Polynomial<bigint>[] | undefined {
    const { variables } = factors[0];
    for (let y = variables.length - this.flat.parameters.length; y < variables.length; y++) {
      const forms = factors;
      const lifted = interpolateForms(
        this.algebra.ground,
        forms,
        y,
        (ratio) => this.imagesAt(forms, y, ratio),
        this.run,
      );
      if (!lifted) return undefined;
      factors = lifted;
      this.run.emit('variable:lifted', {
        variable: variables[y],
        terms: factors.reduce((sum, f) => sum + f.termCount, 0),
      });
    }
    return factors;
  }

  private imagesAt(
    forms: readonly Polynomial<bigint>[],
    y: number,
    ratio: Assignment<bigint>,
  ): NextImages<bigint> {
    const { algebra, degree, run } = this;
    const { span } = this.flat;
    const ring = algebra.ground.polynomials;
    const values = [
      ...new Array<undefined>(ratio.length - algebra.values.length).fill(undefined),
      ...algebra.values,
    ];
    const stride =
      Math.max(
        degree + 1,
        ...[...this.target, ...this.table, ...this.leads].map(({ degrees }) => degrees[y]),
      ) + 1;
    const [toLocal, fromLocal] = [1n, -1n].map((sign): RowCombiner<bigint> => {
      const linear = ring.fromIntegers([sign * (values[y] ?? 0n), 1n]);
      return ring.rowCombiner(orbit(ring.one, (power) => power.multiply(linear), stride));
    });

    /** The series of a fraction at each point in turn, unless its denominator vanishes. */
    const seriesOf = (fraction: readonly Evaluator<bigint>[]): (() => Series | undefined) => {
      const sequences = fraction.map((evaluator) =>
        evaluator.images(
          ratio,
          values.map((value, v) => (v > y ? value : undefined)),
          { place: y, stride },
        ),
      );
      const width = fraction[0].degrees[0] + 1;
      const transpose = transposer(width, stride);
      return () => {
        const [columns, [denominator = ring.zero] = [ring.one]] = sequences.map((images) =>
          toLocal(images.next().value),
        );
        if (denominator.coefficient(0) === 0n) return undefined;
        const inverse = seriesInverse(denominator, denominator.degree > 0 ? stride : 1);
        return transpose(
          ring.concatenate(
            columns.map((c) => c.multiplySlice(inverse, 0, stride)),
            stride,
          ),
        ).blocks(width);
      };
    };
    const [nextTarget, nextTable, ...nextLeads] = [
      this.target,
      this.table,
      ...this.leads.map((lead) => [lead]),
    ].map(seriesOf);
    const starts = forms.map((form) => new Evaluator(form).images(ratio, []));
    const algebras = algebrasAlong(algebra, ratio);

    return () => {
      const [target, rows, leads] = [nextTarget(), nextTable(), nextLeads.map((next) => next() ?? [])];
      const firsts = starts.map((images) => images.next().value);
      const solve = algebras.next().value.solver(firsts);
      if (!target || !rows || !solve) return undefined;
      const blocksOf = (row: Poly<bigint>): Poly<bigint>[] =>
        tabulate(span, (code) => row.slice(code * span, (code + 1) * span));
      const table = rows.map((row) => (row.isZero() ? undefined : ring.rowCombiner(blocksOf(row))));
      const factors = firsts.map((first, i) => [
        first,
        ...leads[i].slice(1).map((row) => row.shift(first.degree - (first.degree % span))),
      ]);
      return liftSeries({ target, factors, table, span, solve }, degree, run.deadline)?.map((series) => {
        const width = Math.max(...series.map((row) => row.degree)) + 1;
        return fromLocal(transposer(stride, width)(ring.concatenate(series, width)));
      });
    };
  }
}
