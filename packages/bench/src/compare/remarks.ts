// What a comparison says in words.
import { describeHardware } from '../hardware.js';
import type { ComparedInput, Comparison } from './comparison.js';
import { type Entry, timedOf } from './entries.js';
import type { Estimate } from './statistics/intervals.js';
import { MARGINS } from './statistics/verdicts.js';
import type { Standing, Summary } from './summary.js';

/** A machine is busy if the process waited for a processor for this share of the time. */
const BUSY = 0.1;

export function isBusy({ sampling }: ComparedInput): boolean {
  return (sampling?.waiting ?? 0) > BUSY;
}

export function intervalText(estimate: Estimate | undefined): string {
  const bounds = estimate?.interval?.map((bound) => bound.toFixed(2).replace('-', '−'));
  return bounds?.join(bounds[0].startsWith('−') ? ' to ' : '–') ?? '';
}

/** As `1.52 (1.40–1.64)`. */
export function estimateText(estimate: Estimate | undefined): string {
  if (!estimate) return '';
  return estimate.value.toFixed(2) + (estimate.interval ? ` (${intervalText(estimate)})` : '');
}

export function remarkOn({ result }: Entry): string {
  if (result.status !== 'timed') return `${result.status}: ${result.reason}`;
  return result.neverRan.length > 0 ? `${result.neverRan.join(' and ')} never ran` : '';
}

function listOf(names: Iterable<string>): string {
  return new Intl.ListFormat('en-GB').format(names);
}

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

function onInputs(count: number, all: number): string {
  if (all === 1) return '';
  return count === all ? ` on ${all === 2 ? 'both' : `all ${all}`} inputs` : ` on ${count} of ${all} inputs`;
}

/** Reasons to doubt a comparison's times: a busy machine, and too few samples. */
export function warningsOf({ inputs, contenders }: Comparison): string[] {
  const busy = inputs.filter(isBusy);
  const waiting = Math.max(...busy.map(({ sampling }) => sampling?.waiting ?? 0));
  const isShort = inputs.some(({ results }) =>
    results.map(timedOf).some((timed) => timed && timed.samplesMs.length < 3),
  );
  return [
    ...(busy.length > 0
      ? [
          `The machine was busy${onInputs(busy.length, inputs.length)}: calls waited for a processor up to ${percent(waiting)} of the time. Times are too high and intervals wide; counts are not affected.`,
        ]
      : []),
    ...(isShort && contenders.length > 1
      ? ['Fewer than 3 rounds give no interval, so nothing can be found slower.']
      : []),
  ];
}

function sentenceOn(standing: Standing, leader: Standing, inputs: number): string {
  const { label, slower, missed, ratio, differingRatio, wordProductsRatio } = standing;
  const outcomes = [
    ...(slower > 0 ? [`is slower${onInputs(slower, inputs)}`] : []),
    ...(missed > 0 ? [`has no time${onInputs(missed, inputs)}`] : []),
  ];
  const outcome = outcomes.join(' and ') || (inputs === 1 ? 'is tied' : 'is never shown slower');
  if (!ratio) return `${label} ${outcome}.`;
  const work =
    wordProductsRatio === undefined ? '' : ` and ${wordProductsRatio.toFixed(2)} times the word products`;
  const within = differingRatio ? `; ${estimateText(differingRatio)} times the time where they differ` : '';
  return `${label} ${outcome}, with ${estimateText(ratio)} times the time${work} of ${leader.label}${within}.`;
}

/** A headline, and then a sentence on each contender but the leader. */
export function conclusionOf({ inputs }: Comparison, { overall }: Summary): string[] {
  if (inputs.some(({ disagreement }) => disagreement))
    return ['The answers disagree, so the times decide nothing.'];
  const leader = overall.find(({ leads }) => leads);
  if (!leader) return ['No contender finished.'];
  const others = overall.filter((standing) => standing !== leader);
  if (others.length === 0) return [`${leader.label} is the only contender.`];
  const losses = ({ slower, missed }: Standing): number => slower + missed;
  const level = overall.filter((standing) => losses(standing) === losses(leader)).map(({ label }) => label);
  const where = onInputs(inputs.length - losses(leader), inputs.length);
  const headline = (): string => {
    if (overall.every((standing) => losses(standing) === 0)) return 'No difference that matters was shown.';
    if (level.length > 1)
      return `${listOf(level)} are ${losses(leader) > 0 ? 'each best or tied' : 'tied for fastest'}${where}.`;
    const isAlone = others.every((standing) => losses(standing) === inputs.length);
    return `${leader.label} is ${isAlone ? 'fastest' : 'best or tied'}${where}.`;
  };
  const idle = new Set(
    inputs.flatMap(({ results }) => results.flatMap((result) => timedOf(result)?.neverRan ?? [])),
  );
  return [
    headline(),
    ...others.map((standing) => sentenceOn(standing, leader, inputs.length)),
    ...(idle.size > 0 ? [`${listOf(idle)} never ran${inputs.length > 1 ? ' on some inputs' : ''}.`] : []),
  ];
}

/** How the verdicts are to be read. */
export function ruleOf({ inputs }: Comparison): string {
  const stages = [...new Set(inputs.flatMap(({ differingStages = [] }) => differingStages))];
  const within = `, or above ${MARGINS.differingRatio} in the stages where the contenders differ (${stages.join(', ')})`;
  return `"slower" means an interval wholly above ${MARGINS.ratio}${stages.length > 0 ? within : ''}. An input's intervals hold together with 95% confidence.`;
}

function protocolText({ protocol, inputs }: Comparison): string {
  const { repetitions, budgetMs, warmUpMs, settleMs, timeoutMs } = protocol;
  const samplings = inputs.flatMap(({ sampling }) => sampling ?? []);
  const on = (count: number): string => onInputs(count, inputs.length);
  const spent = samplings.filter(({ stop }) => stop === 'budget').length;
  const unsettled = samplings.filter(({ settled }) => settled === false).length;
  const rounds =
    budgetMs === undefined
      ? `${repetitions} interleaved repetitions`
      : `Interleaved rounds until the intervals were tight${spent > 0 ? ` or,${on(spent) || ' here'}, the budget of ${budgetMs / 1000} s was spent` : ''},`;
  const warmUp =
    settleMs === undefined
      ? `${warmUpMs} ms of warm-up`
      : `a warm-up until the times settled${unsettled > 0 ? ` or,${on(unsettled) || ' here'}, for ${settleMs / 1000} s` : ''}`;
  return `${rounds} after ${warmUp}, at most ${timeoutMs / 1000} s a call`;
}

export function conditionsOf(comparison: Comparison): string[] {
  const { protocol, versions, hardware, contenders } = comparison;
  const shared = Object.entries(contenders.at(0)?.strategies ?? {})
    .filter(([role, name]) => contenders.every(({ strategies }) => strategies[role] === name))
    .map(([role, name]) => `${role} ${name}`);
  const settings = [
    `seed ${protocol.seed}`,
    ...shared,
    ...(protocol.shortcuts === false ? ['no shortcuts'] : []),
    ...(protocol.arithmetic ? [`${protocol.arithmetic} arithmetic`] : []),
  ];
  return [
    `${protocolText(comparison)}; ${settings.join(', ')}`,
    [...Object.entries(versions).map((pair) => pair.join(' ')), describeHardware(hardware)].join(', '),
  ];
}
