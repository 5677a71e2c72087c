import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { licences } from '../../scripts/bundle.mjs';
import { publish } from './paths.mjs';

const FONTS = 'The KaTeX fonts are under the SIL Open Font License 1.1, whose notice each font file carries.';

/**
 * Some packages ship with their dependencies copied in, where the bundler does not see them.
 * @param {string[]} files
 * @returns {string[]} the folders of their packages, and of all that those depend on
 */
function packagesOf(files) {
  const folders = new Set(
    files.flatMap((file) => realpathSync(file).match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
  );
  for (const folder of folders) {
    const { name, dependencies = {} } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    // pnpm links a package's dependencies beside it.
    for (const other of Object.keys(dependencies))
      folders.add(realpathSync(folder.slice(0, -name.length) + other));
  }
  return [...folders];
}

/** @param {string[]} inputs what went into the assets */
export function writeLicences(inputs) {
  const notices = [
    `polyfactor\n\n${readFileSync('LICENSE', 'utf8')}`,
    readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8'),
    // The reference carries typedoc's scripts and styles.
    licences([...packagesOf(inputs.filter(existsSync)), realpathSync('node_modules/typedoc')]),
    FONTS,
  ];
  publish('licenses.txt', notices.join(`\n${'-'.repeat(80)}\n`));
}
