import { expect, it } from 'vitest';
import { slurmShard } from './shard-flag.js';

const array = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`SLURM_ARRAY_TASK_${name}`, `${value}`]));

it.each([
  [{ ID: 0, MIN: 0, MAX: 3, STEP: 1, COUNT: 4 }, 1, 4],
  [{ ID: 7, MIN: 5, MAX: 7, STEP: 1, COUNT: 3 }, 3, 3],
  [{ ID: 20, MIN: 10, MAX: 30, STEP: 10, COUNT: 3 }, 2, 3],
  [{ ID: 2, MIN: 1, MAX: 4 }, 2, 4],
  [{ ID: 2, MIN: 1, COUNT: 4 }, 2, 4],
])('finds the place of the task %j', (values, index, count) => {
  expect(slurmShard(array(values))).toEqual({ index, count });
});

it('refuses a list of tasks, and a job that is no array', () => {
  expect(() => slurmShard(array({ ID: 3, MIN: 1, MAX: 5, STEP: 1, COUNT: 3 }))).toThrow('not one range');
  expect(() => slurmShard({})).toThrow('SLURM_ARRAY_TASK_ID');
});
