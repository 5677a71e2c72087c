import { type Factorizer, type Polynomial } from '@polyfactor/core';
import { median } from 'simple-statistics';
import type { BenchCase, Suite } from './cases.js';
import { currentHardware } from './machine.js';
import { missFrom, timeCalls, timeFactorizer } from './own-timing.js';
import type { Miss, Peer, Protocol, Samples } from './peer.js';
import { flint } from './peers/flint.js';
import { ntl } from './peers/ntl.js';
import { pari } from './peers/pari.js';
import { singular } from './peers/singular.js';
import { type Assignment, callFor } from './questions/tasks.js';
import type { BenchReport, CaseReport, Timing } from './report.js';
import { disagreementOf, summarizeSuite } from './suite-summary.js';

/** A clock in milliseconds times a batch of this length to within 2%. */
const BATCH_MS = 50;
const BUDGET_MS = 1000;
const TIMEOUT_MS = 120_000;

/** A hopeless peer has taken at least this long, and so many times as long as polyfactor or as the fastest peer. */
const HOPELESS = { ms: 2000, overOurs: 20, overPeer: 3 };

const NO_FUNCTION: Miss = { status: 'unsupported', reason: 'it is not timed on this task over this field' };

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
  /** Cuts off a peer after two seconds or more, once it has taken 20 times polyfactor's time or 3 times another peer's. */
  readonly cutOff?: boolean;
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
      return race(next, factorizer, installed, protocol, options.cutOff ?? false);
    });
    return summarizeSuite(suite, cases);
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
  cutOff: boolean,
): CaseReport {
  const parse = (text: string): Polynomial =>
    factorizer.parse(text, { over: row.over, variables: row.variables });
  const read = (): Polynomial => parse(row.poly);
  const { task, denominator } = row;
  const assigned =
    task &&
    ((): Assignment => ({
      task,
      f: read(),
      denominator: denominator === undefined ? undefined : parse(denominator),
    }));
  const ours = attempt(() =>
    assigned
      ? timeCalls(() => callFor(factorizer, assigned()), protocol)
      : timeFactorizer(factorizer, read, protocol),
  );
  const rivals = ours.status === 'timed' || ours.status === 'timeout' ? peers : [];
  const polyfactor = timing(ours);
  const outcomes: [string, Samples | Miss][] = [['polyfactor', ours]];
  const peerTimings: Record<string, Timing | Miss> = {};
  const medians: number[] = [];
  for (const peer of rivals) {
    const timeoutMs = Math.min(protocol.timeoutMs, cutOff ? hopelessMs(polyfactor, medians) : Infinity);
    const outcome = attempt(() =>
      assigned
        ? (peer.timeTask?.(assigned(), { ...protocol, timeoutMs }) ?? NO_FUNCTION)
        : peer.time(read(), { ...protocol, timeoutMs }),
    );
    const timed = (peerTimings[peer.name] = timing(outcome));
    outcomes.push([peer.name, outcome]);
    if (timed.status === 'timed') medians.push(timed.medianMs);
    // A peer that is cut off counts as taking its time limit, so the ratio is then an upper bound.
    else if (timed.status === 'timeout') medians.push(timeoutMs);
  }
  const answers = outcomes.flatMap(([name, outcome]) =>
    outcome.status === 'timed' ? [[name, outcome.shape] as const] : [],
  );
  const compared = polyfactor.status === 'timed' && medians.length > 0;
  return {
    id: row.id,
    line: row.line,
    polyfactor,
    peers: peerTimings,
    ratio: compared ? polyfactor.medianMs / Math.min(...medians) : undefined,
    disagreement: disagreementOf(row.factors ? [...answers, ['the file', row.factors]] : answers),
  };
}

/** In whole seconds, which is how the peers set their alarms. */
function hopelessMs(ours: Timing | Miss, peerMedians: readonly number[]): number {
  const ms = Math.min(
    ours.status === 'timed' ? HOPELESS.overOurs * ours.medianMs : Infinity,
    HOPELESS.overPeer * Math.min(...peerMedians),
  );
  return Math.max(HOPELESS.ms, 1000 * Math.ceil(ms / 1000));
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
