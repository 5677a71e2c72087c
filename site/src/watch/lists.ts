// The parts of a run that are drawn as lists: its primes, its factors, and its other events.
import { type Child, h, hint } from '../page/dom.js';
import { clipped, counted, duration } from '../page/wording.js';
import type { Capped, Finding, PrimeRow, Trace } from './trace.js';

const MOST_BLOCKS = 64;
const LONGEST_PATTERN = 80;

function more({ items, total }: Capped<unknown>): Child {
  return total > items.length && hint(`And ${(total - items.length).toLocaleString('en')} more.`);
}

function tally(degrees: readonly number[]): [degree: number, count: number][] {
  const counts = new Map<number, number>();
  for (const degree of degrees) counts.set(degree, (counts.get(degree) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b);
}

/** A block for each modular factor, as wide as its degree. Of many factors, those of one degree share a block. */
function pattern(degrees: readonly number[]): HTMLElement {
  const widths =
    degrees.length > MOST_BLOCKS ? tally(degrees).map(([degree, count]) => degree * count) : degrees;
  return h('span', { class: 'pattern' }, ...widths.map((width) => h('i', { style: `flex-grow:${width}` })));
}

function primeItem({ prime, degrees = [], chosenAt = Infinity, within }: PrimeRow, now: number): HTMLElement {
  const powers = tally(degrees).map(([degree, count]) => (count > 1 ? `${count}×${degree}` : degree));
  const remarks = [
    `${counted(degrees.length, 'factor')}: ${clipped(powers.join(' + '), LONGEST_PATTERN)}`,
    ...(within ? [`for ${within}`] : []),
    ...(chosenAt <= now ? ['chosen'] : []),
  ];
  return h(
    'li',
    { class: chosenAt <= now && 'chosen' },
    h('b', {}, String(prime)),
    pattern(degrees),
    h('small', {}, remarks.join(', ')),
  );
}

export function primeList({ primes, now }: Trace): Child[] {
  if (primes.total === 0) return [];
  const unusable = primes.items.filter(({ degrees }) => !degrees).map(({ prime }) => prime);
  return [
    h(
      'ul',
      { class: 'primes' },
      ...primes.items.filter(({ degrees }) => degrees).map((row) => primeItem(row, now)),
    ),
    unusable.length > 0 && hint(`Passed over: ${unusable.join(', ')}.`),
    more(primes),
  ];
}

function findingItem({
  degree,
  isIrreducible,
  stage,
  modularFactors,
  precision,
  within,
}: Finding): HTMLElement {
  const remarks = [
    !isIrreducible && 'may split further',
    modularFactors && `from ${counted(modularFactors, 'modular factor')}`,
    precision && `at exponent ${precision}`,
    stage !== 'factor' && `in ${stage}`,
    within && `of a smaller problem, for ${within}`,
  ];
  return h(
    'li',
    { class: within && 'nested' },
    h('b', {}, `Degree ${degree}`),
    ' ',
    h('small', {}, remarks.filter(Boolean).join(', ')),
  );
}

export function findingList({ findings }: Trace): Child[] {
  return findings.total === 0
    ? []
    : [h('ol', { class: 'findings' }, ...findings.items.map(findingItem)), more(findings)];
}

export function noteList({ notes }: Trace): Child[] {
  const items = notes.items.map(({ at, type, text }) =>
    h('li', {}, h('small', {}, duration(at)), ' ', h('code', {}, type), ` ${text}`),
  );
  return notes.total === 0 ? [] : [h('ol', { class: 'notes' }, ...items), more(notes)];
}
