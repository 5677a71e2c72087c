import type { Shard } from '@polyfactor/bench';
import { InvalidArgumentError, Option } from 'commander';

/** The task's place in a Slurm job array. The second task of `--array=10-30:10` is shard 2/3. */
export function slurmShard(environment: NodeJS.ProcessEnv): Shard {
  const read = (name: string, fallback?: number): number => {
    const text = environment[`SLURM_ARRAY_TASK_${name}`] ?? String(fallback);
    if (/^\d+$/.test(text)) return Number(text);
    throw new InvalidArgumentError(
      `It needs a Slurm job array (sbatch --array), but SLURM_ARRAY_TASK_${name} holds no number.`,
    );
  };
  const [id, min] = [read('ID'), read('MIN')];
  const step = read('STEP', 1);
  const max = read(
    'MAX',
    'SLURM_ARRAY_TASK_COUNT' in environment ? min + step * (read('COUNT') - 1) : undefined,
  );
  const [index, count] = [id, max].map((task) => (task - min) / step + 1);
  if (Number.isInteger(index) && index >= 1 && index <= count && count === read('COUNT', count))
    return { index, count };
  throw new InvalidArgumentError(
    'The tasks of the Slurm array are not one range; submit a range, or give i/n.',
  );
}

export function shardFlag(): Option {
  return new Option(
    '--shard <i/n>',
    'take every n-th input, from the i-th, or "auto" in a Slurm job array; see "polyfactor merge"',
  ).argParser((text): Shard => {
    if (text === 'auto') return slurmShard(process.env);
    const [index, count] = /^\d{1,9}\/\d{1,9}$/.test(text) ? text.split('/').map(Number) : [0, 0];
    if (index >= 1 && index <= count) return { index, count };
    throw new InvalidArgumentError('Give i/n, with i from 1 to n, or auto.');
  });
}
