import { CHECK_STAGE, type EventBus, type RunEvent } from '@polyfactor/core';

/** Runs `body` with a listener for the whole of it. */
function listening<T>(
  events: EventBus,
  types: readonly ('*' | RunEvent['type'])[],
  listener: (event: RunEvent) => void,
  body: () => T,
): T {
  for (const type of types) events.on(type, listener);
  try {
    return body();
  } finally {
    for (const type of types) events.off(type, listener);
  }
}

export interface StageTimes {
  readonly totalMs: number;
  readonly stagesMs: ReadonlyMap<string, number>;
}

/**
 * The time of a call, and of each stage apart from those within it. The checks on plugins are left out.
 * @param body hands the call to its argument. What it does around that, such as setting a watchdog, is not timed.
 */
export function timeStages(
  events: EventBus,
  body: (timer: (call: () => unknown) => void) => void,
): StageTimes {
  const stagesMs = new Map<string, number>();
  const open = ['other'];
  let last = 0;
  const charge = (): void => {
    const [stage, now] = [open[open.length - 1], performance.now()];
    if (stage !== CHECK_STAGE) stagesMs.set(stage, (stagesMs.get(stage) ?? 0) + now - last);
    last = now;
  };
  const listener = ({ type, stage }: RunEvent): void => {
    charge();
    if (type === 'stage:start') open.push(stage === 'factor' ? 'other' : stage);
    else open.pop();
  };
  const timer = (call: () => unknown): void => {
    last = performance.now();
    call();
    charge();
  };
  listening(events, ['stage:start', 'stage:end'], listener, () => body(timer));
  return { totalMs: [...stagesMs.values()].reduce((a, b) => a + b), stagesMs };
}

/** The figures that the papers tabulate. The prime and its factors are those of the first lift. */
export function countEvents<T>(
  events: EventBus,
  call: () => T,
): { result: T; counts: Record<string, number> } {
  const counts: Record<string, number> = {};
  const add = (key: string, amount: number = 1): void => void (counts[key] = (counts[key] ?? 0) + amount);
  const most = (key: string, value: number): void => void (counts[key] = Math.max(counts[key] ?? 0, value));
  const listener = (event: RunEvent): void => {
    if (event.type === 'prime:tried') add('primes tried');
    else if (event.type === 'prime:chosen') {
      counts.prime ??= event.prime;
      counts['modular factors'] ??= event.degrees.length;
    } else if (event.type === 'precision:reached') {
      add('lifts');
      most('bits lifted', event.bits);
    } else if (event.type === 'subsets:tested') {
      add('subsets', event.subsets);
      add('trailing tests', event.trailingTests);
      add('divisions', event.divisions);
    } else if (event.type === 'lattice:reduced') {
      add('reductions');
      add('swaps', event.swaps);
    } else if (event.type === 'factor:found' && event.stage === 'factor-testing') add('found early');
    else if (event.type === 'point:tried') add('points tried');
    else if (event.type === 'restart') add('restarts');
  };
  return { result: listening(events, ['*'], listener, call), counts };
}
