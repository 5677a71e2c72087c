import { areaY, dot, line, type Markish, plot, ruleY, text } from '@observablehq/plot';
import { type Child, hint } from '../page/dom.js';
import { counted } from '../page/wording.js';
import type { Step, Trace } from './trace.js';

const MOST_DOTS = 60;
const STEPS = { x: 'step', y: 'value', z: 'series' } as const;

/** The axes are those of the whole run, so that they stand still during a replay. */
function stepPlot(
  whole: readonly Step[],
  top: number,
  [x, y]: [string, string],
  width: number,
  marks: Markish[],
): Element {
  const [first, last] = [whole[0].step, whole[whole.length - 1].step];
  const wholeNumbers = (value: number): string => (Number.isInteger(value) ? String(value) : '');
  return plot({
    width,
    height: 200,
    marginLeft: 48,
    marginTop: 26,
    marginBottom: 36,
    style: { fontSize: '12px', fontFamily: 'inherit' },
    ariaLabel: `${y} at each ${x}`,
    x: {
      label: x,
      domain: [first - 0.5, last + 0.5],
      ticks: Math.min(last - first + 1, 6),
      tickFormat: wholeNumbers,
      tickSize: 0,
    },
    y: {
      label: y,
      domain: [0, 1.12 * top],
      grid: true,
      ticks: Math.min(top, 4),
      tickFormat: wholeNumbers,
      tickSize: 0,
    },
    marks: [ruleY([0], { strokeOpacity: 0.4 }), ...marks],
  });
}

function curve(steps: readonly Step[], colour: string): Markish[] {
  return [
    areaY(steps, { ...STEPS, fill: colour, fillOpacity: 0.12 }),
    line(steps, { ...STEPS, stroke: colour, strokeWidth: 2 }),
    steps.length <= MOST_DOTS ? dot(steps, { ...STEPS, fill: colour, r: 3.5 }) : null,
  ];
}

export function precisionPlot({ precision }: Trace, whole: Trace, width: number): Child[] {
  const last = precision.at(-1);
  if (!last) return [];
  const bounded = whole.precision.filter(({ bound }) => bound !== undefined);
  const bounds = bounded.flatMap((point) =>
    [-0.5, 0.5].map((shift) => ({ ...point, step: point.step + shift })),
  );
  const top = Math.max(...whole.precision.map(({ value, bound = 0 }) => Math.max(value, bound)));
  return [
    stepPlot(whole.precision, top, ['step', 'bits'], width, [
      line(bounds, { ...STEPS, y: 'bound', strokeDasharray: '5 4', strokeOpacity: 0.7 }),
      text(bounds.slice(0, 1), {
        x: 'step',
        y: 'bound',
        text: () => 'bound',
        textAnchor: 'start',
        dx: 4,
        dy: -9,
      }),
      ...curve(precision, 'var(--lifting)'),
    ]),
    hint(
      `${last.value} bits, at exponent ${last.exponent}. `,
      last.bound === undefined
        ? 'This lift reports no bound.'
        : `The bound of ${last.bound} bits is enough for any factor of up to half the degree.`,
    ),
  ];
}

export function latticePlot({ lattice }: Trace, whole: Trace, width: number): Child[] {
  const last = lattice.at(-1);
  if (!last) return [];
  const top = Math.max(1, ...whole.lattice.map(({ value }) => value));
  return [
    stepPlot(whole.lattice, top, ['reduction', 'dimension'], width, curve(lattice, 'var(--combining)')),
    hint(
      `Dimension ${last.value} after ${counted(last.step, 'reduction')}. The smaller it is, the fewer ways are left to combine the modular factors.`,
    ),
  ];
}
