// Writes site/dist. The library must be built already.
import { readdirSync, rmSync } from 'node:fs';
import { whenChanged } from '../../scripts/stamp.mjs';
import { writeAssets } from './assets.mjs';
import { writeLicences } from './licences.mjs';
import { writeManual } from './manual.mjs';
import { OUTPUT } from './paths.mjs';
import { writePlayground } from './playground.mjs';
import { writeReference } from './reference.mjs';

// The reference takes most of the time, so it alone is kept from one build to the next.
const sources = [
  'dist/.stamp',
  'typedoc.json',
  'site/reference.md',
  'site/icon.svg',
  'site/scripts/reference.mjs',
];
await whenChanged(`${OUTPUT}/reference/.stamp`, sources, writeReference);
for (const name of readdirSync(OUTPUT))
  if (name !== 'reference') rmSync(`${OUTPUT}/${name}`, { recursive: true });

writeLicences(await writeAssets());
writePlayground();
writeManual();
console.log(`The site is in ${OUTPUT}`);
