import { copyButton } from '../page/export.js';
import { recall, store } from '../page/storage.js';
import type { Control } from './controls.js';
import { decode, encode, type Values } from './link.js';

/** A form's controls by name. Their values outlast a reload, and travel in links. Restoring them starts nothing. */
export class Settings {
  private readonly defaults: Values;

  /** @param key pages with the same key share the values that they both have */
  constructor(
    private readonly key: string,
    private readonly controls: Readonly<Record<string, Control>>,
  ) {
    this.defaults = this.values();
  }

  values(): Values {
    return Object.fromEntries(Object.entries(this.controls).map(([name, control]) => [name, control.get()]));
  }

  /** Controls that are not named go back to their defaults. */
  load(values: Values): void {
    for (const [name, control] of Object.entries(this.controls))
      control.set(values[name] ?? this.defaults[name]);
    this.save();
  }

  /** The part of a link from `#` on. */
  fragment(): string {
    const given = Object.entries(this.values()).filter(([name, value]) => value || this.defaults[name]);
    return `#${encode(Object.fromEntries(given))}`;
  }

  linkButton(): HTMLButtonElement {
    return copyButton('Copy link', () => {
      history.replaceState(null, '', this.fragment());
      return location.href;
    });
  }

  /**
   * Restores the form from the address, or else as it was left, and follows it from now on.
   * @param onLink is called when another link to this page is opened in it
   * @param initial for a first visit
   */
  attach(form: HTMLFormElement, onLink: () => void, initial: Values = {}): void {
    this.load(this.linked() ?? this.stored() ?? initial);
    addEventListener('hashchange', () => {
      const values = this.linked();
      if (!values) return;
      this.load(values);
      onLink();
    });
    for (const type of ['input', 'change', 'submit']) form.addEventListener(type, () => this.edited());
  }

  /** An address that no longer says what the form does would undo the edit at a reload. */
  edited(): void {
    this.save();
    if (location.hash && location.hash !== this.fragment())
      history.replaceState(null, '', location.pathname + location.search);
  }

  private linked(): Values | undefined {
    const values = decode(location.hash);
    return Object.keys(this.controls).some((name) => name in values) ? values : undefined;
  }

  private stored(): Values | undefined {
    const text = recall('sessionStorage', this.key);
    return text === undefined ? undefined : decode(text);
  }

  private save(): void {
    store('sessionStorage', this.key, encode({ ...this.stored(), ...this.values() }));
  }
}
