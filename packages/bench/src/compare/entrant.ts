import type { Factorization, Factorizer, FactorOptions, Polynomial } from '@polyfactor/core';
import { median, quantile } from 'simple-statistics';
import { missFrom } from '../own-timing.js';
import type { Miss } from '../peer.js';
import type { Comparison, Measurement } from './comparison.js';
import { type Lineup, neverRan } from './contenders.js';
import { countEvents, type StageTimes, timeStages } from './observer.js';
import { withinTimeLimit } from './time-limit.js';

/** One contender on one input. After its first miss it does no more. */
export class Entrant {
  answer?: Factorization;
  private miss?: Miss;
  private counts: Record<string, number> = {};
  private readonly samples: StageTimes[] = [];
  private readonly options: FactorOptions;

  /** @param read parses the input afresh, so that nothing cached on it or its ring is carried between calls */
  constructor(
    private readonly factorizer: Factorizer,
    private readonly lineup: Lineup,
    private readonly read: () => Polynomial,
    private readonly protocol: Comparison['protocol'],
  ) {
    const { seed, timeoutMs, shortcuts } = protocol;
    this.options = { ...lineup, seed, timeoutMs, shortcuts };
  }

  /** The first call gives the answer and the counts, and is the one in which a plugin is fully checked. */
  warmUp(): void {
    const end = performance.now() + this.protocol.warmUpMs;
    this.attempt((f) => {
      const call = (): Factorization =>
        withinTimeLimit(this.protocol.timeoutMs, () => this.factorizer.factor(f, this.options));
      ({ result: this.answer, counts: this.counts } = countEvents(this.factorizer.events, call));
    });
    while (!this.miss && performance.now() < end) this.attempt((f) => this.timed(f));
  }

  repeat(): void {
    this.attempt((f) => this.samples.push(this.timed(f)));
  }

  result(): Measurement | Miss {
    if (this.miss) return this.miss;
    const samplesMs = this.samples.map(({ totalMs }) => totalMs);
    const stageMedian = (stage: string): number =>
      median(this.samples.map(({ stagesMs }) => stagesMs.get(stage) ?? 0));
    return {
      status: 'timed',
      samplesMs,
      medianMs: median(samplesMs),
      spreadMs: [quantile(samplesMs, 0.25), quantile(samplesMs, 0.75)],
      stagesMs: Object.fromEntries(
        [...this.samples[0].stagesMs.keys()].map((stage) => [stage, stageMedian(stage)]),
      ),
      counts: this.counts,
      neverRan: neverRan(this.lineup, this.answer?.strategies ?? {}),
    };
  }

  private timed(f: Polynomial): StageTimes {
    const options = { ...this.options, trustPlugins: true };
    return timeStages(this.factorizer.events, (timer) =>
      withinTimeLimit(this.protocol.timeoutMs, () => timer(() => this.factorizer.factor(f, options))),
    );
  }

  private attempt(body: (f: Polynomial) => unknown): void {
    try {
      if (!this.miss) body(this.read());
    } catch (error) {
      this.miss = missFrom(error);
    }
  }
}
