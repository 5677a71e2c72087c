// Drives site/dist in Chromium. Build it first, with `npm run site`.
import { after, describe } from 'node:test';
import { close } from './visit.mjs';

describe('the site', async () => {
  after(close);
  for (const name of ['links', 'factor', 'watch', 'compare', 'lifter', 'phone'])
    await import(`./${name}.mjs`);
});
