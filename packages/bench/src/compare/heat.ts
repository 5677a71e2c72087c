// All the contenders on one input: the answers and counts, then the warm-up, then the samples.
import { type Polynomial, Random } from '@polyfactor/core';
import { sumSimple } from 'simple-statistics';
import { formatShape, shapeOf } from '../shape.js';
import type { ComparedInput } from './comparison.js';
import type { Contender } from './contenders.js';
import { type Arena, Entrant } from './entrant.js';
import { type CompareInput, nameOf } from './options.js';
import { differingStages } from './profile.js';
import { sampleAndJudge } from './statistics/sampling.js';
import { rehearseFor, settle } from './statistics/warm-up.js';

/** A call this long is its own warm-up: the engine optimizes what is hot early in it. */
const LONG_CALL_MS = 1000;
/** No batch is made longer than this many of the shortest samples. */
const LONGEST_BATCH = 16;
/** In less time than this, one interruption would pass for a busy machine. */
const LEAST_WATCHED_MS = 50;

const now = (): number => performance.now();

/** Returns whether the times settled, if that was waited for. */
function warmUp(entrants: readonly Entrant[], { protocol }: Arena): boolean | undefined {
  const { warmUpMs, settleMs } = protocol;
  if (settleMs !== undefined)
    return settle(
      entrants.filter(({ callMs }) => callMs < LONG_CALL_MS),
      settleMs,
      now,
    );
  for (const entrant of entrants) {
    const leftMs = warmUpMs - (entrant.callMs < LONG_CALL_MS ? 0 : entrant.callMs);
    if (leftMs > 0) entrant.callMs = rehearseFor(entrant, leftMs, now);
  }
  return undefined;
}

/** The first call of a batch finds the caches cold, so contenders of like speed get batches of one size. */
function chooseBatches(entrants: readonly Entrant[], shortestMs: number): void {
  const callsIn = (ms: number, callMs: number): number => Math.ceil(ms / Math.max(callMs, shortestMs / 1000));
  const calls = callsIn(shortestMs, Math.min(...entrants.map(({ callMs }) => callMs)));
  for (const entrant of entrants)
    entrant.callsPerSample = Math.min(calls, callsIn(LONGEST_BATCH * shortestMs, entrant.callMs));
}

function waitingShare(entrants: readonly Entrant[]): number | undefined {
  const clockMs = sumSimple(entrants.map(({ spent }) => spent.clockMs));
  const waitedMs = sumSimple(entrants.map(({ spent }) => spent.waitedMs));
  return clockMs < LEAST_WATCHED_MS ? undefined : Math.min(1, Math.max(0, waitedMs / clockMs));
}

export function runHeat(input: CompareInput, contenders: readonly Contender[], arena: Arena): ComparedInput {
  const { host, factorizer, protocol } = arena;
  const { over, variables, series, size } = input;
  const read = (): Polynomial =>
    factorizer.parse(input.poly, { over, variables, timeoutMs: protocol.timeoutMs });
  const entrants = contenders.map(({ strategies }) => new Entrant(arena, strategies, read));
  const lasting = (): Entrant[] => entrants.filter(({ lasts }) => lasts);

  for (const entrant of entrants) entrant.begin();
  const profiled = lasting().flatMap(({ lineup, profile }) => (profile ? [{ lineup, profile }] : []));
  const differing = profiled.length === lasting().length ? differingStages(profiled) : undefined;
  for (const entrant of entrants) entrant.differingStages = differing;

  const settled = warmUp(lasting(), arena);
  const isCoarse = host.tickMs !== undefined;
  // Without a warm-up, the only time so far is that of one cold call.
  if (isCoarse)
    for (const entrant of lasting()) if (entrant.callMs < host.shortestSampleMs) entrant.rehearse();
  if (isCoarse || protocol.budgetMs !== undefined) chooseBatches(lasting(), host.shortestSampleMs);
  const { rounds, stop, judgements } = sampleAndJudge(lasting(), protocol, new Random(protocol.seed));
  const waiting = host.waitedMs && waitingShare(lasting());
  return {
    id: nameOf(input),
    over,
    series,
    size,
    results: entrants.map((entrant) => ({ ...entrant.result(), ...judgements.get(entrant) })),
    differingStages: differing,
    sampling: judgements.size > 0 ? { rounds, stop, settled, waiting } : undefined,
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
