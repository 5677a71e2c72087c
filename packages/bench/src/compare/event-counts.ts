import { CHECK_STAGE, type EventBus, type RunEvent } from '@polyfactor/core';
import { listening } from '../stages.js';
import { WORK_COLUMNS } from '../work/work.js';
import { FIXED_COLUMNS } from './columns.js';

const TALLIES = [
  'primes tried',
  'prime',
  'modular factors',
  'steps',
  'bits lifted',
  'subsets',
  'trailing tests',
  'divisions',
  'reductions',
  'swaps',
  'found early',
  'points tried',
  'restarts',
] as const;

type Tally = (typeof TALLIES)[number];

/** Events that only describe the run. Any other that has no tally is counted under its type. */
const DESCRIPTIVE: ReadonlySet<string> = new Set<RunEvent['type']>([
  'stage:start',
  'stage:end',
  'variable:lifted',
  'degree:reached',
  'factors:estimated',
  'detection:stopped',
  'norm:factored',
  'divisor:found',
]);

/** A plugin's name for a column, marked if one of ours has it, or might have it for some stage. */
function columnFor(name: string): string {
  const isTaken =
    [...TALLIES, ...FIXED_COLUMNS].includes(name) ||
    / (ms|\(plugin\))$/.test(name) ||
    WORK_COLUMNS.some(([, work]) => name.startsWith(`${work} in `));
  return isTaken ? `${name} (plugin)` : name;
}

/**
 * The figures that the papers tabulate, and the plugins' own counters and events.
 * The prime and its factors are those of the first lift.
 */
export function countEvents<T>(
  events: EventBus,
  call: () => T,
): { result: T; counts: Record<string, number> } {
  const counts = new Map<string, number>();
  const increase = (key: string, amount: number): void =>
    void counts.set(key, (counts.get(key) ?? 0) + amount);
  const add = (key: Tally, amount: number = 1): void => increase(key, amount);
  const first = (key: Tally, value: number): void => void counts.set(key, counts.get(key) ?? value);
  const most = (key: Tally, value: number): void =>
    void counts.set(key, Math.max(counts.get(key) ?? 0, value));
  const listener = (event: RunEvent): void => {
    if (event.stage === CHECK_STAGE || DESCRIPTIVE.has(event.type)) return;
    if (event.type === 'prime:tried') add('primes tried');
    else if (event.type === 'prime:chosen') {
      first('prime', event.prime);
      first('modular factors', event.degrees.length);
    } else if (event.type === 'precision:reached') {
      add('steps', event.steps);
      most('bits lifted', event.bits);
    } else if (event.type === 'subsets:tested') {
      add('subsets', event.subsets);
      add('trailing tests', event.trailingTests);
      add('divisions', event.divisions);
    } else if (event.type === 'lattice:reduced') {
      add('reductions');
      add('swaps', event.swaps);
    } else if (event.type === 'factor:found') {
      if (event.stage === 'factor-testing') add('found early');
    } else if (event.type === 'point:tried') add('points tried');
    else if (event.type === 'restart') add('restarts');
    else if (event.type === 'count') increase(columnFor(event.name), event.amount);
    else increase(columnFor(String(event.type)), 1);
  };
  const result = listening(events, ['*'], listener, call);
  // A plugin may send one of our events with fields missing, and JSON has no NaN.
  return { result, counts: Object.fromEntries([...counts].filter(([, count]) => Number.isFinite(count))) };
}
