import {
  type Factorization,
  type Factorizer,
  type FactorOptions,
  type Polynomial,
  tabulate,
} from '@polyfactor/core';
import { median, quantile, sumSimple } from 'simple-statistics';
import { missFrom } from '../own-timing.js';
import type { Miss } from '../peer.js';
import { followStages, NO_STAGE } from '../stages.js';
import type { Comparison, Measurement } from './comparison.js';
import { type Lineup, neverRan } from './contenders.js';
import { countEvents } from './event-counts.js';
import type { Host } from './host.js';
import { type Profile, profileOf } from './profile.js';
import type { Sampled } from './statistics/sampling.js';
import type { Times } from './statistics/verdicts.js';
import type { Warmed } from './statistics/warm-up.js';

/** The counting build is slower, so its call gets this many time limits. */
const COUNTING_ALLOWANCE = 4;
/** On a coarse clock, a rehearsal takes enough calls to last this many ticks. */
const TICKS_PER_REHEARSAL = 10;

/** What all the entrants of a comparison share. */
export interface Arena {
  readonly host: Host;
  readonly factorizer: Factorizer;
  readonly protocol: Comparison['protocol'];
}

/** Milliseconds in each stage, apart from the stages within it and the checks on plugins. */
type StageTimes = Map<string, number>;

/** One contender on one input. After its first miss it does no more. */
export class Entrant implements Sampled, Warmed {
  answer?: Factorization;
  profile?: Profile;
  /** The time of the latest call. */
  callMs = 0;
  callsPerSample = 1;
  differingStages?: readonly string[];
  /** While it was sampled: the time on the clock, and the part of it in which it waited for a processor. */
  readonly spent = { clockMs: 0, waitedMs: 0 };

  private miss?: Miss;
  private callsPerRehearsal = 1;
  private counts: Record<string, number> = {};
  private readonly samples: StageTimes[] = [];
  private readonly options: FactorOptions;

  /** @param read parses the input afresh, so that nothing cached on it or its ring is carried between calls */
  constructor(
    private readonly arena: Arena,
    readonly lineup: Lineup,
    private readonly read: () => Polynomial,
  ) {
    const { seed, timeoutMs, shortcuts, arithmetic } = arena.protocol;
    this.options = { ...lineup, seed, timeoutMs, shortcuts, arithmetic };
  }

  /** The first call gives the answer, and is the one in which a plugin is fully checked. The second is counted. */
  begin(): void {
    const { host, factorizer, protocol } = this.arena;
    this.attempt(() => {
      const [f, start] = [this.read(), performance.now()];
      ({ result: this.answer, counts: this.counts } = countEvents(factorizer.events, () =>
        host.withinTimeLimit(protocol.timeoutMs, () => factorizer.factor(f, this.options)),
      ));
      this.callMs = performance.now() - start;
    });
    this.attempt(() => {
      const [f, timeoutMs] = [this.read(), COUNTING_ALLOWANCE * protocol.timeoutMs];
      const call = (): unknown => factorizer.factor(f, { ...this.options, timeoutMs, trustPlugins: true });
      try {
        this.profile = profileOf(factorizer.events, () => host.withinTimeLimit(timeoutMs, call));
      } catch (error) {
        // It can still be timed.
        if (missFrom(error).status !== 'timeout') throw error;
      }
    });
  }

  rehearse(): number | undefined {
    const leastMs = TICKS_PER_REHEARSAL * (this.arena.host.tickMs ?? 0);
    this.attempt(() => {
      this.timeCalls(this.callsPerRehearsal);
      while (this.callMs * this.callsPerRehearsal < leastMs) this.timeCalls((this.callsPerRehearsal *= 2));
    });
    return this.miss ? undefined : this.callMs;
  }

  sample(): void {
    this.attempt(() => this.samples.push(this.timeCalls(this.callsPerSample, this.spent)));
  }

  get lasts(): boolean {
    return !this.miss;
  }

  get times(): Times | undefined {
    if (this.miss) return undefined;
    const { samples, differingStages } = this;
    const samplesMs = samples.map((stages) => sumSimple([...stages.values()]));
    if (!differingStages) return { samplesMs };
    const differingMs = samples.map((stages) =>
      sumSimple(differingStages.map((name) => stages.get(name) ?? 0)),
    );
    return { samplesMs, differingMs };
  }

  result(): Measurement | Miss {
    if (this.miss) return this.miss;
    const { profile, samples, times } = this;
    const samplesMs = [...(times?.samplesMs ?? [])];
    const stageMedian = (stage: string): number => median(samples.map((stages) => stages.get(stage) ?? 0));
    return {
      status: 'timed',
      samplesMs,
      ...times,
      callsPerSample: this.callsPerSample,
      medianMs: median(samplesMs),
      spreadMs: [quantile(samplesMs, 0.25), quantile(samplesMs, 0.75)],
      stagesMs: Object.fromEntries([...samples[0].keys()].map((stage) => [stage, stageMedian(stage)])),
      counts: profile?.counts ?? this.counts,
      ...(profile && { work: profile.work, stagesWork: profile.stages }),
      neverRan: neverRan(this.lineup, this.answer?.strategies ?? {}),
    };
  }

  /** The mean over some calls. What lies around them, such as parsing and setting a watchdog, is not timed. */
  private timeCalls(calls: number, spent: Entrant['spent'] = { clockMs: 0, waitedMs: 0 }): StageTimes {
    const { host, factorizer, protocol } = this.arena;
    const [inputs, options] = [tabulate(calls, this.read), { ...this.options, trustPlugins: true }];
    const stages: StageTimes = new Map();
    let last = 0;
    const charge = (stage: string | undefined): void => {
      const now = performance.now();
      if (stage !== undefined) stages.set(stage, (stages.get(stage) ?? 0) + (now - last) / calls);
      last = now;
    };
    const batch = (): void => {
      spent.waitedMs -= host.waitedMs?.() ?? 0;
      spent.clockMs -= last = performance.now();
      for (const f of inputs) factorizer.factor(f, options);
      charge(NO_STAGE);
      spent.clockMs += last;
      spent.waitedMs += host.waitedMs?.() ?? 0;
    };
    followStages(factorizer.events, charge, () => host.withinTimeLimit(calls * protocol.timeoutMs, batch));
    this.callMs = sumSimple([...stages.values()]);
    return stages;
  }

  private attempt(body: () => unknown): void {
    try {
      if (!this.miss) body();
    } catch (error) {
      this.miss = missFrom(error);
    }
  }
}
