import type { FactorOptions } from 'polyfactor';
import { CATALOGUE } from '../catalogue.js';
import {
  arithmeticControl,
  type Control,
  grid,
  millisecondsIn,
  numberIn,
  shortcutsControl,
  textControl,
} from '../form/controls.js';
import { Settings } from '../form/settings.js';
import { card, h, hint } from '../page/dom.js';
import type { Plan } from '../worker/messages.js';
import { selectionsIn } from './contenders.js';
import { InputsForm } from './inputs.js';

/** The contenders, the inputs and the protocol of a comparison. */
export class CompareForm {
  readonly element: HTMLElement;
  readonly settings: Settings;
  private readonly inputs = new InputsForm();
  private readonly rounds = textControl('Rounds', {
    value: '15',
    description: 'Blank to go on until the intervals are tight, as the command does.',
  });
  private readonly budget = textControl('Budget', {
    placeholder: '1',
    description: 'In place of rounds: seconds for each contender on each input.',
  });
  private readonly warmUp = textControl('Warm-up', {
    value: '0.15',
    description: 'In seconds. Blank to wait until the times settle.',
  });
  private readonly timeout = textControl('Time limit', {
    value: '10',
    placeholder: '60',
    description: 'Seconds for one call.',
  });
  private readonly seed = textControl('Seed', {
    placeholder: '1',
    description: 'For the family and for every call.',
  });
  private readonly arithmetic = arithmeticControl();
  private readonly shortcuts = shortcutsControl(false);

  /** @param contenders by role */
  constructor(
    key: string,
    explanation: string,
    private readonly contenders: Readonly<Record<string, Control>>,
  ) {
    const { rounds, budget, warmUp, timeout, seed, arithmetic, shortcuts } = this;
    const protocol = { rounds, budget, warmUp, timeout, seed, arithmetic, shortcuts };
    this.settings = new Settings(key, { ...contenders, ...this.inputs.controls, ...protocol });
    this.element = h(
      'div',
      { class: 'columns' },
      card('Contenders', hint(explanation), ...Object.values(contenders).map(({ element }) => element)),
      card(
        'Inputs',
        this.inputs.element,
        h('details', {}, h('summary', {}, 'Protocol'), grid(...Object.values(protocol))),
      ),
    );
  }

  plan(): Plan {
    const lists = Object.entries(this.contenders).map(
      ([role, control]) => [role, selectionsIn(control.get())] as const,
    );
    const options = {
      grid: Object.fromEntries(lists),
      repetitions: numberIn(this.rounds),
      budgetMs: millisecondsIn(this.budget),
      warmUpMs: millisecondsIn(this.warmUp),
      timeoutMs: millisecondsIn(this.timeout),
      seed: numberIn(this.seed),
      arithmetic: (this.arithmetic.get() || undefined) as FactorOptions['arithmetic'],
      shortcuts: this.shortcuts.get() === 'true',
      version: CATALOGUE.version,
    };
    if (options.repetitions !== undefined && options.budgetMs !== undefined)
      throw new Error('Give Rounds or a Budget, and leave the other blank.');
    return { ...this.inputs.read(), options };
  }
}
