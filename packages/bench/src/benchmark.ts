import { type Factorizer, type Polynomial } from '@polyfactor/core';
import { mean, median } from 'simple-statistics';
import type { BenchCase, Suite } from './cases.js';
import { formatShape, type Shape } from './shape.js';
import { currentHardware } from './machine.js';
import { missFrom, timeFactorizer } from './own-timing.js';
import type { Miss, Peer, Protocol, Samples } from './peer.js';
import { flint } from './peers/flint.js';
import { ntl } from './peers/ntl.js';
import { pari } from './peers/pari.js';
import { singular } from './peers/singular.js';
import type { BenchReport, CaseReport, SuiteReport, Timing } from './report.js';

/** A clock in milliseconds times a batch of this length to within 2%. */
const BATCH_MS = 50;
const BUDGET_MS = 1000;
const TIMEOUT_MS = 120_000;

export interface BenchOptions {
  readonly factorizer: Factorizer;
  /** polyfactor's version, for the report. */
  readonly version: string;
  /** By default, every peer that has a driver. Those that are not installed are reported as absent. */
  readonly peers?: readonly Peer[];
  /** For one call; by default two minutes. */
  readonly timeoutMs?: number;
  /** For the repetitions of one contender on one case; by default a second. */
  readonly budgetMs?: number;
  /** Called before each case. */
  readonly onCase?: (suite: Suite, next: BenchCase) => void;
}

/** Times a factorizer beside its peers, one contender at a time, and checks that their answers agree. */
export function benchmark(suites: readonly Suite[], options: BenchOptions): BenchReport {
  const {
    factorizer,
    peers = [pari, flint, ntl, singular],
    timeoutMs = TIMEOUT_MS,
    budgetMs = BUDGET_MS,
  } = options;
  const protocol = { timeoutMs, budgetMs, batchMs: BATCH_MS };
  const versions = Object.fromEntries(peers.map((peer) => [peer.name, peer.version() ?? null]));
  const installed = peers.filter(({ name }) => versions[name] !== null);
  const reports = suites.map((suite) => {
    const cases = suite.cases.map((next) => {
      options.onCase?.(suite, next);
      return race(next, factorizer, installed, protocol);
    });
    return summarize(suite, cases);
  });
  return {
    format: 1,
    versions: { polyfactor: options.version, Node: process.versions.node, ...versions },
    hardware: currentHardware(),
    protocol,
    suites: reports,
    peakMemoryBytes: 1024 * process.resourceUsage().maxRSS,
  };
}

function race(
  row: BenchCase,
  factorizer: Factorizer,
  peers: readonly Peer[],
  protocol: Protocol,
): CaseReport {
  const read = (): Polynomial => factorizer.parse(row.poly, { over: row.over, variables: row.variables });
  const ours = attempt(() => timeFactorizer(factorizer, read, protocol));
  const rivals = ours.status === 'timed' || ours.status === 'timeout' ? peers : [];
  const theirs = rivals.map((peer) => [peer.name, attempt(() => peer.time(read(), protocol))] as const);

  const polyfactor = timing(ours);
  const peerTimings = Object.fromEntries(theirs.map(([name, outcome]) => [name, timing(outcome)]));
  // A peer that is cut off counts as taking the time limit, so the ratio is then an upper bound.
  const medians = Object.values(peerTimings).flatMap((t) =>
    t.status === 'timed' ? [t.medianMs] : t.status === 'timeout' ? [protocol.timeoutMs] : [],
  );
  const compared = polyfactor.status === 'timed' && medians.length > 0;
  return {
    id: row.id,
    line: row.line,
    polyfactor,
    peers: peerTimings,
    ratio: compared ? polyfactor.medianMs / Math.min(...medians) : undefined,
    disagreement: disagreement([['polyfactor', ours], ...theirs], row.factors),
  };
}

function attempt(contend: () => Samples | Miss): Samples | Miss {
  try {
    return contend();
  } catch (error) {
    return missFrom(error);
  }
}

function timing(outcome: Samples | Miss): Timing | Miss {
  if (outcome.status !== 'timed') return outcome;
  const { status, firstMs, samplesMs } = outcome;
  return { status, firstMs, medianMs: median([...samplesMs]), samples: samplesMs.length };
}

function disagreement(
  outcomes: readonly (readonly [string, Samples | Miss])[],
  expected: Shape | undefined,
): string | undefined {
  const answers = outcomes.flatMap(([name, outcome]) =>
    outcome.status === 'timed' ? [{ name, shape: formatShape(outcome.shape) }] : [],
  );
  if (expected) answers.push({ name: 'the file', shape: formatShape(expected) });
  if (answers.every(({ shape }) => shape === answers[0].shape)) return undefined;
  return answers.map(({ name, shape }) => `${name} has ${shape}`).join(', ');
}

function summarize({ name, malformed, skipped }: Suite, cases: readonly CaseReport[]): SuiteReport {
  const ratios = cases.flatMap(({ ratio }) => ratio ?? []);
  if (ratios.length === 0) return { name, cases, malformed, skipped };
  const geometricMean = Math.exp(mean(ratios.map(Math.log)));
  return { name, cases, malformed, skipped, geometricMean, worstRatio: Math.max(...ratios) };
}
