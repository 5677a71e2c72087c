import { spawnSync } from 'node:child_process';
import { isPairList } from '../cases.js';
import type { Miss, Peer, Protocol, Samples } from '../peer.js';
import { type PariInput, pariInput } from './pari-input.js';

/** The stack is reserved at once and never grows, since growing it restarts the computation. */
const ARGUMENTS = ['-q', '-f', '-D', 'parisize=2G', '-D', 'parisizemax=0', '-D', 'nbthreads=1'];

/** Allowed on top of the protocol's times, for starting gp and reading the input. */
const GRACE_MS = 10_000;

/** The longest delay that Node's timers take. */
const LONGEST_MS = 2 ** 31 - 1;

/** PARI/GP, as `gp` on the PATH. */
export const pari: Peer = {
  name: 'PARI/GP',

  version() {
    const { status, stdout } = spawnSync('gp', ['--version-short'], { encoding: 'utf8', timeout: GRACE_MS });
    return status === 0 ? stdout.trim() : undefined;
  },

  time(f, protocol) {
    const input = pariInput(f);
    if (!input)
      return {
        status: 'unsupported',
        reason: 'it is timed in one variable, over Z, Q, GF(q) and number fields',
      };
    const { stdout, stderr, error } = spawnSync('gp', ARGUMENTS, {
      input: script(input, protocol),
      encoding: 'utf8',
      maxBuffer: Infinity,
      timeout: Math.min(Math.ceil(2 * protocol.timeoutMs + protocol.budgetMs + GRACE_MS), LONGEST_MS),
      killSignal: 'SIGKILL',
    });
    if (stdout?.trim() === 'timeout' || (error && 'code' in error && error.code === 'ETIMEDOUT')) {
      return { status: 'timeout', reason: `out of time after ${protocol.timeoutMs / 1000} s` };
    }
    return readAnswer(stdout) ?? failure(stderr || error?.message || 'gp gave no answer');
  },
};

function script({ setUp, call }: PariInput, { timeoutMs, budgetMs, batchMs }: Protocol): string {
  const limitMs = Math.min(timeoutMs, LONGEST_MS);
  return `${setUp}
{
  start = getwalltime();
  answer = alarm(${Math.ceil(limitMs / 1000)}, ${call});
  first = getwalltime() - start;
  if (type(answer) == "t_ERROR" || first > ${limitMs}, print("timeout"); quit);
  batches = List();
  stop = getwalltime() + ${budgetMs};
  until (getwalltime() >= stop,
    calls = 0;
    start = getwalltime();
    until ((spent = getwalltime() - start) >= ${batchMs}, ${call}; calls++);
    listput(batches, [spent, calls]));
  print([first, Vec(batches), vector(#answer~, i, [poldegree(answer[i, 1]), answer[i, 2]])]);
}
`;
}

function readAnswer(output: string): Samples | undefined {
  try {
    const [firstMs, batches, shape] = JSON.parse(output) as unknown[];
    if (typeof firstMs !== 'number' || !isPairList(batches) || !isPairList(shape) || batches.length === 0)
      return undefined;
    return { status: 'timed', firstMs, samplesMs: batches.map(([spent, calls]) => spent / calls), shape };
  } catch {
    return undefined;
  }
}

function failure(output: string): Miss {
  const lines = output.split('\n').filter((line) => /\w/.test(line));
  return { status: 'failed', reason: (lines.at(-1) ?? '').replace(/^[\s*]+/, '') };
}
