import { card, type Child, fill, h, hint } from '../page/dom.js';
import { copyButton, downloadButton } from '../page/export.js';
import { clipped, counted, titleOf } from '../page/wording.js';
import type { Answer, Reading } from '../worker/messages.js';
import type { Question } from './questions.js';
import { nameIn } from './strategies-panel.js';
import { typeset } from './typeset.js';

/** To lay out megabytes of text would freeze the page. */
const SHOWN_CHARACTERS = 20_000;
const LONGEST_FIELD = 400;

function readingOf({ expanded, over, variables }: Reading): Child[] {
  return [
    expanded && (expanded.latex ? typeset(expanded.latex) : h('pre', {}, expanded.text)),
    hint(
      'Over ',
      h('code', {}, clipped(over, LONGEST_FIELD)),
      ...(variables.length > 0 ? [', in ', h('code', {}, clipped(variables.join(', '), LONGEST_FIELD))] : []),
      expanded && expanded.degree > 0 ? `, of degree ${expanded.degree}.` : '.',
    ),
  ];
}

/** How the input was read: as soon as that is known, since the answer may take long. */
export class ReadingCard {
  private readonly reading = h('div');
  private readonly notices = h('div');
  private readonly heard = new Set<string>();
  readonly element = card('Read as', this.reading, this.notices);

  constructor() {
    this.element.hidden = true;
  }

  show(reading: Reading): void {
    fill(this.reading, ...readingOf(reading));
    this.element.hidden = false;
  }

  notice(message: string): void {
    if (!this.heard.has(message)) this.notices.append(h('p', { class: 'warning' }, message));
    this.heard.add(message);
    this.element.hidden = false;
  }
}

function strategiesOf({ strategies }: Answer, named: Readonly<Record<string, string>>): Child[] {
  const used = Object.entries(strategies).map(([role, names]) => `${titleOf(role)}: ${names.join(', ')}.`);
  const idle = Object.entries(named).filter(([role, name]) => !strategies[role]?.includes(nameIn(name)));
  return [
    used.length > 0 && hint(used.join(' ')),
    ...idle.map(([role, name]) =>
      h('p', { class: 'warning' }, `${titleOf(role)} ${nameIn(name)} never ran on this input.`),
    ),
  ];
}

/** @param named the strategies that the visitor chose, by role */
export function answerCard(
  { heading, legend }: Question,
  answer: Answer,
  named: Readonly<Record<string, string>>,
  ...links: Child[]
): HTMLElement {
  const { text, latex, json } = answer;
  const element = card(
    heading,
    typeset(latex),
    legend && hint(legend),
    h('pre', { id: 'result', tabindex: '0' }, clipped(text, SHOWN_CHARACTERS)),
    text.length > SHOWN_CHARACTERS &&
      hint(`This is the start of ${counted(text.length, 'character')}. A copy or a download has them all.`),
    h(
      'div',
      { class: 'buttons' },
      copyButton('Copy text', () => text),
      copyButton('Copy LaTeX', () => latex),
      downloadButton('Download JSON', 'result.json', () => `${json}\n`),
      ...links,
    ),
    ...strategiesOf(answer, named),
  );
  element.classList.add('answer');
  return element;
}
