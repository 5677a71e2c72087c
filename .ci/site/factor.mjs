import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MARKUP, outcome, press, TOP, visit } from './visit.mjs';

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The plain result, or the failure. */
async function answer(page) {
  const ending = await outcome(page);
  return ending === 'done' ? page.locator('#result').innerText() : ending;
}

async function ask(page, polynomial, field = '', question = 'factor') {
  await page.getByLabel('Polynomial').fill(polynomial);
  await page.getByLabel('Field').fill(field);
  await page.getByLabel('Question').selectOption(question);
  await press(page, 'Factor');
  return answer(page);
}

it('answers each question, typeset and as text', () =>
  visit('', async (page) => {
    assert.equal(await ask(page, 'x^2 - t', 'Q(t)[z]/(z^2 - t)'), '(x - z)*(x + z)');
    await press(page, 'Copy text');
    assert.equal(await clipboard(page), '(x - z)*(x + z)');
    for (const [question, polynomial, expected] of [
      ['factor', 'x^4 + 4', /^\(x\^2 - 2\*x \+ 2\)\*\(x\^2 \+ 2\*x \+ 2\)$/],
      ['roots', '2x^2 + 11x - 21', /^-7, 3\/2$/],
      ['isIrreducible', 'x^2 + y^2', /^Irreducible/],
      ['isAbsolutelyIrreducible', 'x^2 + y^2', /^Reducible/],
      ['splittingField', 'x^3 - 2', /degree 6/],
      ['factorAbsolute', 'x^2 + y^2', /2 conjugates/],
      ['factorRational', '(x^2 - 1)/(x^2 + x)', /^\(x - 1\)\/x$/],
      ['squareFree', 'x^4 - x^2', /^x\^2\*\(x\^2 - 1\)$/],
    ]) {
      assert.match(await ask(page, polynomial, '', question), expected);
      await page.locator('.answer .katex').waitFor();
    }
  }));

it('shows how the input was read, points at faults, and keeps text as text', () =>
  visit('', async (page) => {
    await ask(page, 'xy + x');
    assert.match(await page.locator('.warning').innerText(), /xy/);
    assert.equal(await page.locator('annotation').first().textContent(), 'x y + x');
    assert.match(await ask(page, 'x^2 +\n3 ? x'), /line 2, column 3/);
    assert.equal(await page.locator('mark').innerText(), '?');
    assert.equal(await page.getByLabel('Polynomial').evaluate((input) => input.selectionStart), 8);
    await ask(page, 'x', 'GF(7');
    assert.equal(await page.getByLabel('Field').getAttribute('aria-invalid'), 'true');
    assert.ok((await ask(page, `x+${MARKUP}`)).includes(MARKUP));
  }));

it("runs each paper's example, and leaves its strategies behind with its input", () =>
  visit('', async (page) => {
    for (const [paper, expected, strategy] of [
      ['Erickson', /^\(6944\*x\^4 .* \+ 903950282169\)$/, 'quadratic-parallel'],
      ['Collins', /^(-?\d*\*?)(\*?\(\d+\*x\^10 [^()]+\)){3}$/, 'collins-encarnacion'],
      ['Belabas', /^\(x\^32 [^()]+\)\*\(x\^32 [^()]+\)$/, 'knapsack'],
      ['Javadi', /\(\(t\^2 - 1\)\*x\*y \+ \(20\*t\^2 - 20\)\*z\*x - z\)/, 'efactor'],
      ['Sun', /\(y \+ x1\*x2\)/, 'charpoly'],
    ]) {
      await press(page, paper);
      assert.match(await answer(page), expected);
      assert.ok((await page.locator('.answer .hint').innerText()).includes(strategy), strategy);
    }
    assert.equal(await ask(page, 'x^2 + 1', 'Q(i)'), '(x - i)*(x + i)');
    assert.match(await page.locator('summary').first().innerText(), /auto$/);
  }));

it('copies the whole of a huge result, and typesets none of it', () =>
  visit('', async (page) => {
    assert.ok((await ask(page, 'x^30011 - 1')).length < 21_000);
    await page.locator('.answer').getByText('too long to typeset').waitFor();
    await press(page, 'Copy text');
    assert.equal((await clipboard(page)).split('+').length, 30_011);
  }));

it('restores input and options from a link, and waits to be started from the keyboard', () =>
  visit('', async (page) => {
    await page.getByLabel('Polynomial').fill('x^4 - 10*x^2 + 1');
    await page.getByText('Strategies', { exact: false }).first().click();
    await page.getByLabel('Recombiner').selectOption('knapsack');
    await page.getByLabel('paper').selectOption('true');
    await press(page, 'Copy link');
    await visit((await clipboard(page)).slice(TOP.length), async (other) => {
      assert.equal(await other.getByLabel('paper').inputValue(), 'true');
      assert.deepEqual([other.workers().length, await other.getByRole('status').innerText()], [0, '']);
      await other.getByLabel('Polynomial').focus();
      for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await other.keyboard.press(key);
      assert.equal(await answer(other), 'x^4 - 10*x^2 + 1');
    });
    await page.goto(`${TOP}#poly=x^2+x&lifter=${encodeURIComponent(MARKUP)}`);
    await page.getByLabel('Polynomial').press('Enter');
    assert.match(await answer(page), /^unknown lifter .*<img/);
  }));
