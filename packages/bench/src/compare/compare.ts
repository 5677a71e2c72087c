import { type Factorizer, PolyfactorError, type Polynomial } from '@polyfactor/core';
import { formatShape, type Shape, shapeOf } from '../cases.js';
import { currentHardware } from '../machine.js';
import type { ComparedInput, Comparison, Shard } from './comparison.js';
import { type Contender, contendersOf, type Grid } from './contenders.js';
import { Entrant } from './entrant.js';
import { digestOf, shareOf } from './shards.js';

/** A polynomial to compare on. The cases of `readSuite` and the members of `drawFamily` are such. */
export interface CompareInput {
  /** By default, the start of the polynomial. */
  readonly id?: string;
  readonly poly: string;
  readonly over?: string;
  readonly variables?: readonly string[];
  /** The answer, where it is known. */
  readonly factors?: Shape;
  /** Inputs of one series are plotted together, against their sizes. */
  readonly series?: string;
  readonly size?: number;
}

export interface CompareOptions {
  /** It holds the plugins, and the strategies for the roles that the contenders leave open. */
  readonly factorizer: Factorizer;
  readonly inputs: readonly (CompareInput | string)[];
  /** Takes only a part of the inputs; `mergeComparisons` joins the parts. */
  readonly shard?: Shard;
  /** Every combination is a contender. */
  readonly grid?: Grid;
  /** In place of a grid, the contenders one by one. */
  readonly contenders?: readonly Contender[];
  /** The seed of every call; by default 1. */
  readonly seed?: number;
  /** Timed calls for each contender on each input; by default 7. */
  readonly repetitions?: number;
  /** Each contender is first run for this long on each input, and at least once; by default 100. */
  readonly warmUpMs?: number;
  /** For one call; by default a minute. */
  readonly timeoutMs?: number;
  readonly shortcuts?: boolean;
  /** polyfactor's version, for the report. */
  readonly version?: string;
  /** Called before each input. */
  readonly onInput?: (id: string) => void;
}

/** The most characters of a polynomial that serve as its name. */
const LONGEST_NAME = 40;

/**
 * Times contenders side by side, and checks their answers against each other.
 *
 * @example
 * compare({
 *   factorizer: createFactorizer(),
 *   inputs: drawFamily('random-product', { sweep: { parameter: 'bits', values: [75, 150] } }),
 *   grid: { lifter: ['quadratic', 'wang-linear'] },
 * });
 */
export function compare(options: CompareOptions): Comparison {
  const {
    factorizer,
    seed = 1,
    repetitions = 7,
    warmUpMs = 100,
    timeoutMs = 60_000,
    shortcuts,
    version,
  } = options;
  const protocol = { seed, repetitions, warmUpMs, timeoutMs, shortcuts };
  if (!Number.isInteger(repetitions) || repetitions < 1 || !Number.isFinite(timeoutMs + warmUpMs)) {
    throw new PolyfactorError('syntax', 'repetitions must be a whole number from 1, and both times finite');
  }
  if (options.grid && options.contenders)
    throw new PolyfactorError('syntax', 'give a grid or contenders, not both');
  const contenders = options.contenders ?? contendersOf(options.grid ?? {});
  // A constant needs no strategy, so this only refuses bad names and options before any time is spent.
  for (const { strategies } of contenders)
    factorizer.factor('1', { ...strategies, seed, timeoutMs, shortcuts });

  const inputs = shareOf(options.inputs, options.shard).map((given) => {
    const input = typeof given === 'string' ? { poly: given } : given;
    options.onInput?.(nameOf(input));
    return compareOn(input, contenders, factorizer, protocol);
  });
  const versions = { ...(version && { polyfactor: version }), Node: process.versions.node };
  return {
    format: 1,
    versions,
    hardware: currentHardware(),
    protocol,
    contenders,
    shard: options.shard,
    digest: options.shard && digestOf(options.inputs),
    inputs,
  };
}

function nameOf({ id, poly }: CompareInput): string {
  return id ?? (poly.length > LONGEST_NAME ? `${poly.slice(0, LONGEST_NAME - 1)}…` : poly);
}

function compareOn(
  input: CompareInput,
  contenders: readonly Contender[],
  factorizer: Factorizer,
  protocol: Comparison['protocol'],
): ComparedInput {
  const { over, variables, series, size } = input;
  const read = (): Polynomial =>
    factorizer.parse(input.poly, { over, variables, timeoutMs: protocol.timeoutMs });
  const entrants = contenders.map(({ strategies }) => new Entrant(factorizer, strategies, read, protocol));
  for (const entrant of entrants) entrant.warmUp();
  // Each round starts one contender later, so that none always inherits the same one's garbage.
  for (let round = 0; round < protocol.repetitions; round++) {
    for (let i = 0; i < entrants.length; i++) entrants[(round + i) % entrants.length].repeat();
  }
  const results = entrants.map((entrant) => entrant.result());
  return {
    id: nameOf(input),
    over,
    series,
    size,
    results,
    disagreement: disagreement(input, contenders, entrants),
  };
}

function disagreement(
  input: CompareInput,
  contenders: readonly Contender[],
  entrants: readonly Entrant[],
): string | undefined {
  const answers = entrants.flatMap(({ answer }, i) =>
    answer
      ? [{ who: contenders[i].label, text: answer.toString(), shape: formatShape(shapeOf(answer)) }]
      : [],
  );
  const known = input.factors && formatShape(input.factors);
  if (answers.every(({ text, shape }) => text === answers[0].text && shape === (known ?? shape)))
    return undefined;
  const claims = answers.map(({ who, shape }) => `${who} has degrees ${shape}`);
  return [...claims, ...(known ? [`the input says ${known}`] : [])].join(', ');
}
