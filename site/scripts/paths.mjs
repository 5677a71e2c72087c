import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** All paths are from the root of the repository, where npm runs its scripts. */
export const OUTPUT = 'site/dist';

/**
 * @param {string} path within the site
 * @param {string | Buffer} content
 */
export function publish(path, content) {
  mkdirSync(dirname(join(OUTPUT, path)), { recursive: true });
  writeFileSync(join(OUTPUT, path), content);
}

/**
 * @param {string} path within the site
 * @returns {string} what leads from that page back to the top of the site
 */
export function topFrom(path) {
  return '../'.repeat(path.split('/').length - 1);
}
