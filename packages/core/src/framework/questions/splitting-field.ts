import { Z } from '../../algebra/rings/integers.js';
import { Q } from '../../algebra/rings/rationals.js';
import type { Polynomial } from '../../algebra/sparse/index.js';
import type { ActiveRun } from '../active-run.js';
import type { StrategiesUsed } from '../factorization.js';
import type { Factorizer } from '../factorizer.js';
import { readOperand } from '../operands.js';
import { PolyfactorError } from '../../errors.js';
import { fieldLatex } from './field-latex.js';
import { requireOneVariable } from './find-roots.js';
import { readerOf } from './reading.js';
import { type Root, Roots, type RootsJson } from './roots.js';
import { widen } from './widening.js';

/** A {@link SplittingField} as plain data. `over` is the splitting field, and reads back as the option `over`. */
export interface SplittingFieldJson extends RootsJson {
  degree: number;
}

/** The least field in which a polynomial has all its roots, as `ring`, with those roots. */
export class SplittingField extends Roots {
  /** @param degree over the field of the polynomial */
  constructor(
    input: Pick<Polynomial, 'ring' | 'variables'>,
    readonly degree: number,
    roots: readonly Root<unknown>[],
    strategies: StrategiesUsed,
    seed: number,
  ) {
    super(input, roots, strategies, seed);
  }

  /** The inverse of {@link SplittingField.toJSON}, given a factorizer that can build the field. */
  static override fromJSON(
    json: SplittingFieldJson,
    factorizer: Pick<Factorizer, 'parse' | 'parseField'>,
  ): SplittingField {
    const read = readerOf(json, factorizer);
    const roots = json.roots.map(({ root, multiplicity }) => ({
      root: read(root).leadingCoefficient,
      multiplicity,
    }));
    return new SplittingField(read('1'), json.degree, roots, json.strategies, json.seed);
  }

  /** Three lines: the field, its degree and the roots. */
  override toString(): string {
    return `${this.ring.name}\ndegree ${this.degree}\nroots: ${this.roots.length > 0 ? super.toString() : 'none'}`;
  }

  override toLatex(): string {
    return `${fieldLatex(this.ring)} \\text{ of degree ${this.degree}:}\\quad ${super.toLatex()}`;
  }

  override toJSON(): SplittingFieldJson {
    const { format, over, ...rest } = super.toJSON();
    return { format, over, degree: this.degree, ...rest };
  }
}

/** Answers `splittingField`. */
export function findSplittingField(input: string | Polynomial, run: ActiveRun): SplittingField {
  const given = readOperand(input, run.reading);
  if (given.isZero())
    throw new PolyfactorError('zero', 'the polynomial is zero, so everything is a root of it');
  requireOneVariable([given]);
  const f = given.ring.name === Z.name ? (given.withRing(Q) as Polynomial) : given;
  const { field, degree, roots } = f.isConstant()
    ? { field: f.ring, degree: 1, roots: [] }
    : run.stage('splitting-field', { degree: f.totalDegree }, () =>
        widen(run, 'splitting fields', f, (widening, context) => widening.splittingField?.(f, context)),
      );
  return new SplittingField(
    { ring: field, variables: f.variables },
    degree,
    roots,
    run.strategiesUsed(),
    run.seed,
  );
}
