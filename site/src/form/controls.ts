import { h } from '../page/dom.js';

/** A part of a form, whose whole state is one string. */
export interface Control {
  readonly element: HTMLElement;
  get(): string;
  set(value: string): void;
}

type Input = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export interface InputControl<I extends Input = Input> extends Control {
  readonly input: I;
  readonly label: string;
}

/** Phones must not correct mathematics. */
const VERBATIM = { autocomplete: 'off', autocapitalize: 'off', autocorrect: 'off', spellcheck: 'false' };

let controls = 0;

function labelled<I extends Input>(label: string, input: I, description?: string): InputControl<I> {
  input.id = `control-${++controls}`;
  const note = description && h('small', { id: `${input.id}-note` }, description);
  if (note) input.setAttribute('aria-describedby', note.id);
  const element = h('div', { class: 'control' }, h('label', { for: input.id }, label), input, note);
  return { element, input, label, get: () => input.value, set: (value) => void (input.value = value) };
}

interface TextOptions {
  readonly value?: string;
  readonly placeholder?: string;
  readonly description?: string;
}

export function textControl(label: string, options: TextOptions = {}): InputControl<HTMLInputElement> {
  const { value, placeholder, description } = options;
  return labelled(label, h('input', { type: 'text', value, placeholder, ...VERBATIM }), description);
}

export function linesControl(label: string, options: TextOptions = {}): InputControl<HTMLTextAreaElement> {
  const { value, placeholder, description } = options;
  return labelled(label, h('textarea', { rows: '2', placeholder, ...VERBATIM }, value), description);
}

export function optionsOf(choices: readonly (readonly [value: string, text: string])[]): HTMLOptionElement[] {
  return choices.map(([value, text]) => h('option', { value }, text));
}

/** A value that is not among the choices, as from an old link, becomes one. So it is refused by name, not replaced. */
export function selectControl(
  label: string,
  choices: readonly (readonly [value: string, text: string])[],
  description?: string,
): InputControl<HTMLSelectElement> {
  const control = labelled(label, h('select', {}, ...optionsOf(choices)), description);
  const { input } = control;
  const set = (value: string): void => {
    input.querySelector('.stray')?.remove();
    if (![...input.options].some((option) => option.value === value))
      input.append(h('option', { value, class: 'stray' }, value));
    input.value = value;
  };
  return { ...control, set };
}

export function checkControl(
  label: string,
  checked: boolean,
  description?: string,
): InputControl<HTMLInputElement> {
  const control = labelled(label, h('input', { type: 'checkbox', checked }), description);
  const { element, input } = control;
  element.classList.add('check');
  return {
    ...control,
    get: () => String(input.checked),
    set: (value) => void (input.checked = value === 'true'),
  };
}

/** The number in a control, or `undefined` if it is blank. */
export function numberIn(control: InputControl): number | undefined {
  const text = control.get().trim();
  if (text === '') return undefined;
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new Error(`${control.label} must be a number such as 2, not "${text}".`);
}

export function millisecondsIn(seconds: InputControl): number | undefined {
  const value = numberIn(seconds);
  return value && 1000 * value;
}

export function grid(...parts: readonly Control[]): HTMLElement {
  return h('div', { class: 'grid' }, ...parts.map(({ element }) => element));
}

export function arithmeticControl(): InputControl {
  const choices = [
    ['', 'fast'],
    ['classical', 'classical'],
  ] as const;
  return selectControl('Arithmetic', choices, 'The papers’ analyses assume the classical kind.');
}

export function shortcutsControl(checked: boolean): InputControl {
  return checkControl('Shortcuts', checked, 'Deflation, cyclotomic detection and the like.');
}
