import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { ENDLESS_FAMILY, MARKUP, outcome, press, stop, visit } from './visit.mjs';

const RELEASED = 'packages/bench/src/compare/release-0.1.0/shard-1.json';

const command = (...words) =>
  execFileSync(process.execPath, ['dist/cli.js', 'compare', ...words], { encoding: 'utf8', stdio: 'pipe' });

const open = (page, name, text) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });

it('counts the same work as the command, and each opens what the other wrote', () =>
  visit('compare.html#lifter=quadratic&sizes=20,80&rounds=3&warmUp=0', async (page) => {
    await page.getByLabel('wang-linear').check();
    await press(page, 'Compare');
    assert.equal(await outcome(page), 'done');
    await page.getByRole('heading', { name: 'Scaling' }).waitFor();
    assert.equal(await page.getByRole('cell', { name: 'best', exact: true }).count(), 2);
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download JSON')]);
    const saved = readFileSync(await download.path(), 'utf8');
    assert.match(command('--from', await download.path()), /Chromium \d+/);

    const flags = '--lifter quadratic,wang-linear --family random-product:factors=3 --sweep bits=20,80';
    const written = command(
      ...`${flags} --no-shortcuts --repetitions 1 --warm-up 0.001 --format json`.split(' '),
    );
    const resultsIn = (json) => JSON.parse(json).inputs.flatMap(({ results }) => results);
    const countsIn = (json) => resultsIn(json).map(({ work, counts }) => [work.wordProducts, counts]);
    assert.deepEqual(countsIn(saved), countsIn(written));
    assert.ok(resultsIn(saved).every(({ samplesMs }) => samplesMs.every((ms) => ms > 0)));

    await open(page, 'command.json', written.replaceAll('wang-linear', JSON.stringify(MARKUP).slice(1, -1)));
    await page.getByRole('cell', { name: MARKUP }).first().waitFor();
    await open(page, 'released.json', readFileSync(RELEASED));
    await page
      .getByRole('cell', { name: JSON.parse(readFileSync(RELEASED)).inputs[0].id })
      .first()
      .waitFor();
    await open(page, 'page.json', saved);
    await page.getByText(/Chromium \d+/).waitFor();
    await open(page, 'later.json', '{ "format": 2 }');
    assert.match(await outcome(page), /^Cannot open later.json: .* reads format 1/);
  }));

it('stops a comparison', () =>
  visit(
    `compare.html#lifter=&recombiner=zassenhaus&family=${ENDLESS_FAMILY}&sweep=&timeout=600`,
    async (page) => {
      await press(page, 'Compare');
      await page.getByText('Timing input 1 of 1').waitFor();
      await stop(page);
    },
  ));
