import type { Position } from 'polyfactor';
import { h } from '../page/dom.js';

/** Characters on each side of the place. */
const CONTEXT = 30;

/** Puts the caret at the place of a fault, and returns the text around it with the place marked. */
export function pointAt(
  input: HTMLInputElement | HTMLTextAreaElement,
  { line, column }: Pick<Position, 'line' | 'column'>,
): HTMLElement | undefined {
  const lines = input.value.split('\n');
  const [text = '', at] = [lines.at(line - 1), column - 1];
  const [culprit = ''] = text.slice(at, at + 2);
  const offset = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, at);
  input.setAttribute('aria-invalid', 'true');
  input.setSelectionRange(offset, offset);
  input.focus({ preventScroll: true });
  if (text === '') return undefined;

  const [from, to] = [Math.max(0, at - CONTEXT), at + CONTEXT];
  return h(
    'pre',
    {},
    (from > 0 ? '…' : '') + text.slice(from, at),
    h('mark', {}, culprit || ' '),
    text.slice(at + culprit.length, to) + (to < text.length ? '…' : ''),
  );
}
