import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { MARKUP, outcome, press, stop, visit } from './visit.mjs';

const QUICK = 'lifter.html#lifter=quadratic-tree&sweep=&rounds=3&warmUp=0';

async function type(page, code) {
  await page.getByLabel('Code').press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

async function run(page, code) {
  await type(page, code);
  await press(page, 'Run');
  return outcome(page);
}

it('checks an example that imports the toolkit, and enters it in the comparison', () =>
  visit(QUICK, async (page) => {
    await page.getByLabel('Example').selectOption('partial-products-lifter.mjs');
    await press(page, 'Run');
    assert.equal(await outcome(page), 'done');
    assert.match(await page.locator('.success').innerText(), /"partial-products" passes .* of its 48 inputs/);
    assert.match(
      await page.getByRole('row', { name: 'partial-products' }).first().innerText(),
      /(best|tied|slower)$/,
    );
  }));

it('reports faulty code, and stops an endless loop', () =>
  visit(QUICK, async (page) => {
    assert.match(await run(page, 'let a;\nlet b = = 1;'), /^Syntax error.*Line 2: let b/s);
    assert.match(await run(page, 'import { nothing } from "polyfactor";'), /'polyfactor' .* 'nothing'/);
    const throwing = `import { Z } from 'polyfactor';
      export default { role: 'lifter', name: 'mine', start() {
        throw new Error(Z.name + '${MARKUP}' + typeof document); } };`;
    assert.match(await run(page, throwing), /lifter "mine" .*Z<img src="missing.png">undefined.*Line 3:/s);
    const wrong = readFileSync('examples/cubic-lifter.mjs', 'utf8').replace('a.add(delta).add(', 'a.add(');
    assert.match(await run(page, wrong), /^lifter "cubic" .*input: /s);

    await type(page, 'export default { role: "lifter", name: "mine", start() { for (;;); } };');
    await press(page, 'Run');
    await page.getByText('Checking conformance').waitFor();
    await stop(page);
  }));

it('keeps a draft, and runs it only when asked', () =>
  visit(QUICK, async (page) => {
    const draft = 'throw new Error("it ran")';
    await type(page, draft);
    await page.getByRole('link', { name: 'Compare' }).click();
    await page.getByRole('link', { name: 'Write a lifter' }).click();
    await page.getByLabel('Code').waitFor();
    await page.reload();
    assert.deepEqual([await page.getByLabel('Code').innerText(), page.workers().length], [draft, 0]);
    await press(page, 'Run');
    assert.match(await outcome(page), /^it ran/);
  }));
