import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { outputOf } from './process.js';

export interface Installation {
  readonly path: string;
  readonly version: string;
}

const listed = (variable: string): string[] => (process.env[variable] ?? '').split(delimiter).filter(Boolean);

/** The prefixes that were named, then those in POLYFACTOR_PEERS, then the active conda environment. */
function prefixesWith(named: readonly string[]): string[] {
  return [...named, ...listed('POLYFACTOR_PEERS'), ...listed('CONDA_PREFIX')].map((path) => resolve(path));
}

/** Of the folders that hold this file, one for each distinct file. */
function holding(folders: readonly string[], file: string): string[] {
  const found = folders.filter((folder) => existsSync(join(folder, file)));
  const real = found.map((folder) => realpathSync(join(folder, file)));
  return found.filter((_, i) => real.indexOf(real[i]) === i);
}

/** Those that have a version, from the newest down. Equal versions keep their order. */
export function newestFirst(
  paths: readonly string[],
  versionAt: (path: string) => string | undefined,
): Installation[] {
  return paths
    .map((path) => ({ path, version: versionAt(path) ?? '' }))
    .filter(({ version }) => version !== '')
    .sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }));
}

/** The prefixes that hold a header, those of the folders on the PATH included. */
export function prefixesHolding(header: string, named: readonly string[]): string[] {
  const prefixes = [...prefixesWith(named), ...listed('PATH').map((bin) => dirname(resolve(bin)))];
  return holding(prefixes, join('include', header));
}

/** The newest copy of a program in the prefixes or anywhere on the PATH. It is looked for when first needed. */
export class Program {
  private found?: readonly Installation[];

  constructor(
    private readonly name: string,
    private readonly versionFlag: string,
    private readonly prefixes: readonly string[],
  ) {}

  get path(): string {
    return this.newest()?.path ?? this.name;
  }

  version(): string | undefined {
    return this.newest()?.version;
  }

  private newest(): Installation | undefined {
    if (!this.found) {
      const folders = [
        ...prefixesWith(this.prefixes).map((prefix) => join(prefix, 'bin')),
        ...listed('PATH'),
      ];
      const paths = holding(folders, this.name).map((folder) => resolve(folder, this.name));
      // The system may still know the bare name, as Windows does by its suffix.
      this.found = newestFirst(paths.length > 0 ? paths : [this.name], (path) =>
        outputOf(path, [this.versionFlag]),
      );
    }
    return this.found.at(0);
  }
}
