import type { Ring } from '../algebra/rings/ring.js';
import { Polynomial } from '../algebra/sparse/index.js';
import { PolyfactorError } from '../errors.js';
import { parse, parseField } from '../text/index.js';
import { parseProduct } from '../text/parse.js';
import { ActiveRun } from './active-run.js';
import type { EventBus } from './events.js';
import { Factorization } from './factorization.js';
import type { Factorizer, StrategyInfo } from './factorizer.js';
import { readOperand, readOperands } from './operands.js';
import {
  applyOptions,
  assertObject,
  type FactorOptions,
  type ReadingOptions,
  type Settings,
} from './options.js';
import type { AbsoluteFactorization } from './questions/absolute-factorization.js';
import { findAbsoluteFactors } from './questions/find-absolute-factors.js';
import { findEvidence } from './questions/find-evidence.js';
import { findRoots } from './questions/find-roots.js';
import type { Irreducibility, IrreducibilityOptions } from './questions/irreducibility.js';
import type { Roots } from './questions/roots.js';
import { factorQuotient, type RationalFactorization } from './questions/rational.js';
import { findSplittingField, type SplittingField } from './questions/splitting-field.js';
import type { Registry } from './registry.js';
import { factorPieces } from './typed-product.js';
import { describe } from './untyped.js';

/** The one implementation of {@link Factorizer}. Each call gets a run of its own. */
export class Engine implements Factorizer {
  constructor(
    private readonly registry: Registry,
    private readonly defaults: Settings,
    readonly events: EventBus,
  ) {}

  factor<E>(input: Polynomial<E>, options?: FactorOptions): Factorization<E>;
  factor(input: string | Polynomial, options?: FactorOptions): Factorization;
  factor(input: string | Polynomial, options?: FactorOptions): Factorization {
    return this.decompose('factor', input, this.start(options));
  }

  squareFree<E>(input: Polynomial<E>, options?: FactorOptions): Factorization<E>;
  squareFree(input: string | Polynomial, options?: FactorOptions): Factorization;
  squareFree(input: string | Polynomial, options?: FactorOptions): Factorization {
    return this.decompose('squareFree', input, this.start(options));
  }

  factorRational<E>(input: Polynomial<E>, options?: FactorOptions): RationalFactorization<E>;
  factorRational(input: string | Polynomial, options?: FactorOptions): RationalFactorization;
  factorRational(input: string | Polynomial, options?: FactorOptions): RationalFactorization {
    const run = this.start(options);
    return run.deadline.govern(() => factorQuotient(input, run));
  }

  gcd<E>(f: Polynomial<E>, g: Polynomial<E>, options?: FactorOptions): Polynomial<E>;
  gcd(f: string | Polynomial, g: string | Polynomial, options?: FactorOptions): Polynomial;
  gcd(f: string | Polynomial, g: string | Polynomial, options?: FactorOptions): Polynomial {
    const run = this.start(options);
    return run.deadline.govern(() => run.gcd(...readOperands(f, g, run.reading)));
  }

  roots(input: string | Polynomial, options?: FactorOptions): Roots {
    const run = this.start(options);
    return run.deadline.govern(() => findRoots(input, run));
  }

  isIrreducible<E>(input: Polynomial<E>, options?: IrreducibilityOptions): Irreducibility<E>;
  isIrreducible(input: string | Polynomial, options?: IrreducibilityOptions): Irreducibility;
  isIrreducible(input: string | Polynomial, options?: IrreducibilityOptions): Irreducibility {
    if (options !== undefined) assertObject(options);
    const { absolute = false, ...common } = options ?? {};
    if (typeof absolute !== 'boolean')
      throw new PolyfactorError('syntax', `absolute must be true or false, not ${describe(absolute)}`);
    const run = this.start(options && common);
    return run.deadline.govern(() => findEvidence(input, run, absolute));
  }

  splittingField(input: string | Polynomial, options?: FactorOptions): SplittingField {
    const run = this.start(options);
    return run.deadline.govern(() => findSplittingField(input, run));
  }

  factorAbsolute<E>(input: Polynomial<E>, options?: FactorOptions): AbsoluteFactorization<E>;
  factorAbsolute(input: string | Polynomial, options?: FactorOptions): AbsoluteFactorization;
  factorAbsolute(input: string | Polynomial, options?: FactorOptions): AbsoluteFactorization {
    const run = this.start(options);
    return run.deadline.govern(() => findAbsoluteFactors(this.decompose('factor', input, run), run));
  }

  parse<E>(text: string, options: ReadingOptions & { readonly over: Ring<E> }): Polynomial<E>;
  parse(text: string, options?: ReadingOptions): Polynomial;
  parse(text: string, options?: ReadingOptions): Polynomial {
    const { deadline, reading } = this.start(options);
    return deadline.govern(() => parse(text, reading));
  }

  parseField(text: string, options?: ReadingOptions): Ring<unknown> {
    const { deadline, reading } = this.start(options);
    return deadline.govern(() => parseField(text, reading));
  }

  strategies(): StrategyInfo[] {
    return this.registry.registrations.map(({ strategy, plugin }) => {
      const { role, name, description, citation, parameters = {} } = strategy;
      const copies = Object.entries(parameters).map(([key, parameter]) => [key, { ...parameter }] as const);
      return { role, name, plugin, description, citation, parameters: Object.fromEntries(copies) };
    });
  }

  private start(options: FactorOptions | undefined): ActiveRun {
    const settings =
      options === undefined ? this.defaults : applyOptions(this.defaults, options, this.registry);
    return new ActiveRun(settings, this.registry, this.events);
  }

  private decompose(
    task: 'factor' | 'squareFree',
    input: string | Polynomial,
    run: ActiveRun,
  ): Factorization {
    return run.deadline.govern(() => {
      if (task === 'factor' && typeof input === 'string' && run.skipsRoles) {
        const typed = parseProduct(input, run.reading);
        return new Factorization(typed, factorPieces(typed, run), run.strategiesUsed(), run.settings.seed);
      }
      const { over, variables } = run.settings.reading;
      const isAsGiven = input instanceof Polynomial && over === undefined && variables === undefined;
      const f = isAsGiven ? input : readOperand(input, run.reading);
      const product = run.decompose(task, f);
      return new Factorization(f, product, run.strategiesUsed(), run.settings.seed);
    });
  }
}
