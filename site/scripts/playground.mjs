// The four pages of the playground. Their scripts add the controls.
import { copyFileSync } from 'node:fs';
import { layout } from './layout.mjs';
import { OUTPUT, publish } from './paths.mjs';

export const PAGES = [
  {
    path: 'index.html',
    script: 'factor',
    section: 'Factor',
    title: 'Exact polynomial factorization',
    lead: 'Over the integers, finite fields, number fields and function fields, in one variable or many. <a href="manual/syntax.html">What you can type</a>',
  },
  {
    path: 'watch.html',
    script: 'watch',
    section: 'Watch',
    title: 'Watch the algorithms at work',
    lead: 'Primes are tried, factors are lifted, and a lattice or a search puts them together. <a href="manual/architecture.html#one-call">The stages</a>',
  },
  {
    path: 'compare.html',
    script: 'compare',
    section: 'Compare',
    title: 'Compare strategies',
    lead: 'They are timed side by side, their work is counted, and their answers must agree. <a href="manual/comparing.html#verdicts">How verdicts are reached</a>',
  },
  {
    path: 'lifter.html',
    script: 'lifter',
    section: 'Write a lifter',
    title: 'Write a lifter',
    lead: 'Edit this Hensel lifter. Run checks that it conforms, and then times it beside the built-in ones. <a href="manual/plugins.html">Writing a plugin</a>',
  },
];

export function writePlayground() {
  for (const page of PAGES) {
    const without =
      '<noscript><p class="warning">The playground needs JavaScript. The manual does not.</p></noscript>';
    const body = `<main id="main"><h1>${page.title}</h1><p class="lead">${page.lead}</p>${without}</main>`;
    publish(page.path, layout({ ...page, body }));
  }
  copyFileSync('site/icon.svg', `${OUTPUT}/icon.svg`);
}
