import type { Parameter } from 'polyfactor';
import { fill, h, hint } from '../page/dom.js';
import { type Control, type InputControl, selectControl, textControl } from './controls.js';

/** A strategy or a family. */
export interface Choice {
  readonly name: string;
  /** In the list, if not the name. */
  readonly text?: string;
  readonly description?: string;
  readonly citation?: string;
  readonly parameters: Readonly<Record<string, Parameter>>;
}

export interface ChoiceControl extends Control {
  readonly select: HTMLSelectElement;
}

function splitOnce(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text.trim(), ''] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function parameterControl(key: string, { description, default: fallback }: Parameter): InputControl {
  if (typeof fallback !== 'boolean') return textControl(key, { placeholder: String(fallback), description });
  const choices = [
    ['', String(fallback)],
    [String(!fallback), String(!fallback)],
  ] as const;
  return selectControl(key, choices, description);
}

/** A list, with the description and the parameters of what is chosen in it. Its value is `NAME:key=value,…`. */
export function choiceControl(label: string, choices: readonly Choice[]): ChoiceControl {
  const list = selectControl(
    label,
    choices.map(({ name, text }) => [name, text ?? name]),
  );
  const details = h('div');
  let parameters: InputControl[] = [];

  const show = (given: ReadonlyMap<string, string>): void => {
    const choice = choices.find(({ name }) => name === list.get());
    const declared = new Map(Object.entries(choice?.parameters ?? {}));
    parameters = [...new Set([...declared.keys(), ...given.keys()])].map((key) => {
      const control = parameterControl(key, declared.get(key) ?? { description: 'Unknown', default: '' });
      control.set(given.get(key) ?? '');
      return control;
    });
    fill(
      details,
      choice?.description &&
        hint(`${choice.description}. `, choice.citation && h('cite', {}, choice.citation)),
      parameters.length > 0 && h('div', { class: 'parameters' }, ...parameters.map(({ element }) => element)),
    );
  };
  list.input.addEventListener('change', () => show(new Map()));
  show(new Map());

  return {
    element: h('div', { class: 'choice' }, list.element, details),
    select: list.input,
    get() {
      const given = parameters.filter((control) => control.get().trim() !== '');
      const settings = given.map((control) => `${control.label}=${control.get().trim()}`);
      return settings.length > 0 ? `${list.get()}:${settings.join(',')}` : list.get();
    },
    set(value) {
      const [name, settings] = splitOnce(value, ':');
      list.set(name);
      show(new Map(settings ? settings.split(',').map((setting) => splitOnce(setting, '=')) : []));
    },
  };
}
