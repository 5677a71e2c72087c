import assert from 'node:assert/strict';
import { it } from 'node:test';
import { drawFamily } from 'polyfactor/bench';
import { ENDLESS_FAMILY, outcome, press, stop, visit } from './visit.mjs';

const textsOf = (page, selector) => page.locator(selector).allInnerTexts();

it("draws the poster's run and a knapsack, and replays them", () =>
  visit('watch.html', async (page) => {
    await press(page, 'Factor');
    assert.equal(await outcome(page), 'done');
    assert.deepEqual(await textsOf(page, '.primes b'), ['13', '19', '23', '29']);
    assert.deepEqual(await textsOf(page, '.chosen small'), ['9 factors: 2×1 + 4×2 + 2×4 + 5, chosen']);
    assert.deepEqual(await textsOf(page, '.findings b'), ['Degree 4', 'Degree 5', 'Degree 6', 'Degree 8']);
    assert.ok((await textsOf(page, '.stage')).includes('lifting quadratic-parallel'));
    await page.getByText('The bound of 93 bits').waitFor();
    await page.getByLabel('Moment').press('Home');
    assert.deepEqual(await textsOf(page, '.findings b'), []);

    await press(page, 'Belabas');
    assert.equal(await outcome(page), 'done');
    const dots = page.getByLabel('dimension at each reduction').locator('circle');
    const depths = await dots.evaluateAll((circles) => circles.map(({ cy }) => cy.baseVal.value));
    assert.ok(depths.at(-1) > depths[0], 'the lattice shrinks');
  }));

it('draws a run while it lasts, stops it, and works again', () =>
  visit('watch.html#poly=x&recombiner=zassenhaus', async (page) => {
    await page.getByLabel('Polynomial').fill(drawFamily(ENDLESS_FAMILY)[0].poly);
    await press(page, 'Factor');
    await page.locator('.stage', { hasText: 'recombination zassenhaus' }).waitFor();
    assert.match(await page.locator('.chosen small').innerText(), /^64 factors/);
    await stop(page);
    await page.getByLabel('Polynomial').fill('x^4 + 4');
    await press(page, 'Factor');
    assert.equal(await outcome(page), 'done');
    assert.deepEqual(await textsOf(page, '.findings b'), ['Degree 2', 'Degree 2']);
  }));
