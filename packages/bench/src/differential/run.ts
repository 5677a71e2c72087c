import type { Factorizer } from '@polyfactor/core';
import type { Answer, Miss, StreamPeer } from '../peer.js';
import { ownAnswer } from './own-answer.js';
import type { DifferentialReport, GroupTally, SlowInput, Specimen } from './report.js';
import { type Trial, TrialSource } from './trials.js';
import { type Objection, objections } from './verdict.js';

/** So many inputs go to a peer in one process. */
const BATCH_SIZE = 2000;
/** gp's clock shows nothing shorter, and a call below this is no cliff. */
const SHORTEST_PEER_MS = 1;

export interface DifferentialOptions {
  readonly factorizer: Factorizer;
  readonly version: string;
  readonly peers: readonly StreamPeer[];
  readonly count: number;
  readonly seed: number;
  /** Takes only the kinds of field whose names match. */
  readonly only?: RegExp;
  /** For one input in one program. */
  readonly timeoutMs: number;
  /** How many of the worst ratios to keep. */
  readonly worst: number;
  readonly onProgress?: (done: number) => void;
}

type Outcomes = readonly (readonly [peer: string, Answer | Miss])[];

/** Factors seeded small inputs over every kind of field, and holds each answer against the peers'. */
export async function differential(options: DifferentialOptions): Promise<DifferentialReport> {
  const { factorizer, count, seed, timeoutMs } = options;
  const source = new TrialSource(factorizer, seed, options.only);
  const versions = Object.fromEntries(options.peers.map((peer) => [peer.name, peer.version() ?? null]));
  const peers = options.peers.filter(({ name }) => versions[name] !== null);
  const ledger = new Ledger((trial) => ownAnswer(factorizer, trial, timeoutMs));
  for (let done = 0; done < count; done += BATCH_SIZE) {
    options.onProgress?.(done);
    const trials = source.take(Math.min(BATCH_SIZE, count - done));
    const images = trials.map(({ image }) => image);
    const columns: (Answer | Miss)[][] = [];
    for (const peer of peers) columns.push(await peer.stream(images, { timeoutMs }));
    trials.forEach((trial, i) =>
      ledger.judge(
        trial,
        peers.map(({ name }, k) => [name, columns[k][i]]),
      ),
    );
  }
  return {
    format: 1,
    seed,
    versions: { polyfactor: options.version, Node: process.versions.node, ...versions },
    groups: ledger.groups,
    unsupported: Object.fromEntries(source.unsupported),
    findings: ledger.findings,
    slowest: [...ledger.slowest.values()].sort((a, b) => b.ratio - a.ratio).slice(0, options.worst),
  };
}

/** Keeps the counts and the few inputs that are of interest, so that memory does not grow with the run. */
class Ledger {
  readonly groups: Record<string, GroupTally> = {};
  readonly findings: (Specimen & Objection)[] = [];
  /** By field. */
  readonly slowest = new Map<string, SlowInput>();

  constructor(private readonly answer: (trial: Trial) => Answer | Miss) {}

  judge(trial: Trial, theirs: Outcomes): void {
    const ours = this.answer(trial);
    for (const objection of objections(ours, theirs))
      this.findings.push({ ...objection, ...specimen(trial) });
    const tally = (this.groups[trial.group] ??= { inputs: 0, judged: 0, ms: 0 });
    tally.inputs++;
    const [fastest] = theirs
      .flatMap(([peer, outcome]) => (outcome.status === 'answered' ? [{ peer, peerMs: outcome.ms }] : []))
      .sort((a, b) => a.peerMs - b.peerMs);
    if (ours.status !== 'answered' || !fastest) return;
    tally.judged++;
    tally.ms += ours.ms;
    this.rank(trial, ours.ms, fastest);
  }

  /** A record is timed a second time, since the first may have waited for the compiler or the collector. */
  private rank(trial: Trial, firstMs: number, fastest: { peer: string; peerMs: number }): void {
    const unit = Math.max(fastest.peerMs, SHORTEST_PEER_MS);
    const record = this.slowest.get(trial.over)?.ratio ?? 1;
    if (firstMs / unit <= record) return;
    const again = this.answer(trial);
    const ms = Math.min(firstMs, again.status === 'answered' ? again.ms : Infinity);
    if (ms / unit > record)
      this.slowest.set(trial.over, { ...specimen(trial), ...fastest, ms, ratio: ms / unit });
  }
}

function specimen({ kind, over, f, seed }: Trial): Specimen {
  return { kind, over, variables: f.variables, seed, poly: f.toString() };
}
