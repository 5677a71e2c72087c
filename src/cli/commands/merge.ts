import { PolyfactorError } from '@polyfactor/core';
import { Command } from 'commander';
import { readText } from '../input.js';
import { writeNote, writeOut } from '../output.js';

export function mergeCommand(): Command {
  return new Command('merge')
    .description('join the outputs of the shards of a batch or of a comparison, and print the whole')
    .argument('<files...>', 'batch files, or comparisons in JSON, in any order')
    .action(run);
}

async function run(paths: readonly string[]): Promise<void> {
  const files = await Promise.all(paths.map(async (path) => ({ path, text: await readText(path) })));
  if (!files.some(({ text }) => /"contenders"\s*:/.test(text))) {
    const { mergeRows } = await import('../../batch/merge.js');
    for (const json of mergeRows(files, writeNote)) writeOut(`${json}\n`);
    return;
  }
  const { formatComparison, mergeComparisons, readComparison } = await import('@polyfactor/bench');
  const shards = files.map(({ path, text }) => {
    try {
      return readComparison(text);
    } catch (error) {
      throw error instanceof PolyfactorError
        ? new PolyfactorError(error.code, `${path}: ${error.message}`)
        : error;
    }
  });
  writeOut(await formatComparison(mergeComparisons(shards), 'json'));
}
