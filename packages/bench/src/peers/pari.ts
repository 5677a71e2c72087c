import { spawnSync } from 'node:child_process';
import type { Polynomial } from '@polyfactor/core';
import { isPairList } from '../cases.js';
import type { Miss, Peer, Protocol, Samples } from '../peer.js';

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
    const call = routine(f);
    if (!call) return { status: 'unsupported', reason: 'it is timed on Z[x], Q[x] and GF(p)[x] only' };
    const { stdout, stderr, error } = spawnSync('gp', ARGUMENTS, {
      input: script(f, call, protocol),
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

function routine(f: Polynomial): string | undefined {
  const { name, characteristic } = f.ring;
  if (f.usedVariables().length !== 1) return undefined;
  if (name === 'Z' || name === 'Q') return 'factor(f)';
  return name === `GF(${characteristic})` ? `factormod(f, ${characteristic})` : undefined;
}

/** gp can run shell commands, so it is sent nothing of the input but coefficients that we printed. */
function script(f: Polynomial, call: string, { timeoutMs, budgetMs, batchMs }: Protocol): string {
  const coefficients = f
    .toDense()
    .coefficients()
    .map((c) => f.ring.format(c));
  const limitMs = Math.min(timeoutMs, LONGEST_MS);
  return `f = Polrev([${coefficients.join(',')}]);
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
