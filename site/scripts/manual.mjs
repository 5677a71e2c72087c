// The README and docs/ as pages, with a page for each file of the repository that they link to.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { escapeHtml, layout, link } from './layout.mjs';
import { codeBlock, render } from './markdown.mjs';
import { OUTPUT, publish, topFrom } from './paths.mjs';

const PICTURE = /\.(png|svg|jpe?g)$/;

/** @returns {string[]} the README, the pages in the order of its table, and then the rest */
function chapters() {
  const all = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`);
  const rows = readFileSync('README.md', 'utf8').matchAll(/^\|\s*\[[^\]]*\]\((docs\/[^)#]+)/gm);
  const listed = [...rows].map(([, file]) => file).filter((file) => all.includes(file));
  return [...new Set(['README.md', ...listed, ...all.sort()])];
}

/**
 * @param {string} file in the repository
 * @returns {string} its place in the site
 */
function placeOf(file) {
  if (file === 'README.md') return 'manual/index.html';
  const name = file.replace(/^docs\//, '').replace(/(?<=^|\/)\./g, '');
  return `manual/${PICTURE.test(name) ? name : `${name.replace(/\.md$/, '')}.html`}`;
}

/**
 * @param {string} file
 * @returns {string}
 */
function titleOf(file) {
  if (file === 'README.md') return 'Overview';
  const heading = file.endsWith('.md') ? /^# (.*)/m.exec(readFileSync(file, 'utf8')) : null;
  return heading?.[1].replaceAll('`', '') ?? file;
}

/**
 * A word in lower case, such as `factor`, may as well be a command or a field of some JSON, so it gets no link.
 * @param {string} name
 * @returns {string | undefined} its page in the reference
 */
function referenceOf(name) {
  if (!/^(?=.*[a-z])(?=.*[A-Z])\w+$/.test(name)) return undefined;
  const modules = [
    'polyfactor',
    'polyfactor_core',
    'polyfactor_toolkit',
    'polyfactor_testing',
    'polyfactor_bench',
  ];
  return modules
    .flatMap((module) =>
      ['functions', 'classes', 'interfaces', 'types'].map(
        (kind) => `reference/${kind}/${module}.${name}.html`,
      ),
    )
    .find((page) => existsSync(`${OUTPUT}/${page}`));
}

/**
 * @param {string} file
 * @param {Set<string>} files gains those that this one links to
 * @returns {string}
 */
function contentOf(file, files) {
  const [text, top] = [readFileSync(file, 'utf8'), topFrom(placeOf(file))];
  if (!file.endsWith('.md'))
    return `<h1>${escapeHtml(file)}</h1>${codeBlock(text, posix.extname(file).slice(1))}`;
  /** @type {(href: string) => string} */
  const relink = (href) => {
    if (/^([a-z]+:|#)/.test(href)) return href;
    const [path, anchor] = href.split('#');
    const target = posix.join(posix.dirname(file), path);
    if (!statSync(target, { throwIfNoEntry: false })?.isFile()) {
      console.warn(`${file} links to ${href}, which is no file`);
      return href;
    }
    files.add(target);
    return top + placeOf(target) + (anchor ? `#${anchor}` : '');
  };
  return render(text, relink, (name) => referenceOf(name)?.replace(/^/, top));
}

/** The reference must have been written already. */
export function writeManual() {
  const contents = chapters();
  const files = new Set(contents);
  for (const file of files) {
    const path = placeOf(file);
    if (PICTURE.test(file)) {
      publish(path, readFileSync(file));
      continue;
    }
    const links = contents.map((other) =>
      link(topFrom(path) + placeOf(other), titleOf(other), other === file),
    );
    const body = `<div class="manual">
<main id="main"><a class="to-contents" href="#contents">Contents</a>${contentOf(file, files)}</main>
<nav id="contents" aria-label="Manual">${links.join('')}</nav>
</div>`;
    publish(path, layout({ path, title: titleOf(file), section: 'Manual', body }));
  }
}
