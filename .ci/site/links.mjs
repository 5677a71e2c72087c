import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseHTML } from 'linkedom';
import { visit } from './visit.mjs';

const TOP = pathToFileURL('site/dist/').href;

it('has a target within the site for every link, and loads nothing from elsewhere', () => {
  const pages = new Map();
  for (const name of readdirSync('site/dist', { recursive: true }).filter((file) => file.endsWith('.html'))) {
    const { document } = parseHTML(readFileSync(`site/dist/${name}`, 'utf8'));
    const addresses = [...document.querySelectorAll('[href], [src]')]
      .map((element) => [element.tagName, element.getAttribute('href') ?? element.getAttribute('src')])
      .flatMap(([tag, address]) =>
        tag === 'A' && /^https?:/.test(address) && !address.includes('.invalid') ? [] : address,
      );
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    pages.set(TOP + name, { addresses: new Set(addresses), ids: new Set(['', ...ids]) });
  }
  const isSound = ({ href, hash }) => {
    const [file] = href.split('#');
    if (pages.has(file)) return pages.get(file).ids.has(decodeURIComponent(hash.slice(1)));
    return file.startsWith(TOP) && existsSync(fileURLToPath(file));
  };
  const broken = [...pages].flatMap(([page, { addresses }]) =>
    [...addresses]
      .filter((address) => !isSound(new URL(address, page)))
      .map((address) => `${page}: ${address}`),
  );
  assert.deepEqual(broken, []);
  for (const name of readdirSync('docs').filter((file) => file.endsWith('.md')))
    assert.ok(
      pages.get(`${TOP}manual/index.html`).addresses.has(`../manual/${name.replace(/md$/, 'html')}`),
      name,
    );
});

it('leads from the manual to the reference and back', () =>
  visit('manual/library.html', async (page) => {
    const follow = async (name) => {
      await page.getByRole('link', { name, exact: true }).first().click();
      await page.waitForLoadState();
    };
    await follow('createFactorizer');
    assert.equal(await page.locator('h1').innerText(), 'Function createFactorizer');
    await follow('Manual');
    await follow('Reference');
    const names = await page.locator('.tsd-typography a').allInnerTexts();
    for (const name of ['factor', 'createFactorizer', 'Lifter', 'Recombiner'])
      assert.ok(names.includes(name), name);
    await follow('Playground');
    await page.getByLabel('Polynomial').waitFor();
  }));
