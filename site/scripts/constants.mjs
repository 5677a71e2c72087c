// What the pages know of the library without loading it.
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createFactorizer, parse, ROLES } from 'polyfactor';
import { drawFamily, FAMILIES } from 'polyfactor/bench';

/** What a visitor's plugin may import, and the file of each among the assets. */
export const LIBRARY = Object.fromEntries(
  ['', '/toolkit', '/testing', '/core', '/zx'].map((subpath) => [
    `polyfactor${subpath}`,
    `library${subpath || '/index'}.js`,
  ]),
);

/** @returns {Promise<Record<string, string>>} the text of each example that is a lifter */
async function exampleLifters() {
  const lifters = [];
  for (const name of readdirSync('examples')
    .filter((file) => file.endsWith('.mjs'))
    .sort()) {
    const example = await import(pathToFileURL(`examples/${name}`).href);
    if (example.default.role === 'lifter') lifters.push([name, readFileSync(`examples/${name}`, 'utf8')]);
  }
  return Object.fromEntries(lifters);
}

/**
 * @param {string} family
 * @returns {string}
 */
function expandedMember(family) {
  return parse(drawFamily(family)[0].poly).toString();
}

/** @returns {Promise<Record<string, string>>} for esbuild's `define` */
export async function constants() {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const values = {
    BUILT_CATALOGUE: {
      version,
      roles: ROLES,
      strategies: createFactorizer().strategies(),
      families: FAMILIES,
    },
    BUILT_INPUTS: {
      randomProduct: expandedMember('random-product:factors=3,degree=10,bits=50'),
      swinnertonDyer: expandedMember('swinnerton-dyer:primes=5,shifts=2'),
    },
    BUILT_LIBRARY: LIBRARY,
    BUILT_LIFTERS: await exampleLifters(),
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]));
}
