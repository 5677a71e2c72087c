import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';
import { outcome, press, TOP, visit } from './visit.mjs';

const WIDTH = 360;

it("fits a phone's width, with its results and every panel open", () =>
  visit(
    '',
    async (page) => {
      const chapters = readdirSync('site/dist/manual').filter((name) => name.endsWith('.html'));
      for (const [path, action, awaited] of [
        ['index.html', 'Erickson', '.answer .katex'],
        ['watch.html', 'Belabas', '.panel svg'],
        ['compare.html#sizes=20,40&rounds=3&warmUp=0', 'Compare', '.report table'],
        ['lifter.html'],
        ['reference/index.html'],
        ...chapters.map((name) => [`manual/${name}`]),
      ]) {
        await page.goto(TOP + path);
        if (action) {
          await press(page, action);
          assert.equal(await outcome(page), 'done');
          await page.locator(awaited).first().waitFor();
        }
        const width = await page.evaluate(() => {
          for (const details of document.querySelectorAll('main details')) details.open = true;
          return document.documentElement.scrollWidth;
        });
        assert.equal(width, WIDTH, path);
      }
    },
    { viewport: { width: WIDTH, height: 740 }, colorScheme: 'dark' },
  ));
