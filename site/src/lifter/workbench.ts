import { selectControl } from '../form/controls.js';
import { button, h } from '../page/dom.js';
import { downloadButton } from '../page/export.js';
import { recall, store } from '../page/storage.js';
import { clipped } from '../page/wording.js';
import type { Failure } from '../worker/messages.js';
import { Editor } from './editor.js';

/** The lifters of examples/, by file name. */
declare const BUILT_LIFTERS: Readonly<Record<string, string>>;

const EXAMPLES = BUILT_LIFTERS;
const LONGEST_LINE = 200;

/** The editor, with a draft for each example that the browser keeps. */
export class Workbench {
  readonly element: HTMLElement;
  private readonly file = selectControl(
    'Example',
    Object.keys(EXAMPLES).map((name) => [name, name]),
  );
  private readonly frame = h('div', { class: 'editor' });
  private readonly unsaved = h(
    'p',
    { class: 'warning', hidden: true },
    'This browser does not keep your draft. Download it before you leave.',
  );
  private readonly drafts = new Map<string, string>();
  private editor: Editor;

  constructor() {
    const last = recall('localStorage', 'example') ?? '';
    if (Object.hasOwn(EXAMPLES, last)) this.file.set(last);
    this.editor = this.open();
    this.file.input.addEventListener('change', () => {
      store('localStorage', 'example', this.file.get());
      this.editor.destroy();
      this.editor = this.open();
    });
    const restore = button('Restore the example', () => {
      this.editor.code = EXAMPLES[this.file.get()];
      this.editor.goTo(1, 1);
    });
    restore.title = 'Undo in the editor brings your draft back.';
    const download = downloadButton('Download the code', 'lifter.mjs', () => this.code);
    const tools = h('div', { class: 'buttons tools' }, this.file.element, restore, download);
    this.element = h('div', { class: 'card' }, tools, this.frame, this.unsaved);
  }

  get code(): string {
    return this.editor.code;
  }

  point({ place }: Failure): Node | undefined {
    if (!place) return undefined;
    const text = this.editor.goTo(place.line, place.column).trim();
    return h('pre', {}, `Line ${place.line}: ${clipped(text, LONGEST_LINE)}`);
  }

  private open(): Editor {
    const name = this.file.get();
    const draft = this.drafts.get(name) ?? recall('localStorage', `draft:${name}`) ?? EXAMPLES[name];
    return new Editor(this.frame, draft, (code) => {
      this.drafts.set(name, code);
      this.unsaved.hidden = store('localStorage', `draft:${name}`, code);
    });
  }
}
