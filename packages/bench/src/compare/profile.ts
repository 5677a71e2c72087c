import { CHECK_STAGE, type EventBus, type RunEvent } from '@polyfactor/core';
import { listening, stageOf } from '../stages.js';
import { type Counted, countWork } from '../work/count.js';
import { type Lineup, nameIn } from './contenders.js';
import { countEvents } from './event-counts.js';

/** What one call did, apart from taking time. */
export interface Profile extends Omit<Counted<unknown>, 'result'> {
  readonly counts: Record<string, number>;
  /** For each stage, the strategies that ran it or a stage around it. */
  readonly strategies: ReadonlyMap<string, ReadonlySet<string>>;
}

export function profileOf(events: EventBus, call: () => unknown): Profile {
  const strategies = new Map<string, Set<string>>();
  const open: (string | undefined)[] = [];
  const listener = (event: RunEvent): void => {
    if (event.type !== 'stage:start') return void open.pop();
    open.push(event.strategy);
    if (event.stage === CHECK_STAGE) return;
    const names = strategies.get(stageOf(event)) ?? new Set();
    for (const name of open) if (name !== undefined) names.add(name);
    strategies.set(stageOf(event), names);
  };
  const { result, counts } = countEvents(events, () =>
    listening(events, ['stage:start', 'stage:end'], listener, () => countWork(call, events)),
  );
  return { work: result.work, stages: result.stages, counts, strategies };
}

/**
 * The stages that are not one and the same computation for all contenders: those within a strategy that the
 * contenders vary, and those whose strategies or work differ. If that is all or none, there is nothing to set apart.
 */
export function differingStages(
  contenders: readonly { lineup: Lineup; profile: Profile }[],
): string[] | undefined {
  const varied = new Set(
    contenders.flatMap(({ lineup }) =>
      Object.entries(lineup)
        .filter(([role, selection]) =>
          contenders.some((other) => Reflect.get(other.lineup, role) !== selection),
        )
        .map(([, selection]) => nameIn(selection)),
    ),
  );
  const profiles = contenders.map(({ profile }) => profile);
  const stages = [...new Set(profiles.flatMap(({ strategies }) => [...strategies.keys()]))];
  const differing = stages.filter((stage) => {
    const names = profiles.map(({ strategies }) => [...(strategies.get(stage) ?? [])]);
    const traces = profiles.map((profile, i) => JSON.stringify([names[i], profile.stages[stage]]));
    return new Set(traces).size > 1 || names.flat().some((name) => varied.has(name));
  });
  return differing.length > 0 && differing.length < stages.length ? differing : undefined;
}
