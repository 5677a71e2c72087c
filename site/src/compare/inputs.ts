import { CATALOGUE } from '../catalogue.js';
import { type Choice, choiceControl } from '../form/choice.js';
import {
  type Control,
  grid,
  linesControl,
  numberIn,
  optionsOf,
  selectControl,
  textControl,
} from '../form/controls.js';
import { fill, h } from '../page/dom.js';
import type { Plan } from '../worker/messages.js';

const CHOICES: readonly Choice[] = [
  ...Object.entries(CATALOGUE.families).map(([name, family]) => ({ name, ...family })),
  { name: '', text: 'none: my own inputs', parameters: {} },
];

/** What a comparison runs on: members of a family, or the visitor's polynomials. */
export class InputsForm {
  readonly element: HTMLElement;
  readonly controls: Readonly<Record<string, Control>>;
  private readonly family = choiceControl('Family', CHOICES);
  private readonly sweep = selectControl('Sweep', [], 'The parameter that varies.');
  private readonly sizes = textControl('Sizes', {
    value: '75, 150, 300, 600',
    description: 'The values that it takes.',
  });
  private readonly draws = textControl('Draws', { placeholder: '1', description: 'Inputs of each size.' });
  private readonly over = textControl('Field', { placeholder: 'Z' });
  private readonly polynomials = linesControl('Polynomials', { description: 'One on each line.' });

  constructor() {
    const { sweep, sizes, draws, over, polynomials } = this;
    const family = {
      ...this.family,
      set: (value: string): void => {
        this.family.set(value);
        this.follow();
      },
    };
    // A family's parameters must be listed before one of them is chosen, so the order matters.
    this.controls = { family, sweep, sizes, draws, over, polynomials };
    this.element = h(
      'div',
      { class: 'inputs' },
      family.element,
      polynomials.element,
      grid(sweep, sizes, draws, over),
    );
    family.select.addEventListener('change', () => this.follow());
    family.set('random-product:factors=3');
    sweep.set('bits');
  }

  read(): Omit<Plan, 'options'> {
    const [family, parameter, over] = [
      this.family.get(),
      this.sweep.get(),
      this.over.get().trim() || undefined,
    ];
    if (family === '') {
      const polynomials = this.polynomials
        .get()
        .split('\n')
        .filter((line) => line.trim() !== '');
      if (polynomials.length === 0) throw new Error('Give a polynomial, or choose a family.');
      return { polynomials, over };
    }
    const draws = numberIn(this.draws) ?? 1;
    if (!Number.isInteger(draws) || draws < 1) throw new Error('Draws must be a whole number from 1.');
    return {
      family,
      sweep: parameter ? { parameter, values: this.values() } : undefined,
      draws,
      polynomials: [],
      over,
    };
  }

  private values(): number[] {
    const text = this.sizes.get().trim();
    if (/^\d+(\s*,\s*\d+|\s+\d+)*$/.test(text)) return text.split(/[\s,]+/).map(Number);
    throw new Error(`Sizes must be whole numbers such as 75, 150, 300, not "${text}".`);
  }

  /** Shows the controls that the family has a use for. Sizes that suited the last family may be vast for this one. */
  private follow(): void {
    const name = this.family.select.value;
    const keys = Object.keys(CHOICES.find((choice) => choice.name === name)?.parameters ?? {});
    fill(this.sweep.input, ...optionsOf([['', 'none'], ...keys.map((key) => [key, key] as const)]));
    for (const { element } of [this.sweep, this.sizes, this.draws]) element.hidden = name === '';
    this.polynomials.element.hidden = name !== '';
  }
}
