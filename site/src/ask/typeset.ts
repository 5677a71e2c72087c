import { h, hint } from '../page/dom.js';

/** KaTeX makes several elements for each character, all in one go on the page's thread. */
const LONGEST_LATEX = 8000;

/** KaTeX breaks a line only after an operator outside all groups, so brackets and sentences are opened up. */
function breakable(latex: string): string {
  return latex
    .replace(/\\(?:left|right)([()])/g, '$1')
    .replaceAll(') (', ')\\allowbreak (')
    .replaceAll('\\quad', '\\quad\\allowbreak\\mathopen{}')
    .replace(
      /\\text\{([^{}]*)\}/g,
      (_, words: string) => `\\text{${words.replace(/ (?=.)/g, ' }\\allowbreak\\text{')}}`,
    );
}

async function render(latex: string, element: HTMLElement): Promise<void> {
  const { default: katex } = await import('katex');
  katex.render(breakable(latex), element, { trust: false, strict: 'ignore', maxExpand: Infinity });
}

/** An element that fills with the formula once the typesetter has loaded. */
export function typeset(latex: string): HTMLElement {
  if (latex.length > LONGEST_LATEX) return hint('This is too long to typeset.');
  const element = h('div', { class: 'formula' });
  render(latex, element).catch(() => element.replaceWith(hint('This could not be typeset.')));
  return element;
}
