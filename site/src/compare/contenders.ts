import type { Role, StrategyInfo } from 'polyfactor';
import { strategiesOf } from '../catalogue.js';
import { checkControl, type Control, textControl } from '../form/controls.js';
import { fill, h } from '../page/dom.js';

/** As in the command's flags, a word with `=` and no `:` is one more parameter of the strategy before it. */
export function selectionsIn(list: string): string[] {
  return list
    .split(/,(?![^,:]*=)/)
    .map((selection) => selection.trim())
    .filter(Boolean);
}

function describe({ description, parameters }: StrategyInfo): string {
  const defaults = Object.entries(parameters).map(
    ([key, parameter]) => `${key}=${String(parameter.default)}`,
  );
  return `${description}.${defaults.length > 0 ? ` Parameters: ${defaults.join(', ')}.` : ''}`;
}

/** The strategies to try in one role. Its value is their list, with commas between. */
export function contendersControl(role: Role, title: string, initial: string = ''): Control {
  const boxes = [
    ...strategiesOf(role).map((strategy) => checkControl(strategy.name, false, describe(strategy))),
    checkControl('auto', false, 'Whichever suits the input.'),
  ];
  const others = textControl('With parameters', { placeholder: 'NAME:key=value, NAME:key=value' });
  const chosen = h('span', { class: 'aside' });
  const element = h(
    'details',
    {},
    h('summary', {}, title, chosen),
    h('div', { class: 'grid roomy' }, ...boxes.map((box) => box.element), others.element),
  );
  const selections = (): string[] => [
    ...boxes.filter(({ input }) => input.checked).map(({ label }) => label),
    ...selectionsIn(others.get()),
  ];
  const summarize = (): void => void fill(chosen, selections().join(', '));
  const set = (value: string): void => {
    const given = selectionsIn(value);
    for (const { input, label } of boxes) input.checked = given.includes(label);
    others.set(given.filter((selection) => !boxes.some(({ label }) => label === selection)).join(', '));
    element.open = given.length > 0;
    summarize();
  };
  element.addEventListener('input', summarize);
  set(initial);
  return { element, get: () => selections().join(','), set };
}
