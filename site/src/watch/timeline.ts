import { h } from '../page/dom.js';
import { duration } from '../page/wording.js';
import type { StageRow, Trace } from './trace.js';

const DEEPEST_INDENT = 5;

/** The colour of a stage says what kind of work it is. */
const KINDS = [
  ['modular', /prime|modular|image|pattern/],
  ['lifting', /lift|recovery|interpolation/],
  ['combining', /recomb|detection|testing|search|gcd/],
] as const;

function rowOf(row: StageRow, now: number, length: number): HTMLElement {
  const { stage, strategy, depth, calls, ms, since, spans } = row;
  const share = (time: number): string => `${(100 * time) / length}%`;
  const bars = spans.map(({ at, end = now }) =>
    h('i', { style: `left:${share(at)};width:${share(Math.min(end, now) - at)}` }),
  );
  const kind = KINDS.find(([, pattern]) => pattern.test(stage))?.[0];
  const total = duration(ms + Math.max(0, now - (since ?? now))) + (calls > 1 ? ` ×${calls}` : '');
  return h(
    'li',
    { class: spans.length === 0 && 'ahead' },
    h(
      'span',
      { class: 'stage', style: `--depth:${Math.min(depth, DEEPEST_INDENT)}` },
      stage,
      ' ',
      h('small', {}, strategy),
    ),
    h('span', { class: `track ${kind ?? ''}` }, ...bars),
    h('span', { class: 'total' }, total),
  );
}

/** @param length the time that the whole width stands for */
export function timeline({ stages, now }: Trace, length: number): HTMLElement {
  return h('ol', { class: 'timeline' }, ...stages.map((row) => rowOf(row, now, length || 1)));
}
