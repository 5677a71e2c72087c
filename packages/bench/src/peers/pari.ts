import type { Miss, Protocol, StreamPeer } from '../peer.js';
import { Program } from './installations.js';
import { type PariInput, pariInput } from './pari-input.js';
import { type PariTask, pariTask } from './pari-tasks.js';
import { LONGEST_MS, timeProcess } from './process.js';
import { type Job, streamProcess } from './stream.js';

/** The stack is reserved at once and never grows, since growing it restarts the computation. */
const ARGUMENTS = ['-q', '-f', '-D', 'parisize=2G', '-D', 'parisizemax=0', '-D', 'nbthreads=1'];

const UNSUPPORTED: Miss = {
  status: 'unsupported',
  reason: 'it is timed in one variable, over Z, Q, GF(q) and number fields',
};

const SHAPE = 'vector(#answer~, i, [poldegree(answer[i, 1]), answer[i, 2]])';

/** For a fine time, a call within which the clock did not tick is made this many times more, and any other once more. */
const REPEATS = 8;

export function findPari(prefixes: readonly string[]): StreamPeer {
  const gp = new Program('gp', '--version-short', prefixes);
  return {
    name: 'PARI/GP',
    version: () => gp.version(),
    time(f, protocol) {
      const input = pariInput(f);
      return input ? timeProcess(gp.path, ARGUMENTS, script(input, protocol), protocol) : UNSUPPORTED;
    },
    timeTask(assignment, protocol) {
      const input = pariTask(assignment);
      return input && timeProcess(gp.path, ARGUMENTS, script(input, protocol), protocol);
    },
    stream(inputs, { timeoutMs, fine = false }) {
      const jobs = inputs.map(pariInput).map((input) => (input ? job(input, fine) : UNSUPPORTED));
      return streamProcess({ path: gp.path, args: ARGUMENTS }, jobs, timeoutMs);
    },
  };
}

/** The newest PARI/GP. */
export const pari: StreamPeer = findPari([]);

/** It is one line, since an error skips the rest of a line. */
function job({ field, isNumberField, setUp, call }: PariInput, fine: boolean): Job {
  const timed = (body: string): string => `start = getwalltime(); ${body}; ms = getwalltime() - start;`;
  const again = `n = if (ms, 1, ${REPEATS}); ${timed(`for (i = 1, n, ${call})`)} ms /= n;`;
  const calls = `${timed(`answer = ${call}`)} ${fine ? again : ''}`;
  return {
    field: isNumberField ? `${field} K = nfinit(K);` : field,
    text: (index) => `${setUp} ${calls} print("[${index},", strprintf("%.3f", ms), ",", ${SHAPE}, "]");`,
  };
}

function script(
  { field, setUp, call, shape = SHAPE }: PariTask,
  { timeoutMs, budgetMs, batchMs }: Protocol,
): string {
  const limitMs = Math.min(timeoutMs, LONGEST_MS);
  return `${field}
${setUp}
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
  print([first, Vec(batches), ${shape}]);
}
`;
}
