import { accessSync, constants, existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { PolyfactorError } from '@polyfactor/core';
import { writeOut } from './output.js';

export const FORMATS = ['table', 'json', 'csv', 'latex', 'html'] as const;

type Format = (typeof FORMATS)[number];

const BY_EXTENSION: ReadonlyMap<string, Format> = new Map([
  ['.txt', 'table'],
  ['.json', 'json'],
  ['.csv', 'csv'],
  ['.tex', 'latex'],
  ['.html', 'html'],
]);

function formatOf(path: string): Format {
  const refusal = (cause: string): PolyfactorError =>
    new PolyfactorError('syntax', `cannot write ${path}: ${cause}`);
  const format = BY_EXTENSION.get(extname(path).toLowerCase());
  if (!format) throw refusal(`its name must end in one of ${[...BY_EXTENSION.keys()].join(', ')}`);
  if (!existsSync(dirname(path))) throw refusal('there is no such folder');
  if (existsSync(path) && statSync(path).isDirectory()) throw refusal('it is a directory');
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch {
    throw refusal('permission is denied');
  }
  return format;
}

/** Checks the paths at once, so that a long run is not lost to a typing error, and writes when it is called. */
export function reportWriter(
  format: Format,
  paths: readonly string[],
): (render: (format: Format) => Promise<string>) => Promise<void> {
  const files = paths.map((path) => ({ path, format: formatOf(path) }));
  return async (render) => {
    writeOut(`${await render(format)}\n`);
    for (const file of files) writeFileSync(file.path, `${await render(file.format)}\n`);
  };
}
