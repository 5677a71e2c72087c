import hljs from 'highlight.js/lib/common';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { escapeHtml } from './layout.mjs';

/**
 * @param {string} code
 * @param {string} language
 * @returns {string}
 */
export function codeBlock(code, language) {
  const markup = hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escapeHtml(code);
  return `<pre tabindex="0"><code>${markup}</code></pre>\n`;
}

/**
 * Markdown as HTML, with the anchors that GitHub gives headings.
 * @param {string} text
 * @param {(href: string) => string} relink where a link or a picture is on the site
 * @param {(name: string) => string | undefined} referenceOf the page for a name in backticks, if it has one
 * @returns {string}
 */
export function render(text, relink, referenceOf) {
  /** Links and headings get no further link within them. @type {Set<import('marked').Token>} */
  const unlinked = new Set();
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === 'link' || token.type === 'image') token.href = relink(token.href);
      if (token.type === 'link' || token.type === 'heading')
        for (const inner of token.tokens ?? []) unlinked.add(inner);
    },
    renderer: {
      code: ({ text: code, lang = '' }) => codeBlock(code, lang),
      codespan(token) {
        const href = !unlinked.has(token) && referenceOf(token.text);
        return href ? `<a href="${href}"><code>${escapeHtml(token.text)}</code></a>` : false;
      },
    },
  });
  return marked
    .parse(text, { async: false })
    .replaceAll('<table>', '<div class="wide" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>');
}
