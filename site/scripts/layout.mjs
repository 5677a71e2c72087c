// The frame of every page but those of the reference.
import { topFrom } from './paths.mjs';

/** The pages load nothing from another host and run no inline script. The editor and the plots set inline styles. */
const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'";

const SECTIONS = [
  ['Factor', 'index.html'],
  ['Watch', 'watch.html'],
  ['Compare', 'compare.html'],
  ['Write a lifter', 'lifter.html'],
  ['Manual', 'manual/index.html'],
  ['Reference', 'reference/index.html'],
];

/**
 * @param {string} text
 * @returns {string}
 */
export function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * @param {string} href
 * @param {string} text
 * @param {boolean} isCurrent
 * @returns {string}
 */
export function link(href, text, isCurrent) {
  return `<a href="${escapeHtml(href)}"${isCurrent ? ' aria-current="page"' : ''}>${escapeHtml(text)}</a>`;
}

/**
 * @param {{ path: string, title: string, section: string, body: string, script?: string }} page `body` is markup
 * @returns {string}
 */
export function layout({ path, title, section, body, script }) {
  const top = topFrom(path);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="Exact polynomial factorization in your browser, with every stage on show.">
<title>${escapeHtml(title)} · polyfactor</title>
<link rel="icon" href="${top}icon.svg">
<link rel="stylesheet" href="${top}assets/style.css">
${script ? `<script type="module" src="${top}assets/${script}.js"></script>` : ''}
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header>
<a class="brand" href="${top}index.html"><img src="${top}icon.svg" alt="" width="24" height="24">polyfactor</a>
<nav aria-label="Site">${SECTIONS.map(([name, href]) => link(top + href, name, name === section)).join('')}</nav>
</header>
${body}
<footer>Everything is computed in your browser, and nothing is sent anywhere.
<a href="${top}licenses.txt">Licences</a></footer>
</body>
</html>
`;
}
