import type { FactorOptions } from 'polyfactor';
import {
  arithmeticControl,
  checkControl,
  grid,
  linesControl,
  millisecondsIn,
  numberIn,
  selectControl,
  shortcutsControl,
  textControl,
} from '../form/controls.js';
import { Settings } from '../form/settings.js';
import { h } from '../page/dom.js';
import type { AskJob, Failure } from '../worker/messages.js';
import { PAPERS } from './examples.js';
import { pointAt } from './point-at.js';
import { QUESTIONS } from './questions.js';
import { StrategiesPanel } from './strategies-panel.js';

/** The input and the options of one question. */
export class AskForm {
  readonly poly = linesControl('Polynomial', {
    value: '3x^5 - 8x^4 - 12x^3 + 14x^2 + 25x + 14',
    description:
      'Type it, or paste it from LaTeX or a computer algebra system. Shift+Enter starts a new line.',
  });
  readonly over = textControl('Field', {
    placeholder: 'Z or Q by default',
    description: 'Such as GF(7), GF(9), Q(i), Q(sqrt(2)), GF(2)(t) or Q(t)[z]/(z^2 - t).',
  });
  readonly strategies = new StrategiesPanel();
  readonly settings: Settings;
  /** What stands above the buttons, and what stands below them. */
  readonly inputs: HTMLElement;
  readonly options: HTMLElement;

  private readonly question = selectControl(
    'Question',
    Object.entries(QUESTIONS).map(([name, { text }]) => [name, text]),
  );
  private readonly variables = textControl('Variables', {
    placeholder: 'x, y',
    description: 'Their order. By default, those in the text.',
  });
  private readonly seed = textControl('Seed', {
    placeholder: '1',
    description: 'It changes the time, never the answer.',
  });
  private readonly timeout = textControl('Time limit', { placeholder: 'none', description: 'In seconds.' });
  private readonly arithmetic = arithmeticControl();
  private readonly shortcuts = shortcutsControl(true);
  private readonly everyStage = checkControl(
    'Show every stage',
    true,
    'Turns the shortcuts off. With them, a small input takes one call, and there is little to see.',
  );

  constructor(private readonly isWatched: boolean) {
    const { poly, over, question, variables, seed, timeout, arithmetic, shortcuts, everyStage } = this;
    const controls = {
      poly,
      over,
      question,
      variables,
      seed,
      timeout,
      arithmetic,
      ...this.strategies.controls,
    };
    this.settings = new Settings('ask', { ...controls, ...(isWatched ? { everyStage } : { shortcuts }) });
    this.inputs = h(
      'div',
      { class: 'inputs' },
      poly.element,
      h('div', { class: 'pair' }, over.element, question.element),
      isWatched && everyStage.element,
    );
    const more = grid(variables, seed, timeout, arithmetic, ...(isWatched ? [] : [shortcuts]));
    this.options = h('div', {}, this.strategies.element, h('details', {}, h('summary', {}, 'Options'), more));
    for (const { input } of [poly, over]) this.leaveExampleOnEdit(input);
    poly.input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      poly.input.form?.requestSubmit();
    });
  }

  job(): AskJob {
    for (const { input } of [this.poly, this.over]) input.removeAttribute('aria-invalid');
    const variables = this.variables
      .get()
      .split(/[\s,]+/)
      .filter(Boolean);
    const options = {
      ...this.strategies.chosen(),
      over: this.over.get().trim() === '' ? undefined : this.over.get(),
      variables: variables.length > 0 ? variables : undefined,
      seed: numberIn(this.seed),
      timeoutMs: millisecondsIn(this.timeout),
      arithmetic: (this.arithmetic.get() || undefined) as FactorOptions['arithmetic'],
      shortcuts: this.isWatched ? !this.everyStage.input.checked : this.shortcuts.get() === 'true',
    };
    return {
      kind: 'ask',
      question: this.question.get(),
      text: this.poly.get(),
      options,
      isWatched: this.isWatched,
    };
  }

  point({ place, message }: Failure): Node {
    return h(
      'div',
      {},
      place && pointAt((place.within === 'field' ? this.over : this.poly).input, place),
      // The library's advice names a function and a flag, neither of which is on the page.
      message.includes('factorRational') &&
        h('p', {}, `Here, choose the question “${QUESTIONS.factorRational.text}”.`),
    );
  }

  /** A paper's strategies and choices of points suit its own input, so they go with it unless the visitor changed them. */
  private leaveExampleOnEdit(input: HTMLElement): void {
    let isExample = false;
    input.addEventListener('beforeinput', () => {
      const current = this.settings.values();
      const names = ['poly', 'over', ...Object.keys(this.strategies.controls)];
      isExample = PAPERS.some(({ values }) => names.every((name) => current[name] === (values[name] ?? '')));
    });
    input.addEventListener('input', () => {
      if (!isExample) return;
      isExample = false;
      this.strategies.reset();
      this.shortcuts.set('true');
    });
  }
}
