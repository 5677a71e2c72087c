// Skips a build step whose inputs have not changed since it last succeeded.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * @param {string} path a file or a folder
 * @returns {string[]} the files at or under it, without tests and installed packages
 */
function filesUnder(path) {
  if (!statSync(path).isDirectory()) return /\.(test|fixture)\.ts$/.test(path) ? [] : [path];
  const names = readdirSync(path).filter((name) => name !== 'node_modules');
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

/**
 * @param {string} stamp the file that records the inputs, kept beside the step's output
 * @param {string[]} inputs files and folders
 * @param {() => void | Promise<void>} step
 * @param {string} [settings] whatever else the output depends on
 * @returns {Promise<void>}
 */
export async function whenChanged(stamp, inputs, step, settings = '') {
  const hash = createHash('sha256').update(settings);
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  await step();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}
