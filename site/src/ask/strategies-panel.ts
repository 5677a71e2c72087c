import { CATALOGUE, strategiesOf } from '../catalogue.js';
import { choiceControl } from '../form/choice.js';
import type { Control } from '../form/controls.js';
import { button, fill, h, hint } from '../page/dom.js';
import { titleOf } from '../page/wording.js';

const AUTO = { name: '', text: 'auto', parameters: {} };

/** A strategy for each role. Its heading lists those that are named, so that none is at work unseen. */
export class StrategiesPanel {
  readonly element: HTMLElement;
  readonly controls: Readonly<Record<string, Control>>;
  private readonly named = h('span', { class: 'aside' });

  constructor() {
    const pickers = CATALOGUE.roles.map((role) => {
      const picker = choiceControl(titleOf(role), [AUTO, ...strategiesOf(role)]);
      const set = (value: string): void => {
        picker.set(value === 'auto' ? '' : value);
        this.summarize();
      };
      return [role, { ...picker, set }] as const;
    });
    this.controls = Object.fromEntries(pickers);
    const reset = button('Set all to auto', () => {
      this.reset();
      this.element.dispatchEvent(new Event('change', { bubbles: true }));
    });
    this.element = h(
      'details',
      {},
      h('summary', {}, 'Strategies', this.named),
      hint(
        'A named strategy serves wherever it can, and auto elsewhere. ',
        h('a', { href: 'manual/strategies.html' }, 'What each one does'),
      ),
      h('div', { class: 'roles' }, ...pickers.map(([, { element }]) => element)),
      reset,
    );
    this.element.addEventListener('change', () => this.summarize());
  }

  /** By role, without those that are left to `auto`. */
  chosen(): Record<string, string> {
    const all = Object.entries(this.controls).map(([role, control]) => [role, control.get()] as const);
    return Object.fromEntries(all.filter(([, selection]) => selection !== ''));
  }

  reset(): void {
    for (const control of Object.values(this.controls)) control.set('');
  }

  private summarize(): void {
    fill(this.named, Object.values(this.chosen()).map(nameIn).join(', ') || 'auto');
  }
}

/** The name in `NAME:key=value`. */
export function nameIn(selection: string): string {
  return selection.split(':')[0];
}
