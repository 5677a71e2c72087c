import { type Factorizer, type Polynomial, Random, tabulate } from '@polyfactor/core';
import { mean, median } from 'simple-statistics';
import { TermSource } from '../families/terms.js';
import type { Answer, Miss, StreamPeer } from '../peer.js';
import type { CaseReport, SuiteReport, Timing } from '../report.js';
import { disagreementOf, summarizeSuite } from '../suite-summary.js';
import { STREAM_FAMILIES, type StreamFamily } from './families.js';
import type { StreamTask } from './own-stream.js';

/** The first is the cold one. */
const BLOCKS = 4;
const BLOCK_SIZE = 200;

export interface StreamOptions {
  /** It reads the inputs. */
  readonly factorizer: Factorizer;
  /** Runs `answerStream` in a process that has done nothing else. */
  readonly inFreshProcess: (task: StreamTask) => (Answer | Miss)[];
  readonly peers: readonly StreamPeer[];
  readonly seed: number;
  readonly only?: RegExp;
  readonly timeoutMs: number;
  readonly onCase?: (line: number) => void;
}

/** The families whose ids match, with their places in the suite. */
export function selectStreams(only?: RegExp): (StreamFamily & { line: number })[] {
  return STREAM_FAMILIES.map((family, i) => ({ ...family, line: i + 1 })).filter(
    ({ id }) => !only || id.search(only) >= 0,
  );
}

/** Times each program on streams of distinct small inputs, with a fresh process for each stream. */
export async function benchmarkStreams(options: StreamOptions): Promise<SuiteReport> {
  const cases: CaseReport[] = [];
  for (const family of selectStreams(options.only)) {
    options.onCase?.(family.line);
    cases.push({ id: family.id, line: family.line, ...(await race(family, options)) });
  }
  const suite = { name: 'streams', malformed: [], skipped: STREAM_FAMILIES.length - cases.length };
  return { ...summarizeSuite(suite, cases), stream: { blocks: BLOCKS, blockSize: BLOCK_SIZE } };
}

/** Distinct polynomials, by their expanded text. A family in several variables has none in fewer than two. */
function draw(family: StreamFamily, { factorizer, seed }: StreamOptions): Map<string, Polynomial> {
  const over = factorizer.parseField(family.over);
  const source = new TermSource(over, new Random(seed), family.largest);
  const inputs = new Map<string, Polynomial>();
  while (inputs.size < BLOCKS * BLOCK_SIZE) {
    const f = factorizer.parse(family.draw(source), { over });
    if (!family.several || f.usedVariables().length > 1) inputs.set(f.toString(), f);
  }
  return inputs;
}

async function race(family: StreamFamily, options: StreamOptions): Promise<Omit<CaseReport, 'id' | 'line'>> {
  const { timeoutMs } = options;
  const inputs = draw(family, options);
  const texts = [...inputs.keys()];
  const ours = options.inFreshProcess({ over: family.over, texts, timeoutMs });
  const theirs: [string, (Answer | Miss)[]][] = [];
  for (const peer of options.peers.filter((peer) => peer.version() !== undefined))
    theirs.push([peer.name, await peer.stream([...inputs.values()], { timeoutMs, fine: true })]);

  const polyfactor = timing(ours);
  const peers = Object.fromEntries(theirs.map(([name, outcomes]) => [name, timing(outcomes)]));
  const medians = Object.values(peers).flatMap((t) => (t.status === 'timed' ? [t.medianMs] : []));
  const compared = polyfactor.status === 'timed' && medians.length > 0;
  return {
    polyfactor,
    peers,
    ratio: compared ? polyfactor.medianMs / Math.min(...medians) : undefined,
    disagreement: firstDisagreement(texts, [['polyfactor', ours], ...theirs]),
  };
}

/** One input without an answer leaves the stream without a time. */
function timing(outcomes: readonly (Answer | Miss)[]): Timing | Miss {
  const times: number[] = [];
  for (const outcome of outcomes) {
    if (outcome.status !== 'answered') return outcome;
    times.push(outcome.ms);
  }
  const [cold, ...warm] = tabulate(BLOCKS, (i) => mean(times.slice(i * BLOCK_SIZE, (i + 1) * BLOCK_SIZE)));
  return { status: 'timed', firstMs: cold, medianMs: median(warm), samples: warm.length };
}

function firstDisagreement(
  texts: readonly string[],
  columns: readonly (readonly [string, readonly (Answer | Miss)[]])[],
): string | undefined {
  for (const [i, text] of texts.entries()) {
    const found = disagreementOf(
      columns.flatMap(([name, outcomes]) => {
        const outcome = outcomes.at(i);
        return outcome?.status === 'answered' ? [[name, outcome.shape] as const] : [];
      }),
    );
    if (found) return `on ${text}, ${found}`;
  }
  return undefined;
}
